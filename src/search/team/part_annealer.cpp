#include "search/team/part_annealer.hpp"

#include "search/team/portable_math.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

constexpr int kStepsPerTemperature = 32;

}  // namespace

void PartAnnealer::begin(const Plan& routes, const Cooling& cooling) {
  const auto unit = static_cast<double>(problem_.unit);
  cooling_ = cooling;
  steps_ = 0;
  context_.objective = cooling.objective;
  context_.objective.mandatoryWorth /= unit;
  context_.objective.warpPrice = std::min(cooling.objective.warpPrice, cooling.highestWarpPrice);
  context_.meanEdge = cooling.meanEdge / unit;
  context_.plan.load(routes);
  for (int set = 0; set < sizeOf(problem_.sets); ++set)
    context_.inFocus[set] =
        cooling.focus.empty() || cooling.focus[problem_.sets[set].original] ? 1 : 0;
  current_ = candidate_ = context_.plan.totals();
  verdict_ = {};
  cool();
}

void PartAnnealer::step() {
  TimedPlan& plan = context_.plan;
  verdict_.accepted ? plan.commit() : plan.undo();
  context_.removed.clear();
  context_.gaps.clear();
  context_.inserted.clear();
  context_.forced = -1;

  if (steps_ == 0) {
    for (int route = 0; route < plan.size(); ++route) dropStops(context_, route);
    fill(context_);
  } else {
    perturbAndRuin();
    recreate(context_);
  }
  for (const int route : plan.touched()) {
    chooseEnds(context_, route, false);
    bridgeGaps(context_, route);
    chooseNodes(context_, route);
    dropStops(context_, route);
  }
  decide();

  const auto& tuning = kTuning.warpPrice;
  double& price = context_.objective.warpPrice;
  price *= 1 + tuning.step * (tuning.feasibleShare - (inTime() ? 1 : 0));
  price = std::clamp(price, tuning.least, cooling_.highestWarpPrice);
  if (++steps_ % kStepsPerTemperature == 0) cool();
}

void PartAnnealer::perturbAndRuin() {
  const auto& tuning = kTuning.perturbation;
  Random& random = context_.random;
  double draw = random.unit();
  const auto drawn = [&](double chance) { return (draw -= chance) < 0; };

  if (drawn(tuning.forcedInsertionChance)) {
    const Place forced = forceInsertion(context_);
    return ruin(context_, forced.route < 0 ? randomStop(context_) : forced, forced.route >= 0);
  }
  Place centre = randomStop(context_);
  const Place edge{centre.route, std::max(0, centre.position - random.below(2))};
  Place other;
  if (drawn(tuning.tailSwapChance)) {
    other = swapTails(context_, edge);
  } else if (drawn(tuning.reversalChance)) {
    other = reverseStretch(context_, edge);
  } else if (drawn(tuning.relocationChance)) {
    other = relocateStretch(context_, edge);
  } else if (drawn(tuning.randomEndsChance)) {
    chooseEnds(context_, random.below(context_.plan.size()), true);
  }
  if (other.route >= 0) centre = random.chance(0.5) ? other : edge;
  ruin(context_, centre, false);
}

void PartAnnealer::cool() {
  const double share =
      std::min(1.0, static_cast<double>(steps_) / static_cast<double>(cooling_.iterations));
  const double growth =
      (1 + (cooling_.weightGrowth - 1) * share) / static_cast<double>(problem_.unit);
  temperature_ = growth * interpolate(cooling_.startTemperature, cooling_.endTemperature, share);
  context_.objective.profitWeight = growth * cooling_.objective.profitWeight;
  context_.priceNodes();
}

void PartAnnealer::decide() {
  const auto unit = static_cast<double>(problem_.unit);
  candidate_ = context_.plan.totals();
  verdict_ = {context_.objective.gain(current_, candidate_) * unit, temperature(), {}, true};
  if (verdict_.gain < 0) {
    verdict_.draw = context_.random.unit();
    verdict_.accepted = *verdict_.draw < verdict_.probability();
  }
  if (verdict_.accepted) current_ = candidate_;
}

std::vector<int> PartAnnealer::removedSets() const {
  std::vector<int> sets = context_.removed;
  for (int& set : sets) set = problem_.sets[set].original;
  return sets;
}

SearchRank PartAnnealer::candidateRank() const {
  if (candidate_.warp > problem_.slack) return {};
  const Length travel =
      problem_.preference == Preference::Travel ? candidate_.length - candidate_.leastVisits : 0;
  return {candidate_.missing,
          {candidate_.profit, candidate_.duration * problem_.unit, candidate_.routes,
           travel * problem_.unit}};
}

}  // namespace sopmv::team
