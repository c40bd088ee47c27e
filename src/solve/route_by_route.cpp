#include "solve/route_by_route.hpp"

#include <algorithm>

#include "search/fast/single_tour.hpp"
#include "search/fast/sparse/tuning.hpp"

namespace sopmv {
namespace {

// With more, setting up the turns would take the time.
constexpr int kMostVehiclesInTurns = 24;
// The first round makes new routes. The second improves those of the best plan, whichever that is.
constexpr int kRounds = 2;
constexpr double kTurnsShare = 0.65;   // Of the run.
constexpr double kInterruption = 0.5;  // In the team search's own progress.
constexpr double kTurnsEnd = (1 - kTurnsShare) * kInterruption + kTurnsShare;
constexpr int kStepsBetweenPassingOn = 1000;

/// Leaves out the optional stops, unless a missing arc makes that too long.
Route bareRoute(const Problem& problem, const Route& route) {
  Route bare = route;
  std::erase_if(bare, [&](int node) {
    return !problem.terminal(problem.setOf(node)) && !problem.mandatory(problem.setOf(node));
  });
  return measure(problem, bare).length <= problem.budget() ? bare : route;
}

}  // namespace

bool RouteByRoute::suits(const Problem& problem, const Reach& reach) {
  return !problem.hasWindows() && problem.vehicles() <= kMostVehiclesInTurns &&
         sizeOf(innerSetsWithin(problem, reach)) > fast::kSparse.aboveSets;
}

RouteByRoute::RouteByRoute(const Problem& problem, const Reach& reach, std::uint64_t seed,
                           const Plan& start)
    : problem_(&problem),
      reach_(&reach),
      random_(seed),
      team_(problem, reach, seed, start),
      span_{0, 1 - kTurnsShare, 0} {}

void RouteByRoute::step(double progress) {
  if (exhausted()) return;
  // By the last step's progress, so that `nextStepIsSlow` has seen it coming.
  const bool over = stageIsOver();
  progress_ = progress;
  if (over) beginNextStage();
  if (!turn_) return team_.step(ownProgress());
  turn_->search->step(ownProgress());
  if (turn_->steps++ % kStepsBetweenPassingOn == 0) passOnRoute();
}

double RouteByRoute::ownProgress() const {
  const double share = (progress_ - span_.began) / std::max(1e-9, span_.ends - span_.began);
  return std::clamp(span_.from + (1 - span_.from) * share, 0.0, 0.9999);
}

bool RouteByRoute::stageIsOver() const {
  if (turn_) return progress_ >= span_.ends || turn_->search->exhausted();
  return !interrupted_ && ownProgress() >= kInterruption;
}

void RouteByRoute::beginNextStage() {
  if (turn_) endTurn();
  interrupted_ = true;
  // Without a plan, or with all profit, the team search has the rest of the run.
  const Quality best = bestQuality();
  if (turnsBegun_ < kRounds * problem_->vehicles() && progress_ < kTurnsEnd && best.feasible() &&
      best.profit < reach_->profitBound())
    beginTurn();
  else
    span_ = {progress_, 1, kInterruption};
}

void RouteByRoute::beginTurn() {
  const int vehicle = turnsBegun_ % problem_->vehicles();
  if (vehicle == 0) {
    routes_ = best();
    routes_.resize(problem_->vehicles());
  }
  if (turnsBegun_ == 0) {
    for (Route& route : routes_) route = bareRoute(*problem_, route);
  }
  const int turnsLeft = kRounds * problem_->vehicles() - turnsBegun_++;
  span_ = {progress_, progress_ + (kTurnsEnd - progress_) / turnsLeft, 0};

  const std::vector<bool> taken = visitedSets(*problem_, withRoute(vehicle, {}));
  turn_ = std::make_unique<Turn>(
      Turn{vehicle, problem_->forOneVehicle(taken), reach_->without(taken), nullptr, {}});
  turn_->search =
      fast::makeSingleTourSearch(turn_->problem, turn_->reach, random_.next(), routes_[vehicle]);
}

void RouteByRoute::endTurn() {
  passOnRoute();
  const Search& search = *turn_->search;
  if (search.bestQuality().feasible()) routes_[turn_->vehicle] = search.best().front();
  ofEndedTurns_ = ofEndedTurns_ + search.tally();
  turn_.reset();
}

void RouteByRoute::passOnRoute() {
  const Quality quality = turn_->search->bestQuality();
  if (!quality.feasible() || !quality.betterThan(turn_->passedOn)) return;
  turn_->passedOn = quality;
  team_.offer(withRoute(turn_->vehicle, turn_->search->best()));
}

Plan RouteByRoute::withRoute(int vehicle, const Plan& single) const {
  Plan plan = routes_;
  plan[vehicle] = single.empty() ? Route{} : single.front();
  std::erase_if(plan, [](const Route& route) { return route.empty(); });
  return plan.empty() ? plan : team::withoutEmptyRoutes(std::move(plan));
}

Plan RouteByRoute::current() const {
  return turn_ ? withRoute(turn_->vehicle, turn_->search->current()) : team_.current();
}

Tally RouteByRoute::tally() const {
  return team_.tally() + ofEndedTurns_ + (turn_ ? turn_->search->tally() : Tally{});
}

std::optional<StepReport> RouteByRoute::lastStep() const {
  std::optional<StepReport> report = active().lastStep();
  if (!report || !turn_) return report;
  report->before = withRoute(turn_->vehicle, report->before);
  report->candidate = withRoute(turn_->vehicle, report->candidate);
  return report;
}

}  // namespace sopmv
