#include "search/team/moves/moves.hpp"

#include "search/team/tuning.hpp"

namespace sopmv::team {

PlanContext::PlanContext(const PartProblem& tables, const std::vector<Subroute>& subroutes,
                         Random& generator)
    : problem(tables),
      random(generator),
      plan(tables, subroutes),
      inFocus(tables.sets.size(), 1),
      worths(tables.nodeCount() + kLanes),
      noise(2 * worths.size()),
      queued(tables.sets.size()) {
  for (float& factor : noise) factor = static_cast<float>(drawBetween(random, 0.5, 2));
}

void PlanContext::priceNodes() {
  for (const PartProblem::Set& set : problem.sets) {
    for (const int node : set.nodes) worths[node] = static_cast<float>(objective.worth(set));
  }
}

Place randomStop(PlanContext& context) {
  const TimedPlan& plan = context.plan;
  int stops = 0;
  for (int route = 0; route < plan.size(); ++route) stops += plan[route].stopCount();
  if (stops == 0) return {0, 0};
  for (int draw = 1;; ++draw) {
    Place place{0, 1 + context.random.below(stops)};
    while (place.position > plan[place.route].stopCount())
      place.position -= plan[place.route++].stopCount();
    const int set = context.problem.setOf[plan[place.route][place.position]];
    if (context.inFocus[set] != 0 || draw == kTuning.perturbation.focusDraws) return place;
  }
}

}  // namespace sopmv::team
