#pragma once

#include <optional>
#include <vector>

#include "model/shifts.hpp"

// What a place's hours and a shift's break mean on the shift's own days. All times are minutes
// after the midnight before the shift.
namespace sopmv {

/// Hours and breaks are followed for this many days, from the one of the departure.
inline constexpr int kDaysFollowed = 32;

/// Whether the hours depend on more than the weekday.
bool dependsOnDate(const std::vector<HoursRule>& rules);

/// In rising order. Where the date or the whole day is not known, they are those of the most usual
/// open day that it could be.
std::vector<Interval> hoursOn(const std::vector<HoursRule>& rules, std::optional<Day> day);

/// The times of a place that a shift meets, in rising order: all of the shift's own day, and those
/// of other days that fall within it. Nothing stands for "any time".
struct ClockTimes {
  std::optional<std::vector<Interval>> open;    // They hold a whole visit.
  std::optional<std::vector<Interval>> begins;  // A visit begins within them.
};

/// `span` is from the shift's departure until its budget is used up.
ClockTimes clockTimesOf(const Instance& instance, int place, std::optional<Day> day, Interval span);

/// The breaks that fall within the span, without what lies before it.
std::vector<Interval> breaksWithin(std::optional<Interval> breakTime, Interval span);

}  // namespace sopmv
