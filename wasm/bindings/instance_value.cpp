#include "instance_value.hpp"

#include "io/tsplib/document.hpp"

namespace sopmv::bindings {
namespace {

val pointValue(Point point) { return object({{"x", val(point.x)}, {"y", val(point.y)}}); }

Point toPoint(const val& value) { return {value["x"].as<double>(), value["y"].as<double>()}; }

val setValue(const Set& set) {
  return object({{"id", val(set.id)},
                 {"name", val(set.name)},
                 {"profit", val(set.profit)},
                 {"mandatory", val(set.mandatory)},
                 {"nodes", array(set.nodeIds)},
                 {"centre", set.centre ? pointValue(*set.centre) : val::null()}});
}

Set toSet(const val& value) {
  Set set;
  set.id = value["id"].as<int>();
  set.name = value["name"].as<std::string>();
  set.profit = value["profit"].as<double>();
  set.mandatory = value["mandatory"].as<bool>();
  set.nodeIds = numbers<int>(value["nodes"]);
  if (present(value["centre"])) set.centre = toPoint(value["centre"]);
  return set;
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
  for (const val& point : emscripten::vecFromJSArray<val>(value["points"])) {
    instance.points.push_back(toPoint(point));
  }
  instance.matrix = numbers<double>(value["matrix"]);
  instance.nodeNames = emscripten::vecFromJSArray<std::string>(value["nodeNames"]);
  for (const val& set : emscripten::vecFromJSArray<val>(value["sets"])) {
    instance.sets.push_back(toSet(set));
  }
  instance.startSetId = value["startSet"].as<int>();
  instance.endSetId = value["endSet"].as<int>();
  instance.budget = value["budget"].as<double>();
  return instance;
}

val toValue(const Instance& instance) {
  val sets = val::array();
  for (const Set& set : instance.sets) sets.call<void>("push", setValue(set));
  return object({{"name", val(instance.name)},
                 {"comment", val(instance.comment)},
                 {"metric", val(std::string(metricName(instance.metric)))},
                 {"nodes", array(instance.nodeIds)},
                 {"nodeNames", val::array(instance.nodeNames)},
                 {"points", toValue(instance.points)},
                 {"matrix", typedArray(instance.matrix)},
                 {"sets", sets},
                 {"startSet", val(instance.startSetId)},
                 {"endSet", val(instance.endSetId)},
                 {"budget", val(instance.budget)}});
}

val toValue(const std::vector<Point>& points) {
  val list = val::array();
  for (const Point point : points) list.call<void>("push", pointValue(point));
  return list;
}

val toValue(const Problem& problem, const Tour& tour) {
  return object({{"nodes", array(tour.nodeIds)},
                 {"sets", array(tour.setIds)},
                 {"profit", val(problem.profitScale().value(tour.profit))},
                 {"length", val(problem.lengthScale().value(tour.length))},
                 {"missingSets", array(tour.missingSetIds)},
                 {"fault", tour.feasible() ? val::null() : val(tour.fault)}});
}

}  // namespace sopmv::bindings
