#pragma once

#include <memory>

#include "search/fast/annealer.hpp"
#include "search/fast/pace.hpp"
#include "search/fast/planner.hpp"
#include "search/fast/rate_control.hpp"
#include "search/search.hpp"

namespace sopmv::fast {

/// The default search: legs of annealing over ruin and recreate, started by a Planner.
class FastSearch final : public Search {
 public:
  /// The first leg starts from what is usable of `start`, if that is not empty.
  FastSearch(const Problem& problem, const Reach& reach, std::uint64_t seed,
             const Route& start = {});

  void step(double progress) override;
  bool exhausted() const override { return leg_.aim == Leg::Aim::Shorten && stepsLeft_ == 0; }
  Route current() const override { return annealer_->current(); }
  double temperature() const override {
    return objective_.temperature / problem_->lengthScale().factor();
  }
  std::optional<StepReport> lastStep() const override;
  Tally tally() const override { return tally_; }
  Route best() const override;
  Quality bestQuality() const override;
  void offer(const Route& route) override;

  /// The best tour or, while none fits, the shortest way through all mandatory sets.
  Route leader() const;

 private:
  void begin(Leg leg);
  bool legLeads() const { return annealer_->bestQuality().betterThan(planner_.best().quality); }
  bool aimReached() const;
  Member asMember(const Route& route) const;

  const Problem* problem_;
  Reach reach_;
  Random random_;
  Planner planner_;
  RateControl rates_;
  Pace pace_;
  Tally tally_;
  std::unique_ptr<Annealer> annealer_;
  Leg leg_;
  Objective objective_;
  double cooling_ = 1;
  std::int64_t steps_ = 0;
  std::int64_t stepsLeft_ = 0;
};

}  // namespace sopmv::fast
