#pragma once

#include <memory>

#include "search/fast/annealer.hpp"
#include "search/fast/profit_weight_manager.hpp"
#include "search/fast/restart_policy.hpp"
#include "search/pace.hpp"
#include "search/search.hpp"

namespace sopmv::fast {

/// The fast search for a single tour over a full distance table: simulated annealing over ruin and
/// recreate, with restarts. An Annealer makes the iterations, and a RestartPolicy says where each
/// restart begins.
class FastSearch final : public Search {
 public:
  /// The first restart begins with what is usable of `start`, if that is not empty.
  FastSearch(const Problem& problem, const Reach& reach, std::uint64_t seed,
             const Route& start = {});

  void step(double progress) override;
  bool exhausted() const override {
    return restart_.goal == Restart::Goal::MinimiseLength && stepsLeft_ == 0;
  }
  Plan current() const override { return planOf(annealer_->current()); }
  double temperature() const override {
    return objective_.temperature / problem_->lengthScale().factor();
  }
  std::optional<StepReport> lastStep() const override;
  Tally tally() const override { return tally_; }
  Plan best() const override;
  Quality bestQuality() const override;
  Plan shortestComplete() const override { return planOf(leader()); }
  void offer(const Plan& plan) override;

 private:
  /// The best tour or, while none fits, the shortest way through all mandatory sets.
  Route leader() const;
  void begin(Restart restart);
  bool restartHasBest() const {
    return annealer_->bestQuality().betterThan(policy_.best().quality);
  }
  bool goalReached() const;
  EliteSolution asElite(const Route& route) const;

  const Problem* problem_;
  Reach reach_;
  Random random_;
  RestartPolicy policy_;
  ProfitWeightManager weights_;
  Pace pace_;
  Tally tally_;
  std::unique_ptr<Annealer> annealer_;
  Restart restart_;
  Objective objective_;
  double cooling_ = 1;
  std::int64_t steps_ = 0;
  std::int64_t stepsLeft_ = 0;
};

}  // namespace sopmv::fast
