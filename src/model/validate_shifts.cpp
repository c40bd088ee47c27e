#include <algorithm>

#include "model/format_number.hpp"
#include "model/index_range.hpp"
#include "model/shifts.hpp"
#include "model/validate.hpp"

namespace sopmv {
namespace {

constexpr double kMaxSpeed = 1e12;

std::string causeInCounts(const Instance& instance) {
  const std::string most = std::to_string(kMaxVehicles);
  const int rows = sizeOf(instance.shifts);
  if (instance.vehicles < 1 || instance.vehicles > kMaxVehicles)
    return "the number of vehicles must be from 1 to " + most;
  if (instance.days < 1 || instance.days > kMaxVehicles)
    return "the number of days must be from 1 to " + most;
  if (std::max(rows, instance.days * instance.vehicles) > kMaxVehicles)
    return "there can be at most " + most + " shifts, over all vehicles and days";
  if (rows > 0 && instance.vehicles != 1)
    return "a table of shifts takes the place of the number of vehicles; keep one";
  if (rows % instance.days != 0) return "the shifts cannot be shared evenly among the days";
  return {};
}

std::string causeInSettings(const Instance& instance) {
  if (instance.endAnywhere && instance.endSetId != instance.startSetId)
    return "a route cannot end both anywhere and in set " + std::to_string(instance.endSetId);
  if (instance.speed && !(*instance.speed > 0 && *instance.speed <= kMaxSpeed))
    return "the speed must be more than 0 and at most " + formatNumber(kMaxSpeed);
  if (instance.timeBudget && !instance.speed) return "a budget in minutes needs a speed";
  return {};
}

/// For what both the instance and its rows may give.
std::string causeInTimes(const std::string& date, std::optional<double> departure,
                         std::optional<Interval> breakTime) {
  if (!date.empty() && !Day::parse(date))
    return "the date must be one that exists, like 2027-05-03, or a weekday like monday";
  if (!isAmount(departure.value_or(0))) return "the departure must be at 0:00 or later";
  const auto [from, to] = breakTime.value_or(Interval{});
  if (!(from >= 0 && from < kMinutesADay && to >= from && to < from + kMinutesADay))
    return "the break must begin before 24:00, end after it begins, and last less than a day";
  return {};
}

std::string causeInRow(const Instance& instance, const ShiftRow& row) {
  for (const std::optional<int>& id : {row.startSetId, row.endSetId}) {
    const auto isIt = [&](const Set& set) { return set.id == id; };
    if (id && std::none_of(instance.sets.begin(), instance.sets.end(), isIt))
      return "there is no set " + std::to_string(*id) + " to start or end in";
  }
  if (row.endAnywhere && row.endSetId) return "a route cannot end both anywhere and in a set";
  if (!isAmount(row.budget.value_or(0)))
    return "the budget must be from 0 to " + std::to_string(kMaxBudget);
  return causeInTimes(row.date, row.departure, row.breakTime);
}

}  // namespace

std::optional<Defect> findShiftDefect(const Instance& instance) {
  for (const std::string& cause :
       {causeInCounts(instance), causeInSettings(instance),
        causeInTimes(instance.date, instance.departure, instance.breakTime)}) {
    if (!cause.empty()) return Defect{Defect::Part::Whole, 0, cause};
  }
  for (int index = 0; index < sizeOf(instance.shifts); ++index) {
    if (const std::string cause = causeInRow(instance, instance.shifts[index]); !cause.empty())
      return Defect{Defect::Part::Shift, index,
                    "shift " + std::to_string(index + 1) + ": " + cause};
  }
  return std::nullopt;
}

}  // namespace sopmv
