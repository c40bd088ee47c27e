#include <algorithm>
#include <optional>
#include <utility>

#include "search/team/large/selection.hpp"
#include "search/team/large/site_cooling.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

using Entrant = SiteCooling::Entrant;

/// After a plan with the mandatory sets and a short opening, new plans race from the coarsest level
/// to the finest. The coarse levels decide which vehicle serves which town when, since a move there
/// shifts hours of a route. The winner gets one long cooling.
class Multilevel final : public Strategy {
 public:
  explicit Multilevel(SearchState& state)
      : state_(state), space_(state.problem), timesVisited_(state.problem.nodeCount()) {
    if (state.best.rank.feasible()) startProfit_ = state.best.rank.sums.profit;
  }

  bool wantsRestart() const override {
    if (!cooling_ || cooling_->over() || progressFell()) return true;
    if (stage_ == Stage::Mandatory) return state_.best.rank.feasible();
    return stage_ != Stage::ShorteningAll && state_.collectedAll();
  }

  void restart() override {
    if (cooling_ && cooling_->level().isFinest()) cooling_->publish();
    if (stage_ == Stage::Race) finished_.push_back(cooling_->result());
    if (!state_.best.rank.feasible())
      visitMandatory();
    else if (state_.collectedAll())
      shorten(Stage::ShorteningAll, kLarge.shortening.whole);
    else if (stage_ == Stage::Mandatory)
      open();
    else if (state_.progress >= 1 - kLarge.shortening.share)
      shorten(Stage::Shortening, kLarge.shortening.last);
    else
      race();
  }

  void step() override {
    cooling_->step();
    if (handsOver_ && stage_ != Stage::ShorteningAll && cooling_->level().isFinest()) countStops();
  }

  bool exhausted() const override {
    return stage_ == Stage::ShorteningAll && !handsOver_ && cooling_->tookAllSteps();
  }
  void offer(const RankedPlan& ranked) override {
    if (stage_ == Stage::LastCooling && !state_.best.rank.betterThan(ranked.rank))
      cooling_->offer(ranked);
  }
  std::vector<int> shortlist() const override {
    if (!handsOver_ || !cooling_->over()) return {};
    if (stage_ == Stage::LastCooling) return shortlistOf(state_, levels_.front(), timesVisited_);
    return stage_ == Stage::ShorteningAll ? allNodes() : std::vector<int>{};
  }

  Plan current() const override {
    return withoutEmptyRoutes(state_.problem, cooling_->plan().routes());
  }
  double temperature() const override { return cooling_->temperature(); }
  /// A step is about a hundred moves.
  std::optional<StepReport> lastStep() const override { return std::nullopt; }

 private:
  enum class Stage { Mandatory, Opening, Race, LastCooling, Shortening, ShorteningAll };

  /// As when the search goes on after a proof has given up.
  bool progressFell() const { return state_.progress < cooling_->task().phase.begins; }

  void begin(Stage stage, int level, SiteCooling::Task task, const Entrant& entrant) {
    stage_ = stage;
    task.phase.begins = state_.progress;
    cooling_.emplace(state_, levels_[level], task, entrant);
  }

  std::vector<int> allNodes() const { return visitableNodes(state_.problem, state_.reach); }

  /// Leaves only a finest level.
  void takeNodes(const std::vector<int>& nodes, double marginalRate = 0) {
    cooling_.reset();
    levels_.clear();
    levels_.emplace_back(space_, nodes, marginalRate);
  }

  void visitMandatory() {
    const Problem& problem = state_.problem;
    const auto& tuning = kLarge.feasibility;
    const Entrant entrant{cooling_ ? cooling_->plan().routes() : state_.best.plan};
    // In a matrix, the quickest way between two mandatory sets may lead through others.
    const bool withOthers = !space_.hasPositions() && ++failures_ % 3 == 0;
    if (!cooling_ || !space_.hasPositions()) {
      std::vector<int> nodes = allNodes();
      std::erase_if(
          nodes, [&](int node) { return !withOthers && !problem.mandatory(problem.setOf(node)); });
      takeNodes(nodes);
    }
    const double steps = tuning.stepsPerSet * (1 + sizeOf(problem.mandatorySets())) +
                         tuning.growth * static_cast<double>(state_.steps);
    begin(Stage::Mandatory, 0, {CoolingGoal::VisitMandatory, tuning.schedule, {}, steps}, entrant);
  }

  void open() {
    const auto& tuning = kLarge.opening;
    takeNodes(allNodes());
    begin(Stage::Opening, 0,
          {.schedule = tuning.schedule,
           .phase = {0, state_.progress + tuning.share},
           .steps = tuning.stepsForShare,
           .opens = true},
          {state_.best.plan});
  }

  void shorten(Stage stage, const LargeTuning::Schedule& schedule) {
    // A cooling that the end of the run has cut short gets this last chance to be in time.
    const bool goesOn = stage == Stage::Shortening && !cooling_->inTime();
    const Entrant entrant{goesOn ? cooling_->plan().routes() : state_.best.plan};
    if (stage == Stage::ShorteningAll) takeNodes(allNodes());
    state_.calibration.calibrate(state_.best);
    const double steps = kLarge.shortening.stepsPerStop * (1 + stopCount(entrant.plan));
    // Ruin and recreate is better at saving routes, and with them their waiting.
    handsOver_ = stage == Stage::ShorteningAll &&
                 state_.problem.preference() != Preference::Travel &&
                 fitsTables(state_.problem, state_.reach);
    const double share = handsOver_ ? kLarge.shortening.shareBeforeHandOver : 1;
    Phase phase{0, state_.progress + share * (1 - state_.progress)};
    // Balancing takes over early, and needs a plan that has cooled.
    if (const double balances = kTuning.balancing.earliest;
        state_.problem.preference() == Preference::Balance && state_.progress < balances)
      phase.ends = balances;
    begin(stage, 0, {CoolingGoal::Shorten, schedule, phase, share * steps}, entrant);
  }

  void race() {
    if (stage_ != Stage::Race || progressFell()) beginRace();
    if (state_.progress >= levelEnds_ && !finished_.empty()) waiting_.clear();
    if (waiting_.empty()) descend();
    const Entrant entrant = std::move(waiting_.back());
    const double ends = state_.progress + (levelEnds_ - state_.progress) / sizeOf(waiting_);
    waiting_.pop_back();
    const auto& tuning = kLarge.race;
    const bool isNew = entrant.plan.empty();
    const bool isLast = !isNew && level_ == 0;
    begin(isLast ? Stage::LastCooling : Stage::Race, level_,
          {.schedule = isNew    ? tuning.start
                       : isLast ? tuning.last
                                : tuning.middle,
           .phase = {0, ends}},
          entrant);
    // The vehicles' turns may have overtaken the race.
    if (isLast && state_.best.cooled) cooling_->offer(state_.best);
  }

  void beginRace() {
    const auto& tuning = kLarge.race;
    const Calibration& calibration = state_.calibration;
    const double timePrice = cooling_->result().timePrice;
    const auto [nodes, marginalRate] = candidatesAt(
        state_, calibration.rate() * std::min(1.0, timePrice / kLarge.timePrice.initial));
    takeNodes(nodes, marginalRate);
    handsOver_ = calibration.stops() < kLarge.shortlist.belowStops;
    lastEnds_ = 1 - kLarge.shortening.share;
    if (handsOver_) lastEnds_ = std::min(lastEnds_, state_.progress + kLarge.shortlist.share);
    finished_.clear();

    const auto profit = static_cast<double>(state_.best.rank.sums.profit);
    if (static_cast<double>(startProfit_) >= kLarge.opening.goodStart * profit ||
        state_.progress > tuning.latestBegin) {
      level_ = 0;
      levelEnds_ = lastEnds_;
      waiting_ = {{state_.best.plan, timePrice}};
      return;
    }
    addCoarseLevels();
    level_ = sizeOf(levels_) - 1;
    const double share = tuning.share * (lastEnds_ - state_.progress);
    const double startShare = level_ > 1 ? tuning.startShare * share : share;
    levelEnds_ = state_.progress + startShare;
    middleShare_ = (share - startShare) / std::max(1, level_ - 1);
    const double starts =
        state_.expectedSteps * startShare / (tuning.stepsPerStop * stopsAt(level_));
    waiting_.assign(static_cast<size_t>(std::clamp(starts, 1.0, tuning.mostStarts)),
                    {{}, timePrice});
  }

  double stopsAt(int level) const {
    return state_.calibration.stops() / levels_[level].coarseness();
  }

  void addCoarseLevels() {
    const auto& tuning = kLarge.race;
    const double enough = std::max(tuning.stops, tuning.stopsPerRoute * sizeOf(state_.best.plan));
    while (stopsAt(sizeOf(levels_) - 1) > enough) {
      Level coarse = levels_.back().coarser(state_.best.plan, state_.calibration.rate(),
                                            state_.calibration.meanEdge());
      if (coarse.setCount() > (1 - tuning.leastShrinking) * levels_.back().setCount()) return;
      levels_.push_back(std::move(coarse));
    }
  }

  void descend() {
    level_ = std::max(0, level_ - 1);
    levelEnds_ = level_ == 0 ? lastEnds_ : levelEnds_ + middleShare_;
    for (int count = level_ == 0 ? 1 : std::max(1, sizeOf(finished_) / 2); count > 0; --count) {
      const int best =
          cheapest({0, sizeOf(finished_)}, [&](int at) { return -finished_[at].score; });
      waiting_.push_back(std::move(finished_[best]));
      finished_.erase(finished_.begin() + best);
    }
    finished_.clear();
  }

  // For the shortlist. It counts one route in each step.
  void countStops() {
    const SitePlan& plan = cooling_->plan();
    for (const Stop& stop : plan[static_cast<int>(state_.steps % plan.size())].stops)
      ++timesVisited_[levels_.front()[stop.site].node];
  }

  SearchState& state_;
  Space space_;
  Profit startProfit_ = -1;
  std::vector<Level> levels_;  // The finest first.
  std::optional<SiteCooling> cooling_;
  Stage stage_ = Stage::Mandatory;
  int failures_ = 0;

  int level_ = 0;  // Of the race.
  std::vector<Entrant> waiting_;
  std::vector<Entrant> finished_;
  // In the run's progress.
  double levelEnds_ = 0;
  double middleShare_ = 0;  // Of each level between the coarsest and the finest.
  double lastEnds_ = 0;

  bool handsOver_ = false;           // To ruin and recreate, after the last cooling.
  std::vector<float> timesVisited_;  // By node.
};

}  // namespace

std::unique_ptr<Strategy> makeMultilevel(SearchState& state) {
  return std::make_unique<Multilevel>(state);
}

}  // namespace sopmv::team
