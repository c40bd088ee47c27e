#pragma once

#include "search/phase.hpp"
#include "search/team/large/site_annealer.hpp"
#include "search/team/large/tuning.hpp"
#include "search/team/strategy.hpp"

namespace sopmv::team {

/// One cooling on one level. Round by round it sets the temperature and the prices, and passes
/// plans on to the search's best.
class SiteCooling {
 public:
  struct Task {
    CoolingGoal goal = CoolingGoal::MaximiseProfit;
    LargeTuning::Schedule schedule{};
    /// It ends with this phase of the run, or after so many steps.
    Phase phase{};
    double steps = 1e18;
    /// The opening fills its plan greedily, calibrates the search, and finds its own length.
    bool opens = false;
  };
  /// A plan, and the price of time under which it was found (see LargeTuning::TimePrice).
  struct Entrant {
    Plan plan;
    double timePrice = kLarge.timePrice.initial;
    double score = -1e300;  // Its profit on its level, less what its lateness is worth.
  };

  SiteCooling(SearchState& state, const Level& level, const Task& task, const Entrant& entrant);

  void step();
  bool over() const { return share() >= 1; }
  bool tookAllSteps() const { return steps_ >= task_.steps; }
  /// Makes the walk, less the stops that it has no time for, the best plan if it is better.
  void publish();
  /// Walks on from a plan from elsewhere, if that is clearly better than the last one published.
  void offer(const RankedPlan& ranked);

  const Task& task() const { return task_; }
  const Level& level() const { return level_; }
  const SitePlan& plan() const { return annealer_.plan(); }
  bool inTime() const { return inTime_; }
  double temperature() const { return temperature_; }
  /// The best of its last rounds.
  Entrant result() const;

 private:
  /// What the routes add up to.
  struct Survey {
    double warp = 0;
    double time = 0;       // Or travel, if that is preferred.
    double idleStops = 0;  // In the mean.
  };

  SitePlan built(const Plan& plan) const;
  double share() const;
  double meanTime() const { return state_.calibration.meanTime() * level_.coarseness(); }
  void beginRound();
  Survey survey();
  void keepIfBest(const Survey& survey);
  SiteAnnealer::Climate climateAt(double share) const;

  SearchState& state_;
  const Level& level_;
  Task task_;
  SiteAnnealer annealer_;
  double timePrice_;
  double temperature_ = 0;
  double steps_ = 0;
  double nextRound_ = 0;
  bool inTime_ = false;
  Entrant best_;
  double lastScore_ = best_.score;
  Plan offered_;  // It is taken up in the next round, since many may come before that.
  SearchRank published_;
  double publishedAt_ = 0;  // The share of the cooling.
};

}  // namespace sopmv::team
