#include <limits>

#include "search/team/insertion.hpp"
#include "search/team/moves/moves.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {

namespace {

// A node of an unvisited set, or now and then another node of a visited one. -1 if none turns up.
int drawNode(PlanContext& context) {
  constexpr int kDraws = 8;
  const PartProblem& problem = context.problem;
  const bool replaces = context.random.chance(kTuning.perturbation.otherNodeChance);
  const bool focused = context.random.chance(kTuning.perturbation.forcedFocusChance);
  int drawn = -1;
  for (int draw = 0; draw < kDraws && problem.visitableCount > 0; ++draw) {
    const int node = context.random.below(problem.visitableCount);
    const int set = problem.setOf[node];
    if (context.plan.visited(set) && (!replaces || problem.sets[set].nodes.size() == 1)) continue;
    drawn = node;
    if (!focused || context.inFocus[set] != 0) break;
  }
  return drawn;
}

void removeSet(PlanContext& context, int set) {
  for (int route = 0; route < context.plan.size(); ++route) {
    for (int position = 1; position < context.plan[route].end(); ++position) {
      if (context.problem.setOf[context.plan[route][position]] != set) continue;
      context.plan.erase(route, position, position + 1);
      context.gaps.push_back(context.plan[route].edge(position - 1));
      return;
    }
  }
}

}  // namespace

Place forceInsertion(PlanContext& context) {
  const int node = drawNode(context);
  if (node < 0) return {};
  const int set = context.problem.setOf[node];
  if (context.plan.visited(set)) removeSet(context, set);
  InsertionFinder finder(context.problem, context.plan, context.random,
                         context.objective.warpPrice * kTuning.perturbation.warpPriceShare);
  const PlanInsertion best = finder.cheapest({node, node + 1}, std::numeric_limits<float>::max());
  if (!best.found()) return {};
  context.plan.insert(best.after, node);
  context.forced = node;
  return {best.after.route, best.after.position + 1};
}

}  // namespace sopmv::team
