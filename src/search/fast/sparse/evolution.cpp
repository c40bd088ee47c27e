#include "search/fast/sparse/evolution.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "search/fast/profit_weight_manager.hpp"
#include "search/fast/sparse/coarse_route.hpp"

namespace sopmv::fast {
namespace {

// Visits do not depend on the order, so they count for little in the temperature.
constexpr double kVisitShareOfEdge = 0.05;
constexpr double kShortestAnnealing = 100;
// A tour of fewer stops is planned for as if it had this many.
constexpr int kFewStops = 50;

}  // namespace

Evolution::Evolution(const SparseProblem& sparse, Random& random)
    : sparse_(&sparse),
      problem_(&sparse.problem),
      random_(&random),
      constructor_(sparse.problem, sparse.reach, random),
      fragments_(sparse, random),
      crossover_(sparse, random),
      population_(sparse.problem) {
  objective_.budget = problem_->budget();
}

void Evolution::record(const Route& route, const Quality& quality) {
  if (!quality.betterThan(bestQuality_)) return;
  best_ = route;
  bestQuality_ = quality;
}

Individual Evolution::assess(Route route) {
  const Quality sums = measure(*problem_, route);
  record(route, Quality::ofTour(sums.profit, sums.length, problem_->budget()));
  return {std::move(route), sums};
}

void Evolution::adopt(const Route& route) {
  const Quality quality = evaluate(*problem_, planOf(route));
  const auto isMandatory = [&](int node) { return problem_->mandatory(problem_->setOf(node)); };
  if (!quality.betterThan(bestQuality_) ||
      std::count_if(route.begin(), route.end(), isMandatory) < sizeOf(problem_->mandatorySets()))
    return;
  record(route, quality);
  adopted_ = route;
}

bool Evolution::leads(const Individual& tour) const {
  return population_.size() == 0 || tour.fitness(objective_) > population_[0].fitness(objective_);
}

void Evolution::finish(const Route& route, double profitWeight) {
  Individual result = assess(route);
  if (origin_ == Origin::New) {
    if (starts_ <= 1 || leads(result)) objective_.profitWeight = profitWeight;
  } else {
    objective_.profitWeight = profitWeight;
    // An annealing gains in some places and loses in others.
    if (result.fitness(objective_) < unannealed_.fitness(objective_))
      std::swap(result, unannealed_);
    result = assess(crossover_.improve(result.route, unannealed_.route, objective_, INT32_MAX));
  }
  if (leads(result) && !skeleton_.empty() && result.sums.length > problem_->budget())
    assess(constructor_.dropUntilFits(result.route));
  population_.add(std::move(result), objective_, minDiversity_, parent_);
  if (!adopted_.empty())
    population_.add(assess(std::exchange(adopted_, {})), objective_, minDiversity_);
}

// The longest tenth of the edges, such as those between towns, are left out.
double Evolution::typicalEdge(const Route& route) const {
  std::vector<double> edges;
  for (int stop = 1; stop < sizeOf(route); ++stop) {
    const Length travel = problem_->travel(route[stop - 1], route[stop]);
    if (travel < problem_->distances().far())
      edges.push_back(static_cast<double>(travel) +
                      kVisitShareOfEdge * static_cast<double>(problem_->visitTime(route[stop])));
  }
  // A tour that has hardly left the start says nothing of the edges to come.
  if (edges.size() < 3)
    edges.push_back(static_cast<double>(std::min(problem_->budget(), problem_->longestDistance())));
  const auto last = edges.end() - sizeOf(edges) / 10;
  std::nth_element(edges.begin(), last - 1, edges.end());
  return std::max(
      1.0, std::accumulate(edges.begin(), last, 0.0) / static_cast<double>(last - edges.begin()));
}

void Evolution::harden(double progress) {
  constexpr auto& params = kSparse.penalty;
  const Route& leader = population_.size() > 0 ? population_[0].route : best_;
  objective_.penaltyStrength =
      params.softStrength + (params.hardStrength - params.softStrength) * progress;
  objective_.penaltyWidth = params.widthInEdges * typicalEdge(leader) +
                            params.widthInBudgets * (1 - progress) * (1 - progress) *
                                static_cast<double>(problem_->budget());
}

void Evolution::beginWithProfit(double progress) {
  skeleton_ = best_;
  withProfit_.begins = std::min(progress, 0.999);
  population_.keepFittest(objective_, 0);
  starts_ = 0;
}

double Evolution::affordableStarts(double totalSteps) const {
  const int stops = sizeOf(population_.size() > 0 ? population_[0].route : best_);
  return std::max(1.0,
                  kSparse.starts.countFactor * std::sqrt(totalSteps / std::max(kFewStops, stops)));
}

SparseAnnealing Evolution::next(double progress, double totalSteps) {
  parent_ = -1;
  if (bestQuality_.profit == sparse_->reach.profitBound()) return shorten();
  if (skeleton_.empty() && bestQuality_.feasible()) beginWithProfit(progress);
  progress = std::clamp(withProfit_.progressAt(progress), 0.0, 1.0);
  totalSteps *= withProfit_.length();

  constexpr auto& params = kSparse.offspring;
  constexpr Phase kBreeding{kSparse.starts.share, 1 - kSparse.polish.share};
  const double bred = std::clamp(kBreeding.progressAt(progress), 0.0, 1.0);
  harden(bred);
  minDiversity_ = params.initialDiversity * (1 - bred);
  const double survivors = std::max(1.0, params.survivorShare * affordableStarts(totalSteps));
  const auto capacity = static_cast<int>(std::pow(survivors, 1 - params.shrinkage * bred));
  population_.keepFittest(objective_, capacity);
  if (bred == 0 || population_.size() == 0) return newTour(totalSteps);
  if (bred == 1) return polish(totalSteps * (1 - progress));
  // Short tours soon grow alike, which leaves room for new ones.
  const bool refills = 2 * population_.size() < capacity && random_->chance(params.refillChance);
  return refills ? newTour(totalSteps) : child();
}

SparseAnnealing Evolution::plan(Route start, double startTemperature, double endTemperature,
                                double iterations) {
  SparseAnnealing annealing;
  annealing.goal = skeleton_.empty() ? Restart::Goal::FindFeasible : Restart::Goal::MaximiseProfit;
  const double edge = typicalEdge(start);
  annealing.objective = objective_;
  const double nodesPerSet = static_cast<double>(problem_->nodeCount()) / problem_->setCount();
  const double heat = origin_ == Origin::Best ? 1 : std::pow(nodesPerSet, kSparse.choiceExponent);
  annealing.objective.temperature = startTemperature * heat * edge;
  annealing.objective.profitBias =
      kSparse.recreate.minProfitBias * std::pow(kSparse.recreate.profitBiasRatio, random_->unit());
  annealing.endTemperature = endTemperature * edge;
  annealing.iterations = std::max(iterations, kShortestAnnealing);
  annealing.weightRate = kSparse.offspring.weightRate / std::max(kFewStops, sizeOf(start));
  annealing.start = std::move(start);
  return annealing;
}

Route Evolution::newRoute(double iterations) {
  constexpr auto& params = kSparse.coarse;
  Route route = constructor_.usablePart({});
  if (skeleton_.empty()) return route;
  if (withProfit_.begins > 0 && random_->chance(kSparse.starts.firstFeasibleChance))
    return skeleton_;
  std::copy_if(skeleton_.begin(), skeleton_.end(), std::inserter(route, route.begin() + 1),
               [&](int node) { return problem_->mandatory(problem_->setOf(node)); });
  const double steps =
      std::clamp(params.iterationShare * iterations, params.minIterations, params.maxIterations);
  return coarseRoute(*problem_, route, fragments_.draw(), static_cast<int>(steps), *random_);
}

// At which the median profit of the route is worth two of its edges.
double Evolution::firstWeight(const Route& route) const {
  std::vector<Profit> profits;
  for (const int node : route) profits.push_back(problem_->profit(problem_->setOf(node)));
  std::sort(profits.begin(), profits.end());
  return 2 * typicalEdge(route) /
         static_cast<double>(std::max<Profit>(1, profits[profits.size() / 2]));
}

SparseAnnealing Evolution::newTour(double totalSteps) {
  constexpr auto& params = kSparse.starts;
  origin_ = Origin::New;
  const double affordable = totalSteps * params.share / affordableStarts(totalSteps);
  Route route = newRoute(affordable);
  if (!skeleton_.empty()) {
    if (starts_++ == 0) objective_.profitWeight = firstWeight(route);
    // It may lack mandatory sets, so only the whole check can tell.
    const Route fitted = constructor_.dropUntilFits(route);
    if (const Quality quality = evaluate(*problem_, planOf(fitted)); quality.feasible())
      record(fitted, quality);
  }
  const int stops = std::max(sizeOf(route), sizeOf(best_));
  SparseAnnealing annealing =
      plan(std::move(route), params.startTemperature, params.endTemperature,
           std::max({affordable, params.minIterations, params.minIterationsPerStop * stops}));
  annealing.weightRate = params.weightRate / std::max(kFewStops, stops);
  return annealing;
}

std::vector<int> Evolution::stopsAround(const Route& route, int centre) const {
  std::vector<std::pair<float, int>> byDistance;
  for (const int node : route) {
    if (node != problem_->openEnd())
      byDistance.emplace_back(sparse_->space.travel(centre, node), node);
  }
  const auto last = byDistance.begin() + std::min(sizeOf(byDistance), kSparse.offspring.focusStops);
  std::partial_sort(byDistance.begin(), last, byDistance.end());
  std::vector<int> nodes;
  for (auto entry = byDistance.begin(); entry != last; ++entry) nodes.push_back(entry->second);
  return nodes;
}

SparseAnnealing Evolution::child() {
  constexpr auto& params = kSparse.offspring;
  origin_ = Origin::Child;
  parent_ = random_->below(population_.size());
  Route route = population_[parent_].route;
  const double stops = sizeOf(route);
  bool whole =
      stops <= params.focusStops || random_->chance(params.wholeChance * params.focusStops / stops);
  if (population_.size() > 1) {
    const auto donor = [&]() -> const Route& {
      const int offset = 1 + random_->below(population_.size() - 1);
      return population_[(parent_ + offset) % population_.size()].route;
    };
    if (random_->chance(params.graftChance * std::min(1.0, params.graftStops / stops))) {
      route = constructor_.crossover(route, donor());
      whole = true;
    } else {
      for (int taken = 0; taken < std::min(kSparse.crossover.donors, population_.size() - 1);
           ++taken)
        route = crossover_.improve(route, donor(), objective_, kSparse.crossover.maxSwaps);
    }
  }
  unannealed_ = assess(route);
  const double temperature =
      params.minStartTemperature *
      std::pow(params.maxStartTemperature / params.minStartTemperature, random_->unit());
  if (whole)
    return plan(std::move(route), temperature, params.endTemperature,
                params.iterationsPerStop * stops);
  std::vector<int> focus = stopsAround(route, route[random_->below(sizeOf(route) - 1)]);
  SparseAnnealing annealing = plan(std::move(route), temperature, params.endTemperature,
                                   params.iterationsPerStop * sizeOf(focus));
  annealing.focus = std::move(focus);
  return annealing;
}

SparseAnnealing Evolution::polish(double stepsLeft) {
  constexpr auto& params = kSparse.polish;
  origin_ = Origin::Best;
  unannealed_ = random_->chance(0.5) ? population_[0] : assess(best_);
  return plan(unannealed_.route, params.startTemperature, params.endTemperature,
              std::min(stepsLeft / 2, params.iterationsPerStop * sizeOf(best_)));
}

SparseAnnealing Evolution::shorten() {
  constexpr auto& params = kTuning.shortening;
  origin_ = Origin::Best;
  objective_.profitWeight = ProfitWeightManager(*problem_).highest();
  SparseAnnealing annealing = plan(best_, kTuning.temperature.warm, params.endTemperature,
                                   params.baseIterations + params.iterationsPerSet * sizeOf(best_));
  annealing.goal = Restart::Goal::MinimiseLength;
  annealing.weightRate = 0;
  return annealing;
}

}  // namespace sopmv::fast
