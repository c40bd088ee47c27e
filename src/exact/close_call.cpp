#include "exact/close_call.hpp"

#include <utility>

#include "model/schedule.hpp"
#include "search/stagecoach.hpp"

namespace sopmv::exact {
namespace {

constexpr int kMaxCloseCallSteps = 2'000'000;
// Deciding a whole route costs about this many steps.
constexpr int kStepsPerDecision = 500;

/// A depth-first search through the orders of the sets, and their nodes.
struct RouteEnumeration {
  void extend(int placed, Length time) {
    if (placed == sizeOf(sets)) {
      for (const int finish : ends.finishes) tryNode(finish, placed, time);
    }
    for (int choice = placed; choice < sizeOf(sets); ++choice) {
      std::swap(sets[placed], sets[choice]);
      for (const int node : problem.nodesOf(sets[placed])) tryNode(node, placed, time);
      std::swap(sets[placed], sets[choice]);
    }
  }

  void tryNode(int node, int placed, Length time) {
    if (!outcome.route.empty() || --stepsLeft < 0) return;
    const Length leave =
        earliestLeave(problem, node, shiftType, time + problem.travel(route.back(), node));
    if (leave + reach.afterVisit(node) > problem.proofBudget(shiftType)) return;
    route.push_back(node);
    if (placed < sizeOf(sets)) {
      extend(placed + 1, leave);
    } else {
      const Fit fit = timingOf(problem, {route, shiftType}).fit;
      if (fit == Fit::Fits) outcome.route = route;
      outcome.undecided = outcome.undecided || fit == Fit::TooClose;
      stepsLeft -= kStepsPerDecision;
    }
    route.pop_back();
  }

  const Problem& problem;
  const Reach& reach;
  int shiftType;
  std::vector<int> sets;
  Ends ends{};
  Route route{};
  int stepsLeft = kMaxCloseCallSteps;
  CloseCall outcome{};
};

}  // namespace

CloseCall settleCloseCall(const Problem& problem, const Reach& reach, int shiftType,
                          std::vector<int> sets) {
  RouteEnumeration routes{problem, reach, shiftType, std::move(sets)};
  for (const Ends& ends : endCases(problem, shiftType)) {
    routes.ends = ends;
    for (const int start : ends.starts) {
      routes.route = {start};
      routes.extend(0, 0);
    }
  }
  const bool found = !routes.outcome.route.empty();
  return {routes.outcome.route, !found && (routes.outcome.undecided || routes.stepsLeft < 0)};
}

}  // namespace sopmv::exact
