#pragma once

#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "exact/subsets/reachable_sets.hpp"
#include "model/plan.hpp"

namespace sopmv::exact {

/// The best route of a type of shift through some sets.
struct RouteColumn {
  Mask sets = 0;
  Profit profit = 0;
  int shiftType = 0;
  Length duration = 0;
  Length travel = 0;
};

/// Set packing by branch and bound: at most one route for each shift, no set on two of them, and
/// every mandatory set on one. It decides the sets in the order of their bits, each to be left out
/// or to be the first of some route.
class RoutePacking {
 public:
  /// Whether a plan of this quality would be worth finding.
  using Wanted = std::function<bool(const Quality&)>;

  /// Whether the shifts that could have a route through this many sets are few enough for a mask.
  static bool holdsShifts(const Problem& problem, int setCount);

  /// The routes of one type must differ in their sets, and have some.
  RoutePacking(const Problem& problem, const ReachableSets& reachable,
               const std::vector<RouteColumn>& routes);

  /// Searches for a moment. Returns the routes of a wanted plan as soon as it meets one.
  std::vector<RouteColumn> advance(const Wanted& wanted);
  bool finished() const { return path_.empty(); }
  /// No packing earns more.
  Profit bound() const { return mostProfit(root_); }

 private:
  struct State {
    Mask visited = 0;
    int bit = 0;  // The sets below it are decided.
    Mask usedShifts = 0;
    Quality sums;
    const RouteColumn* added = nullptr;  // By the step that led here.
    size_t nextRoute = 0;
  };

  Mask undecided(const State& state) const;
  Profit mostProfit(const State& state) const;
  int shiftsLeft(const State& state) const { return problem_->shiftCount() - state.sums.routes; }
  /// The state's next child; nothing once it has had them all.
  std::optional<State> nextChild(State& state, const Wanted& wanted, int& work) const;
  bool isDominated(const State& state);

  const Problem* problem_;
  const ReachableSets* reachable_;
  std::vector<std::vector<RouteColumn>> byFirstSet_;  // The most profitable first.
  std::vector<Profit> bestFrom_;                      // By bit: of a route with no set below it.
  std::vector<Mask> shiftsOfType_;
  State root_;
  std::vector<State> path_;
  std::unordered_map<Mask, State>
      seen_;  // By the undecided sets, and where shifts differ by those in use.
};

}  // namespace sopmv::exact
