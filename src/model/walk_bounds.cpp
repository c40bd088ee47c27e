#include "model/walk_bounds.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace sopmv {
namespace {

// Dijkstra's algorithm takes a step for each pair of nodes.
constexpr int kMaxNodesForDijkstra = 2000;

bool needsDijkstra(const Problem& problem) {
  const Distances& distances = problem.distances();
  return !distances.boundsWalks() &&
         !(distances.rule().roundsToNearest() && problem.nodeCount() > kMaxNodesForDijkstra);
}

Length boundWithoutSearch(const Problem& problem, int from, int to) {
  const Length direct = problem.distance(from, to);
  if (from == problem.openEnd() || to == problem.openEnd()) return direct;
  const Distances& distances = problem.distances();
  const Length travel = distances(from, to);
  if (distances.boundsWalks()) return direct - travel + distances.leastWalk(from, to);
  // Rounding to the nearest saves at most a half on each step, and a route has a step for each set.
  const Length saved = problem.lengthScale().nearest(std::floor(problem.setCount() / 2.0) + 1);
  return direct - std::min(travel, saved);
}

}  // namespace

std::vector<Length> walkBounds(const Problem& problem, IndexRange origins, Direction direction) {
  // Outward goes along the rows of a matrix, which is several times faster than down its columns.
  const bool outward = direction == Direction::FromOrigins || problem.symmetric();
  const bool searches = needsDijkstra(problem);
  const auto step = [&](int near, int far) {
    const auto [from, to] = outward ? std::pair{near, far} : std::pair{far, near};
    return searches ? problem.distance(from, to) : boundWithoutSearch(problem, from, to);
  };
  std::vector<Length> lengths(problem.nodeCount(), std::numeric_limits<Length>::max());
  for (const int origin : origins) {
    for (const int node : problem.nodes())
      lengths[node] = std::min(lengths[node], step(origin, node));
  }
  if (!searches) return lengths;

  std::vector<int> open(lengths.size());
  std::iota(open.begin(), open.end(), 0);
  while (!open.empty()) {
    const auto nearest = std::min_element(open.begin(), open.end(),
                                          [&](int a, int b) { return lengths[a] < lengths[b]; });
    const int settled = *nearest;
    open.erase(nearest);
    // The open end is next to every node, but no walk leads through it.
    if (settled == problem.openEnd()) continue;
    for (const int node : open)
      lengths[node] = std::min(lengths[node], lengths[settled] + step(settled, node));
  }
  return lengths;
}

double walkBoundsWork(const Problem& problem) {
  const double nodes = problem.nodeCount();
  return needsDijkstra(problem) ? nodes * nodes / 2 : nodes;
}

}  // namespace sopmv
