#include "plan_value.hpp"

namespace sopmv::bindings {
namespace {

val routeValue(const CheckedRoute& route) {
  const auto column = [&](double StopTimes::*field) {
    std::vector<double> values;
    values.reserve(route.stops.size());
    for (const StopTimes& stop : route.stops) values.push_back(stop.*field);
    return typedArray(values);
  };
  std::vector<double> windows;
  for (const auto& [position, begin] : route.windows)
    windows.insert(windows.end(), {1.0 * position, begin.from, begin.to});
  val breaks = val::array();
  for (const auto& [from, to] : route.breaks)
    breaks.call<void>("push", array(std::vector{from, to}));
  return object({{"shift", val(route.shift)},
                 {"latestDeparture", val(route.latestDeparture)},
                 {"windows", typedArray(windows)},
                 {"breaks", breaks},
                 {"missed", array(route.missed)},
                 {"exceedsBudget", val(route.exceedsBudget)},
                 {"nodes", array(route.nodeIds)},
                 {"sets", array(route.setIds)},
                 {"length", val(route.length)},
                 {"duration", val(route.duration)},
                 {"endsWithVisit", val(route.endsWithVisit)},
                 {"travelled", column(&StopTimes::travelled)},
                 {"arrive", column(&StopTimes::arrive)},
                 {"begin", column(&StopTimes::begin)},
                 {"leave", column(&StopTimes::leave)}});
}

std::vector<double> rankOf(const CheckedPlan& plan) {
  const auto [profit, preferred, time, routes] = plan.quality.rank();
  return {plan.feasible() ? plan.profit : -1, static_cast<double>(preferred),
          static_cast<double>(time), static_cast<double>(routes)};
}

}  // namespace

GivenPlan toGivenPlan(const val& plan) {
  if (plan[0].isNumber()) return {{numbers<int>(plan)}};
  GivenPlan given;
  for (int index = 0; index < plan["length"].as<int>(); ++index) {
    const val route = plan[index];
    if (!present(route) || !present(route["nodes"])) throw InputError("each route needs its nodes");
    const std::int64_t shift =
        present(route["shift"]) ? whole(route["shift"], "a route's shift") : 0;
    if (present(route["shift"]) && shift < 1) throw InputError("shifts count from 1");
    given.push_back(
        {numbers<int>(route["nodes"]), static_cast<int>(std::min<std::int64_t>(shift, INT32_MAX))});
  }
  return given;
}

val toValue(const std::vector<LeftOut>& leftOut) {
  std::vector<int> sets;
  std::vector<std::uint8_t> causes;
  for (const auto& [setId, hindrance] : leftOut) {
    sets.push_back(setId);
    causes.push_back(static_cast<std::uint8_t>(hindrance));
  }
  return object({{"sets", typedArray(sets)}, {"hindrances", typedArray(causes)}});
}

val toValue(const CheckedPlan& plan) {
  val routes = val::array();
  std::vector<int> setIds;
  for (const CheckedRoute& route : plan.routes) {
    routes.call<void>("push", routeValue(route));
    setIds.insert(setIds.end(), route.setIds.begin(), route.setIds.end());
  }
  return object({{"nodes", array(plan.nodeIds)},
                 {"sets", array(setIds)},
                 {"routes", routes},
                 {"profit", val(plan.profit)},
                 {"length", val(plan.length)},
                 {"rank", array(rankOf(plan))},
                 {"lengthTolerance", val(plan.lengthTolerance)},
                 {"missingSets", array(plan.missingSetIds)},
                 {"fault", plan.feasible() ? val::null() : val(plan.fault)}});
}

val toValue(const BestAndBound& known) {
  return object({{"status", val(statusName(known.status))},
                 {"best", known.best ? toValue(*known.best) : val::null()},
                 {"missingSets", array(known.missingSetIds)},
                 {"bound", known.bound ? val(*known.bound) : val::null()}});
}

}  // namespace sopmv::bindings
