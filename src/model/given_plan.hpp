#pragma once

#include <vector>

#include "model/problem.hpp"

// Between a plan as users list it, in the file's ids, and as solvers hold it.
namespace sopmv {

struct GivenRoute {
  std::vector<int> nodeIds;
  /// From 1. Without one, the nodes may be those of several routes, one after another.
  int shift = 0;
};
using GivenPlan = std::vector<GivenRoute>;

/// A plan with the shift of each route, from 0; -1 where there is no such shift, or none is left.
struct AssignedPlan {
  Plan plan;
  std::vector<int> shifts;
};

/// Leaves out unknown nodes. Routes without a shift take the free ones in their order, unless
/// shifts differ and more of the routes fit in another way.
AssignedPlan assignShifts(const Problem& problem, const GivenPlan& given);

/// In the order of the shifts. The routes of one type take its first shifts.
GivenPlan givenPlanOf(const Problem& problem, const Plan& plan);

/// The route as the user sees it, without the open end. Staying at the start lists it twice.
std::vector<int> nodeIdsOf(const Problem& problem, const Route& route);

/// Why the route does not run from its shift's start to its end; empty if it does.
std::string faultAtEnds(const Problem& problem, const ShiftRoute& route);

}  // namespace sopmv
