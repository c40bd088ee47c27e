#pragma once

#include "model/random.hpp"
#include "search/team/timed_plan.hpp"

namespace sopmv::team {

struct PlanInsertion {
  Place after;
  int node = -1;
  float cost = 0;  // The added length, and the price of the added warp.

  bool found() const { return node >= 0; }
};

/// Finds the cheapest node, route and position for a set, passing over a few at random.
class InsertionFinder {
 public:
  InsertionFinder(const PartProblem& problem, const TimedPlan& plan, Random& random,
                  double warpPrice);

  /// From now on it leaves unused shifts alone.
  void keepToUsedRoutes() { opensRoutes_ = false; }
  /// Among these nodes of one set, if any costs less than the limit.
  PlanInsertion cheapest(IndexRange nodes, double limit);

 private:
  /// The earliest and the latest begin of one node, or of any of a set.
  struct Window {
    Time earliest = 0;
    Time latest = 0;
  };

  void scanPositions(int route, IndexRange nodes, const PartProblem::Outline& outline,
                     Window window, Time longest);
  bool scanNodes(Place after, const Gap& gap, IndexRange nodes);
  Window windowOf(const PartProblem::ShiftTimes& shift, IndexRange nodes) const;
  IndexRange timelyEdges(const TimedRoute& route, Time earliest, Time latest) const;
  Time longestDetour(const TimedRoute& route) const;
  bool take(Place after, int node, float cost);

  const PartProblem& problem_;
  const TimedPlan& plan_;
  Random& random_;
  float warpPrice_;
  float warpPerCost_;
  float lateShare_;  // The length that a unit of cost buys once a route is full.
  bool opensRoutes_ = true;
  PlanInsertion best_;
};

}  // namespace sopmv::team
