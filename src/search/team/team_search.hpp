#pragma once

#include <memory>

#include "search/pace.hpp"
#include "search/phase.hpp"
#include "search/search.hpp"
#include "search/team/strategy.hpp"

namespace sopmv::team {

/// The default search for several shifts or time windows: simulated annealing, for which
/// a Strategy says where each cooling begins.
class TeamSearch final : public Search {
 public:
  /// The first cooling begins with what is usable of `start`. A large problem is searched from
  /// coarse to fine.
  TeamSearch(const Problem& problem, const Reach& reach, bool large, std::uint64_t seed,
             const Plan& start = {});

  void step(double progress) override;
  bool exhausted() const override { return strategy_->exhausted() && !awaitsBalancing(); }
  bool nextStepIsSlow() const override { return stageIsOver() || strategy_->wantsRestart(); }
  Plan current() const override;
  double temperature() const override;
  Tally tally() const override { return state_.tally; }
  std::optional<StepReport> lastStep() const override;
  Plan best() const override { return state_.best.plan; }
  Quality bestQuality() const override;
  void offer(const Plan& plan) override { offer(plan, false); }
  /// See RankedPlan::cooled.
  void offer(const Plan& plan, bool cooled);
  void settleProfit() override { state_.profitBound = state_.best.rank.sums.profit; }

 private:
  enum class Stage { Profit, Balancing };

  void begin(Stage stage, std::unique_ptr<Strategy> strategy);
  void takeShortlist();
  bool awaitsBalancing() const;
  bool stageIsOver() const;
  RankedPlan repaired(const Plan& plan) const;

  SearchState state_;
  std::unique_ptr<Strategy> strategy_;
  Stage stage_ = Stage::Profit;
  Phase phase_;
  double progress_ = 0;
  Pace pace_;
};

}  // namespace sopmv::team
