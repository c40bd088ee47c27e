#include <algorithm>

#include "search/team/portable_math.hpp"
#include "search/team/strategy.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

class PartByPart final : public Strategy {
 public:
  explicit PartByPart(SearchState& state) : state_(state), walk_(state.best) {}

  bool wantsRestart() const override {
    if (!annealer_) return true;
    if (goal_ == CoolingGoal::VisitMandatory && foundRank_.feasible()) return true;
    return annealer_->stepsLeft() <= 0;
  }

  void restart() override {
    const bool priceCarriesOver = annealer_ && goal_ == CoolingGoal::MaximiseProfit;
    if (priceCarriesOver) warpPrice_ = std::min(annealer_->warpPrice(), 2 * warpPrice_);
    goal_ = nextGoal();
    if (goal_ == CoolingGoal::Shorten || walk_.rank.missing > state_.best.rank.missing || offered_)
      walk_ = state_.best;
    offered_ = false;
    state_.calibration.calibrate(walk_);
    base_ = walk_.plan;
    part_ = randomPart(state_.problem, state_.reach, base_, state_.random);
    annealer_ = std::make_unique<PartAnnealer>(state_.problem, part_, state_.random);
    annealer_->begin(part_.cut(base_), nextCooling());
    foundRank_ = {};
    found_.clear();
    ++parts_;
  }

  void step() override {
    annealer_->step();
    finalSteps_ += state_.collectedAll() ? 1 : 0;
    const SearchRank rank = annealer_->candidateRank();
    const bool improves = rank.betterThan(foundRank_);
    // Under a temperature the walk goes on from where it last was in time, not from its best.
    const bool walksOn = goal_ != CoolingGoal::Shorten && annealer_->verdict().accepted &&
                         rank.inTime() && rank.missing <= foundRank_.missing &&
                         annealer_->stepsLeft() < kTuning.parts.iterations / 8;
    if (improves) foundRank_ = rank;
    if (improves || walksOn) found_ = annealer_->candidate();
    if (!found_.empty() && (wantsRestart() || (improves && parts_ == 1))) takeFound();
  }

  bool exhausted() const override {
    return static_cast<double>(finalSteps_) >= finalIterations() && wantsRestart();
  }
  void offer(const RankedPlan& ranked) override {
    offered_ = offered_ || !state_.best.rank.betterThan(ranked.rank);
  }
  const PartAnnealer& annealer() const override { return *annealer_; }
  Plan planWith(const Plan& routes) const override {
    return part_.paste(state_.problem, base_, routes);
  }

 private:
  double finalIterations() const {
    return kTuning.shortening.iterationsPerSet * state_.problem.setCount();
  }

  CoolingGoal nextGoal() const {
    if (!state_.best.rank.feasible()) return CoolingGoal::VisitMandatory;
    const bool ending = state_.progress >= 1 - kTuning.parts.shorteningShare;
    return ending || state_.collectedAll() ? CoolingGoal::Shorten : CoolingGoal::MaximiseProfit;
  }

  Cooling nextCooling() const {
    const Calibration& calibration = state_.calibration;
    const double iterations = kTuning.parts.iterations;
    if (goal_ == CoolingGoal::VisitMandatory) {
      const bool soft = part_.missing <= kTuning.parts.fewMissing;
      return calibration.visitingMandatory(
          soft ? kTuning.parts.softIterations : std::min(iterations, 20.0 + 4 * parts_), soft);
    }
    if (goal_ == CoolingGoal::Shorten)
      return calibration.shortening(iterations, kTuning.shortening.warm, kTuning.shortening.cold);

    const double share = std::clamp(state_.progress, 0.0, 1.0);
    const double temperature = interpolate(kTuning.parts.hot, kTuning.temperature.cold, share);
    const double price = interpolate(kTuning.travelPrice.most, kTuning.travelPrice.least, share);
    // The first parts are short, so that all vehicles and regions soon have their turn.
    Cooling cooling = calibration.maximisingProfit(std::min(iterations, 100.0 + 10 * parts_),
                                                   temperature, temperature, price);
    cooling.weightGrowth = 1;
    cooling.objective.warpPrice = warpPrice_;
    return cooling;
  }

  void takeFound() {
    RankedPlan ranked = judge(state_.problem, planWith(found_));
    state_.consider(ranked);
    if (ranked.rank.missing <= walk_.rank.missing) walk_ = std::move(ranked);
  }

  SearchState& state_;
  RankedPlan walk_;
  bool offered_ = false;  // Whether the best plan has come from elsewhere since this part began.
  double warpPrice_ = kTuning.warpPrice.initial;
  int parts_ = 0;
  std::int64_t finalSteps_ = 0;  // Since all profit was collected.

  CoolingGoal goal_ = CoolingGoal::VisitMandatory;
  Plan base_;  // The plan that the part was cut from.
  Part part_;
  std::unique_ptr<PartAnnealer> annealer_;
  Plan found_;  // The routes for its subroutes that the walk will go on from.
  SearchRank foundRank_;
};

}  // namespace

std::unique_ptr<Strategy> makePartByPart(SearchState& state) {
  return std::make_unique<PartByPart>(state);
}

}  // namespace sopmv::team
