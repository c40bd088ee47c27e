#include "search/team/goals.hpp"

#include <algorithm>

#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

std::int64_t wholeSteps(double iterations) {
  return static_cast<std::int64_t>(std::clamp(iterations, 1.0, 1e15));
}

}  // namespace

// Until there is a plan, a few sets and their nearest neighbours stand for its stops.
Calibration::Calibration(const Problem& problem, const Reach& reach) : problem_(&problem) {
  constexpr int kSamples = 16;
  double sets = 0;
  double edges = 0;
  double visits = 0;
  double samples = 0;
  for (const int set : problem.sets()) {
    if (problem.terminal(set) || !reach.coversSet(set)) continue;
    const auto profit = static_cast<double>(problem.profit(set));
    totalProfit_ += profit;
    if (profit > 0 && (leastProfit_ == 0 || profit < leastProfit_)) leastProfit_ = profit;
    if (++sets * kSamples < samples * problem.setCount()) continue;
    const int node = problem.nodesOf(set).first;
    Length nearest = problem.budget();
    for (const int other : problem.nodes()) {
      const Length travel = problem.travel(node, other);
      if (travel > 0 && problem.setOf(other) != set) nearest = std::min(nearest, travel);
    }
    edges += 2 * static_cast<double>(std::min(nearest, problem.longestDistance()));
    visits += static_cast<double>(std::min(problem.visitTime(node), problem.budget()));
    ++samples;
  }
  leastProfit_ = std::max(1.0, leastProfit_);
  longestRoute_ = static_cast<double>(longestDuration(problem)) + 1;
  meanEdge_ = std::max(1.0, edges / std::max(1.0, samples));
  meanTime_ = meanEdge_ + visits / std::max(1.0, samples);
  meanProfit_ = std::max(1.0, totalProfit_ / std::max(1.0, sets));
}

void Calibration::calibrate(const RankedPlan& ranked) {
  const Problem& problem = *problem_;
  const double stops = stopCount(ranked.plan);
  if (!ranked.rank.inTime() || stops == 0) return;
  double travel = 0;
  double visits = 0;
  std::vector<Profit> profits;
  for (const auto& [route, type] : ranked.plan) {
    for (int position = 1; position < sizeOf(route); ++position) {
      travel += static_cast<double>(problem.travel(route[position - 1], route[position]));
      visits += static_cast<double>(problem.visitTime(route[position]));
      const Profit profit = problem.profit(problem.setOf(route[position]));
      if (position + 1 < sizeOf(route) && profit > 0) profits.push_back(profit);
    }
  }
  stops_ = stops;
  meanEdge_ = std::max(1.0, travel / (stops + sizeOf(ranked.plan)));
  meanTime_ = meanEdge_ + visits / stops;
  if (profits.empty()) return;

  // A few very large profits would make the walk too hot for the others.
  std::sort(profits.begin(), profits.end());
  const Profit cap = 3 * profits[(profits.size() - 1) * 2 / 3];
  double sum = 0;
  for (const Profit profit : profits) sum += static_cast<double>(std::min(profit, cap));
  meanProfit_ = sum / sizeOf(profits);
}

Cooling Calibration::visitingMandatory(double iterations, bool soft) const {
  const auto& tuning = kTuning.feasibility;
  const PlanObjective objective{
      .mandatoryWorth = 4 * longestRoute_,
      .warpPrice = soft ? kTuning.warpPrice.initial : tuning.hardWarpPrice};
  return {wholeSteps(iterations),
          (soft ? tuning.hot : tuning.warm) * meanEdge_,
          tuning.cold * meanEdge_,
          objective,
          1,
          meanEdge_};
}

Cooling Calibration::maximisingProfit(double iterations, double from, double to,
                                      double travelPrice) const {
  const double meanWorth = meanTime_ / travelPrice;
  const double weight = meanWorth / meanProfit_;
  const double growth = 1 / kTuning.travelPrice.finalShare;
  const PlanObjective objective{weight, 4 * (growth * weight * totalProfit_ + longestRoute_),
                                1 - kTuning.travelPrice.visitShare, kTuning.warpPrice.initial};
  return {wholeSteps(iterations), from * meanWorth, to * meanWorth, objective, growth, meanEdge_};
}

Cooling Calibration::shortening(double iterations, double from, double to) const {
  const double weight = 2 * longestRoute_ / leastProfit_;
  const double mandatoryWorth = 4 * (weight * totalProfit_ + longestRoute_);
  const bool travelAlone = problem_->preference() == Preference::Travel;
  const PlanObjective objective{weight, mandatoryWorth, travelAlone ? 1.0 : 0.0, mandatoryWorth,
                                !travelAlone};
  return {wholeSteps(iterations), from * meanEdge_, to * meanEdge_, objective, 1, meanEdge_};
}

Cooling Calibration::balancing(double iterations) const {
  const auto& tuning = kTuning.balancing;
  Cooling cooling = shortening(iterations, tuning.warm, kTuning.shortening.cold);
  PlanObjective& objective = cooling.objective;
  objective.warpPrice = kTuning.warpPrice.initial;
  cooling.highestWarpPrice = tuning.highestWarpPrice;
  // No stop is dropped for being late, however little it earns.
  objective.profitWeight *= tuning.highestWarpPrice;
  objective.mandatoryWorth *= tuning.highestWarpPrice;
  return cooling;
}

}  // namespace sopmv::team
