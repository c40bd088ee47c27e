#include <limits>

#include "search/team/moves/moves.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

Place bestTailPartner(PlanContext& context, Place edge) {
  const TimedPlan& plan = context.plan;
  const TimedRoute& own = plan[edge.route];
  const Time* fromHead = context.problem.from(own[edge.position]);
  const Time* intoTail = context.problem.into(own[edge.position + 1]);
  const Time leave = own.leaves()[edge.position];
  const Time latest = own.latests()[edge.position + 1];
  const double warpPrice = context.objective.warpPrice * kTuning.perturbation.warpPriceShare;

  Place best;
  double least = std::numeric_limits<double>::max();
  for (int route = 0; route < plan.size(); ++route) {
    if (route == edge.route) continue;
    const TimedRoute& other = plan[route];
    // Exchanging nothing changes no route, and nor does exchanging everything between equal shifts.
    const int first = edge.position == 0 && &other.shift() == &own.shift() ? 1 : 0;
    const int last = other.end() - (edge.position == own.stopCount() ? 1 : 0);
    for (int position = first; position < last; ++position) {
      const Time there = fromHead[other[position + 1]];
      const Time back = intoTail[other[position]];
      const Time warp = std::max(0, leave + there - other.latests()[position + 1]) +
                        std::max(0, other.leaves()[position] + back - latest);
      const double cost = there + back - other.arcs()[position] + warpPrice * warp;
      if (cost >= least || context.random.chance(kTuning.perturbation.blinkChance)) continue;
      least = cost;
      best = {route, position};
    }
  }
  return best;
}

// Each route keeps its own end.
void join(const TimedRoute& head, int headEnd, const TimedRoute& tail, int tailStart,
          std::vector<int>& nodes) {
  nodes.assign(head.nodes().begin(), head.nodes().begin() + headEnd + 1);
  nodes.insert(nodes.end(), tail.nodes().begin() + tailStart, tail.nodes().end());
  nodes.back() = head[head.end()];
}

}  // namespace

Place swapTails(PlanContext& context, Place edge) {
  TimedPlan& plan = context.plan;
  plan.schedule();
  const Place partner = bestTailPartner(context, edge);
  if (partner.route < 0) return {};
  TimedRoute& own = plan.edit(edge.route);
  TimedRoute& other = plan.edit(partner.route);
  join(own, edge.position, other, partner.position + 1, context.nodes);
  join(other, partner.position, own, edge.position + 1, context.otherNodes);
  own.assign(context.nodes);
  other.assign(context.otherNodes);
  if (&own.shift() != &other.shift() &&
      context.problem.visitableCount > sizeOf(context.problem.sets)) {
    plan.chooseWindows(edge.route);
    plan.chooseWindows(partner.route);
  }
  return partner;
}

}  // namespace sopmv::team
