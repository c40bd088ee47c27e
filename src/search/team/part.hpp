#pragma once

#include <vector>

#include "model/random.hpp"
#include "model/reach.hpp"

namespace sopmv::team {

/// A shift's route, or a stretch of it between two stops that stay.
struct Subroute {
  int route = -1;  // In the plan, or -1 for a shift that is not in use.
  int first = 0;   // The positions of its ends there.
  int last = 0;
  Length departure = 0;
  Length deadline = 0;  // For the arrival at its last node.
  bool whole = true;
  int shiftType = 0;
};

/// What an annealing may change of a plan: all of it, or for balancing a neighbourhood.
struct Part {
  std::vector<Subroute> subroutes;
  std::vector<int> starts;  // Nodes that whole subroutes may choose from, each in its own set.
  std::vector<int> ends;
  std::vector<int> fixedEnds;  // Those of the other subroutes.
  std::vector<int> nodes;      // That may be visited, in rising order.

  /// A route for each subroute that is in the plan.
  Plan cut(const Plan& plan) const;
  /// The plan with these routes for the subroutes.
  Plan paste(const Problem& problem, Plan plan, const Plan& routes) const;
};

/// Those within reach that are no ends of routes, in rising order.
std::vector<int> visitableNodes(const Problem& problem, const Reach& reach);

/// Whether the nodes within reach, each once for each of its windows, are few enough for full
/// tables.
bool fitsTables(const Problem& problem, const Reach& reach);

/// For any plan. Its subroutes name no route, so that `paste` into no plan gives theirs.
Part wholePart(const Problem& problem, const Reach& reach);

/// Leaves a whole part only these nodes to visit. Of very many ends it keeps those of the plan.
void narrow(const Problem& problem, Part& part, std::vector<int> nodes, const Plan& plan);

/// The stretches of a few neighbouring routes, with no set that the plan lacks. Its deadlines let
/// no route grow to be the longest, and ask that one to be shorter by the share `cut`. With a cut
/// it lies around that route.
Part balancingPart(const Problem& problem, const Plan& plan, double cut, Random& random);

}  // namespace sopmv::team
