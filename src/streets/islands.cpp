#include "streets/islands.hpp"

#include <algorithm>
#include <utility>

namespace sopmv::streets {
namespace {

// A piece is a network of its own if its streets are this long, or this share of the longest.
constexpr double kOwnNetworkDecimetres = 200'000;
constexpr double kOwnNetworkShare = 0.25;

/// The junctions in the order in which a depth-first search is done with them.
std::vector<int> finishingOrder(const Adjacency& outgoing, int junctionCount) {
  std::vector<int> order;
  std::vector<bool> seen(junctionCount);
  std::vector<std::pair<int, size_t>> trail;  // A junction, and its next arc.
  for (const int root : IndexRange{0, junctionCount}) {
    if (!seen[root]) trail.emplace_back(root, 0);
    seen[root] = true;
    while (!trail.empty()) {
      auto& [junction, next] = trail.back();
      if (next == outgoing[junction].size()) {
        order.push_back(junction);
        trail.pop_back();
      } else if (const int to = outgoing[junction][next++].to; !seen[to]) {
        seen[to] = true;
        trail.emplace_back(to, 0);
      }
    }
  }
  return order;
}

/// By junction: a junction that stands for its strongly connected component (Kosaraju).
std::vector<int> componentsOf(const Adjacency& outgoing, const Adjacency& incoming, int count) {
  std::vector<int> component(count, -1);
  std::vector<int> roots = finishingOrder(outgoing, count);
  std::reverse(roots.begin(), roots.end());
  for (const int root : roots) {
    for (std::vector<int> waiting{root}; !waiting.empty();) {
      const int junction = waiting.back();
      waiting.pop_back();
      if (component[junction] >= 0) continue;
      component[junction] = root;
      for (const Adjacency::Arc& arc : incoming[junction]) waiting.push_back(arc.to);
    }
  }
  return component;
}

}  // namespace

std::vector<bool> findIslands(const Network& network, const Adjacency& outgoing,
                              const Adjacency& incoming) {
  const std::vector<int> component = componentsOf(outgoing, incoming, network.junctionCount);
  std::vector<double> lengths(network.junctionCount);
  double longest = 0;
  for (const Edge& edge : network.edges) {
    if (component[edge.from] == component[edge.to])
      longest = std::max(longest, lengths[component[edge.from]] += edge.effort.decimetres);
  }
  const double least = std::min(kOwnNetworkDecimetres, kOwnNetworkShare * longest);
  std::vector<bool> onIsland;
  onIsland.reserve(network.edges.size());
  for (const Edge& edge : network.edges) {
    onIsland.push_back(component[edge.from] != component[edge.to] ||
                       lengths[component[edge.from]] < least);
  }
  return onIsland;
}

}  // namespace sopmv::streets
