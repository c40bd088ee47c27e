#include "search/fast/sparse/sparse_search.hpp"

#include <algorithm>
#include <cmath>

namespace sopmv::fast {
namespace {

// A long tour improves in most iterations at first, and copying it each time would outweigh them.
constexpr int kStopsCopiedPerStep = 200;

}  // namespace

SparseSearch::SparseSearch(const Problem& problem, const Reach& reach, std::uint64_t seed,
                           const Route& start)
    : reach_(reach.provesInfeasible() ? reach.unlimited() : reach),
      random_(seed),
      sparse_(problem, reach_),
      annealer_(sparse_, random_),
      evolution_(sparse_, random_),
      weights_(problem) {
  annealer_.load(evolution_.constructor().usablePart(start));
  evolution_.adopt(evolution_.constructor().dropUntilFits(annealer_.current()));
  begin(evolution_.next(0, 0));
}

void SparseSearch::step(double progress) {
  if (exhausted()) return;
  pace_.count(progress);
  if (stepsLeft_ == 0 || goalReached()) {
    evolution_.finish(annealer_.current(), annealing_.objective.profitWeight);
    begin(evolution_.next(progress, pace_.total()));
    pace_.interrupt();
  }
  Objective& objective = annealing_.objective;
  tally_.count(annealer_.step(objective));
  ++steps_;
  --stepsLeft_;
  keepIfBest();
  objective.temperature *= cooling_;
  if (annealing_.goal == Restart::Goal::MaximiseProfit) {
    // The penalty's slope levels off, so the excess itself hurries the weight when it is far out.
    const Length length = annealer_.sums().length;
    const double excess = static_cast<double>(length - objective.budget) /
                          static_cast<double>(length + objective.budget + 1);
    const double pressure =
        objective.marginalCost(length) - 1 + kSparse.penalty.excessPressure * excess;
    objective.profitWeight =
        weights_.clamped(objective.profitWeight * (1 - annealing_.weightRate * pressure));
  }
}

void SparseSearch::begin(SparseAnnealing annealing) {
  annealing_ = std::move(annealing);
  stepsLeft_ = static_cast<std::int64_t>(annealing_.iterations);
  cooling_ = std::pow(annealing_.endTemperature / annealing_.objective.temperature,
                      1 / annealing_.iterations);
  annealer_.load(annealing_.start, annealing_.focus);
}

bool SparseSearch::goalReached() const {
  if (annealing_.goal == Restart::Goal::MinimiseLength) return false;
  const Profit profit = bestQuality().profit;
  return annealing_.goal == Restart::Goal::FindFeasible ? profit >= 0
                                                        : profit == reach_.profitBound();
}

void SparseSearch::keepIfBest() {
  const Quality sums = annealer_.sums();
  const Quality quality = Quality::ofTour(sums.profit, sums.length, sparse_.problem.budget());
  if (steps_ < copyAllowedAt_ || !quality.betterThan(bestQuality())) return;
  evolution_.record(annealer_.current(), quality);
  copyAllowedAt_ = steps_ + annealer_.stops() / kStopsCopiedPerStep;
}

std::optional<StepReport> SparseSearch::lastStep() const {
  if (steps_ == 0) return std::nullopt;
  return annealer_.lastStep();
}

Plan SparseSearch::best() const {
  const Route& leader = evolution_.best();
  return planOf(bestQuality().feasible() ? leader
                                         : evolution_.constructor().dropUntilFits(leader, true));
}

void SparseSearch::offer(const Plan& plan) {
  if (!plan.empty()) evolution_.adopt(evolution_.constructor().usablePart(plan.front().nodes));
}

}  // namespace sopmv::fast
