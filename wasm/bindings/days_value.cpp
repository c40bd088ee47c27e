#include "days_value.hpp"

#include <algorithm>

#include "model/shifts.hpp"

namespace sopmv::bindings {
namespace {

std::string textOrNone(const val& value) { return present(value) ? value.as<std::string>() : ""; }

std::optional<double> numberOrNone(const val& value) {
  return present(value) ? std::optional(value.as<double>()) : std::nullopt;
}

std::optional<int> idOrNone(const val& value) {
  return present(value) ? std::optional(value.as<int>()) : std::nullopt;
}

std::optional<Interval> intervalOrNone(const val& value) {
  return present(value) ? std::optional(Interval{value[0].as<double>(), value[1].as<double>()})
                        : std::nullopt;
}

void setIfGiven(val& value, const char* key, std::optional<double> number) {
  if (number) value.set(key, *number);
}

/// What both the instance and a row of its shifts may say.
void writeDateAndBreak(const std::string& date, std::optional<Interval> pause, val& value) {
  if (!date.empty()) value.set("date", date);
  if (pause) value.set("breakTime", array(std::vector{pause->from, pause->to}));
}

std::vector<std::vector<HoursRule>> toRuleLists(const val& value) {
  const std::vector<double> flat = numbers<double>(value["items"]);
  std::vector<std::vector<HoursRule>> lists;
  size_t index = 0;
  // What is no whole number becomes one that the validation refuses.
  const auto next = [&] {
    const double number = flat[index++];
    return std::abs(number) < 1e9 && number == std::floor(number) ? static_cast<int>(number) : -2;
  };
  for (const size_t end : numbers<int>(value["ends"])) {
    std::vector<HoursRule>& rules = lists.emplace_back();
    while (index < end) {
      HoursRule& rule = rules.emplace_back(HoursRule{static_cast<unsigned>(next()),
                                                     next(),
                                                     next(),
                                                     next(),
                                                     static_cast<HoursRule::Effect>(next()),
                                                     {}});
      for (int count = next(); count > 0; --count, index += 2)
        rule.times.push_back({flat[index], flat[index + 1]});
    }
  }
  return lists;
}

val ruleListsValue(const std::vector<std::vector<HoursRule>>& lists) {
  std::vector<double> flat;
  std::vector<int> ends;
  for (const std::vector<HoursRule>& rules : lists) {
    for (const HoursRule& rule : rules) {
      for (const int number :
           {static_cast<int>(rule.weekdays), rule.nth, rule.firstDate, rule.lastDate,
            static_cast<int>(rule.effect), static_cast<int>(rule.times.size())})
        flat.push_back(number);
      for (const auto& [from, to] : rule.times) flat.insert(flat.end(), {from, to});
    }
    ends.push_back(static_cast<int>(flat.size()));
  }
  return object({{"items", typedArray(flat)}, {"ends", typedArray(ends)}});
}

}  // namespace

void readDays(const val& value, Instance& instance) {
  instance.date = textOrNone(value["date"]);
  if (present(value["days"]))
    instance.days = static_cast<int>(
        std::clamp<std::int64_t>(whole(value["days"], "the number of days"), 0, kMaxVehicles + 1));
  instance.breakTime = intervalOrNone(value["breakTime"]);
  if (present(value["preference"]))
    instance.preference = preferenceNamed(textOrNone(value["preference"]));
  instance.dailyHours = value["dailyHours"].isTrue();
  const val rows = value["shifts"];
  for (int index = 0; present(rows) && index < rows["length"].as<int>(); ++index) {
    const val row = rows[index];
    instance.shifts.push_back({textOrNone(row["name"]), textOrNone(row["date"]),
                               idOrNone(row["startSet"]), idOrNone(row["endSet"]),
                               row["endAnywhere"].isTrue(), numberOrNone(row["departure"]),
                               numberOrNone(row["budget"]), intervalOrNone(row["breakTime"])});
  }
  instance.weeklyHours = toRuleLists(value["weeklyHours"]);
  instance.weeklyBegins = toRuleLists(value["weeklyBegins"]);
  const std::vector<std::string> pins = toNames(value["pins"]["items"]);
  auto first = pins.begin();
  for (const int end : numbers<int>(value["pins"]["ends"])) {
    instance.pins.emplace_back(first, pins.begin() + end);
    first = pins.begin() + end;
  }
}

void writeDays(const Instance& instance, val& value) {
  writeDateAndBreak(instance.date, instance.breakTime, value);
  if (instance.days != 1) value.set("days", instance.days);
  if (instance.preference != Preference::Time)
    value.set("preference", text(kPreferenceNames.at(static_cast<size_t>(instance.preference))));
  if (instance.dailyHours) value.set("dailyHours", true);
  if (!instance.shifts.empty()) value.set("shifts", val::array());
  for (const ShiftRow& shift : instance.shifts) {
    val row = val::object();
    if (!shift.name.empty()) row.set("name", shift.name);
    writeDateAndBreak(shift.date, shift.breakTime, row);
    setIfGiven(row, "startSet", shift.startSetId);
    setIfGiven(row, "endSet", shift.endSetId);
    if (shift.endAnywhere) row.set("endAnywhere", true);
    setIfGiven(row, "departure", shift.departure);
    setIfGiven(row, "budget", shift.budget);
    value["shifts"].call<void>("push", row);
  }
  value.set("weeklyHours", ruleListsValue(instance.weeklyHours));
  value.set("weeklyBegins", ruleListsValue(instance.weeklyBegins));
  std::vector<std::string> pins;
  std::vector<int> ends;
  for (const std::vector<std::string>& own : instance.pins) {
    for (const std::string& pin : own) pins.push_back(pin);
    ends.push_back(static_cast<int>(pins.size()));
  }
  value.set("pins", object({{"items", namesValue(pins)}, {"ends", typedArray(ends)}}));
}

}  // namespace sopmv::bindings
