#include "search/team/ranked_plan.hpp"

#include <algorithm>

#include "model/schedule.hpp"

namespace sopmv::team {
namespace {

int nearestOf(IndexRange nodes, auto distanceTo) {
  int nearest = nodes.first;
  for (const int node : nodes) nearest = distanceTo(node) < distanceTo(nearest) ? node : nearest;
  return nearest;
}

// The given ends where they are proper, and otherwise the nearest.
void addEnds(const Problem& problem, const Route& given, Route& stops) {
  const auto isIn = [&](int node, int set) {
    return node >= problem.nodesOf(set).first && node < problem.nodesOf(set).last;
  };
  const auto endAfter = [&](int last) {
    if (!given.empty() && isIn(given.back(), problem.endSet())) return given.back();
    return nearestOf(problem.nodesOf(problem.endSet()),
                     [&](int end) { return problem.travel(last, end); });
  };
  const auto firstArc = [&](int start) {
    if (!stops.empty()) return problem.travel(start, stops.front());
    return problem.closed() ? 0 : problem.travel(start, endAfter(start));
  };
  const bool hasStart = !given.empty() && isIn(given.front(), problem.startSet());
  const int start =
      hasStart ? given.front() : nearestOf(problem.nodesOf(problem.startSet()), firstArc);
  stops.insert(stops.begin(), start);
  stops.push_back(problem.closed() ? start : endAfter(stops.back()));
}

void trim(const Problem& problem, Route& route) {
  while (route.size() > 2) {
    const Timing timing = timingOf(problem, route);
    if (timing.fit == Fit::Fits) return;
    const int last = std::min(timing.lateAt, sizeOf(route) - 2);
    int optional = last;
    while (optional > 0 && problem.mandatory(problem.setOf(route[optional]))) --optional;
    route.erase(route.begin() + (optional > 0 ? optional : last));
  }
}

}  // namespace

RankedPlan judge(const Problem& problem, Plan plan) {
  SearchRank rank{0, {0, 0, sizeOf(plan)}};
  const std::vector<bool> visited = visitedSets(problem, plan);
  for (const int set : problem.sets()) {
    rank.sums.profit += visited[set] ? problem.profit(set) : 0;
    rank.missing += !visited[set] && problem.mandatory(set) ? 1 : 0;
  }
  for (const Route& route : plan) {
    const Timing timing = timingOf(problem, route);
    rank.sums.length += timing.duration;
    if (timing.fit != Fit::Fits) rank.missing = SearchRank::kLate;
  }
  return {std::move(plan), rank};
}

Plan withoutEmptyRoutes(Plan plan) {
  if (stopCount(plan) == 0) return {plan.front()};
  std::erase_if(plan, [](const Route& route) { return route.size() == 2; });
  return plan;
}

Plan wellFormed(const Problem& problem, const Plan& plan) {
  Plan formed;
  std::vector<bool> visited(problem.setCount());
  for (const Route& given : plan) {
    Route route;
    for (const int node : given) {
      if (node < 0 || node >= problem.nodeCount()) continue;
      const int set = problem.setOf(node);
      if (!problem.terminal(set) && !visited[set]) route.push_back(node);
      visited[set] = true;
    }
    if (route.empty() || sizeOf(formed) == problem.vehicles()) continue;
    addEnds(problem, given, route);
    formed.push_back(std::move(route));
  }
  if (formed.empty())
    addEnds(problem, plan.empty() ? Route{} : plan.front(), formed.emplace_back());
  return formed;
}

Plan trimmed(const Problem& problem, Plan plan) {
  for (Route& route : plan) trim(problem, route);
  return withoutEmptyRoutes(std::move(plan));
}

int stopCount(const Plan& plan) {
  int count = 0;
  for (const Route& route : plan) count += sizeOf(route) - 2;
  return count;
}

}  // namespace sopmv::team
