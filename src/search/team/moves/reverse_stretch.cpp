#include <limits>

#include "search/team/moves/moves.hpp"
#include "search/team/moves/stretch.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {

Place reverseStretch(PlanContext& context, Place edge) {
  const PartProblem& problem = context.problem;
  const TimedRoute& route = context.plan[edge.route];
  if (edge.position + 2 >= route.end()) return {};
  const double warpPrice = context.objective.warpPrice * kTuning.perturbation.warpPriceShare;
  const int first = edge.position + 1;

  int best = -1;
  double least = std::numeric_limits<double>::max();
  Stretch reversed(problem, route.shift(), route[first]);
  Length oldTravel = route.arcs()[edge.position] + route.arcs()[first];
  for (int last = first + 1; last < route.end(); ++last) {
    reversed = Stretch(problem, route.shift(), route[last]).then(problem, reversed);
    oldTravel += route.arcs()[last];
    const Time in = problem.travel(route[edge.position], route[last]);
    const Time out = problem.travel(route[first], route[last + 1]);
    auto cost = static_cast<double>(in + reversed.travel + out - oldTravel);
    if (problem.hasWindows) {
      if (warpPrice * static_cast<double>(reversed.warp) > least + context.meanEdge) break;
      cost += warpPrice * static_cast<double>(reversed.warpBetween(
                              route.leaves()[edge.position], in, out, route.latests()[last + 1]));
    }
    // Ruin and recreate finds the shortest reversals by itself.
    if (last < first + 2 || cost >= least) continue;
    if (context.random.chance(kTuning.perturbation.blinkChance)) continue;
    least = cost;
    best = last;
  }
  if (best < 0) return {};
  std::vector<int>& nodes = context.nodes;
  nodes.assign(route.nodes().begin(), route.nodes().end());
  std::reverse(nodes.begin() + first, nodes.begin() + best + 1);
  context.plan.edit(edge.route).assign(nodes);
  return {edge.route, best};
}

}  // namespace sopmv::team
