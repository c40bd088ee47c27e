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
  return object({{"nodes", array(route.nodeIds)},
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
  const auto [profit, time, routes] = plan.quality.rank();
  return {plan.feasible() ? plan.profit : -1, static_cast<double>(time),
          static_cast<double>(routes)};
}

}  // namespace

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
