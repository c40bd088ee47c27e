#include "search/fast/fast_search.hpp"

#include <algorithm>

#include "search/fast/tuning.hpp"

namespace sopmv::fast {
namespace {

// A far arc stands for no real length, and would set the temperature far too high.
double meanEdgeOf(const Problem& problem, const Route& route) {
  Length sum = 0;
  int count = 0;
  for (int stop = 1; stop < sizeOf(route); ++stop) {
    if (problem.travel(route[stop - 1], route[stop]) >= problem.distances().far()) continue;
    sum += problem.distance(route[stop - 1], route[stop]);
    ++count;
  }
  return std::max(1.0,
                  static_cast<double>(count > 0 ? sum : problem.budget()) / std::max(1, count));
}

}  // namespace

FastSearch::FastSearch(const Problem& problem, const Reach& reach, std::uint64_t seed,
                       const Route& start)
    : problem_(&problem),
      reach_(reach.provesInfeasible() ? reach.unlimited() : reach),
      random_(seed),
      policy_(problem, reach_, random_),
      weights_(problem),
      annealer_(makeWholeProblemAnnealer(problem, reach_, random_)) {
  objective_.budget = problem.budget();
  const EliteSolution first =
      asElite(policy_.constructor().dropUntilFits(policy_.constructor().repair(start)));
  policy_.record(first);
  if (start.empty() || !first.quality.feasible()) {
    begin(policy_.next(0, 0, 0));
  } else {
    begin({Restart::Goal::MaximiseProfit, first, kTuning.temperature.warm, kTuning.temperature.cold,
           kTuning.restarts.warmStartIterationsPerSet * problem.setCount()});
  }
}

void FastSearch::step(double progress) {
  if (exhausted()) return;
  pace_.count(progress);
  if (stepsLeft_ == 0 || goalReached()) {
    policy_.record(asElite(annealer_->best()));
    begin(policy_.next(steps_, progress, pace_.total()));
    pace_.interrupt();
  }
  tally_.count(annealer_->step(objective_));
  ++steps_;
  --stepsLeft_;
  objective_.temperature *= cooling_;
  if (restart_.goal == Restart::Goal::MaximiseProfit) {
    objective_.profitWeight =
        weights_.next(objective_.profitWeight, annealer_->currentLength() <= objective_.budget);
  }
}

void FastSearch::begin(Restart restart) {
  restart_ = std::move(restart);
  const Route& route = restart_.start.route;
  const double meanEdge = meanEdgeOf(*problem_, route);
  switch (restart_.goal) {
    case Restart::Goal::FindFeasible:
      objective_.profitWeight = 0;
      break;
    case Restart::Goal::MaximiseProfit:
      objective_.profitWeight = restart_.start.profitWeight > 0 ? restart_.start.profitWeight
                                                                : weights_.weightFor(meanEdge);
      break;
    case Restart::Goal::MinimiseLength:
      objective_.profitWeight = weights_.highest();
      break;
  }
  constexpr auto& penalty = kTuning.penalty;
  const double softness = 1 - restart_.start.strategy.budgetHardness;
  objective_.profitBias = restart_.start.strategy.profitBias;
  objective_.penaltyStrength = penalty.maxStrength - penalty.strengthRange * softness;
  objective_.temperature = restart_.startTemperature * meanEdge;
  objective_.penaltyWidth =
      penalty.widthInEdges * meanEdge +
      penalty.widthInBudgets * softness * softness * static_cast<double>(objective_.budget);
  stepsLeft_ = static_cast<std::int64_t>(restart_.iterations);
  cooling_ = std::pow(restart_.endTemperature / restart_.startTemperature, 1 / restart_.iterations);
  annealer_->load(route, objective_);
}

bool FastSearch::goalReached() const {
  if (restart_.goal == Restart::Goal::MinimiseLength) return false;
  const Profit profit = bestQuality().profit;
  return restart_.goal == Restart::Goal::FindFeasible ? profit >= 0
                                                      : profit == reach_.profitBound();
}

std::optional<StepReport> FastSearch::lastStep() const {
  if (steps_ == 0) return std::nullopt;
  StepReport report = annealer_->lastStep();
  for (int& removed : report.removedSets) removed = problem_->setOf(removed);
  return report;
}

Quality FastSearch::bestQuality() const {
  return restartHasBest() ? annealer_->bestQuality() : policy_.best().quality;
}

Route FastSearch::leader() const {
  return restartHasBest() ? annealer_->best() : policy_.best().route;
}

Plan FastSearch::best() const {
  return planOf(bestQuality().feasible() ? leader()
                                         : policy_.constructor().dropUntilFits(leader(), true));
}

void FastSearch::offer(const Plan& plan) {
  if (!plan.empty()) policy_.record(asElite(policy_.constructor().repair(plan.front().nodes)));
}

EliteSolution FastSearch::asElite(const Route& route) const {
  return {route, evaluate(*problem_, planOf(route)), objective_.profitWeight,
          restart_.start.strategy};
}

}  // namespace sopmv::fast
