#include "model/opening_hours.hpp"

#include <algorithm>

#include "model/index_range.hpp"

namespace sopmv {
namespace {

using Intervals = std::vector<Interval>;

constexpr int kYearDigits = 10'000;
// It begins on a Monday, and no rule of real hours names it.
constexpr int kPlainYear = 1900;

/// Times that touch become one, which a visit may span.
void addTime(Intervals& times, Interval added) {
  auto first = times.begin();
  while (first != times.end() && first->to < added.from) ++first;
  auto last = first;
  for (; last != times.end() && last->from <= added.to; ++last)
    added = {std::min(added.from, last->from), std::max(added.to, last->to)};
  times.insert(times.erase(first, last), added);
}

void removeTime(Intervals& times, Interval removed) {
  Intervals rest;
  for (const auto& [from, to] : times) {
    if (from < removed.from) addTime(rest, {from, std::min(to, removed.from)});
    if (to > removed.to) addTime(rest, {std::max(from, removed.to), to});
  }
  times = std::move(rest);
}

bool appliesOn(const HoursRule& rule, Day day) {
  if ((rule.weekdays >> static_cast<unsigned>(day.weekday()) & 1U) == 0) return false;
  if (rule.nth > 0 && (day.digits() % 100 + 6) / 7 != rule.nth) return false;
  if (rule.nth < 0 && day.after(7).digits() % 100 > 7) return false;
  if (rule.firstDate == 0) return true;
  const int date = rule.firstDate < kYearDigits ? day.digits() % kYearDigits : day.digits();
  // A range such as November to March passes the year's end.
  return rule.firstDate <= rule.lastDate ? date >= rule.firstDate && date <= rule.lastDate
                                         : date >= rule.firstDate || date <= rule.lastDate;
}

Intervals hoursOnDate(const std::vector<HoursRule>& rules, Day day) {
  Intervals hours;
  for (const HoursRule& rule : rules) {
    if (!appliesOn(rule, day)) continue;
    if (rule.effect == HoursRule::Effect::Replace) hours.clear();
    for (const Interval& time : rule.times)
      (rule.effect == HoursRule::Effect::Close ? removeTime : addTime)(hours, time);
  }
  return hours;
}

/// From the day before the span, whose times may reach into it.
IndexRange daysAround(Interval span) {
  const auto dayOf = [](double minutes) {
    return static_cast<int>(std::min(minutes / kMinutesADay, 1e6));
  };
  const int first = dayOf(span.from);
  return {first - 1, std::min(dayOf(span.to) + 1, first + kDaysFollowed)};
}

/// Adds the times of one day. Those of the shift's own day count even outside the span, so that a
/// proof can say what budget they would need.
void addDay(Intervals& met, const Intervals& times, int day, Interval span) {
  for (const Interval& time : times) {
    const Interval moved{time.from + day * kMinutesADay, time.to + day * kMinutesADay};
    if (day == 0 || (moved.to >= span.from && moved.from <= span.to))
      addTime(met, {std::max(0.0, moved.from), moved.to});
  }
}

}  // namespace

bool dependsOnDate(const std::vector<HoursRule>& rules) {
  return std::any_of(rules.begin(), rules.end(),
                     [](const HoursRule& rule) { return rule.firstDate != 0 || rule.nth != 0; });
}

Intervals hoursOn(const std::vector<HoursRule>& rules, std::optional<Day> day) {
  const bool needsDate = dependsOnDate(rules);
  if (day && (day->dated || !needsDate)) return hoursOnDate(rules, *day);

  const Day first = Day::ofDate(std::max(kPlainYear, rules.front().firstDate / kYearDigits), 1, 1);
  std::vector<Intervals> kinds;
  std::vector<int> counts;
  for (const int offset : IndexRange{0, needsDate ? 365 : 7}) {
    if (day && first.after(offset).weekday() != day->weekday()) continue;
    const Intervals hours = hoursOnDate(rules, first.after(offset));
    const auto kind = std::find(kinds.begin(), kinds.end(), hours) - kinds.begin();
    if (kind == sizeOf(kinds)) kinds.push_back(hours);
    counts.resize(kinds.size());
    counts[kind] += hours.empty() ? 0 : 1;
  }
  return kinds[std::max_element(counts.begin(), counts.end()) - counts.begin()];
}

ClockTimes clockTimesOf(const Instance& instance, int place, std::optional<Day> day,
                        Interval span) {
  const auto isGiven = [&](const auto& lists) { return !lists.empty() && !lists[place].empty(); };
  const auto timesBy = [&](const std::vector<HoursRule>& rules) {
    Intervals met;
    for (const int offset : daysAround(span))
      addDay(met, hoursOn(rules, day ? day->after(offset) : day), offset, span);
    return met;
  };
  ClockTimes times;
  if (isGiven(instance.weeklyHours)) {
    times.open = timesBy(instance.weeklyHours[place]);
  } else if (isGiven(instance.hours)) {
    Intervals& open = times.open.emplace();
    for (const int offset : instance.dailyHours ? daysAround(span) : IndexRange{0, 1})
      addDay(open, instance.hours[place], offset, span);
    // A table's "closed" is a time of no length at midnight.
    if (instance.dailyHours && instance.hours[place] == Intervals{{0, 0}}) open.clear();
  }
  if (isGiven(instance.weeklyBegins)) {
    times.begins = timesBy(instance.weeklyBegins[place]);
  } else if (isGiven(instance.beginTimes)) {
    Intervals& begins = times.begins.emplace();
    for (const int offset : daysAround(span))
      addDay(begins, instance.beginTimes[place], offset, span);
  }
  return times;
}

Intervals breaksWithin(std::optional<Interval> breakTime, Interval span) {
  Intervals breaks;
  if (!breakTime) return breaks;
  for (const int day : daysAround(span)) {
    const Interval moved{breakTime->from + day * kMinutesADay, breakTime->to + day * kMinutesADay};
    if (moved.to > span.from && moved.from < span.to)
      breaks.push_back({std::max(moved.from, span.from), moved.to});
  }
  return breaks;
}

}  // namespace sopmv
