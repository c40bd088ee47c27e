#include <algorithm>

#include "model/schedule.hpp"
#include "search/team/strategy.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

/// Gives the longest route an earlier deadline than it keeps, and anneals a part around it until
/// that is kept. After a failure, a part anywhere is only shortened, which makes room.
class Balancing final : public PartStrategy {
 public:
  explicit Balancing(SearchState& state) : state_(state), walk_(state.best) {}

  bool wantsRestart() const override {
    return !annealer_ || succeeded_ || annealer_->stepsLeft() <= 0;
  }

  void restart() override {
    const auto& tuning = kTuning.balancing;
    if (annealer_ && cuts_) {
      failures_ = succeeded_ ? 0 : failures_ + 1;
      cut_ *= succeeded_ ? 2 : 0.5;
      if (cut_ < tuning.leastCut || cut_ > tuning.largestCut) cut_ = tuning.largestCut;
    }
    cuts_ = succeeded_ || !cuts_;
    succeeded_ = false;
    state_.calibration.calibrate(walk_);
    base_ = walk_.plan;
    part_ = balancingPart(state_.problem, base_, cuts_ ? cut_ : 0, state_.random);
    annealer_ = std::make_unique<PartAnnealer>(state_.problem, part_, state_.random);
    const double iterations = std::min<double>(kTuning.parts.iterations,
                                               tuning.iterationsPerStop * (1 + stopCount(base_)));
    annealer_->begin(part_.cut(base_), state_.calibration.balancing(iterations));
    foundRank_ = {};
  }

  void step() override {
    annealer_->step();
    state_.tally.count(annealer_->verdict());
    const SearchRank rank = annealer_->candidateRank();
    if (!rank.betterThan(foundRank_)) return;
    foundRank_ = rank;
    RankedPlan ranked = judge(state_.problem, planWith(annealer_->candidate()));
    if (!ranked.rank.feasible() || ranked.rank.sums.profit < walk_.rank.sums.profit) return;
    // Where several routes are the longest, shortening one of them is a step but no gain.
    succeeded_ = cuts_ && longestRoutes(ranked) < longestRoutes(walk_);
    if (!succeeded_ && !ranked.rank.betterThan(walk_.rank)) return;
    state_.consider(ranked);
    walk_ = std::move(ranked);
  }

  bool exhausted() const override {
    const double parts = 1 + static_cast<double>(stopCount(walk_.plan)) / kTuning.parts.stops;
    return failures_ >= kTuning.balancing.failuresPerPart * parts;
  }
  void offer(const RankedPlan& ranked) override {
    if (!ranked.rank.betterThan(walk_.rank)) return;
    walk_ = ranked;
    failures_ = 0;
  }
  const PartAnnealer& annealer() const override { return *annealer_; }
  Plan planWith(const Plan& routes) const override {
    return part_.paste(state_.problem, base_, routes);
  }

 private:
  /// Their duration, and how many they are.
  std::pair<Length, int> longestRoutes(const RankedPlan& ranked) const {
    const Length longest = ranked.rank.sums.preferred;
    int count = 0;
    for (const ShiftRoute& route : ranked.plan)
      count += timingOf(state_.problem, route).duration == longest ? 1 : 0;
    return {longest, count};
  }

  SearchState& state_;
  RankedPlan walk_;
  double cut_ = kTuning.balancing.largestCut;
  int failures_ = 0;  // In a row.

  bool cuts_ = false;  // Whether this part has the earlier deadline.
  bool succeeded_ = false;
  Plan base_;  // The plan that it was cut from.
  Part part_;
  std::unique_ptr<PartAnnealer> annealer_;
  SearchRank foundRank_;
};

}  // namespace

std::unique_ptr<Strategy> makeBalancing(SearchState& state) {
  return std::make_unique<Balancing>(state);
}

}  // namespace sopmv::team
