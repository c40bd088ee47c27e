#include <algorithm>

#include "search/team/kernels.hpp"
#include "search/team/moves/moves.hpp"

namespace sopmv::team {
namespace {

bool chooseNode(PlanContext& context, int route, int position) {
  const PartProblem& problem = context.problem;
  const TimedRoute& stops = context.plan[route];
  if (stops[position] == context.forced) return false;
  const Gap gap = stops.around(position);
  const GapCosts costs(problem, gap, static_cast<float>(context.objective.warpPrice));
  int best = -1;
  float least = 0;
  scan(
      problem.sets[problem.setOf[stops[position]]].nodes,
      [&](int first) { return lanesOf(costs.ofVector(first) < least); },
      [&](int node) {
        if (const float cost = costs.of(node); cost < least) {
          least = cost;
          best = node;
        }
      });
  if (best < 0) return false;
  const Detour<Time> detour = costs.detour(best);
  const TimedDeltaCheck check(stops, detour.length() - gap.length, detour.warp() - gap.warp);
  context.plan.edit(route).replace(position, best);
  return true;
}

}  // namespace

void chooseNodes(PlanContext& context, int route) {
  const PartProblem& problem = context.problem;
  if (problem.visitableCount == sizeOf(problem.sets)) return;
  const TimedRoute& stops = context.plan[route];
  std::vector<char>& isNew = context.queued;
  for (const int node : context.inserted) isNew[problem.setOf[node]] = 1;
  for (const Gap& gap : context.gaps) {
    if (problem.setOf[gap.from] >= 0) isNew[problem.setOf[gap.from]] = 1;
  }
  const auto isNewAt = [&](int position) {
    return position > 0 && position < stops.end() && isNew[problem.setOf[stops[position]]] != 0;
  };
  bool changed = false;
  for (int position = 1; position < stops.end(); ++position) {
    if (!changed && !isNewAt(position - 1) && !isNewAt(position) && !isNewAt(position + 1))
      continue;
    changed = chooseNode(context, route, position);
    if (changed && position > 1) chooseNode(context, route, position - 1);
  }
  std::fill(isNew.begin(), isNew.end(), 0);
}

void chooseEnds(PlanContext& context, int route, bool atRandom) {
  const PartProblem& problem = context.problem;
  const TimedRoute& stops = context.plan[route];
  const PartProblem::ShiftTimes& shift = stops.shift();
  if (!stops.whole() || stops[0] == context.forced || shift.starts.size() + shift.ends.size() == 2)
    return;
  const auto choose = [&](const std::vector<int>& nodes, auto lengthWith) {
    if (atRandom) return nodes[context.random.below(sizeOf(nodes))];
    return *std::min_element(nodes.begin(), nodes.end(),
                             [&](int a, int b) { return lengthWith(a) < lengthWith(b); });
  };
  std::vector<int>& nodes = context.nodes;
  nodes.assign(stops.nodes().begin(), stops.nodes().end());
  const auto toEnd = [&](int end) { return problem.travel(nodes[stops.end() - 1], end); };
  nodes.front() = choose(shift.starts, [&](int start) {
    return problem.travel(start, nodes[1]) + (shift.closed ? toEnd(start) : 0);
  });
  nodes.back() = shift.closed ? nodes.front() : choose(shift.ends, toEnd);
  if (atRandom && context.random.chance(0.5)) context.forced = nodes.front();
  if (nodes.front() != stops[0] || nodes.back() != stops[stops.end()])
    context.plan.edit(route).assign(nodes);
}

}  // namespace sopmv::team
