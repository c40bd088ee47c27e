#include "search/team/team_search.hpp"

#include "search/team/tuning.hpp"

namespace sopmv::team {

TeamSearch::TeamSearch(const Problem& problem, const Reach& reach, std::uint64_t seed,
                       const Plan& start)
    : state_(problem, reach, seed) {
  state_.consider(repaired(start));
  if (!isLarge(problem, reach)) {
    strategy_ = makeEliteRestarts(state_, wholePart(problem, reach));
  } else if (state_.best.merit.feasible() && stopCount(state_.best.plan) > 0) {
    strategy_ = makePartByPart(state_);
  } else {
    strategy_ = makeEliteRestarts(state_, sketchPart(problem, reach, state_.random));
    sketching_ = true;
  }
}

bool TeamSearch::sketchIsOver() const {
  const auto& tuning = kTuning.parts;
  const double share =
      state_.best.merit.feasible() ? tuning.sketchShare : tuning.sketchShareWithoutPlan;
  return sketching_ && (progress_ >= share || state_.collectedAll() || nearMissOffered_);
}

void TeamSearch::step(double progress) {
  if (exhausted()) return;
  pace_.count(progress);
  if (sketchIsOver()) {
    strategy_ = makePartByPart(state_);
    sketching_ = false;
  }
  const bool restarts = nextStepIsSlow();
  const double share = sketching_ ? kTuning.parts.sketchShare : 1;
  progress_ = progress;
  state_.progress = progress / share;
  if (restarts) {
    state_.expectedSteps = pace_.total() * share;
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
  const Annealer& annealer = strategy_->annealer();
  StepReport report;
  report.before = strategy_->planWith(annealer.before());
  report.candidate = strategy_->planWith(annealer.candidate());
  report.verdict = annealer.verdict();
  for (const int node : annealer.removedNodes())
    report.removedSets.push_back(state_.problem.setOf(node));
  return report;
}

Quality TeamSearch::bestQuality() const {
  Quality quality = state_.best.merit.sums;
  if (!state_.best.merit.feasible()) quality.profit = -1;
  return quality;
}

void TeamSearch::offer(const Plan& plan) {
  if (plan.empty()) return;
  const Solution solution = repaired(plan);
  // A sketch would begin afresh, and not put in the few mandatory sets that this plan lacks.
  nearMissOffered_ = nearMissOffered_ ||
                     (!solution.merit.feasible() && solution.merit.betterThan(state_.best.merit));
  state_.consider(solution);
  if (solution.merit.inTime()) strategy_->offer(solution);
}

Solution TeamSearch::repaired(const Plan& plan) const {
  const Problem& problem = state_.problem;
  return judge(problem, trimmed(problem, wellFormed(problem, plan)));
}

}  // namespace sopmv::team
