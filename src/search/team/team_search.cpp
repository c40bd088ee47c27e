#include "search/team/team_search.hpp"

#include "search/team/tuning.hpp"

namespace sopmv::team {

TeamSearch::TeamSearch(const Problem& problem, const Reach& reach, bool large, std::uint64_t seed,
                       const Plan& start)
    : state_(problem, reach, seed) {
  state_.consider(repaired(start));
  begin(Stage::Profit,
        large ? makeMultilevel(state_) : makeEliteRestarts(state_, wholePart(problem, reach)));
}

void TeamSearch::begin(Stage stage, std::unique_ptr<Strategy> strategy) {
  stage_ = stage;
  strategy_ = std::move(strategy);
  phase_.ends = awaitsBalancing() ? 1 - kTuning.balancing.share : 1;
}

void TeamSearch::takeShortlist() {
  std::vector<int> nodes = strategy_->shortlist();
  if (nodes.empty()) return;
  Part part = wholePart(state_.problem, state_.reach);
  narrow(state_.problem, part, std::move(nodes), state_.best.plan);
  strategy_ = makeEliteRestarts(state_, std::move(part));
  phase_.begins = progress_;
}

bool TeamSearch::awaitsBalancing() const {
  return stage_ != Stage::Balancing && state_.problem.preference() == Preference::Balance;
}

bool TeamSearch::stageIsOver() const {
  const bool feasible = state_.best.rank.feasible();
  const double ends = state_.collectedAll() ? kTuning.balancing.earliest : phase_.ends;
  return awaitsBalancing() && feasible && (progress_ >= ends || strategy_->exhausted());
}

void TeamSearch::step(double progress) {
  if (exhausted()) return;
  pace_.count(progress);
  if (stageIsOver()) begin(Stage::Balancing, makeBalancing(state_));
  const bool restarts = strategy_->wantsRestart();
  if (restarts) takeShortlist();
  progress_ = progress;
  state_.progress = phase_.progressAt(progress);
  if (restarts) {
    state_.expectedSteps = pace_.total() * phase_.length();
    strategy_->restart();
  }
  strategy_->step();
  ++state_.steps;
}

Plan TeamSearch::current() const { return state_.steps == 0 ? best() : strategy_->current(); }

double TeamSearch::temperature() const {
  if (state_.steps == 0) return 0;
  return strategy_->temperature() / state_.problem.lengthScale().factor();
}

std::optional<StepReport> TeamSearch::lastStep() const {
  return state_.steps == 0 ? std::nullopt : strategy_->lastStep();
}

Quality TeamSearch::bestQuality() const {
  Quality quality = state_.best.rank.sums;
  if (!state_.best.rank.feasible()) quality.profit = -1;
  return quality;
}

void TeamSearch::offer(const Plan& plan, bool cooled) {
  if (plan.empty()) return;
  RankedPlan ranked = repaired(plan);
  ranked.cooled = cooled;
  state_.consider(ranked);
  if (ranked.rank.inTime()) strategy_->offer(ranked);
}

RankedPlan TeamSearch::repaired(const Plan& plan) const {
  const Problem& problem = state_.problem;
  return judge(problem, trimmed(problem, wellFormed(problem, plan)));
}

}  // namespace sopmv::team
