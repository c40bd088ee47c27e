#include "model/reach.hpp"

#include <algorithm>
#include <limits>

#include "model/shortest_paths.hpp"

namespace sopmv {
namespace {

// Dijkstra's algorithm takes a step for each pair of nodes.
constexpr int kMaxNodesForDijkstra = 2000;

template <class Distance>
std::vector<Length> boundsFrom(const Problem& problem, int set, Distance distance) {
  std::vector<Length> lengths(problem.nodeCount(), std::numeric_limits<Length>::max());
  for (const int origin : problem.nodesOf(set)) {
    for (const int node : problem.nodes())
      lengths[node] = std::min(lengths[node], distance(origin, node));
  }
  if (problem.distances().obeysTriangle()) return lengths;
  if (problem.distances().roundsToNearest() && problem.nodeCount() > kMaxNodesForDijkstra) {
    // Rounding to the nearest saves at most a half on each step, and a tour has a step per set.
    for (Length& length : lengths)
      length = std::max<Length>(0, length - problem.setCount() / 2 - 1);
  } else {
    shortenByDetours(lengths, distance);
  }
  return lengths;
}

}  // namespace

Reach::Reach(const Problem& problem)
    : budget_(problem.budget()),
      fromStart_(boundsFrom(problem, problem.startSet(),
                            [&](int a, int b) { return problem.distance(a, b); })),
      toEnd_(boundsFrom(problem, problem.endSet(),
                        [&](int a, int b) { return problem.distance(b, a); })),
      coveredSets_(problem.setCount()) {
  for (const int node : problem.nodes()) {
    if (covers(node)) coveredSets_[problem.setOf(node)] = true;
  }
  for (const int set : problem.sets()) {
    if (coversSet(set)) {
      profitBound_ += problem.profit(set);
    } else if (problem.mandatory(set) || problem.terminal(set)) {
      provesInfeasible_ = true;
    }
  }
}

Reach Reach::unlimited() const {
  Reach wider = *this;
  wider.budget_ = kMaxBudget;
  return wider;
}

}  // namespace sopmv
