#include "model/ticks.hpp"

#include <algorithm>
#include <cmath>

#include "model/shifts.hpp"

namespace sopmv {
namespace {

constexpr int kBudgetDigits = 30;
constexpr int kRoomDigits = 4;  // Above the budget's.
constexpr Decimal kSixty{60, 0};

double latestOf(const std::vector<Interval>& intervals, double atLeast) {
  for (const Interval& interval : intervals) atLeast = std::max(atLeast, interval.to);
  return atLeast;
}

// In sixtieths of a length.
double largestTime(const Instance& instance) {
  double time = 0;
  for (const double visit : instance.visitTimes) time = std::max(time, visit);
  for (const auto& windows : instance.windows) time = latestOf(windows, time);
  double clock = 0;
  for (const Shift& shift : shiftsOf(instance))
    clock = std::max({clock, shift.departure.value_or(0), shift.breakTime.value_or(Interval{}).to});
  for (const auto& hours : instance.hours) clock = latestOf(hours, clock);
  for (const auto& begins : instance.beginTimes) clock = latestOf(begins, clock);
  for (const auto* lists : {&instance.weeklyHours, &instance.weeklyBegins}) {
    for (const auto& rules : *lists) {
      for (const HoursRule& rule : rules) clock = latestOf(rule.times, clock);
    }
  }
  return std::max(time * instance.speed.value_or(60), clock * unitsPerHour(instance).value_or(0));
}

}  // namespace

Ticks::Ticks(const Instance& instance)
    : speed_(instance.speed),
      timeBudget_(instance.timeBudget),
      timeUnit_(decimalOf(speed_.value_or(60))),
      minute_(decimalOf(unitsPerHour(instance).value_or(0))) {
  const Decimal budget = decimalOf(longestBudget(instance)) * (timeBudget_ ? timeUnit_ : kSixty);
  // No time may be cut down to the largest interval: the departure is subtracted from others.
  const int timeDigits = magnitudeOf(decimalOf(std::max(1.0, largestTime(instance)))) - kRoomDigits;
  digits_ = kBudgetDigits - std::max({0, timeDigits, budget.digits == 0 ? 0 : magnitudeOf(budget)});
  perLength_ = 60 * std::pow(10.0, digits_);
}

WideInterval Ticks::ofBudget(double budget) const {
  return intervalAround(decimalOf(budget) * (timeBudget_ ? timeUnit_ : kSixty), digits_);
}

WideInterval Ticks::ofTime(double time) const {
  return intervalAround(decimalOf(time) * timeUnit_, digits_);
}

WideInterval Ticks::ofMinutes(double minutes) const {
  return intervalAround(decimalOf(minutes) * minute_, digits_);
}

WideInterval Ticks::ofLength(const DecimalRange& length) const {
  return {intervalAround(length.low * kSixty, digits_).low,
          intervalAround(length.high * kSixty, digits_).high};
}

Wide Ticks::roughlyOfLength(double length) const {
  const double ticks = length * perLength_;
  return ticks < static_cast<double>(WideInterval::kLargest) ? static_cast<Wide>(ticks)
                                                             : WideInterval::kLargest;
}

WideInterval Ticks::scaled(const WideInterval& ticks, const Scale& scale) const {
  const int shift = scale.digits() - digits_;
  if (shift >= 0) {
    return WideInterval{intervalAround({ticks.low, 0}, shift).low,
                        intervalAround({ticks.high, 0}, shift).high} /
           60;
  }
  return ticks / (60 * intervalAround({1, 0}, -shift).low);
}

}  // namespace sopmv
