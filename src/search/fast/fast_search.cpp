#include "search/fast/fast_search.hpp"

#include <algorithm>

namespace sopmv::fast {
namespace {

// Beyond these a full table is too large, or a scan of the whole tour too slow.
constexpr int kMaxWholeNodes = 3000;
constexpr int kMaxWholeSets = 800;

}  // namespace

FastSearch::FastSearch(const Problem& problem, const Reach& reach, std::uint64_t seed,
                       const Route& start)
    : problem_(&problem),
      reach_(reach.provesInfeasible() ? reach.unlimited() : reach),
      random_(seed),
      planner_(problem, reach_, random_),
      rates_(problem),
      annealer_(problem.nodeCount() <= kMaxWholeNodes && problem.setCount() <= kMaxWholeSets
                    ? makeWholeAnnealer(problem, reach_, random_)
                    : makeWindowAnnealer(problem, reach_, random_)) {
  objective_.budget = problem.budget();
  const Member first = asMember(planner_.builder().trim(planner_.builder().mend(start)));
  planner_.record(first);
  const bool warm = !start.empty() && first.quality.feasible();
  begin(warm ? Leg{Leg::Aim::Collect, first, kWarm, kCold, 20.0 * problem.setCount()}
             : planner_.plan(0, 0, 0));
}

void FastSearch::step(double progress) {
  if (exhausted()) return;
  pace_.count(progress);
  if (stepsLeft_ == 0 || aimReached()) {
    planner_.record(
        {annealer_->best(), annealer_->bestQuality(), objective_.rate, leg_.start.style});
    begin(planner_.plan(steps_, progress, pace_.total()));
    pace_.interrupt();
  }
  tally_.count(annealer_->step(objective_));
  ++steps_;
  --stepsLeft_;
  objective_.temperature *= cooling_;
  if (leg_.aim == Leg::Aim::Collect) {
    objective_.rate = rates_.next(objective_.rate, annealer_->currentLength() <= objective_.budget);
  }
}

void FastSearch::begin(Leg leg) {
  leg_ = std::move(leg);
  const Route& route = leg_.start.route;
  const double edge =
      std::max(1.0, static_cast<double>(measure(*problem_, route).length) / (sizeOf(route) - 1));
  switch (leg_.aim) {
    case Leg::Aim::Connect:
      objective_.rate = 0;
      break;
    case Leg::Aim::Collect:
      objective_.rate = leg_.start.rate > 0 ? leg_.start.rate : rates_.rateFor(edge);
      break;
    case Leg::Aim::Shorten:
      objective_.rate = rates_.highest();
      break;
  }
  const double softness = 1 - leg_.start.style.firmness;
  objective_.generosity = leg_.start.style.generosity;
  objective_.kink = 0.9 - 0.65 * softness;
  objective_.temperature = leg_.hot * edge;
  objective_.bend =
      0.1 * edge + 0.05 * softness * softness * static_cast<double>(objective_.budget);
  stepsLeft_ = static_cast<std::int64_t>(leg_.iterations);
  cooling_ = std::pow(leg_.cold / leg_.hot, 1 / leg_.iterations);
  annealer_->load(route, objective_);
}

bool FastSearch::aimReached() const {
  if (leg_.aim == Leg::Aim::Shorten) return false;
  const Profit profit = bestQuality().profit;
  return leg_.aim == Leg::Aim::Connect ? profit >= 0 : profit == reach_.profitBound();
}

std::optional<StepReport> FastSearch::lastStep() const {
  if (steps_ == 0) return std::nullopt;
  StepReport report = annealer_->lastStep();
  for (int& removed : report.removedSets) removed = problem_->setOf(removed);
  return report;
}

Quality FastSearch::bestQuality() const {
  return legLeads() ? annealer_->bestQuality() : planner_.best().quality;
}

Route FastSearch::leader() const { return legLeads() ? annealer_->best() : planner_.best().route; }

Route FastSearch::best() const {
  return bestQuality().feasible() ? leader() : planner_.builder().trim(leader(), true);
}

void FastSearch::offer(const Route& route) {
  planner_.record(asMember(planner_.builder().mend(route)));
}

Member FastSearch::asMember(const Route& route) const {
  Quality quality = measure(*problem_, route);
  if (quality.length > problem_->budget()) quality.profit = -1;
  return {route, quality, objective_.rate, leg_.start.style};
}

}  // namespace sopmv::fast
