#include "model/check.hpp"

#include <algorithm>
#include <cmath>

#include "model/format_number.hpp"

namespace sopmv {
namespace {

using std::to_string;

std::string faultAtEnds(const Problem& problem, const Route& route) {
  if (route.size() < 2) return "a tour needs a first and a last node";
  if (problem.setOf(route.front()) != problem.startSet()) {
    return "the tour must start in set " + to_string(problem.setId(problem.startSet()));
  }
  if (problem.setOf(route.back()) != problem.endSet()) {
    return "the tour must end in set " + to_string(problem.setId(problem.endSet()));
  }
  if (problem.closed() && route.front() != route.back()) {
    return "a closed tour must end at the node where it starts";
  }
  return {};
}

std::string faultInSets(const Problem& problem, const Plan& plan) {
  std::vector<bool> visited(problem.setCount());
  for (const Route& route : plan) {
    for (int position = 1; position + 1 < sizeOf(route); ++position) {
      const int set = problem.setOf(route[position]);
      if (visited[set] || problem.terminal(set))
        return "set " + to_string(problem.setId(set)) + " is visited twice";
      visited[set] = true;
    }
  }
  return {};
}

std::string faultInTimes(const Problem& problem, const Route& route, const Timing& timing,
                         const std::vector<StopTimes>& stops) {
  if (timing.fit == Fit::Fits) return {};
  const auto id = [&](int position) { return to_string(problem.nodeId(route[position])); };
  for (int position = 1; position <= timing.lateAt; ++position) {
    if (std::isinf(stops[position].travelled))
      return "there is no way from node " + id(position - 1) + " to node " + id(position);
  }
  const bool tooClose = timing.fit == Fit::TooClose;
  if (timing.lateAt + 1 < sizeOf(route)) {
    return "node " + id(timing.lateAt) + " is reached at " +
           formatNumber(stops[timing.lateAt].arrive) +
           (tooClose ? ", too close to the end of its window to tell" : ", too late for a visit");
  }
  const std::string used = problem.timetable().isTimed()
                               ? "the duration " + formatNumber(stops.back().leave)
                               : "the length " + formatNumber(stops.back().travelled);
  const std::string budget = "the budget " + formatNumber(problem.givenBudget());
  return used + (tooClose ? " is too close to " + budget + " to tell" : " exceeds " + budget);
}

// Figures are rounded, and those of a route that fits must not seem to exceed the budget.
void capAtBudget(const Problem& problem, std::vector<StopTimes>& stops) {
  const double budget = problem.givenBudget();
  const Timetable& times = problem.timetable();
  for (StopTimes& stop : stops) {
    if (!times.isTimed() || !times.hasSpeed()) stop.travelled = std::min(stop.travelled, budget);
    if (!times.isTimed() && times.hasSpeed()) continue;
    for (double* time : {&stop.arrive, &stop.begin, &stop.leave}) *time = std::min(*time, budget);
  }
}

CheckedRoute checkRoute(const Problem& problem, const Route& route, std::string& fault) {
  const Timing timing = timingOf(problem, route);
  CheckedRoute checked{nodeIdsOf(problem, route), {}, scheduleOf(problem, route)};
  fault = faultInTimes(problem, route, timing, checked.stops);
  if (timing.fit == Fit::Fits) capAtBudget(problem, checked.stops);
  checked.length = checked.stops.back().travelled;
  checked.duration = checked.stops.back().leave;
  checked.endsWithVisit =
      problem.openEnd() >= 0 && checked.nodeIds.back() != checked.nodeIds.front();
  checked.stops.resize(checked.nodeIds.size());
  for (const int id : checked.nodeIds)
    checked.setIds.push_back(problem.setId(problem.setOf(problem.findNode(id).value_or(0))));
  return checked;
}

}  // namespace

CheckedPlan checkNodes(const Problem& problem, const std::vector<int>& nodeIds) {
  CheckedPlan checked;
  checked.nodeIds = nodeIds;
  const Plan plan = planOf(problem, nodeIds);
  const auto fail = [&](const std::string& fault, int route = -1) {
    if (!checked.feasible() || fault.empty()) return;
    checked.fault =
        (route >= 0 && plan.size() > 1 ? "route " + to_string(route + 1) + ": " : "") + fault;
  };
  for (const int id : nodeIds) {
    if (!problem.findNode(id)) fail("there is no node " + to_string(id));
  }
  if (plan.empty()) fail(faultAtEnds(problem, {}));
  for (int route = 0; route < sizeOf(plan); ++route) fail(faultAtEnds(problem, plan[route]), route);
  fail(faultInSets(problem, plan));
  if (sizeOf(plan) > problem.vehicles()) {
    fail("there are " + to_string(plan.size()) + " routes for " + to_string(problem.vehicles()) +
         " vehicles");
  }

  const std::vector<bool> visited = visitedSets(problem, plan);
  for (const int set : problem.mandatorySets()) {
    if (visited[set]) continue;
    checked.missingSetIds.push_back(problem.setId(set));
    fail("mandatory set " + to_string(problem.setId(set)) + " is not visited");
  }
  for (int route = 0; route < sizeOf(plan); ++route) {
    std::string fault;
    checked.length += checked.routes.emplace_back(checkRoute(problem, plan[route], fault)).length;
    fail(fault, route);
  }
  if (plan.size() > 1) checked.length = withoutNoise(checked.length);
  checked.profit = problem.profits().total(visited);
  checked.lengthTolerance = sizeOf(nodeIds) * problem.distances().tolerance();
  checked.quality = evaluate(problem, plan);
  if (!checked.feasible()) checked.quality.profit = -1;
  return checked;
}

CheckedPlan checkPlan(const Problem& problem, const Plan& plan) {
  std::vector<int> nodeIds;
  for (const Route& route : plan) {
    const std::vector<int> own = nodeIdsOf(problem, route);
    nodeIds.insert(nodeIds.end(), own.begin(), own.end());
  }
  return checkNodes(problem, nodeIds);
}

}  // namespace sopmv
