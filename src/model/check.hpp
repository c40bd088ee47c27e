#pragma once

#include <string>
#include <vector>

#include "model/plan.hpp"
#include "model/schedule.hpp"

namespace sopmv {

/// In the file's own ids and units.
struct CheckedRoute {
  std::vector<int> nodeIds;
  std::vector<int> setIds;
  std::vector<StopTimes> stops;  // For each of the nodes.
  double length = 0;             // The travel alone.
  double duration = 0;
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

/// The one check of a plan, whose routes are listed one after another. It trusts nothing that a
/// solver computed.
CheckedPlan checkNodes(const Problem& problem, const std::vector<int>& nodeIds);

/// checkNodes for a solver's plan.
CheckedPlan checkPlan(const Problem& problem, const Plan& plan);

}  // namespace sopmv
