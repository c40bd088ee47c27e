#include "instance_value.hpp"

#include <algorithm>

#include "days_value.hpp"
#include "io/tsplib/document.hpp"
#include "model/index_range.hpp"

namespace sopmv::bindings {
namespace {

std::vector<Point> toPoints(const val& pairs) {
  const std::vector<double> flat = numbers<double>(pairs);
  std::vector<Point> points(flat.size() / 2);
  for (size_t index = 0; index < points.size(); ++index)
    points[index] = {flat[2 * index], flat[2 * index + 1]};
  return points;
}

std::vector<Set> toSets(const val& value) {
  const std::vector<int> ids = numbers<int>(value["ids"]);
  std::vector<std::string> names = toNames(value["names"]);
  const std::vector<double> profits = numbers<double>(value["profits"]);
  const std::vector<int> mandatory = numbers<int>(value["mandatory"]);
  const std::vector<int> nodes = numbers<int>(value["nodes"]["items"]);
  const std::vector<int> ends = numbers<int>(value["nodes"]["ends"]);
  std::vector<Set> sets(ids.size());
  for (size_t index = 0; index < sets.size(); ++index) {
    Set& set = sets[index];
    set.id = ids[index];
    set.name.swap(names[index]);
    set.profit = profits[index];
    set.mandatory = mandatory[index] != 0;
    set.nodeIds.assign(nodes.begin() + (index == 0 ? 0 : ends[index - 1]),
                       nodes.begin() + ends[index]);
  }
  const std::vector<int> centred = numbers<int>(value["centred"]);
  const std::vector<Point> centres = toPoints(value["centres"]);
  for (size_t index = 0; index < centred.size(); ++index)
    sets[centred[index]].centre = centres[index];
  return sets;
}

val setsValue(const std::vector<Set>& sets) {
  std::vector<int> ids(sets.size());
  std::vector<std::string> names(sets.size());
  std::vector<double> profits(sets.size());
  std::vector<std::uint8_t> mandatory(sets.size());
  std::vector<int> nodes;
  std::vector<int> ends(sets.size());
  std::vector<int> centred;
  std::vector<Point> centres;
  for (int index = 0; index < sizeOf(sets); ++index) {
    const Set& set = sets[index];
    ids[index] = set.id;
    names[index] = set.name;
    profits[index] = set.profit;
    mandatory[index] = set.mandatory ? 1 : 0;
    for (const int id : set.nodeIds) nodes.push_back(id);
    ends[index] = sizeOf(nodes);
    if (!set.centre) continue;
    centred.push_back(index);
    centres.push_back(*set.centre);
  }
  return object({{"ids", typedArray(ids)},
                 {"names", namesValue(names)},
                 {"profits", typedArray(profits)},
                 {"mandatory", typedArray(mandatory)},
                 {"nodes", object({{"items", typedArray(nodes)}, {"ends", typedArray(ends)}})},
                 {"centred", typedArray(centred)},
                 {"centres", toValue(centres)}});
}

using IntervalLists = std::vector<std::vector<Interval>>;

IntervalLists toIntervalLists(const val& value) {
  const std::vector<double> flat = numbers<double>(value["items"]);
  IntervalLists lists;
  size_t index = 0;
  for (const size_t end : numbers<int>(value["ends"])) {
    std::vector<Interval>& intervals = lists.emplace_back();
    for (; index < end; ++index) intervals.push_back({flat[2 * index], flat[2 * index + 1]});
  }
  return lists;
}

val intervalListsValue(const IntervalLists& lists) {
  std::vector<double> flat;
  std::vector<int> ends;
  for (const std::vector<Interval>& intervals : lists) {
    for (const Interval& interval : intervals) {
      flat.push_back(interval.from);
      flat.push_back(interval.to);
    }
    ends.push_back(sizeOf(flat) / 2);
  }
  return object({{"items", typedArray(flat)}, {"ends", typedArray(ends)}});
}

Unit unitNamed(const std::string& name) {
  const auto* const found = std::find(kUnitNames.begin(), kUnitNames.end(), name);
  if (found == kUnitNames.end()) throw InputError("unknown unit " + quote(name));
  return static_cast<Unit>(found - kUnitNames.begin());
}

void readOptionalFields(const val& value, Instance& instance) {
  if (present(value["surface"]))
    instance.surface =
        value["surface"].as<std::string>() == "globe" ? Surface::Globe : Surface::Plane;
  if (present(value["unit"])) instance.unit = unitNamed(value["unit"].as<std::string>());
  if (present(value["speed"])) instance.speed = value["speed"].as<double>();
  if (present(value["travelTimes"])) instance.travelTimes = numbers<double>(value["travelTimes"]);
  instance.timeBudget = value["timeBudget"].isTrue();
  if (present(value["departure"])) instance.departure = value["departure"].as<double>();
  instance.endAnywhere = value["endAnywhere"].isTrue();
  if (present(value["vehicles"])) {
    const std::int64_t count = whole(value["vehicles"], "the number of vehicles");
    instance.vehicles = static_cast<int>(std::clamp<std::int64_t>(count, 0, kMaxVehicles + 1));
  }
  instance.visitTimes = numbers<double>(value["visitTimes"]);
  instance.windows = toIntervalLists(value["windows"]);
  instance.hours = toIntervalLists(value["hours"]);
  instance.beginTimes = toIntervalLists(value["beginTimes"]);
  readDays(value, instance);
}

void writeOptionalFields(const Instance& instance, val& value) {
  if (instance.surface)
    value.set("surface", val(instance.surface == Surface::Globe ? "globe" : "plane"));
  if (instance.unit) value.set("unit", text(kUnitNames.at(static_cast<size_t>(*instance.unit))));
  if (instance.speed) value.set("speed", *instance.speed);
  if (instance.timeBudget) value.set("timeBudget", true);
  if (instance.departure) value.set("departure", *instance.departure);
  if (instance.endAnywhere) value.set("endAnywhere", true);
  if (instance.vehicles != 1) value.set("vehicles", instance.vehicles);
  value.set("visitTimes", typedArray(instance.visitTimes));
  value.set("windows", intervalListsValue(instance.windows));
  value.set("hours", intervalListsValue(instance.hours));
  value.set("beginTimes", intervalListsValue(instance.beginTimes));
  writeDays(instance, value);
}

}  // namespace

Instance toInstance(const val& value) {
  Instance instance;
  instance.name = value["name"].as<std::string>();
  instance.comment = value["comment"].as<std::string>();
  const auto metric = findMetric(value["metric"].as<std::string>());
  if (!metric)
    throw InputError("unknown distance rule " + quote(value["metric"].as<std::string>()));
  instance.metric = *metric;
  instance.nodeIds = numbers<int>(value["nodes"]);
  instance.points = toPoints(value["points"]);
  instance.matrix = numbers<double>(value["matrix"]);
  for (double& cell : instance.matrix) cell = std::isnan(cell) ? kMissingArc : cell;
  instance.nodeNames = toNames(value["nodeNames"]);
  instance.sets = toSets(value["sets"]);
  instance.startSetId = value["startSet"].as<int>();
  instance.endSetId = value["endSet"].as<int>();
  instance.budget = value["budget"].as<double>();
  readOptionalFields(value, instance);
  return instance;
}

val toValue(const Instance& instance) {
  val value = object({{"name", val(instance.name)},
                      {"comment", val(instance.comment)},
                      {"metric", text(metricName(instance.metric))},
                      {"nodes", typedArray(instance.nodeIds)},
                      {"nodeNames", namesValue(instance.nodeNames)},
                      {"points", toValue(instance.points)},
                      {"matrix", typedArray(instance.matrix)},
                      {"sets", setsValue(instance.sets)},
                      {"startSet", val(instance.startSetId)},
                      {"endSet", val(instance.endSetId)},
                      {"budget", val(instance.budget)}});
  writeOptionalFields(instance, value);
  return value;
}

val toValue(const std::vector<Point>& points) {
  std::vector<double> flat(2 * points.size());
  for (size_t index = 0; index < points.size(); ++index) {
    flat[2 * index] = points[index].x;
    flat[2 * index + 1] = points[index].y;
  }
  return typedArray(flat);
}

}  // namespace sopmv::bindings
