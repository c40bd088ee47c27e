#include "model/plan.hpp"

#include <array>

#include "model/schedule.hpp"

namespace sopmv {

const char* statusName(Status status) {
  constexpr std::array kNames{"optimal", "feasible", "infeasible", "unknown"};
  return kNames.at(static_cast<size_t>(status));
}

std::vector<bool> visitedSets(const Problem& problem, const Plan& plan) {
  std::vector<bool> visited(problem.setCount());
  for (const int set : problem.shiftsDiffer() ? problem.sets() : IndexRange{})
    visited[set] = problem.terminal(set);
  for (const ShiftRoute& route : plan) {
    for (const int node : route.nodes) visited[problem.setOf(node)] = true;
  }
  return visited;
}

Quality evaluate(const Problem& problem, const Plan& plan) {
  if (plan.empty()) return {};
  Quality quality = Quality::ofProfit(0);
  bool feasible = true;
  std::vector<int> used(problem.shiftTypes().size());
  for (const ShiftRoute& route : plan) {
    const Timing timing = timingOf(problem, route);
    quality.addRoute(problem.preference(), timing.duration, timing.travel);
    feasible = feasible && timing.fit == Fit::Fits &&
               ++used[route.shiftType] <= problem.shiftType(route.shiftType).count();
  }
  const std::vector<bool> visited = visitedSets(problem, plan);
  for (const int set : problem.sets()) {
    quality.profit += visited[set] ? problem.profit(set) : 0;
    feasible = feasible && (visited[set] || !problem.mandatory(set));
  }
  if (!feasible) quality.profit = -1;
  return quality;
}

Quality measure(const Problem& problem, const Route& route) {
  Quality sums{problem.closed() ? 0 : problem.profit(problem.startSet()), 0};
  for (int stop = 1; stop < sizeOf(route); ++stop) {
    sums.profit += problem.profit(problem.setOf(route[stop]));
    sums.length += problem.distance(route[stop - 1], route[stop]);
  }
  return sums;
}

}  // namespace sopmv
