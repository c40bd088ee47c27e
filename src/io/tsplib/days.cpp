#include "io/tsplib/days.hpp"

#include <algorithm>

#include "io/tsplib/trip.hpp"
#include "model/day.hpp"
#include "model/format_number.hpp"
#include "model/index_range.hpp"

namespace sopmv {
namespace {

constexpr std::array<std::string_view, 2> kRepetitionNames{"ONCE", "DAILY"};
constexpr std::array<std::string_view, 3> kEffectNames{"REPLACE", "ADD", "CLOSE"};
constexpr std::string_view kLeftOpen = "-";
constexpr std::string_view kAnywhere = "ANYWHERE";
constexpr int kLatestDate = 99'991'231;

using RuleLists = std::vector<std::vector<HoursRule>>;

std::span<const Field> rowsOf(const TsplibDocument& document, std::string_view key) {
  const TsplibDocument::Entry* section = document.find(key);
  return section == nullptr ? std::span<const Field>{} : section->rows;
}

/// Takes `count` words off the row, which keeps the rest.
std::vector<Field> takeWords(Field& row, int count, std::string_view expected) {
  const Field whole = row;
  std::vector<Field> words(count);
  for (Field& word : words) word = {takeWord(row.text), row.line};
  if (words.back().text.empty())
    throw InputError(row.line, "expected " + std::string(expected) + ", not " + quote(whole.text));
  row.text = trim(row.text);
  return words;
}

std::string parseDay(Field field) {
  if (Day::parse(field.text)) return std::string(field.text);
  throw InputError(
      field.line,
      "the date must be one that exists, like 2027-05-03, or a weekday like monday, not " +
          quote(field.text));
}

ShiftRow parseShift(Field row, size_t number) {
  const std::vector<Field> words = takeWords(
      row, 8, "a shift's number, date, start, end, departure, budget and two times of a break");
  const auto has = [&](int index) { return words[index].text != kLeftOpen; };
  if (words[0].text != std::to_string(number))
    throw InputError(row.line,
                     "expected shift " + std::to_string(number) + ", not " + quote(words[0].text));
  ShiftRow shift;
  shift.name = row.text;
  if (has(1)) shift.date = parseDay(words[1]);
  if (has(2)) shift.startSetId = parseId(words[2], "the start set");
  shift.endAnywhere = upperCase(words[3].text) == kAnywhere;
  if (has(3) && !shift.endAnywhere) shift.endSetId = parseId(words[3], "the end set");
  if (has(4)) shift.departure = parseAmount(words[4], "the departure", kMaxBudget);
  if (has(5)) shift.budget = parseAmount(words[5], "the budget", kMaxBudget);
  if (has(6) || has(7)) shift.breakTime = parseInterval(words[6], words[7]);
  return shift;
}

void readRule(Field row, const IdIndex& nodes, RuleLists& lists) {
  const std::vector<Field> words =
      takeWords(row, 6, "a node id, its weekdays, which of the month, two dates and an effect");
  HoursRule& rule = lists[nodes.of(words[0])].emplace_back();
  const std::string_view weekdays = words[1].text;
  if (weekdays.size() != 7 || weekdays.find_first_not_of("01") != std::string_view::npos)
    throw InputError(row.line,
                     "the weekdays must be seven digits like 1111100, not " + quote(weekdays));
  rule.weekdays = 0;
  for (unsigned day = 0; day < 7; ++day) rule.weekdays |= weekdays[day] == '1' ? 1U << day : 0;
  rule.nth = words[2].text == "-1"
                 ? -1
                 : static_cast<int>(parseWhole(words[2], "the week of the month", 5));
  rule.firstDate = static_cast<int>(parseWhole(words[3], "the first date", kLatestDate));
  rule.lastDate = static_cast<int>(parseWhole(words[4], "the last date", kLatestDate));
  rule.effect = static_cast<HoursRule::Effect>(parseChoice(words[5], "the effect", kEffectNames));
  while (!row.text.empty()) {
    const std::vector<Field> times = takeWords(row, 2, "two times");
    rule.times.push_back(parseInterval(times[0], times[1]));
  }
}

RuleLists readRules(std::span<const Field> rows, const IdIndex& nodes, size_t nodeCount) {
  RuleLists lists(rows.empty() ? 0 : nodeCount);
  for (const Field& row : rows) readRule(row, nodes, lists);
  return lists;
}

std::string oneLine(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; }, ' ');
  return text + '\n';
}

void appendWord(std::string& text, std::string_view word) {
  text.append(" ").append(word.empty() ? kLeftOpen : word);
}
void appendNumber(std::string& text, std::optional<double> number) {
  appendWord(text, number ? formatNumber(*number) : "");
}

std::string shiftRows(const std::vector<ShiftRow>& shifts) {
  std::string text;
  for (int index = 0; index < sizeOf(shifts); ++index) {
    const ShiftRow& shift = shifts[index];
    text += std::to_string(index + 1);
    appendWord(text, shift.date);
    appendNumber(text, shift.startSetId);
    shift.endAnywhere ? appendWord(text, kAnywhere) : appendNumber(text, shift.endSetId);
    appendNumber(text, shift.departure);
    appendNumber(text, shift.budget);
    for (const auto end : {&Interval::from, &Interval::to})
      appendNumber(text, shift.breakTime ? std::optional(*shift.breakTime.*end) : std::nullopt);
    text += oneLine(shift.name.empty() ? "" : ' ' + shift.name);
  }
  return text;
}

std::string ruleRow(int id, const HoursRule& rule) {
  std::string text = std::to_string(id) + ' ';
  for (unsigned day = 0; day < 7; ++day) text += (rule.weekdays >> day & 1U) != 0 ? '1' : '0';
  for (const int number : {rule.nth, rule.firstDate, rule.lastDate}) appendNumber(text, number);
  appendWord(text, kEffectNames.at(static_cast<size_t>(rule.effect)));
  for (const auto& [from, to] : rule.times) {
    appendNumber(text, from);
    appendNumber(text, to);
  }
  return text + '\n';
}

std::string ruleSection(const std::string& key, const RuleLists& lists,
                        const std::vector<int>& nodeIds) {
  if (lists.empty()) return {};
  std::string text = key + ": node weekdays nth first-date last-date effect times\n";
  for (int place = 0; place < sizeOf(lists); ++place) {
    for (const HoursRule& rule : lists[place]) text += ruleRow(nodeIds[place], rule);
  }
  return text;
}

}  // namespace

void readDays(const TsplibDocument& document, const IdIndex& nodes, Instance& instance) {
  if (const auto* date = document.find("SOPMV_DATE")) instance.date = parseDay(date->value);
  if (const auto* days = document.find("SOPMV_DAYS"))
    instance.days = static_cast<int>(parseWhole(days->value, "the number of days", kMaxVehicles));
  if (const auto* pause = document.find("SOPMV_BREAK")) {
    Field value = pause->value;
    const Field from = takeWords(value, 1, "two times").front();
    instance.breakTime = parseInterval(from, value);
  }
  instance.preference =
      static_cast<Preference>(readChoice(document, "SOPMV_PREFER", kPreferenceNames).value_or(0));
  instance.dailyHours = readChoice(document, "SOPMV_HOURS", kRepetitionNames) == 1U;
  for (const Field& row : rowsOf(document, "SHIFT_SECTION"))
    instance.shifts.push_back(parseShift(row, instance.shifts.size() + 1));
  instance.weeklyHours =
      readRules(rowsOf(document, "WEEKLY_HOURS_SECTION"), nodes, instance.nodeIds.size());
  instance.weeklyBegins =
      readRules(rowsOf(document, "WEEKLY_BEGIN_SECTION"), nodes, instance.nodeIds.size());
  for (Field row : rowsOf(document, "PIN_SECTION")) {
    instance.pins.resize(instance.nodeIds.size());
    std::vector<std::string>& pins =
        instance.pins[nodes.of(takeWords(row, 1, "a node id").front())];
    pins.emplace_back(row.text);
  }
  instance.beginTimes = readIntervals(document.find("BEGIN_TIME_SECTION"), nodes,
                                      instance.nodeIds.size(), parseInterval);
}

std::string daysHeader(const Instance& instance) {
  std::string text;
  if (!instance.date.empty()) text += "SOPMV_DATE: " + instance.date + '\n';
  if (instance.days != 1) text += "SOPMV_DAYS: " + std::to_string(instance.days) + '\n';
  if (instance.breakTime)
    text += "SOPMV_BREAK: " + formatNumber(instance.breakTime->from) + ' ' +
            formatNumber(instance.breakTime->to) + '\n';
  if (instance.preference != Preference::Time)
    text.append("SOPMV_PREFER: ")
        .append(kPreferenceNames.at(static_cast<size_t>(instance.preference))) += '\n';
  if (instance.dailyHours) text += "SOPMV_HOURS: DAILY\n";
  return text;
}

std::string daysSections(const Instance& instance) {
  std::string text =
      instance.shifts.empty()
          ? ""
          : "SHIFT_SECTION: shift date start end departure budget break-from break-to name\n";
  text += shiftRows(instance.shifts);
  if (!instance.pins.empty()) text += "PIN_SECTION\n";
  for (int place = 0; place < sizeOf(instance.pins); ++place) {
    for (const std::string& pin : instance.pins[place])
      text += oneLine(std::to_string(instance.nodeIds[place]) + ' ' + pin);
  }
  text += ruleSection("WEEKLY_HOURS_SECTION", instance.weeklyHours, instance.nodeIds);
  text += intervalSection("BEGIN_TIME_SECTION", instance.beginTimes, instance.nodeIds);
  return text + ruleSection("WEEKLY_BEGIN_SECTION", instance.weeklyBegins, instance.nodeIds);
}

}  // namespace sopmv
