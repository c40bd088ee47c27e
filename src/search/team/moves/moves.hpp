#pragma once

#include <cassert>
#include <cmath>
#include <vector>

#include "model/random.hpp"
#include "search/team/timed_plan.hpp"

namespace sopmv::team {

/// What the moves of an iteration work on.
struct PlanContext {
  PlanContext(const PartProblem& tables, const std::vector<Subroute>& subroutes, Random& generator);

  /// Call when the objective's worths have changed.
  void priceNodes();

  const PartProblem& problem;
  Random& random;
  TimedPlan plan;
  PlanObjective objective;
  double meanEdge = 1;
  std::vector<char> inFocus;  // By set: whether iterations should mostly begin there.
  std::vector<float> worths;  // By node.
  std::vector<float> noise;   // Factors around 1, twice as many as nodes.

  std::vector<int> removed;  // The sets that the ruin took out,
  std::vector<Gap> gaps;     // and the edges that it left.
  std::vector<int> inserted;
  int forced = -1;  // A node, or the start of a route, that is not to be chosen again.

  // Kept only to save allocations.
  std::vector<int> nodes;
  std::vector<int> otherNodes;
  std::vector<std::pair<float, int>> queue;
  std::vector<char> queued;  // By set.
};

/// Asserts that a move changes a route's length and warp as predicted.
class TimedDeltaCheck {
 public:
  TimedDeltaCheck(const TimedRoute& route, Length length, Length warp)
      : route_(route), length_(route.length() + length), warp_(route.warp() + warp) {}
  ~TimedDeltaCheck() {
    // Without windows, a gap does not tell a very large warp exactly.
    assert(route_.length() == length_ && (route_.warp() == warp_ || route_.warp() > 0));
  }

 private:
  [[maybe_unused]] const TimedRoute& route_;
  [[maybe_unused]] Length length_;
  [[maybe_unused]] Length warp_;
};

/// Log-uniform, near enough, by arithmetic that is the same on every platform.
inline double drawBetween(Random& random, double least, double most) {
  const double root = 1 + (std::sqrt(std::sqrt(most / least)) - 1) * random.unit();
  return least * (root * root) * (root * root);
}

/// A stop, mostly one in focus, or the start of a route if the plan has none.
Place randomStop(PlanContext& context);

// Perturbations. Each takes the best of its kind at the place, even if that is a loss, and returns
// the place of another edge that it made, or none if it made no change.

/// Puts in a node that is not visited, whatever it costs.
Place forceInsertion(PlanContext& context);
/// 2-opt*: two routes exchange what follows an edge of each.
Place swapTails(PlanContext& context, Place edge);
/// 2-opt: reverses the stops between the edge and another of its route.
Place reverseStretch(PlanContext& context, Place edge);
/// Or-opt: moves the stops that follow the edge, either way round, to any route.
Place relocateStretch(PlanContext& context, Place edge);

/// Removes strings of stops near the place, from its route and others (Christiaens and Vanden
/// Berghe 2020). It keeps the stop at the place itself if told to.
void ruin(PlanContext& context, Place centre, bool keepsCentre);
/// Inserts the removed sets, missing mandatory ones, and unvisited ones that suit the gaps.
void recreate(PlanContext& context);
/// Tries to insert every unvisited set.
void fill(PlanContext& context);
/// Replaces the missing arcs of a route by ways through unvisited nodes, as far as it can.
void bridgeGaps(PlanContext& context, int route);
/// Removes the stops of a late route that cost more than they are worth.
void dropStops(PlanContext& context, int route);

/// Gives each stop next to an inserted one the best node of its set.
void chooseNodes(PlanContext& context, int route);
/// Gives a route the start and end that are nearest to its stops, or random ones.
void chooseEnds(PlanContext& context, int route, bool atRandom);

}  // namespace sopmv::team
