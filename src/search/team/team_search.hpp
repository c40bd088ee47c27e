#pragma once

#include <memory>

#include "search/pace.hpp"
#include "search/phase.hpp"
#include "search/search.hpp"
#include "search/team/strategy.hpp"

namespace sopmv::team {

/// The default search for several vehicles or time windows: simulated annealing over ruin and
/// recreate. A PartAnnealer makes the iterations, and a Strategy says where each cooling begins.
class TeamSearch final : public Search {
 public:
  /// The first cooling begins with what is usable of `start`. A large problem is searched part by
  /// part.
  TeamSearch(const Problem& problem, const Reach& reach, bool large, std::uint64_t seed,
             const Plan& start = {});

  void step(double progress) override;
  bool exhausted() const override { return strategy_->exhausted(); }
  bool nextStepIsSlow() const override { return sampleIsOver() || strategy_->wantsRestart(); }
  Plan current() const override;
  double temperature() const override;
  Tally tally() const override { return tally_; }
  std::optional<StepReport> lastStep() const override;
  Plan best() const override { return state_.best.plan; }
  Quality bestQuality() const override;
  void offer(const Plan& plan) override;

 private:
  bool sampleIsOver() const;
  RankedPlan repaired(const Plan& plan) const;

  SearchState state_;
  std::unique_ptr<Strategy> strategy_;
  bool sampling_ = false;  // Whether a large problem is still searched on a sample of its nodes.
  bool nearMissOffered_ = false;
  double progress_ = 0;
  Pace pace_;
  Tally tally_;
};

}  // namespace sopmv::team
