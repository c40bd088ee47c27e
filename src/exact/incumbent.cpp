#include "exact/incumbent.hpp"

#include "model/schedule.hpp"

namespace sopmv::exact {

Incumbent::Outcome Incumbent::consider(const Plan& plan) {
  const Problem& problem = *problem_;
  const Quality quality = evaluate(problem, plan);
  const std::vector<bool> visited = visitedSets(problem, plan);
  if (!quality.feasible()) {
    const auto isLate = [&](const ShiftRoute& route) {
      return timingOf(problem, route).fit == Fit::Late;
    };
    Profit profit = 0;
    bool complete = !plan.empty();
    for (const int set : problem.sets()) {
      profit += visited[set] ? problem.profit(set) : 0;
      complete = complete && (visited[set] || !problem.mandatory(set));
    }
    if (complete && std::none_of(plan.begin(), plan.end(), isLate)) doubt(profit);
    return Outcome::Infeasible;
  }

  const bool better = quality.betterThan(quality_);
  if (problem.profits().slack() > 0 && quality_.feasible()) {
    // Rounded profits decide which is kept, so the other may be the truly richer one.
    const std::vector<bool> before = visitedSets(problem, plan_);
    if (problem.profits().mayEarnMore(better ? before : visited, better ? visited : before))
      doubt(std::min(quality.profit, quality_.profit));
  }
  if (!better) return Outcome::NotBetter;
  plan_ = plan;
  quality_ = quality;
  const Profit slack = problem.profits().slack();
  profitToReach_ = slack == 0 ? quality.profit + 1 : std::max<Profit>(0, quality.profit - slack);
  return Outcome::Adopted;
}

Profit Incumbent::bound(Profit open) const {
  const Profit unsettled = std::max(open, doubt_);
  if (unsettled < profitToReach()) return quality_.profit;
  // With rounded profits, one above any plan's, so that no later plan can seem to meet it.
  return std::max(unsettled, quality_.profit) + (problem_->profits().slack() > 0 ? 1 : 0);
}

}  // namespace sopmv::exact
