#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// The whole public C++ interface. Bad input throws a std::runtime_error that names the cause.
namespace sopmv {

struct Instance;

struct SolveOptions {
  /// "fast", "paper-sa" or "exact". Without HiGHS, "exact" has no branch and cut.
  std::string algorithm = "fast";
  std::optional<double> seconds;
  std::optional<std::int64_t> iterations;
  std::uint64_t seed = 1;
};

struct Solution {
  std::string status;      // "optimal", "feasible", "infeasible" or "unknown".
  std::vector<int> nodes;  // The file's ids, route after route; empty without a tour.
  double profit = 0;
  double length = 0;
};

struct TourReport {
  std::string fault;  // Empty if the tour is feasible.
  double profit = 0;
  double length = 0;
};

/// With its times since the departure.
struct ScheduledVisit {
  int node = 0;
  double arrive = 0;
  double begin = 0;
  double leave = 0;
};

struct ScheduledRoute {
  std::vector<int> nodes;
  std::vector<ScheduledVisit> stops;  // Between the start and the end.
  double length = 0;                  // The travel alone.
  double duration = 0;                // Travel, waiting and visits.
};

/// One vehicle on one day. What it leaves out is as the model says.
struct ShiftOptions {
  std::string name{};
  std::string date{};  // Such as "2027-05-03" or "monday".
  std::optional<int> startSet{};
  std::optional<int> endSet{};
  bool endAnywhere = false;
  std::optional<double> departure{};  // Minutes after midnight, as is the break.
  std::optional<double> budget{};
  std::optional<std::pair<double, double>> breakTime{};
};

/// A route's nodes with its shift, which counts from 1.
using ShiftNodes = std::pair<int, std::vector<int>>;

struct ScheduledShift {
  int shift = 0;
  std::string name;
  std::string date;
  double latestDeparture = 0;  // Since its own departure, as are the route's times.
  ScheduledRoute route;
};

struct ShiftSolution {
  Solution solution;
  std::vector<ShiftNodes> routes;
};

/// An instance, which never changes: `with…` gives another.
class Model {
 public:
  /// From the content of a .sop, OPLib, team orienteering, GTSPLIB or TSPLIB file. The last two
  /// need a budget.
  static Model read(std::string_view bytes, std::optional<double> budget = std::nullopt);

  Model withBudget(double budget) const;
  Model withMandatory(const std::vector<int>& setIds) const;
  /// The budget is for each of them.
  Model withVehicles(int vehicles) const;
  /// Replaces the node's visit time, and the windows from earliest to latest in which a visit may
  /// begin. Without a window it may begin at any time.
  Model withVisit(int nodeId, double visitTime,
                  const std::vector<std::pair<double, double>>& windows = {}) const;
  /// The first day, such as "2027-05-03" or "monday" or none, and the number of days in a row.
  Model withDays(const std::string& date, int days = 1) const;
  /// In place of the vehicles.
  Model withShifts(const std::vector<ShiftOptions>& shifts) const;
  /// In minutes after midnight. The model needs a departure, and times with a unit.
  Model withBreak(double from, double to) const;
  /// The names, numbers or days of the shifts that may visit the node. None is any.
  Model withPins(int nodeId, const std::vector<std::string>& shifts) const;
  /// What decides among plans of equal profit: "time", "travel" or "balance".
  Model withPreference(const std::string& preference) const;

  Solution solve(const SolveOptions& options = {}) const;
  TourReport check(const std::vector<int>& nodeIds) const;
  /// The routes that `nodeIds` lists one after another. `check` tells whether they are feasible.
  std::vector<ScheduledRoute> schedule(const std::vector<int>& nodeIds) const;

  // The same three with the shift of each route.
  ShiftSolution solveShifts(const SolveOptions& options = {}) const;
  TourReport checkShifts(const std::vector<ShiftNodes>& routes) const;
  std::vector<ScheduledShift> scheduleShifts(const std::vector<ShiftNodes>& routes) const;

 private:
  explicit Model(Instance instance);

  std::shared_ptr<const Instance> instance_;
};

}  // namespace sopmv
