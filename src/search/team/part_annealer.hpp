#pragma once

#include "search/step_report.hpp"
#include "search/team/moves/moves.hpp"
#include "search/team/ranked_plan.hpp"

namespace sopmv::team {

/// One cooling. Lengths are in the problem's integers.
struct Cooling {
  std::int64_t iterations = 1;
  double startTemperature = 1;
  double endTemperature = 1;
  /// At the start. The price of warp then adapts.
  PlanObjective objective;
  /// By how much the weight of profit grows until the end. The temperature grows with it.
  double weightGrowth = 1;
  double meanEdge = 1;
  /// By set, where most iterations should begin. Empty for everywhere.
  std::vector<bool> focus = {};
  /// Above any worth, and still a float after the moves have multiplied it.
  double highestWarpPrice = 1e28;
};

/// Simulated annealing over ruin and recreate, on one part of a problem. The walk may be late or
/// miss mandatory sets, at a price.
class PartAnnealer {
 public:
  PartAnnealer(const Problem& problem, const Part& part, Random& random)
      : problem_(problem, part), context_(problem_, part.subroutes, random) {}
  PartAnnealer(const PartAnnealer&) = delete;
  PartAnnealer& operator=(const PartAnnealer&) = delete;

  /// From a route for some of the subroutes.
  void begin(const Plan& routes, const Cooling& cooling);
  void step();
  /// Negative if it has gone on beyond the cooling's end.
  std::int64_t stepsLeft() const { return cooling_.iterations - steps_; }

  /// A route for each subroute, as the last step found them, made them, and left them.
  Plan before() const { return context_.plan.committedRoutes(); }
  Plan candidate() const { return context_.plan.routes(); }
  Plan current() const { return verdict_.accepted ? candidate() : before(); }
  const Verdict& verdict() const { return verdict_; }
  /// Those of the problem that the last step took out.
  std::vector<int> removedSets() const;

  /// Of the candidate's subroutes, without their ends. It may take a late one for in time if
  /// rounding could explain that, and its durations may be rounded up. Its travel includes what a
  /// visit takes beyond the shortest of its set.
  SearchRank candidateRank() const;
  bool inTime() const { return current_.warp == 0; }
  double temperature() const { return temperature_ * static_cast<double>(problem_.unit); }
  double warpPrice() const { return context_.objective.warpPrice; }
  const PartProblem& problem() const { return problem_; }
  const TimedPlan& plan() const { return context_.plan; }

 private:
  void perturbAndRuin();
  void cool();
  void decide();

  PartProblem problem_;
  PlanContext context_;
  Cooling cooling_;
  std::int64_t steps_ = 0;
  double temperature_ = 1;
  Totals current_;
  Totals candidate_;
  /// It is carried out when the next step begins, so that both plans can be shown until then.
  Verdict verdict_;
};

}  // namespace sopmv::team
