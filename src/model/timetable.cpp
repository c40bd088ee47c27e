#include "model/timetable.hpp"

#include <algorithm>
#include <cmath>

namespace sopmv {
namespace {

constexpr int kBudgetDigits = 30;
constexpr int kRoomDigits = 4;  // Above the budget's.
constexpr Decimal kSixty{60, 0};

// In sixtieths of a length.
double largestTime(const Instance& instance) {
  const auto latest = [](const std::vector<std::vector<Interval>>& lists, double atLeast) {
    for (const std::vector<Interval>& list : lists) {
      for (const Interval& interval : list) atLeast = std::max(atLeast, interval.to);
    }
    return atLeast;
  };
  double visit = 0;
  for (const double time : instance.visitTimes) visit = std::max(visit, time);
  return std::max(
      latest(instance.windows, visit) * instance.speed.value_or(60),
      latest(instance.hours, instance.departure.value_or(0)) * unitsPerHour(instance).value_or(0));
}

}  // namespace

Timetable::Timetable(const Instance& instance, const std::vector<int>& order)
    : speed_(instance.speed), timeBudget_(instance.timeBudget) {
  const Decimal budget =
      decimalOf(instance.budget) * (timeBudget_ ? decimalOf(speed_.value_or(60)) : kSixty);
  // No time may be cut down to the largest interval: the departure is subtracted from others.
  const int timeDigits = magnitudeOf(decimalOf(std::max(1.0, largestTime(instance)))) - kRoomDigits;
  digits_ = kBudgetDigits - std::max({0, timeDigits, budget.digits == 0 ? 0 : magnitudeOf(budget)});
  ticksPerLength_ = 60 * std::pow(10.0, digits_);
  budget_ = intervalAround(budget, digits_);

  const auto anyPlace = [&](const auto& list, auto counts) {
    return !list.empty() && std::any_of(order.begin(), order.end(), [&](int place) {
      return place >= 0 && counts(list[place]);
    });
  };
  const auto isListed = [](const std::vector<Interval>& intervals) { return !intervals.empty(); };
  if (anyPlace(instance.visitTimes, [](double time) { return time > 0; })) {
    for (const int place : order)
      visits_.push_back(ticksOfTime(place < 0 ? 0 : instance.visitTimes[place]));
  }
  if (anyPlace(instance.windows, isListed) || anyPlace(instance.hours, isListed)) {
    for (const int place : order)
      windows_.push_back(windowsAt(instance, place, visit(static_cast<int>(windows_.size()))));
  }
}

std::vector<Timetable::Window> Timetable::windowsAt(const Instance& instance, int place,
                                                    const WideInterval& visit) const {
  const std::vector<Interval> none;
  const auto& begins = place < 0 || instance.windows.empty() ? none : instance.windows[place];
  const auto& hours = place < 0 || instance.hours.empty() ? none : instance.hours[place];
  if (begins.empty() && hours.empty())
    return {{{}, {WideInterval::kLargest, WideInterval::kLargest}}};

  const Decimal rate = decimalOf(unitsPerHour(instance).value_or(0));
  const auto sinceDeparture = [&](double minutes) {
    return intervalAround(decimalOf(minutes) * rate, digits_) -
           intervalAround(decimalOf(instance.departure.value_or(0)) * rate, digits_);
  };
  std::vector<Window> windows;
  windows.reserve(begins.size() + hours.size());
  for (const auto& [from, to] : begins) windows.push_back({ticksOfTime(from), ticksOfTime(to)});
  // Opening times that touch are one, which a visit may span.
  std::vector<Interval> open = hours;
  std::sort(open.begin(), open.end(), [](Interval a, Interval b) { return a.from < b.from; });
  for (auto next = open.begin(); next != open.end();) {
    Interval whole = *next;
    for (; next != open.end() && next->from <= whole.to; ++next)
      whole.to = std::max(whole.to, next->to);
    const WideInterval opens = sinceDeparture(whole.from);
    windows.push_back({{std::max<Wide>(0, opens.low), std::max<Wide>(0, opens.high)},
                       sinceDeparture(whole.to) - visit});
  }
  std::erase_if(windows, [](const Window& one) { return one.latest.high < one.earliest.low; });
  std::sort(windows.begin(), windows.end(),
            [](const Window& a, const Window& b) { return a.earliest.low < b.earliest.low; });
  return windows;
}

WideInterval Timetable::ticksOfTime(double time) const {
  return intervalAround(decimalOf(time) * (speed_ ? decimalOf(*speed_) : kSixty), digits_);
}

WideInterval Timetable::ticksOf(const DecimalRange& length) const {
  return {intervalAround(length.low * kSixty, digits_).low,
          intervalAround(length.high * kSixty, digits_).high};
}

Wide Timetable::roughTicksOf(double length) const {
  const double ticks = length * ticksPerLength_;
  return ticks < static_cast<double>(WideInterval::kLargest) ? static_cast<Wide>(ticks)
                                                             : WideInterval::kLargest;
}

WideInterval Timetable::scaled(const WideInterval& ticks, const Scale& scale) const {
  const int shift = scale.digits() - digits_;
  if (shift >= 0)
    return WideInterval{intervalAround({ticks.low, 0}, shift).low,
                        intervalAround({ticks.high, 0}, shift).high} /
           60;
  return ticks / (60 * intervalAround({1, 0}, -shift).low);
}

}  // namespace sopmv
