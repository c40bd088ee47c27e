#include <limits>

#include "search/team/moves/moves.hpp"
#include "search/team/moves/stretch.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

struct Relocation {
  Place after;
  bool reversed = false;
  double cost = std::numeric_limits<double>::max();
};

Stretch stretchOf(const PartProblem& problem, const PartProblem::ShiftTimes& shift,
                  const std::vector<int>& nodes, bool reversed) {
  Stretch stretch(problem, shift, nodes.front());
  for (int index = 1; index < sizeOf(nodes); ++index) {
    const Stretch next(problem, shift, nodes[index]);
    stretch = reversed ? next.then(problem, stretch) : stretch.then(problem, next);
  }
  return stretch;
}

void tryEverywhere(PlanContext& context, const std::vector<int>& moved, bool reversed, Place origin,
                   Relocation& best) {
  const double warpPrice = context.objective.warpPrice * kTuning.perturbation.warpPriceShare;
  Stretch stretch = stretchOf(context.problem, context.plan[0].shift(), moved, reversed);
  const Time* into = context.problem.into(stretch.first);
  const Time* from = context.problem.from(stretch.last);
  for (int route = 0; route < context.plan.size(); ++route) {
    const PartProblem::ShiftTimes& shift = context.plan[route].shift();
    if (route > 0 && &shift != &context.plan[route - 1].shift())
      stretch = stretchOf(context.problem, shift, moved, reversed);
    for (int position = 0; position < context.plan[route].end(); ++position) {
      const Gap gap = context.plan[route].edge(position);
      const Time in = into[gap.from];
      const Time out = from[gap.to];
      const Length warp = stretch.warpBetween(gap.leave, in, out, gap.latest) - gap.warp;
      const double cost = static_cast<double>(in + stretch.travel + out - gap.length) +
                          warpPrice * static_cast<double>(warp);
      if (cost >= best.cost || (route == origin.route && position == origin.position)) continue;
      if (!context.random.chance(kTuning.perturbation.blinkChance))
        best = {{route, position}, reversed, cost};
    }
  }
}

}  // namespace

Place relocateStretch(PlanContext& context, Place edge) {
  const int available = context.plan[edge.route].stopCount() - edge.position;
  if (available < 2) return {};
  const int count =
      context.random.between(2, std::min(available, kTuning.perturbation.maxRelocatedStops));
  TimedRoute& origin = context.plan.edit(edge.route);
  const auto stops = origin.nodes().subspan(edge.position + 1, count);
  std::vector<int>& moved = context.otherNodes;
  moved.assign(stops.begin(), stops.end());
  origin.erase(edge.position + 1, edge.position + 1 + count);

  Relocation best{edge};
  tryEverywhere(context, moved, false, edge, best);
  tryEverywhere(context, moved, true, edge, best);

  if (best.reversed) std::reverse(moved.begin(), moved.end());
  TimedRoute& target = context.plan.edit(best.after.route);
  std::vector<int>& nodes = context.nodes;
  nodes.assign(target.nodes().begin(), target.nodes().end());
  nodes.insert(nodes.begin() + best.after.position + 1, moved.begin(), moved.end());
  target.assign(nodes);
  return {best.after.route, best.after.position + (context.random.chance(0.5) ? count : 0)};
}

}  // namespace sopmv::team
