#include <algorithm>

#include "search/team/elite_plans.hpp"
#include "search/team/portable_math.hpp"
#include "search/team/route_pool.hpp"
#include "search/team/strategy.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

class EliteRestarts final : public PartStrategy {
 public:
  EliteRestarts(SearchState& state, Part part)
      : state_(state),
        part_(std::move(part)),
        annealer_(state.problem, part_, state.random),
        elite_(state.problem),
        routes_(annealer_.problem()) {}

  bool wantsRestart() const override {
    if (restarts_ == 0 || annealer_.stepsLeft() <= 0) return true;
    if (goal_ == CoolingGoal::VisitMandatory) return state_.best.rank.feasible();
    if (state_.collectedAll()) return !beganWithAll_;
    return goal_ == CoolingGoal::MaximiseProfit && isTimeToShorten();
  }

  void restart() override {
    if (found_.rank.feasible()) elite_.add(found_);
    if (goal_ == CoolingGoal::MaximiseProfit && restarts_ > 0)
      failures_ += found_.rank.feasible() ? 0 : 1;
    packRoutes();
    state_.calibration.calibrate(state_.best);
    found_ = {};
    foundRank_ = {};
    ++restarts_;
    if (!state_.best.rank.feasible())
      visitMandatory();
    else if (state_.collectedAll() || isTimeToShorten())
      shorten();
    else
      maximiseProfit();
  }

  void step() override {
    annealer_.step();
    state_.tally.count(annealer_.verdict());
    poolRoutes();
    const SearchRank rank = annealer_.candidateRank();
    if (!rank.betterThan(foundRank_)) return;
    RankedPlan ranked = judge(state_.problem, planWith(annealer_.candidate()));
    if (!ranked.rank.inTime()) return;
    ranked.travelPrice = travelPrice_;
    state_.consider(ranked);
    foundRank_ = rank;
    found_ = std::move(ranked);
  }

  bool exhausted() const override { return final_ && annealer_.stepsLeft() <= 0; }
  void offer(const RankedPlan& ranked) override {
    if (!ranked.rank.feasible()) return;
    elite_.add(ranked);
    thinElite();
  }
  const PartAnnealer& annealer() const override { return annealer_; }
  Plan planWith(const Plan& routes) const override {
    return part_.paste(state_.problem, {}, routes);
  }

 private:
  double sets() const { return sizeOf(annealer_.problem().sets); }
  double shorteningBegins() const {
    const auto& tuning = kTuning.shortening;
    return 1 - (state_.problem.preference() == Preference::Travel ? tuning.shareForTravel
                                                                  : tuning.share);
  }
  bool isTimeToShorten() const { return state_.progress >= shorteningBegins(); }

  void begin(CoolingGoal goal, const Plan& plan, const Cooling& cooling) {
    goal_ = goal;
    annealer_.begin(plan, cooling);
  }

  Profit bestStopsProfit() const {
    return state_.best.rank.sums.profit - state_.problem.terminalProfit();
  }

  void poolRoutes() {
    const TimedPlan& plan = annealer_.plan();
    // The packing takes any route for any shift.
    if (plan.size() == 1 || state_.problem.shiftsDiffer() || goal_ != CoolingGoal::MaximiseProfit)
      return;
    const Verdict& verdict = annealer_.verdict();
    if (!verdict.accepted && verdict.gain < -kTuning.packing.maxLoss * verdict.temperature) return;
    const double least = kTuning.packing.profitShare * static_cast<double>(bestStopsProfit());
    if (static_cast<double>(plan.profit()) < least) return;
    for (const int route : plan.touched()) routes_.add(plan[route]);
  }

  void packRoutes() {
    const bool due = static_cast<double>(state_.steps - packedAt_) > kTuning.packing.stepsBetween;
    if (goal_ != CoolingGoal::MaximiseProfit || state_.collectedAll() ||
        !(due || isTimeToShorten()))
      return;
    packedAt_ = state_.steps;
    const Plan plan = routes_.pack(annealer_.plan().size(), bestStopsProfit());
    if (plan.empty()) return;
    const RankedPlan ranked = judge(state_.problem, plan);
    state_.consider(ranked);
    offer(ranked);
  }

  void visitMandatory() {
    const auto& tuning = kTuning.feasibility;
    const double iterations =
        tuning.baseIterations + static_cast<double>(state_.steps) / tuning.stepsPerExtraIteration;
    begin(CoolingGoal::VisitMandatory, restarts_ % 2 == 1 ? state_.best.plan : Plan{},
          state_.calibration.visitingMandatory(iterations, restarts_ % 3 != 0));
  }

  void shorten() {
    const auto& tuning = kTuning.shortening;
    beganWithAll_ = state_.collectedAll();
    const double wanted = tuning.baseIterations + tuning.iterationsPerSet * sets();
    const double left = std::max(stepsUntil(1), kTuning.restarts.leastIterations);
    const double iterations = state_.expectedSteps > 0 ? std::min(wanted, left) : wanted;
    // Early in a run the pace is underrated, so a cooling that it cut short is not the last.
    final_ = beganWithAll_ && iterations == wanted;
    const double temperature = beganWithAll_ ? tuning.hot : tuning.warm;
    begin(CoolingGoal::Shorten, state_.best.plan,
          state_.calibration.shortening(iterations, temperature, tuning.cold));
  }

  void maximiseProfit() {
    const auto& tuning = kTuning.restarts;
    const auto& [hot, warm, cold] = kTuning.temperature;
    RankedPlan start;
    std::vector<bool> focus;
    double temperature = warm;
    double iterations = state_.expectedSteps * tuning.newPlanShare / newPlans();
    thinElite();
    if (profitRestarts_++ == 0 || state_.expectedSteps == 0) {
      start = state_.best;
      iterations = tuning.firstIterationsPerSet * sets();
    } else if (state_.progress < tuning.newPlanShare || elite_.size() < 2) {
      temperature = hot;
      // Where new plans seldom come to hold all mandatory sets, an old one is a better start.
      if (state_.random.below(profitRestarts_) < 2 * failures_) start.plan = state_.best.plan;
    } else {
      Child child = elite_.recombine(state_.random);
      start = std::move(child.ranked);
      focus = std::move(child.changed);
      iterations *= (1 / tuning.newPlanShare - 1) / tuning.childrenPerNewPlan;
    }
    if (state_.expectedSteps > 0) iterations = std::min(iterations, stepsUntil(shorteningBegins()));
    travelPrice_ = start.travelPrice > 0
                       ? start.travelPrice * drawBetween(state_.random, 0.8, 1.25)
                       : interpolate(kTuning.travelPrice.least, kTuning.travelPrice.most,
                                     state_.random.unit());
    Cooling cooling = state_.calibration.maximisingProfit(
        std::max(iterations, tuning.leastIterations), temperature, cold, travelPrice_);
    cooling.focus = std::move(focus);
    begin(CoolingGoal::MaximiseProfit, start.plan, cooling);
  }

  double stepsUntil(double progress) const {
    return (progress - state_.progress) * state_.expectedSteps;
  }

  double newPlans() const {
    const auto& tuning = kTuning.restarts;
    const double steps = state_.expectedSteps;
    return std::max(
        {tuning.leastNewPlans,
         tuning.newPlansFactor * std::sqrt(steps) / state_.calibration.stops(),
         steps * tuning.newPlanShare / (tuning.mostIterationsPerSetPair * sets() * sets() + 1000)});
  }

  // The pool shrinks, and its plans may grow alike, as the run goes on.
  void thinElite() {
    constexpr double kLargest = 40;
    const auto& tuning = kTuning.restarts;
    const double left = std::clamp((1 - state_.progress) / (1 - tuning.newPlanShare), 0.0, 1.0);
    const double size = interpolate(2, std::min(newPlans(), kLargest), left);
    elite_.thin(static_cast<int>(size) + 1, tuning.initialDiversity * left);
  }

  SearchState& state_;
  Part part_;
  PartAnnealer annealer_;
  ElitePlans elite_;
  RoutePool routes_;
  std::int64_t packedAt_ = 0;

  CoolingGoal goal_ = CoolingGoal::VisitMandatory;
  bool beganWithAll_ = false;  // Whether all profit was collected before this cooling.
  bool final_ = false;
  double travelPrice_ = 0;
  RankedPlan found_;      // The best of this cooling,
  SearchRank foundRank_;  // and what the annealer made of it.
  int restarts_ = 0;
  int profitRestarts_ = 0;
  int failures_ = 0;  // Those of them that found no feasible plan.
};

}  // namespace

std::unique_ptr<Strategy> makeEliteRestarts(SearchState& state, Part part) {
  return std::make_unique<EliteRestarts>(state, std::move(part));
}

}  // namespace sopmv::team
