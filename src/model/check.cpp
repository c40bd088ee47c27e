#include "model/check.hpp"

#include <algorithm>
#include <cmath>

#include "model/format_number.hpp"

namespace sopmv {
namespace {

using std::to_string;

std::string faultInSets(const Problem& problem, const Plan& plan) {
  std::vector<bool> visited(problem.setCount());
  for (const auto& [route, type] : plan) {
    for (int position = 1; position + 1 < sizeOf(route); ++position) {
      const int set = problem.setOf(route[position]);
      if (visited[set] || problem.terminal(set))
        return "set " + to_string(problem.setId(set)) + " is visited twice";
      visited[set] = true;
    }
  }
  return {};
}

std::string faultInShifts(const Problem& problem, const GivenPlan& given,
                          const std::vector<int>& shifts) {
  if (sizeOf(shifts) > problem.shiftCount()) {
    return "there are " + to_string(shifts.size()) + " routes for " +
           to_string(problem.shiftCount()) + (problem.shiftsDiffer() ? " shifts" : " vehicles");
  }
  std::vector<bool> used(problem.shiftCount() + 1);
  for (const GivenRoute& route : given) {
    if (route.shift < 0 || route.shift > problem.shiftCount())
      return "there is no shift " + to_string(route.shift);
    if (route.shift > 0 && used[route.shift])
      return "shift " + to_string(route.shift) + " has two routes";
    used[route.shift] = true;
  }
  return {};
}

std::string routeLabel(const Problem& problem, const AssignedPlan& assigned, int route) {
  if (problem.shiftsDiffer()) return "shift " + to_string(assigned.shifts[route] + 1) + ": ";
  return assigned.plan.size() > 1 ? "route " + to_string(route + 1) + ": " : "";
}

std::string faultInTimes(const Problem& problem, const ShiftRoute& whole, const Timing& timing,
                         const std::vector<StopTimes>& stops) {
  if (timing.fit == Fit::Fits) return {};
  const Route& route = whole.nodes;
  const ShiftType& type = problem.shiftType(whole.shiftType);
  const auto id = [&](int position) { return to_string(problem.nodeId(route[position])); };
  for (int position = 1; position <= timing.lateAt; ++position) {
    if (std::isinf(stops[position].travelled))
      return "there is no way from node " + id(position - 1) + " to node " + id(position);
  }
  const bool tooClose = timing.fit == Fit::TooClose;
  if (timing.lateAt + 1 < sizeOf(route)) {
    const Timetable::Closure closure =
        problem.timetable().cell(route[timing.lateAt], type.column).closure;
    if (closure == Timetable::Closure::Pinned)
      return "node " + id(timing.lateAt) + " is pinned to another shift";
    if (closure == Timetable::Closure::AllDay)
      return "node " + id(timing.lateAt) + " is closed on that day";
    return "node " + id(timing.lateAt) + " is reached at " +
           formatNumber(stops[timing.lateAt].arrive) +
           (tooClose ? ", too close to the end of its window to tell" : ", too late for a visit");
  }
  const std::string used = problem.timetable().isTimed()
                               ? "the duration " + formatNumber(stops.back().leave)
                               : "the length " + formatNumber(stops.back().travelled);
  const std::string budget = "the budget " + formatNumber(type.givenBudget);
  return used + (tooClose ? " is too close to " + budget + " to tell" : " exceeds " + budget);
}

// Figures are rounded, and those of a route that fits must not seem to exceed the budget.
void capAtBudget(const Timetable& times, double budget, std::vector<StopTimes>& stops) {
  for (StopTimes& stop : stops) {
    if (!times.isTimed() || !times.ticks().hasSpeed())
      stop.travelled = std::min(stop.travelled, budget);
    if (!times.isTimed() && times.ticks().hasSpeed()) continue;
    for (double* time : {&stop.arrive, &stop.begin, &stop.leave}) *time = std::min(*time, budget);
  }
}

void addOtherMeasure(const Problem& problem, const Route& route, std::vector<StopTimes>& stops) {
  const DistanceRule& other = *problem.otherMeasure();
  double sum = 0;
  for (int position = 1; position < sizeOf(route); ++position) {
    if (route[position] != problem.openEnd())
      sum = withoutNoise(sum + other(route[position - 1], route[position]));
    StopTimes& stop = stops[position];
    if (problem.timetable().isTimed())
      stop.travelled = sum;
    else
      stop.arrive = stop.begin = stop.leave = sum;
  }
}

CheckedRoute checkRoute(const Problem& problem, const ShiftRoute& route, int shift,
                        std::string& fault) {
  const Timing timing = timingOf(problem, route);
  CheckedRoute checked{shift + 1, nodeIdsOf(problem, route.nodes), {}, scheduleOf(problem, route)};
  fault = faultInTimes(problem, route, timing, checked.stops);
  if (timing.fit == Fit::Fits) {
    capAtBudget(problem.timetable(), problem.shiftType(route.shiftType).givenBudget, checked.stops);
  } else {
    checked.missed = latePositionsOf(problem, route);
    checked.exceedsBudget = std::erase(checked.missed, sizeOf(route.nodes) - 1) > 0;
  }
  if (problem.otherMeasure() != nullptr) addOtherMeasure(problem, route.nodes, checked.stops);
  checked.length = checked.stops.back().travelled;
  checked.duration = checked.stops.back().leave;
  checked.latestDeparture = latestDepartureOf(problem, route);
  checked.windows = windowsOf(problem, route);
  checked.breaks = breaksOf(problem, route);
  checked.endsWithVisit =
      route.nodes.back() == problem.openEnd() && checked.nodeIds.back() != checked.nodeIds.front();
  checked.stops.resize(checked.nodeIds.size());
  for (const int id : checked.nodeIds)
    checked.setIds.push_back(problem.setId(problem.setOf(problem.findNode(id).value_or(0))));
  return checked;
}

}  // namespace

CheckedPlan checkGiven(const Problem& problem, const GivenPlan& given) {
  CheckedPlan checked;
  const AssignedPlan assigned = assignShifts(problem, given);
  const Plan& plan = assigned.plan;
  const auto fail = [&](const std::string& fault, int route = -1) {
    if (!checked.feasible() || fault.empty()) return;
    checked.fault = (route < 0 ? "" : routeLabel(problem, assigned, route)) + fault;
  };
  for (const GivenRoute& route : given)
    checked.nodeIds.insert(checked.nodeIds.end(), route.nodeIds.begin(), route.nodeIds.end());
  for (const int id : checked.nodeIds) {
    if (!problem.findNode(id)) fail("there is no node " + to_string(id));
  }
  if (plan.empty()) fail(faultAtEnds(problem, {}));
  // Without its shift, a route has no ends to be held against.
  if (problem.shiftsDiffer()) fail(faultInShifts(problem, given, assigned.shifts));
  for (int route = 0; route < sizeOf(plan); ++route) fail(faultAtEnds(problem, plan[route]), route);
  fail(faultInSets(problem, plan));
  fail(faultInShifts(problem, given, assigned.shifts));

  const std::vector<bool> visited = visitedSets(problem, plan);
  for (const int set : problem.mandatorySets()) {
    if (visited[set]) continue;
    checked.missingSetIds.push_back(problem.setId(set));
    fail("mandatory set " + to_string(problem.setId(set)) + " is not visited");
  }
  for (int route = 0; route < sizeOf(plan); ++route) {
    std::string fault;
    checked.length +=
        checked.routes.emplace_back(checkRoute(problem, plan[route], assigned.shifts[route], fault))
            .length;
    fail(fault, route);
  }
  if (plan.size() > 1) checked.length = withoutNoise(checked.length);
  checked.profit = problem.profits().total(visited);
  checked.lengthTolerance = sizeOf(checked.nodeIds) * problem.distances().tolerance();
  checked.quality = evaluate(problem, plan);
  if (!checked.feasible()) checked.quality.profit = -1;
  return checked;
}

CheckedPlan checkPlan(const Problem& problem, const Plan& plan) {
  return checkGiven(problem, givenPlanOf(problem, plan));
}

}  // namespace sopmv
