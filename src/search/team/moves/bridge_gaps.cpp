#include "search/team/kernels.hpp"
#include "search/team/moves/moves.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

// The unvisited node that saves most in the gap, with noise. -1 if none saves anything.
int steppingStone(PlanContext& context, const Gap& gap) {
  const PartProblem& problem = context.problem;
  const GapCosts costs(problem, gap, static_cast<float>(context.objective.warpPrice));
  const Time* unvisited = context.plan.unvisitedMask();
  const float* noise = &context.noise[context.random.below(problem.nodeCount())];
  int best = -1;
  float least = 0;
  const auto promising = [&](int first) {
    return lanesOf(load(unvisited + first) & (costs.ofVector(first) * load(noise + first) < least));
  };
  scan({0, problem.visitableCount}, promising, [&](int node) {
    const float cost = costs.of(node) * noise[node];
    if (unvisited[node] == 0 || cost >= least) return;
    least = cost;
    best = node;
  });
  return best;
}

}  // namespace

void bridgeGaps(PlanContext& context, int route) {
  if (!context.problem.hasMissingArcs) return;
  const TimedRoute& stops = context.plan[route];
  int triesLeft = kTuning.recreate.maxSteppingStones;
  for (int position = 0; position < stops.end() && triesLeft > 0;) {
    int node = -1;
    if (stops.arcs()[position] >= context.problem.far) {
      node = steppingStone(context, stops.edge(position));
      --triesLeft;
    }
    if (node < 0)
      ++position;
    else
      context.plan.insert({route, position}, node);
  }
}

}  // namespace sopmv::team
