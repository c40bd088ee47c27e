#include "search/team/team_search.hpp"

#include "search/team/tuning.hpp"

namespace sopmv::team {

TeamSearch::TeamSearch(const Problem& problem, const Reach& reach, bool large, std::uint64_t seed,
                       const Plan& start)
    : state_(problem, reach, seed) {
  state_.consider(repaired(start));
  if (!large) {
    strategy_ = makeEliteRestarts(state_, wholePart(problem, reach));
  } else if (state_.best.rank.feasible() && stopCount(state_.best.plan) > 0) {
    strategy_ = makePartByPart(state_);
  } else {
    strategy_ = makeEliteRestarts(state_, samplePart(problem, reach, state_.random));
    sampling_ = true;
  }
}

bool TeamSearch::sampleIsOver() const {
  const auto& tuning = kTuning.parts;
  const double share =
      state_.best.rank.feasible() ? tuning.sampleShare : tuning.sampleShareWithoutPlan;
  return sampling_ && (progress_ >= share || state_.collectedAll() || nearMissOffered_);
}

void TeamSearch::step(double progress) {
  if (exhausted()) return;
  pace_.count(progress);
  if (sampleIsOver()) {
    strategy_ = makePartByPart(state_);
    sampling_ = false;
  }
  const bool restarts = nextStepIsSlow();
  const Phase phase{0, sampling_ ? kTuning.parts.sampleShare : 1};
  progress_ = progress;
  state_.progress = phase.progressAt(progress);
  if (restarts) {
    state_.expectedSteps = pace_.total() * phase.length();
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
