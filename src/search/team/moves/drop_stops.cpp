#include "search/team/moves/moves.hpp"

namespace sopmv::team {

namespace {

// Of the stops that cost more than they are worth, the one with the least worth for its cost.
int worstStop(const PlanContext& context, const TimedRoute& stops) {
  const PartProblem& problem = context.problem;
  const auto warpPrice = static_cast<float>(context.objective.warpPrice);
  const auto lateness = static_cast<Time>(std::min<Length>(stops.warp(), 2 * problem.far));
  int worst = -1;
  float worstRatio = 1;
  for (int position = 1; position < stops.end(); ++position) {
    const int node = stops[position];
    Time saved = 0;
    Time savedWarp = 0;
    if (problem.hasWindows) {
      const Gap gap = stops.around(position);
      if (gap.warp == 0) continue;
      const Time arc = problem.travel(gap.from, gap.to);
      saved = gap.length - arc;
      savedWarp = gap.warp - std::max(0, gap.leave + arc - gap.latest);
    } else {
      saved = stops.arcs()[position - 1] + problem.visit[node] + stops.arcs()[position] -
              problem.travel(stops[position - 1], stops[position + 1]);
      savedWarp = std::min(saved, lateness);
    }
    const float cost = static_cast<float>(saved) + warpPrice * static_cast<float>(savedWarp);
    const float worth = context.worths[node] + 1;
    if (worth >= worstRatio * cost) continue;
    worst = position;
    worstRatio = worth / cost;
  }
  return worst;
}

}  // namespace

void dropStops(PlanContext& context, int route) {
  while (context.plan[route].warp() > 0) {
    const int worst = worstStop(context, context.plan[route]);
    if (worst < 0) return;
    context.plan.erase(route, worst, worst + 1);
  }
}

}  // namespace sopmv::team
