#include "exact/team/team_dp.hpp"

#include <algorithm>
#include <deque>
#include <unordered_map>

#include "exact/close_call.hpp"
#include "exact/team/route_dp.hpp"
#include "exact/team/route_packing.hpp"
#include "model/schedule.hpp"
#include "search/stagecoach.hpp"

namespace sopmv::exact {
namespace {

constexpr int kMaxTeamNodes = 1000;
constexpr size_t kMaxRoutes = 1'500'000;
constexpr int kMasksPerStep = 200;
// Each one that fails starts the packing afresh.
constexpr int kMaxFailedRoutes = 64;

class TeamDp final : public Prover {
 public:
  TeamDp(const Problem& problem, const Reach& reach, const std::vector<int>& sets, TeamGoal goal,
         std::int64_t maxLabels)
      : problem_(&problem),
        reach_(&reach),
        reachable_(problem, reach, sets),
        cases_(endCases(problem)),
        goal_(goal),
        labelsLeft_(maxLabels) {
    openCase();
  }

  Plan step(Incumbent& incumbent) override {
    const Quality before = incumbent.quality();
    if (packing_)
      pack(incumbent);
    else
      listRoutes(incumbent);
    return incumbent.quality().betterThan(before) ? incumbent.plan() : Plan{};
  }

  bool finished() const override { return gaveUp_ || (packing_ && packing_->finished()); }
  Profit openBound() const override {
    if (!packing_ || goal_ == TeamGoal::AnyPlan) return reach_->profitBound();
    return packing_->finished() ? -1 : packing_->bound();
  }

 private:
  struct Quickest {
    Length duration;
    int endCase;
  };

  int nearestStart(int endCase, int node) const {
    return cheapest(cases_[endCase].starts,
                    [&](int start) { return problem_->travel(start, node); });
  }
  int nearestFinish(int endCase, int node) const {
    return cheapest(cases_[endCase].finishes,
                    [&](int finish) { return problem_->travel(node, finish); });
  }

  void openCase() {
    const int endCase = sizeOf(tables_);
    const RouteDp::Travel travel{
        [&](int node) { return problem_->travel(nearestStart(endCase, node), node); },
        [&](int from, int to) { return problem_->travel(from, to); },
        [&](int node) { return problem_->travel(node, nearestFinish(endCase, node)); }};
    tables_.emplace_back(*problem_, *reach_, reachable_, travel);
    // Each table holds the distances, at about a label's size for two.
    labelsLeft_ -= reachable_.size() * reachable_.size() / 2;
  }

  void listRoutes(Incumbent& incumbent) {
    RouteDp& table = tables_.back();
    for (int count = 0; count < kMasksPerStep; ++count) {
      if (!table.advance()) return closeCase(incumbent);
      const std::optional<Length> duration = table.duration();
      if (!duration) continue;
      const Quickest found{*duration, sizeOf(tables_) - 1};
      Quickest& known = routes_.try_emplace(table.sets(), found).first->second;
      if (found.duration < known.duration) known = found;
    }
    gaveUp_ = table.labelCount() > labelsLeft_ || routes_.size() > kMaxRoutes;
  }

  void closeCase(Incumbent& incumbent) {
    const int endCase = sizeOf(tables_) - 1;
    for (const int start : cases_[endCase].starts) {
      for (const int finish : cases_[endCase].finishes) incumbent.consider({{start, finish}});
    }
    labelsLeft_ -= tables_.back().labelCount();
    gaveUp_ = labelsLeft_ < 0;
    if (tables_.size() < cases_.size())
      openCase();
    else
      startPacking();
  }

  void startPacking() {
    std::vector<RouteColumn> columns;
    columns.reserve(routes_.size());
    for (const auto& [sets, route] : routes_)
      columns.push_back({sets, reachable_.profit(sets), route.duration});
    packing_ = std::make_unique<RoutePacking>(*problem_, reachable_, columns);
  }

  void pack(Incumbent& incumbent) {
    const std::vector<RouteColumn> columns = packing_->advance([&](const Quality& quality) {
      return goal_ == TeamGoal::MostProfitInLeastTime ? incumbent.mayBeBeatenBy(quality)
                                                      : quality.profit >= incumbent.profitToReach();
    });
    Plan plan;
    for (const RouteColumn& column : columns) {
      const CloseCall call = fittingRoute(column.sets);
      if (call.route.empty()) return dropRoute(column.sets, call.undecided, incumbent);
      plan.push_back(call.route);
    }
    if (!plan.empty()) incumbent.consider(plan);
  }

  CloseCall fittingRoute(Mask sets) const {
    const int endCase = routes_.at(sets).endCase;
    Route route = tables_[endCase].stopsThrough(sets);
    route.push_back(nearestFinish(endCase, route.back()));
    route.insert(route.begin(), nearestStart(endCase, route.front()));
    if (timingOf(*problem_, route).fit == Fit::Fits) return {route, false};
    return settleCloseCall(*problem_, *reach_, innerSets(*problem_, route));
  }

  void dropRoute(Mask sets, bool undecided, Incumbent& incumbent) {
    if (undecided) incumbent.doubt(packing_->bound());
    gaveUp_ = ++failedRoutes_ > kMaxFailedRoutes;
    routes_.erase(sets);
    startPacking();
  }

  const Problem* problem_;
  const Reach* reach_;
  ReachableSets reachable_;
  std::vector<Ends> cases_;
  TeamGoal goal_;
  std::int64_t labelsLeft_;
  std::deque<RouteDp> tables_;  // By case of the routes' ends.
  std::unordered_map<Mask, Quickest> routes_;
  std::unique_ptr<RoutePacking> packing_;
  int failedRoutes_ = 0;
  bool gaveUp_ = false;
};

}  // namespace

std::unique_ptr<Prover> makeTeamDp(const Problem& problem, const Reach& reach, TeamGoal goal,
                                   std::int64_t maxLabels) {
  std::vector<int> sets =
      goal == TeamGoal::AnyPlan ? problem.mandatorySets() : innerSetsWithin(problem, reach);
  int nodes = 0;
  for (const int set : sets) nodes += problem.nodesOf(set).size();
  if (sizeOf(sets) > ReachableSets::kMaxSets || nodes > kMaxTeamNodes || reach.provesInfeasible())
    return nullptr;
  // The packing prunes soonest when it decides the weightiest sets first.
  std::stable_sort(sets.begin(), sets.end(), [&](int a, int b) {
    return std::pair{problem.mandatory(a), problem.profit(a)} >
           std::pair{problem.mandatory(b), problem.profit(b)};
  });
  return std::make_unique<TeamDp>(problem, reach, sets, goal, maxLabels);
}

}  // namespace sopmv::exact
