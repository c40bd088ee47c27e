#include "solve/route_by_route.hpp"

#include <algorithm>

#include "search/team/split_tour.hpp"

namespace sopmv {
namespace {

// The first round makes new routes. The second improves those of the best plan, whichever that is.
constexpr int kRounds = 2;
// Fewer are shared out better by the team search, which sees the profit too.
constexpr int kLeastMandatoryToSplit = 20;
// In shares of the run.
constexpr double kMandatoryTurnEnd = 0.1;
constexpr double kFirstTeamShare = 0.175;
constexpr double kLatestTurns = 0.7;
constexpr double kTurnsEnd = 0.825;
// In the team search's own progress.
constexpr double kInterruption = 0.5;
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

RouteByRoute::RouteByRoute(const Problem& problem, const Reach& reach, bool large,
                           std::uint64_t seed, const Plan& start, SearchMaker makeTourSearch)
    : problem_(&problem),
      reach_(&reach),
      makeTourSearch_(makeTourSearch),
      random_(seed),
      team_(problem, reach, large, seed, start) {}

void RouteByRoute::step(double progress) {
  if (exhausted()) return;
  // By the last step's progress, so that `nextStepIsSlow` has seen it coming.
  const bool over = stageIsOver();
  progress_ = progress;
  if (over) beginNextStage();
  if (!turn_) {
    teamProgress_ = ownProgress();
    return team_.step(teamProgress_);
  }
  turn_->search->step(ownProgress());
  if (turn_->steps++ % kStepsBetweenPassingOn == 0) passOnRoute();
}

double RouteByRoute::ownProgress() const {
  return std::clamp(phase_.progressAt(progress_), 0.0, 0.9999);
}

bool RouteByRoute::turnsAreOfUse() const {
  return bestQuality().feasible() && bestQuality().profit < reach_->profitBound();
}

bool RouteByRoute::stageIsOver() const {
  if (turn_) return progress_ >= phase_.ends || turn_->search->exhausted();
  if (stage_ == Stage::TeamUntilInterruption) return teamProgress_ >= kInterruption;
  if (stage_ == Stage::TeamUntilPlan) return progress_ < kLatestTurns && turnsAreOfUse();
  return stage_ == Stage::Beginning;
}

void RouteByRoute::beginNextStage() {
  const bool wasTurn = turn_ != nullptr;
  if (wasTurn) endTurn();
  const auto resumeTeam = [&](Stage stage, double ends) {
    stage_ = stage;
    phase_ = Phase::resumed(teamProgress_, progress_, ends);
  };
  if (stage_ == Stage::Beginning) {
    if (!wasTurn && sizeOf(problem_->mandatorySets()) >= kLeastMandatoryToSplit &&
        !reach_->provesInfeasible())
      return beginMandatoryTurn();
    return resumeTeam(Stage::TeamUntilInterruption, progress_ + kFirstTeamShare / kInterruption);
  }
  if (!turnsAreOfUse()) return resumeTeam(Stage::TeamUntilPlan, 1);
  if (turnsBegun_ == kRounds * problem_->shiftCount() || progress_ >= kTurnsEnd)
    return resumeTeam(Stage::TeamToTheEnd, 1);
  stage_ = Stage::Turns;
  beginTurn();
}

void RouteByRoute::beginMandatoryTurn() {
  phase_ = {progress_, kMandatoryTurnEnd};
  std::vector<bool> optional;
  for (const int set : problem_->sets()) optional.push_back(!problem_->mandatory(set));
  searchWithout(kAllVehicles, optional, {});
}

void RouteByRoute::beginTurn() {
  const int vehicle = turnsBegun_ % problem_->shiftCount();
  if (vehicle == 0) {
    routes_ = turnsBegun_ == 0 && !sharedOut_.empty() ? sharedOut_ : best();
    routes_.resize(problem_->shiftCount());
  }
  if (turnsBegun_ == 0) {
    for (auto& [nodes, type] : routes_) nodes = bareRoute(*problem_, nodes);
  }
  const int turnsLeft = kRounds * problem_->shiftCount() - turnsBegun_++;
  phase_ = {progress_, progress_ + (kTurnsEnd - progress_) / turnsLeft};
  searchWithout(vehicle, visitedSets(*problem_, withRoute(vehicle, {})), routes_[vehicle].nodes);
}

void RouteByRoute::searchWithout(int vehicle, const std::vector<bool>& takenSets,
                                 const Route& start) {
  turn_ = std::make_unique<Turn>(
      Turn{vehicle, problem_->forOneVehicle(takenSets), reach_->without(takenSets), nullptr, {}});
  turn_->search = makeTourSearch_(turn_->problem, turn_->reach, random_.next(), planOf(start));
}

void RouteByRoute::endTurn() {
  passOnRoute();
  const Search& search = *turn_->search;
  if (turn_->vehicle == kAllVehicles) {
    const Plan split = withRoute(kAllVehicles, search.shortestComplete());
    team_.offer(split);
    if (evaluate(*problem_, split).feasible()) sharedOut_ = split;
  } else if (search.bestQuality().feasible()) {
    routes_[turn_->vehicle] = search.best().front();
  }
  ofEndedTurns_ = ofEndedTurns_ + search.tally();
  turn_.reset();
}

void RouteByRoute::passOnRoute() {
  const Quality quality = turn_->search->bestQuality();
  if (turn_->vehicle == kAllVehicles || !quality.feasible() || !quality.betterThan(turn_->passedOn))
    return;
  turn_->passedOn = quality;
  team_.offer(withRoute(turn_->vehicle, turn_->search->best()), true);
}

Plan RouteByRoute::withRoute(int vehicle, const Plan& single) const {
  if (vehicle == kAllVehicles) return team::splitTour(*problem_, single.front().nodes);
  Plan plan = routes_;
  plan[vehicle] = single.empty() ? ShiftRoute{} : single.front();
  std::erase_if(plan, [](const ShiftRoute& route) { return route.nodes.empty(); });
  return plan.empty() ? plan : team::withoutEmptyRoutes(*problem_, std::move(plan));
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
