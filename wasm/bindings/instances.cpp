#include <emscripten/bind.h>

#include <array>

#include "generate/random_instance.hpp"
#include "generate/recipes.hpp"
#include "instance_value.hpp"
#include "io/encoding.hpp"
#include "io/tsplib.hpp"
#include "model/layout.hpp"
#include "model/reach.hpp"
#include "model/validate.hpp"
#include "plan_value.hpp"

namespace sopmv::bindings {
namespace {

Instance toValidInstance(const val& value) {
  Instance instance = toInstance(value);
  if (const auto defect = findDefect(instance)) throw InputError(defect->cause);
  return instance;
}

ProfitRule toProfitRule(const val& name) {
  const std::string rule = present(name) ? name.as<std::string>() : "";
  if (rule == "one") return ProfitRule::One;
  return rule == "g2" ? ProfitRule::Scattered : ProfitRule::Size;
}

val decode(const val& value) {
  return guarded([&] {
    const std::string bytes = toBytes(value);
    return object(
        {{"text", bytesValue(decodeText(bytes))}, {"assumedCodePage", val(needsCodePage(bytes))}});
  });
}

val readFile(const val& bytes, const val& given) {
  return guarded([&] {
    Completion completion{std::nullopt, given["keepDepotSet"].isTrue(),
                          toProfitRule(given["profit"])};
    if (present(given["depot"])) completion.depotId = given["depot"].as<int>();
    const std::string copy = toBytes(bytes);
    if (present(given["onCopied"])) given.call<void>("onCopied");
    const TsplibFile file = readTsplib(copy, completion);
    val unusedKeys = val::array();
    for (const std::string& key : file.unusedKeys) unusedKeys.call<void>("push", key);
    const std::optional<Interval>& open = file.depotWindow;
    return object({{"instance", toValue(file.instance)},
                   {"unusedKeys", unusedKeys},
                   {"cutOffWindows", array(file.cutOffWindows)},
                   {"depotWindow", open ? array(std::vector{open->from, open->to}) : val::null()},
                   {"assumesDepot", val(file.assumesDepot)},
                   {"lacksVehicles", val(file.lacksVehicles)},
                   {"hasBudget", val(file.hasBudget)},
                   {"completed", val(file.completed)}});
  });
}

val defectOf(const val& instance) {
  return guarded([&] {
    const std::optional<Defect> defect = findDefect(toInstance(instance));
    if (!defect) return val::null();
    val value = object({{"cause", val(defect->cause)}});
    if (defect->part == Defect::Part::Node) value.set("place", defect->index);
    return value;
  });
}

val profitsBy(const val& value, const val& rule) {
  return guarded([&] {
    Instance instance = toValidInstance(value);
    assignProfits(instance, toProfitRule(rule));
    std::vector<double> profits;
    profits.reserve(instance.sets.size());
    for (const Set& set : instance.sets) profits.push_back(set.profit);
    return typedArray(profits);
  });
}

val draw(const val& instance, double percent, const val& seed) {
  return guarded([&] {
    return array(drawMandatory(Problem(toInstance(instance)), percent, whole(seed, "the seed")));
  });
}

val fullTour(const val& instance) {
  return guarded([&] { return val(estimateFullTour(Problem(toInstance(instance)))); });
}

val write(const val& instance) {
  return guarded([&] { return val(writeSop(toValidInstance(instance))); });
}

val layout(const val& instance) {
  return guarded([&] {
    constexpr std::array kSources{"coordinates", "centres", "distances"};
    const Layout layout = layOut(toValidInstance(instance));
    return object({{"source", val(kSources.at(static_cast<size_t>(layout.source)))},
                   {"points", toValue(layout.points)},
                   {"xScale", val(layout.xScale)}});
  });
}

val check(const val& instance, const val& plan) {
  return guarded(
      [&] { return toValue(checkGiven(Problem(toInstance(instance)), toGivenPlan(plan))); });
}

val leftOut(const val& instance) {
  return guarded([&] {
    const Problem problem(toInstance(instance));
    return toValue(leftOutOf(problem, Reach(problem)));
  });
}

val generate(const val& given) {
  return guarded([&] {
    InstanceRecipe recipe{given["nodes"].as<int>(), given["sets"].as<int>(),
                          given["budgetShare"].as<double>(),
                          static_cast<std::uint64_t>(whole(given["seed"], "the seed"))};
    if (present(given["vehicles"])) recipe.vehicles = given["vehicles"].as<int>();
    if (present(given["visitTime"])) recipe.visitTime = given["visitTime"].as<double>();
    if (present(given["windowShare"])) recipe.windowShare = given["windowShare"].as<double>();
    return toValue(randomInstance(recipe));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(instances) {
  emscripten::function("decode", decode);
  emscripten::function("readTsplib", readFile);
  emscripten::function("defectOf", defectOf);
  emscripten::function("profitsBy", profitsBy);
  emscripten::function("drawMandatory", draw);
  emscripten::function("estimateFullTour", fullTour);
  emscripten::function("write", write);
  emscripten::function("layout", layout);
  emscripten::function("check", check);
  emscripten::function("leftOut", leftOut);
  emscripten::function("generate", generate);
}

}  // namespace sopmv::bindings
