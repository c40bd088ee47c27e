#include <algorithm>

#include "model/format_number.hpp"
#include "model/index_range.hpp"
#include "model/shifts.hpp"
#include "model/validate.hpp"

namespace sopmv {
namespace {

template <class List>
bool anyListed(const std::vector<List>& lists) {
  return std::any_of(lists.begin(), lists.end(), [](const List& list) { return !list.empty(); });
}

std::string causeInLists(const Instance& instance, const std::vector<Shift>& shifts) {
  for (const size_t size :
       {instance.visitTimes.size(), instance.windows.size(), instance.hours.size(),
        instance.weeklyHours.size(), instance.beginTimes.size(), instance.weeklyBegins.size(),
        instance.pins.size()}) {
    if (size != 0 && size != instance.nodeIds.size())
      return "the visit times, windows, opening hours or pins do not match the nodes";
  }
  const bool hasHours = anyListed(instance.hours) || anyListed(instance.weeklyHours) ||
                        anyListed(instance.beginTimes) || anyListed(instance.weeklyBegins);
  const bool timed = hasHours || anyListed(instance.windows) ||
                     std::any_of(instance.visitTimes.begin(), instance.visitTimes.end(),
                                 [](double time) { return time > 0; });
  const bool budgetIsLength = instance.speed && !instance.timeBudget;
  if (timed && budgetIsLength)
    return "with visit times, windows or opening hours the budget must be a time";
  for (const Shift& shift : shifts) {
    if (!hasHours && !shift.breakTime) continue;
    const std::string needs = hasHours ? "opening hours need " : "a break needs ";
    if (!unitsPerHour(instance)) return needs + "a speed, or travel times with a unit";
    if (!shift.departure) return needs + "a departure time";
    if (budgetIsLength) return needs + "a budget that is a time";
  }
  return {};
}

std::string causeInIntervals(const std::vector<Interval>& intervals, const std::string& kind) {
  for (const auto& [from, to] : intervals) {
    if (!isAmount(from) || !isAmount(to))
      return " has " + kind + " outside 0 to " + std::to_string(kMaxBudget);
    if (to < from) {
      return " has " + kind + " from " + formatNumber(from) + " to " + formatNumber(to) +
             ", which ends before it opens";
    }
  }
  return {};
}

std::string causeInRule(const HoursRule& rule) {
  const auto isDate = [](int date) {
    const int month = date / 100 % 100;
    return month >= 1 && month <= 12 && date % 100 >= 1 && date % 100 <= 31 && date < 100'000'000;
  };
  const bool hasYear = rule.firstDate > 9999;
  const bool hasDates = isDate(rule.firstDate) && isDate(rule.lastDate) &&
                        (hasYear ? rule.firstDate <= rule.lastDate : rule.lastDate <= 9999);
  if (!hasDates && (rule.firstDate != 0 || rule.lastDate != 0))
    return " has hours whose dates are not like 401 and 1031, or 20270401 and 20271031";
  if (rule.weekdays > HoursRule::kEveryWeekday || rule.nth < -1 || rule.nth > 5)
    return " has hours for a weekday that does not exist";
  return causeInIntervals(rule.times, "an opening time");
}

std::string causeInRules(const std::vector<HoursRule>& rules) {
  for (const HoursRule& rule : rules) {
    if (std::string cause = causeInRule(rule); !cause.empty()) return cause;
  }
  return {};
}

std::string causeAtNode(const Instance& instance, int index) {
  if (!instance.visitTimes.empty()) {
    const double time = instance.visitTimes[index];
    if (!isAmount(time) || time > double{kMaxDistance})
      return " needs a visit time from 0 to " + std::to_string(kMaxDistance);
  }
  const auto has = [&](const auto& lists) { return !lists.empty() && !lists[index].empty(); };
  if (has(instance.hours) && has(instance.windows))
    return " has both windows and opening hours; keep one kind";
  if (has(instance.hours) && has(instance.weeklyHours))
    return " has both hours and weekly hours; keep one kind";
  if (has(instance.beginTimes) && has(instance.weeklyBegins))
    return " has both begin times and weekly begins; keep one kind";
  std::string cause;
  for (const auto* lists : {&instance.windows, &instance.beginTimes, &instance.hours}) {
    if (cause.empty() && has(*lists))
      cause = causeInIntervals((*lists)[index],
                               lists == &instance.hours ? "an opening time" : "a window");
  }
  for (const auto* lists : {&instance.weeklyHours, &instance.weeklyBegins}) {
    if (cause.empty() && has(*lists)) cause = causeInRules((*lists)[index]);
  }
  return cause;
}

std::string causeInPins(const std::vector<std::string>& pins, const std::vector<Shift>& shifts,
                        std::vector<std::string>& knownPins) {
  for (const std::string& pin : pins) {
    if (std::find(knownPins.begin(), knownPins.end(), pin) != knownPins.end()) continue;
    const std::vector<bool> named = shiftsNamedBy(pin, shifts);
    if (std::find(named.begin(), named.end(), true) == named.end()) {
      return " is pinned to \"" + pin + "\", which is not the name, number or day of " +
             (shifts.size() == 1 ? "the one shift"
                                 : "any of the " + std::to_string(shifts.size()) + " shifts");
    }
    knownPins.push_back(pin);
  }
  return {};
}

}  // namespace

std::optional<Defect> findTimeDefect(const Instance& instance) {
  const std::vector<Shift> shifts = shiftsOf(instance);
  if (std::string cause = causeInLists(instance, shifts); !cause.empty())
    return Defect{Defect::Part::Whole, 0, std::move(cause)};
  std::vector<std::string> knownPins;
  for (int index = 0; index < sizeOf(instance.nodeIds); ++index) {
    std::string cause = causeAtNode(instance, index);
    if (cause.empty() && !instance.pins.empty())
      cause = causeInPins(instance.pins[index], shifts, knownPins);
    if (!cause.empty())
      return Defect{Defect::Part::Node, index,
                    "node " + std::to_string(instance.nodeIds[index]) + cause};
  }
  return std::nullopt;
}

}  // namespace sopmv
