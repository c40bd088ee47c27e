#pragma once

#include <string>
#include <vector>

#include "model/given_plan.hpp"
#include "model/plan.hpp"
#include "model/schedule.hpp"

namespace sopmv {

/// In the file's own ids and units.
struct CheckedRoute {
  int shift = 0;  // From 1.
  std::vector<int> nodeIds;
  std::vector<int> setIds;
  std::vector<StopTimes> stops;  // For each of the nodes.
  double length = 0;             // The travel alone.
  double duration = 0;
  double latestDeparture = 0;
  std::vector<StopWindow> windows{};
  std::vector<Interval> breaks{};
  /// The positions of the visits that miss their windows.
  std::vector<int> missed{};
  bool exceedsBudget = false;
  /// A route that may end anywhere has no end of its own, unless it stays at the start.
  bool endsWithVisit = false;
};

/// A plan in the file's own ids and units, as the check measured it.
struct CheckedPlan {
  std::vector<CheckedRoute> routes;
  std::vector<int> nodeIds;  // Of all routes, one after another.
  double profit = 0;
  double length = 0;
  /// How far another figure for the length may be from this one by rounding alone.
  double lengthTolerance = 0;
  Quality quality;
  std::vector<int> missingSetIds;  // Mandatory, but not visited.
  std::string fault;               // Empty if the plan is feasible.

  bool feasible() const { return fault.empty(); }
};

/// The one check of a plan. It trusts nothing that a solver computed.
CheckedPlan checkGiven(const Problem& problem, const GivenPlan& given);

/// The same for routes that are listed one after another.
inline CheckedPlan checkNodes(const Problem& problem, const std::vector<int>& nodeIds) {
  return checkGiven(problem, {{nodeIds}});
}

/// The same for a solver's plan.
CheckedPlan checkPlan(const Problem& problem, const Plan& plan);

}  // namespace sopmv
