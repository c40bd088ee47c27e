#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sopmv {

using Length = std::int64_t;
using Profit = std::int64_t;

// With these limits every sum stays below 2^53, so JavaScript holds it exactly.
inline constexpr int kMaxNodes = 50'000;
inline constexpr int kMaxMatrixNodes = 5'000;
inline constexpr Length kMaxDistance = 100'000'000'000;
inline constexpr Profit kMaxProfit = 100'000'000'000;
inline constexpr Length kMaxBudget = 9'000'000'000'000'000;
inline constexpr int kMaxVehicles = 1'000;  // Also the most shifts.
inline constexpr double kMinutesADay = 1440;

/// A cell of the matrix where there is no way.
inline constexpr double kMissingArc = std::numeric_limits<double>::infinity();

struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

/// TSPLIB's rules, and two of our own: Exact2d is unrounded, and Haversine is the great circle in
/// km, with x the longitude and y the latitude.
enum class Metric { Ceil2d, Euc2d, Explicit, Man2d, Max2d, Att, Geo, Exact2d, Haversine };

/// What points lie on. On the globe x is the longitude and y the latitude, but for Metric::Geo,
/// which has TSPLIB's own notation.
enum class Surface { Plane, Globe };

/// What the metric's numbers measure.
enum class Unit { Kilometre, Metre, Mile, Second, Minute, Hour };
inline constexpr std::array<std::string_view, 6> kUnitNames{"km", "m", "mi", "s", "min", "h"};

struct Interval {
  double from = 0;
  double to = 0;
  bool operator==(const Interval&) const = default;
};

/// One rule of a place's weekly hours. On each day the rules that name it apply in their order.
struct HoursRule {
  /// What the rule's times do to those of earlier rules.
  enum class Effect { Replace, Add, Close };
  static constexpr unsigned kEveryWeekday = 0x7F;

  unsigned weekdays = kEveryWeekday;  // The lowest bit is Monday.
  int nth = 0;  // Only the nth such weekday of a month; -1 is the last, and 0 every one.
  /// The first and the last date, such as 401 for every 1 April, or 20270401. 0 for all dates.
  int firstDate = 0;
  int lastDate = 0;
  Effect effect = Effect::Replace;
  std::vector<Interval> times;  // Minutes after that day's midnight. They may reach into the next.
  bool operator==(const HoursRule&) const = default;
};

/// A row of a table of shifts. What it leaves out is as the instance says.
struct ShiftRow {
  std::string name;
  std::string date;
  std::optional<int> startSetId;
  std::optional<int> endSetId;
  bool endAnywhere = false;
  std::optional<double> departure;
  std::optional<double> budget;
  std::optional<Interval> breakTime;  // One of no length is no break.
  bool operator==(const ShiftRow&) const = default;
};

/// What decides among plans of equal profit: the least time, the least travel, or the shortest
/// longest route.
enum class Preference { Time, Travel, Balance };
inline constexpr std::array<std::string_view, 3> kPreferenceNames{"time", "travel", "balance"};

struct Set {
  int id = 0;
  std::string name;
  double profit = 0;
  bool mandatory = false;
  std::vector<int> nodeIds;
  std::optional<Point> centre;  // Only for drawing.
  bool operator==(const Set&) const = default;
};

/// What a file says, in the file's own ids and units. Solvers see a Problem instead.
struct Instance {
  std::string name;
  std::string comment;
  Metric metric = Metric::Ceil2d;
  std::vector<int> nodeIds;
  std::vector<std::string> nodeNames;  // In the order of nodeIds, or empty.
  std::vector<Point> points;           // In the order of nodeIds; optional beside a matrix.
  std::vector<double> matrix;          // For Explicit: row by row, in the order of nodeIds.
  std::vector<Set> sets;
  int startSetId = 0;
  int endSetId = 0;
  double budget = 0;  // Of each route.

  std::optional<Surface> surface;  // Only beside a matrix: any other metric implies it.
  std::optional<Unit> unit;
  /// In units an hour. With a speed, times are in minutes; without, in the metric's own unit.
  std::optional<double> speed;
  /// Beside a matrix and a speed: the minutes of each way, in place of those at that speed.
  std::vector<double> travelTimes;
  bool timeBudget = false;          // With a speed: the budget is a time, not a length.
  std::optional<double> departure;  // Minutes after midnight at time 0.
  bool endAnywhere = false;         // A route ends with its last visit. The end set is the start's.
  int vehicles = 1;                 // On each day.
  std::string date;                 // Of the first day, as Day::parse takes it, or empty.
  int days = 1;
  std::optional<Interval> breakTime;  // Minutes after midnight, on every day.
  std::vector<ShiftRow> shifts;       // In place of the vehicles, shared evenly among the days.
  Preference preference = Preference::Time;
  bool dailyHours = false;  // Whether `hours` come again each day.
  // In the order of nodeIds, or empty. Those of the start and end sets do not count.
  std::vector<double> visitTimes;
  std::vector<std::vector<Interval>> windows;  // When a visit may begin; none is any time.
  std::vector<std::vector<Interval>> hours;    // Minutes after midnight that hold a whole visit.
  std::vector<std::vector<HoursRule>> weeklyHours;  // In place of those.
  std::vector<std::vector<Interval>>
      beginTimes;  // Minutes after each midnight when a visit may begin.
  std::vector<std::vector<HoursRule>> weeklyBegins;  // In place of those.
  std::vector<std::vector<std::string>> pins;        // The shifts that may visit; none is any.

  bool operator==(const Instance&) const = default;
};

/// Nothing if the instance has no points.
inline std::optional<Surface> surfaceOf(const Instance& instance) {
  if (instance.points.empty()) return std::nullopt;
  if (instance.metric == Metric::Explicit) return instance.surface.value_or(Surface::Plane);
  const bool onGlobe = instance.metric == Metric::Geo || instance.metric == Metric::Haversine;
  return onGlobe ? Surface::Globe : Surface::Plane;
}

/// How many of the metric's units pass in an hour, if that is known.
inline std::optional<double> unitsPerHour(const Instance& instance) {
  if (instance.speed) return instance.speed;
  if (instance.unit == Unit::Second) return 3600;
  if (instance.unit == Unit::Minute) return 60;
  if (instance.unit == Unit::Hour) return 1;
  return std::nullopt;
}

}  // namespace sopmv
