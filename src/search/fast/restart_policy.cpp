#include "search/fast/restart_policy.hpp"

#include <algorithm>
#include <cmath>

#include "search/fast/tuning.hpp"
#include "search/phase.hpp"

namespace sopmv::fast {
namespace {

// How many new routes a run of this many iterations can afford.
double affordableStarts(double totalSteps, double sets) {
  constexpr auto& params = kTuning.restarts;
  return std::max(1.0, params.startsFactor * std::sqrt(totalSteps / sets) /
                           std::pow(std::max(1.0, sets / params.largeSets), params.largeExponent));
}

}  // namespace

void RestartPolicy::record(const EliteSolution& solution) {
  if (solution.quality.feasible() && !best_.quality.feasible() && feasibilityRestarts_ > 0) {
    firstFeasible_ = solution.route;
    pool_.keepBest(0);
  }
  if (solution.quality.betterThan(best_.quality)) best_ = solution;
  pool_.add(solution, minDiversity_);
}

Restart RestartPolicy::next(std::int64_t steps, double progress, double totalSteps) {
  if (!best_.quality.feasible()) return findFeasible(steps);
  if (best_.quality.profit == reach_->profitBound()) return shorten();

  const double starts = affordableStarts(totalSteps, problem_->setCount());
  minDiversity_ = kTuning.restarts.initialDiversity * std::max(0.0, 1 - progress);
  return progress < kTuning.restarts.diversifyingShare ? diversify(totalSteps, starts)
                                                       : intensify(progress, totalSteps, starts);
}

Restart RestartPolicy::findFeasible(std::int64_t steps) {
  constexpr auto& params = kTuning.feasibility;
  const double stops = sizeOf(problem_->mandatorySets()) + 2;
  minDiversity_ = params.diversity;
  pool_.keepBest(params.poolSize);
  Restart restart = fromPool(params.baseIterations + params.iterationsPerStop * stops +
                             static_cast<double>(steps) / params.stepsPerExtraIteration);
  restart.goal = Restart::Goal::FindFeasible;
  if (++feasibilityRestarts_ % params.newRoutePeriod == 0) {
    restart.start.route = constructor_.repair({});
    restart.startTemperature = params.newRouteTemperature;
  }
  return restart;
}

Restart RestartPolicy::diversify(double totalSteps, double starts) {
  constexpr auto& params = kTuning.diversification;
  const double sets = problem_->setCount();
  const double iterations =
      std::max(std::min(params.minIterationsPerSet * sets, params.minIterationsCap),
               totalSteps * kTuning.restarts.diversifyingShare / starts);
  EliteSolution start;
  start.route = bestNewRoute(iterations, starts);
  start.strategy.profitBias =
      params.minProfitBias * std::pow(params.profitBiasRatio, random_->unit());
  start.strategy.budgetHardness =
      random_->unit() * std::min(1.0, starts / params.startsForHardBudget);
  return {Restart::Goal::MaximiseProfit, std::move(start), kTuning.temperature.hot,
          params.endTemperature, iterations};
}

Restart RestartPolicy::intensify(double progress, double totalSteps, double starts) {
  constexpr auto& params = kTuning.intensification;
  constexpr Phase kIntensifying{kTuning.restarts.diversifyingShare, 1};
  const double sets = problem_->setCount();
  const double phaseProgress = kIntensifying.progressAt(progress);
  pool_.keepBest(static_cast<int>(std::pow(starts, 1 - params.poolShrinkage * phaseProgress)));
  const double wanted = std::max(params.iterationsPerSetPair * sets * sets,
                                 totalSteps / starts / params.restartsPerStart);
  return fromPool(std::max(params.minIterations, std::min(wanted, totalSteps * (1 - progress))));
}

Restart RestartPolicy::shorten() const {
  constexpr auto& params = kTuning.shortening;
  const double sets = problem_->setCount();
  return {Restart::Goal::MinimiseLength, best_,
          sets < params.hotBelowSets ? kTuning.temperature.hot : kTuning.temperature.warm,
          params.endTemperature,
          std::min(params.baseIterations + params.iterationsPerSet * sets, params.maxIterations)};
}

Restart RestartPolicy::fromPool(double iterations) {
  const int first = random_->below(pool_.size());
  Restart restart{Restart::Goal::MaximiseProfit, pool_[first], kTuning.temperature.warm,
                  kTuning.temperature.cold, iterations};
  if (pool_.size() > 1 && random_->chance(kTuning.intensification.crossoverChance)) {
    const int second = (first + 1 + random_->below(pool_.size() - 1)) % pool_.size();
    restart.start.route = constructor_.crossover(restart.start.route, pool_[second].route);
  }
  return restart;
}

// The longer the restart, the more routes are worth building for it.
Route RestartPolicy::bestNewRoute(double iterations, double starts) {
  constexpr auto& params = kTuning.diversification;
  const double sets = problem_->setCount();
  const double affordable =
      params.constructionPerIteration * iterations / (sets * sets + params.constructionOverhead);
  const auto tries =
      static_cast<int>(std::clamp(affordable, 1.0, 1 + params.maxExtraRoutes / starts));
  Route best;
  for (int tried = 0; tried < tries; ++tried) {
    const Route base =
        constructor_.repair(random_->chance(params.firstFeasibleChance) ? firstFeasible_ : Route{});
    const double overshoot = 1 + 1 / starts + params.overshootSpread * random_->skewedUnit();
    Route route = constructor_.insertAround(base, constructor_.randomNode(), overshoot);
    if (best.empty() || measure(*problem_, route).betterThan(measure(*problem_, best)))
      best = std::move(route);
  }
  return best;
}

}  // namespace sopmv::fast
