#include "search/team/team_search.hpp"

#include "search/team/tuning.hpp"

namespace sopmv::team {

TeamSearch::TeamSearch(const Problem& problem, const Reach& reach, bool large, std::uint64_t seed,
                       const Plan& start)
    : state_(problem, reach, seed) {
  state_.consider(repaired(start));
  if (!large) {
    begin(Stage::Whole, makeEliteRestarts(state_, wholePart(problem, reach)));
  } else if (state_.best.rank.feasible() && stopCount(state_.best.plan) > 0) {
    begin(Stage::Whole, makePartByPart(state_));
  } else {
    begin(Stage::Sample, makeEliteRestarts(state_, samplePart(problem, reach, state_.random)));
  }
}

void TeamSearch::begin(Stage stage, std::unique_ptr<Strategy> strategy) {
  stage_ = stage;
  strategy_ = std::move(strategy);
  phase_.ends = stage == Stage::Sample ? kTuning.parts.sampleShare
                : awaitsBalancing()    ? 1 - kTuning.balancing.share
                                       : 1;
}

bool TeamSearch::awaitsBalancing() const {
  return stage_ != Stage::Balancing && state_.problem.preference() == Preference::Balance;
}

bool TeamSearch::stageIsOver() const {
  const bool feasible = state_.best.rank.feasible();
  if (stage_ == Stage::Sample) {
    const double ends = feasible ? phase_.ends : kTuning.parts.sampleShareWithoutPlan;
    return progress_ >= ends || state_.collectedAll() || nearMissOffered_;
  }
  const double ends = state_.collectedAll() ? kTuning.balancing.earliest : phase_.ends;
  return awaitsBalancing() && feasible && (progress_ >= ends || strategy_->exhausted());
}

void TeamSearch::step(double progress) {
  if (exhausted()) return;
  pace_.count(progress);
  if (stageIsOver()) {
    if (stage_ == Stage::Sample)
      begin(Stage::Whole, makePartByPart(state_));
    else
      begin(Stage::Balancing, makeBalancing(state_));
  }
  const bool restarts = strategy_->wantsRestart();
  progress_ = progress;
  state_.progress = phase_.progressAt(progress);
  if (restarts) {
    state_.expectedSteps = pace_.total() * phase_.length();
    strategy_->restart();
  }
  strategy_->step();
  tally_.count(strategy_->annealer().verdict());
  ++state_.steps;
}

Plan TeamSearch::current() const {
  return state_.steps == 0 ? best() : strategy_->planWith(strategy_->annealer().current());
}

double TeamSearch::temperature() const {
  if (state_.steps == 0) return 0;
  return strategy_->annealer().temperature() / state_.problem.lengthScale().factor();
}

std::optional<StepReport> TeamSearch::lastStep() const {
  if (state_.steps == 0) return std::nullopt;
  const PartAnnealer& annealer = strategy_->annealer();
  StepReport report;
  report.before = strategy_->planWith(annealer.before());
  report.candidate = strategy_->planWith(annealer.candidate());
  report.verdict = annealer.verdict();
  for (const int node : annealer.removedNodes())
    report.removedSets.push_back(state_.problem.setOf(node));
  return report;
}

Quality TeamSearch::bestQuality() const {
  Quality quality = state_.best.rank.sums;
  if (!state_.best.rank.feasible()) quality.profit = -1;
  return quality;
}

void TeamSearch::offer(const Plan& plan) {
  if (plan.empty()) return;
  const RankedPlan ranked = repaired(plan);
  // A sample would begin afresh, and not put in the few mandatory sets that this plan lacks.
  nearMissOffered_ =
      nearMissOffered_ || (!ranked.rank.feasible() && ranked.rank.betterThan(state_.best.rank));
  state_.consider(ranked);
  if (ranked.rank.inTime()) strategy_->offer(ranked);
}

RankedPlan TeamSearch::repaired(const Plan& plan) const {
  const Problem& problem = state_.problem;
  return judge(problem, trimmed(problem, wellFormed(problem, plan)));
}

}  // namespace sopmv::team
