#include "exact/team/team_dp.hpp"

#include <algorithm>
#include <unordered_map>

#include "exact/close_call.hpp"
#include "exact/team/least_travel_dp.hpp"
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
        goal_(goal),
        labelsLeft_(maxLabels),
        routes_(problem.shiftTypes().size()) {
    for (const int type : problem.shiftTypes()) {
      for (const Ends& ends : endCases(problem, type)) cases_.push_back({type, ends});
    }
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
  /// Routes of one type of shift between some of its ends.
  struct Case {
    int shiftType;
    Ends ends;
  };
  struct BestRoute {
    RouteTable::Cost cost;
    int table;
  };

  int nearestStart(const Ends& ends, int node) const {
    return cheapest(ends.starts, [&](int start) { return problem_->travel(start, node); });
  }
  int nearestFinish(const Ends& ends, int node) const {
    return cheapest(ends.finishes, [&](int finish) { return problem_->travel(node, finish); });
  }

  void openCase() {
    const Case& next = cases_[tables_.size()];
    const RouteTable::Travel travel{
        [&](int node) { return problem_->travel(nearestStart(next.ends, node), node); },
        [&](int from, int to) { return problem_->travel(from, to); },
        [&](int node) { return problem_->travel(node, nearestFinish(next.ends, node)); }};
    if (goal_ == TeamGoal::BestPlan && problem_->preference() == Preference::Travel)
      tables_.push_back(
          std::make_unique<LeastTravelDp>(*problem_, next.shiftType, reachable_, travel));
    else
      tables_.push_back(
          std::make_unique<RouteDp>(*problem_, *reach_, next.shiftType, reachable_, travel));
    // Each table holds the distances, at about a label's size for two.
    labelsLeft_ -= reachable_.size() * reachable_.size() / 2;
  }

  void listRoutes(Incumbent& incumbent) {
    RouteTable& table = *tables_.back();
    auto& routes = routes_[cases_[tables_.size() - 1].shiftType];
    for (int count = 0; count < kMasksPerStep; ++count) {
      if (!table.advance()) return closeCase(incumbent);
      const std::optional<RouteTable::Cost> cost = table.cost();
      if (!cost) continue;
      const BestRoute found{*cost, sizeOf(tables_) - 1};
      const auto [known, isNew] = routes.try_emplace(table.sets(), found);
      routeCount_ += isNew ? 1 : 0;
      if (found.cost < known->second.cost) known->second = found;
    }
    gaveUp_ = table.labelCount() > labelsLeft_ || routeCount_ > kMaxRoutes;
  }

  void closeCase(Incumbent& incumbent) {
    const auto& [type, ends] = cases_[tables_.size() - 1];
    for (const int start : ends.starts) {
      for (const int finish : ends.finishes) incumbent.consider({{{start, finish}, type}});
    }
    labelsLeft_ -= tables_.back()->labelCount();
    gaveUp_ = labelsLeft_ < 0;
    if (tables_.size() < cases_.size())
      openCase();
    else
      startPacking();
  }

  void startPacking() {
    std::vector<RouteColumn> columns;
    columns.reserve(routeCount_);
    for (const int type : problem_->shiftTypes()) {
      for (const auto& [sets, route] : routes_[type]) {
        const Length duration = problem_->shiftType(type).withBreaks(route.cost.duration);
        columns.push_back({sets, reachable_.profit(sets), type, duration, route.cost.travel});
      }
    }
    packing_ = std::make_unique<RoutePacking>(*problem_, reachable_, columns);
  }

  void pack(Incumbent& incumbent) {
    const std::vector<RouteColumn> columns = packing_->advance([&](const Quality& quality) {
      return goal_ == TeamGoal::BestPlan ? incumbent.mayBeBeatenBy(quality)
                                         : quality.profit >= incumbent.profitToReach();
    });
    Plan plan;
    for (const RouteColumn& column : columns) {
      const CloseCall call = fittingRoute(column);
      if (call.route.empty()) return dropRoute(column, call.undecided, incumbent);
      plan.push_back({call.route, column.shiftType});
    }
    if (!plan.empty()) incumbent.consider(plan);
  }

  CloseCall fittingRoute(const RouteColumn& column) const {
    const int table = routes_[column.shiftType].at(column.sets).table;
    Route route = tables_[table]->stopsThrough(column.sets);
    route.push_back(nearestFinish(cases_[table].ends, route.back()));
    route.insert(route.begin(), nearestStart(cases_[table].ends, route.front()));
    if (timingOf(*problem_, {route, column.shiftType}).fit == Fit::Fits) return {route, false};
    return settleCloseCall(*problem_, *reach_, column.shiftType, innerSets(*problem_, route));
  }

  void dropRoute(const RouteColumn& column, bool undecided, Incumbent& incumbent) {
    if (undecided) incumbent.doubt(packing_->bound());
    gaveUp_ = ++failedRoutes_ > kMaxFailedRoutes;
    routes_[column.shiftType].erase(column.sets);
    startPacking();
  }

  const Problem* problem_;
  const Reach* reach_;
  ReachableSets reachable_;
  std::vector<Case> cases_;
  TeamGoal goal_;
  std::int64_t labelsLeft_;
  std::vector<std::unique_ptr<RouteTable>> tables_;          // By case.
  std::vector<std::unordered_map<Mask, BestRoute>> routes_;  // By type of shift.
  size_t routeCount_ = 0;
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
  if (sizeOf(sets) > ReachableSets::kMaxSets || nodes > kMaxTeamNodes || reach.provesInfeasible() ||
      !RoutePacking::holdsShifts(problem, sizeOf(sets)))
    return nullptr;
  // The packing prunes soonest when it decides the weightiest sets first.
  std::stable_sort(sets.begin(), sets.end(), [&](int a, int b) {
    return std::pair{problem.mandatory(a), problem.profit(a)} >
           std::pair{problem.mandatory(b), problem.profit(b)};
  });
  return std::make_unique<TeamDp>(problem, reach, sets, goal, maxLabels);
}

}  // namespace sopmv::exact
