#include "io/tsplib/trip.hpp"

#include <algorithm>
#include <cmath>

#include "model/format_number.hpp"
#include "model/index_range.hpp"

namespace sopmv {
namespace {

constexpr std::array<std::string_view, 2> kSurfaceNames{"PLANE", "GLOBE"};
constexpr std::array<std::string_view, 2> kBudgetNames{"LENGTH", "TIME"};
constexpr std::array<std::string_view, 2> kEndNames{"END_SET", "ANYWHERE"};

std::optional<double> readAmount(const TsplibDocument& document, std::string_view key) {
  const TsplibDocument::Entry* entry = document.find(key);
  if (entry == nullptr) return std::nullopt;
  return parseAmount(entry->value, key, kMaxBudget);
}

std::vector<double> readVisitTimes(const TsplibDocument::Entry* section, const IdIndex& nodes,
                                   size_t count) {
  if (section == nullptr) return {};
  std::vector<double> times(count);
  std::vector<bool> given(count);
  for (const Field& row : section->rows) {
    const std::vector<Field> words = splitWords(row);
    if (words.size() != 2)
      throw InputError(row.line, "expected a node id and its visit time, not " + quote(row.text));
    const size_t index = nodes.of(words[0]);
    if (given[index]) {
      throw InputError(
          row.line, "node " + std::string(words[0].text) + " has a visit time already; keep one");
    }
    given[index] = true;
    times[index] = parseVisitTime(words[1]);
  }
  return times;
}

constexpr Interval kAnyTime{0, static_cast<double>(kMaxBudget)};

std::string intervalRow(int id, Interval interval) {
  return std::to_string(id) + ' ' + formatNumber(interval.from) + ' ' + formatNumber(interval.to) +
         '\n';
}

// Python's vrplib drops the ids, so the first rows are one for each node, in their order.
std::string windowSection(const Instance& instance) {
  if (instance.windows.empty()) return {};
  std::string text = "TIME_WINDOW_SECTION\n";
  std::string others;
  for (int index = 0; index < sizeOf(instance.windows); ++index) {
    const std::vector<Interval>& own = instance.windows[index];
    text += intervalRow(instance.nodeIds[index], own.empty() ? kAnyTime : own.front());
    for (int next = 1; next < sizeOf(own); ++next)
      others += intervalRow(instance.nodeIds[index], own[next]);
  }
  return text + others;
}

bool isInStartSet(const Instance& instance, int index) {
  const auto start = std::find_if(instance.sets.begin(), instance.sets.end(),
                                  [&](const Set& set) { return set.id == instance.startSetId; });
  return std::find(start->nodeIds.begin(), start->nodeIds.end(), instance.nodeIds[index]) !=
         start->nodeIds.end();
}

}  // namespace

size_t parseChoice(Field field, std::string_view what, std::span<const std::string_view> names) {
  std::string listed;
  for (size_t index = 0; index < names.size(); ++index) {
    if (upperCase(names[index]) == upperCase(field.text)) return index;
    listed.append(listed.empty() ? "" : ", ").append(names[index]);
  }
  throw InputError(field.line,
                   std::string(what) + " must be one of " + listed + ", not " + quote(field.text));
}

std::optional<size_t> readChoice(const TsplibDocument& document, std::string_view key,
                                 std::span<const std::string_view> names) {
  const TsplibDocument::Entry* entry = document.find(key);
  if (entry == nullptr) return std::nullopt;
  return parseChoice(entry->value, key, names);
}

IntervalLists readIntervals(const TsplibDocument::Entry* section, const IdIndex& nodes,
                            size_t count, const std::function<Interval(Field, Field)>& parse) {
  if (section == nullptr) return {};
  IntervalLists lists(count);
  for (const Field& row : section->rows) {
    const std::vector<Field> words = splitWords(row);
    if (words.size() != 3)
      throw InputError(row.line, "expected a node id and two times, not " + quote(row.text));
    lists[nodes.of(words[0])].push_back(parse(words[1], words[2]));
  }
  return lists;
}

std::string intervalSection(std::string_view key, const IntervalLists& lists,
                            const std::vector<int>& ids) {
  if (lists.empty()) return {};
  std::string text = std::string(key) + '\n';
  for (int index = 0; index < sizeOf(lists); ++index) {
    for (const Interval& interval : lists[index]) text += intervalRow(ids[index], interval);
  }
  return text;
}

int parseVehicles(Field field) {
  const auto count = static_cast<int>(parseWhole(field, "the number of vehicles", kMaxVehicles));
  if (count == 0) throw InputError(field.line, "the number of vehicles must be 1 or more, not 0");
  return count;
}

double parseVisitTime(Field field) { return parseAmount(field, "the visit time", kMaxDistance); }

Interval parseInterval(Field from, Field to) {
  const Interval interval{parseAmount(from, "the earliest time", kMaxBudget),
                          parseAmount(to, "the latest time", kMaxBudget)};
  if (interval.to < interval.from) {
    throw InputError(from.line, "the window from " + formatNumber(interval.from) + " to " +
                                    formatNumber(interval.to) + " ends before it opens");
  }
  return interval;
}

std::vector<int> readTrip(const TsplibDocument& document, const IdIndex& nodes,
                          Instance& instance) {
  if (const auto* vehicles = document.find("VEHICLES"))
    instance.vehicles = parseVehicles(vehicles->value);
  if (const auto surface = readChoice(document, "SOPMV_SURFACE", kSurfaceNames))
    instance.surface = static_cast<Surface>(*surface);
  if (const auto unit = readChoice(document, "SOPMV_UNIT", kUnitNames))
    instance.unit = static_cast<Unit>(*unit);
  instance.speed = readAmount(document, "SOPMV_SPEED");
  instance.timeBudget = readChoice(document, "SOPMV_BUDGET", kBudgetNames) == 1U;
  instance.endAnywhere = readChoice(document, "SOPMV_END", kEndNames) == 1U;
  instance.departure = readAmount(document, "SOPMV_DEPARTURE");
  const size_t count = instance.nodeIds.size();
  instance.visitTimes = readVisitTimes(document.find("SERVICE_TIME_SECTION"), nodes, count);
  std::vector<int> cutOffLines;
  const auto parseWindow = [&](Field from, Field to) {
    const bool cutOff = parseNumber(to, "the latest time") == instance.budget &&
                        parseNumber(from, "the earliest time") > instance.budget;
    if (cutOff) cutOffLines.push_back(from.line);
    return parseInterval(from, cutOff ? from : to);
  };
  instance.windows = readIntervals(document.find("TIME_WINDOW_SECTION"), nodes, count, parseWindow);
  for (std::vector<Interval>& own : instance.windows) {
    if (own.size() == 1 && own.front() == kAnyTime) own.clear();
  }
  instance.hours =
      readIntervals(document.find("OPENING_HOURS_SECTION"), nodes, count, parseInterval);
  return cutOffLines;
}

void readSharedVisitTime(const TsplibDocument& document, Instance& instance) {
  const TsplibDocument::Entry* shared = document.find("SERVICE_TIME");
  if (shared == nullptr || !instance.visitTimes.empty()) return;
  const double time = parseVisitTime(shared->value);
  for (int index = 0; time > 0 && index < sizeOf(instance.nodeIds); ++index)
    instance.visitTimes.push_back(isInStartSet(instance, index) ? 0 : time);
}

void leaveInDepotWindow(Instance& instance, TsplibFile& file) {
  int depot = 0;
  while (depot < sizeOf(instance.windows) && !isInStartSet(instance, depot)) ++depot;
  if (depot == sizeOf(instance.windows) || instance.windows[depot].empty()) return;
  const Interval open = instance.windows[depot].front();
  // Without the noise of a subtraction, which would count as decimals of the input.
  const auto sinceOpening = [&](double time) {
    const double since = std::max(0.0, time - open.from);
    return since < 1e6 && open.from > 0 ? std::round(since * 1e9) / 1e9 : since;
  };
  for (std::vector<Interval>& own : instance.windows) {
    for (auto& [from, to] : own) {
      // No route meets a window that closed before it left.
      const bool isPast = to < open.from;
      from = isPast ? kAnyTime.to : sinceOpening(from);
      to = isPast ? kAnyTime.to : sinceOpening(to);
    }
  }
  const double longest = instance.windows[depot].front().to;
  instance.budget = file.hasBudget ? std::min(instance.budget, longest) : longest;
  file.hasBudget = true;
  file.depotWindow = open;
}

std::string tripHeader(const Instance& instance) {
  std::string text;
  const auto add = [&](std::string_view key, std::string_view value) {
    text.append(key).append(": ").append(value) += '\n';
  };
  if (instance.vehicles != 1) add("VEHICLES", std::to_string(instance.vehicles));
  if (instance.surface)
    add("SOPMV_SURFACE", kSurfaceNames.at(static_cast<size_t>(*instance.surface)));
  if (instance.unit) add("SOPMV_UNIT", kUnitNames.at(static_cast<size_t>(*instance.unit)));
  if (instance.speed) add("SOPMV_SPEED", formatNumber(*instance.speed));
  if (instance.timeBudget) add("SOPMV_BUDGET", kBudgetNames[1]);
  if (instance.endAnywhere) add("SOPMV_END", kEndNames[1]);
  if (instance.departure) add("SOPMV_DEPARTURE", formatNumber(*instance.departure));
  return text;
}

std::string tripSections(const Instance& instance) {
  std::string text = instance.visitTimes.empty() ? "" : "SERVICE_TIME_SECTION\n";
  for (int index = 0; index < sizeOf(instance.visitTimes); ++index)
    text += std::to_string(instance.nodeIds[index]) + ' ' +
            formatNumber(instance.visitTimes[index]) + '\n';
  return text + windowSection(instance) +
         intervalSection("OPENING_HOURS_SECTION", instance.hours, instance.nodeIds);
}

}  // namespace sopmv
