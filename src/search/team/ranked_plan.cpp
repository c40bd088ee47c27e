#include "search/team/ranked_plan.hpp"

#include <algorithm>

#include "model/schedule.hpp"

namespace sopmv::team {
namespace {

// The given ends where they are proper, and otherwise the nearest.
void addEnds(const Problem& problem, const Route& given, ShiftRoute& route) {
  Route& stops = route.nodes;
  const ShiftType& shift = problem.shiftType(route.shiftType);
  const auto isIn = [&](int node, int set) {
    return node >= problem.nodesOf(set).first && node < problem.nodesOf(set).last;
  };
  const auto endAfter = [&](int last) {
    if (!given.empty() && isIn(given.back(), shift.endSet)) return given.back();
    return cheapest(problem.nodesOf(shift.endSet),
                    [&](int end) { return problem.travel(last, end); });
  };
  const auto firstArc = [&](int start) {
    if (!stops.empty()) return problem.travel(start, stops.front());
    return shift.closed() ? 0 : problem.travel(start, endAfter(start));
  };
  const bool hasStart = !given.empty() && isIn(given.front(), shift.startSet);
  const int start = hasStart ? given.front() : cheapest(problem.nodesOf(shift.startSet), firstArc);
  stops.insert(stops.begin(), start);
  stops.push_back(shift.closed() ? start : endAfter(stops.back()));
}

void trim(const Problem& problem, ShiftRoute& route) {
  // Timing a route takes as long as the route, so one that is far too long loses more and more
  // stops between two timings.
  constexpr int kDropsPerExtraDrop = 16;
  Route& nodes = route.nodes;
  for (int dropped = 0; nodes.size() > 2;) {
    const Timing timing = timingOf(problem, route);
    if (timing.fit == Fit::Fits) return;
    int last = std::min(timing.lateAt, sizeOf(nodes) - 2);
    for (int drop = 0, more = dropped / kDropsPerExtraDrop; drop <= more && last > 0; ++drop) {
      // A node that is closed to the shift stays late whatever goes before it.
      int optional = problem.windows(nodes[last], route.shiftType).empty() ? 0 : last;
      while (optional > 0 && problem.mandatory(problem.setOf(nodes[optional]))) --optional;
      if (optional == 0 && drop > 0) break;
      nodes.erase(nodes.begin() + (optional > 0 ? optional : last));
      --last;
      ++dropped;
    }
  }
}

/// The best plan that visits nothing. It has the given ends if all shifts are equal.
Plan planWithoutStops(const Problem& problem, const Route& given) {
  RankedPlan best;
  for (const int type : problem.shiftTypes()) {
    ShiftRoute route{{}, type};
    addEnds(problem, problem.shiftsDiffer() ? Route{} : given, route);
    if (!problem.shiftsDiffer()) return {route};
    RankedPlan ranked = judge(problem, {route});
    if (type == 0 || ranked.rank.betterThan(best.rank)) best = std::move(ranked);
  }
  return best.plan;
}

}  // namespace

RankedPlan judge(const Problem& problem, Plan plan) {
  SearchRank rank{0, Quality::ofProfit(0)};
  const std::vector<bool> visited = visitedSets(problem, plan);
  for (const int set : problem.sets()) {
    rank.sums.profit += visited[set] ? problem.profit(set) : 0;
    rank.missing += !visited[set] && problem.mandatory(set) ? 1 : 0;
  }
  for (const ShiftRoute& route : plan) {
    const Timing timing = timingOf(problem, route);
    rank.sums.addRoute(problem.preference(), timing.duration, timing.travel);
    if (timing.fit != Fit::Fits) rank.missing = SearchRank::kLate;
  }
  return {std::move(plan), rank};
}

Plan withoutEmptyRoutes(const Problem& problem, Plan plan) {
  if (stopCount(plan) == 0) return planWithoutStops(problem, plan.front().nodes);
  std::erase_if(plan, [](const ShiftRoute& route) { return route.nodes.size() == 2; });
  return plan;
}

Plan wellFormed(const Problem& problem, const Plan& plan) {
  Plan formed;
  std::vector<bool> visited(problem.setCount());
  for (const auto& [given, type] : plan) {
    ShiftRoute route{{}, type};
    for (const int node : given) {
      if (node < 0 || node >= problem.nodeCount()) continue;
      const int set = problem.setOf(node);
      if (!problem.terminal(set) && !visited[set]) route.nodes.push_back(node);
      visited[set] = true;
    }
    if (route.nodes.empty() || !hasFreeShift(problem, formed, type)) continue;
    addEnds(problem, given, route);
    formed.push_back(std::move(route));
  }
  return formed.empty() ? planWithoutStops(problem, plan.empty() ? Route{} : plan.front().nodes)
                        : formed;
}

Plan trimmed(const Problem& problem, Plan plan) {
  for (ShiftRoute& route : plan) trim(problem, route);
  return withoutEmptyRoutes(problem, std::move(plan));
}

bool hasFreeShift(const Problem& problem, const Plan& plan, int shiftType) {
  const auto isOfType = [&](const ShiftRoute& route) { return route.shiftType == shiftType; };
  return std::count_if(plan.begin(), plan.end(), isOfType) < problem.shiftType(shiftType).count();
}

int stopCount(const Plan& plan) {
  int count = 0;
  for (const ShiftRoute& route : plan) count += sizeOf(route.nodes) - 2;
  return count;
}

}  // namespace sopmv::team
