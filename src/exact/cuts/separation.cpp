#include "exact/cuts/separation.hpp"

#include <algorithm>
#include <map>

#include "exact/cuts/min_cut.hpp"

namespace sopmv::exact {
namespace {

constexpr double kUsed = 1e-6;
constexpr double kWorthCutting = 0.01;

/// A node joined to one other set by more than it is visited: the commonest cut, and the sparsest.
void findFans(const Problem& problem, const Flow& flow, std::vector<Cut>& cuts) {
  std::map<std::pair<int, int>, double> joined;
  for (const Flow::Share& share : flow.links) {
    joined[{share.from, problem.setOf(share.to)}] += share.amount;
    joined[{share.to, problem.setOf(share.from)}] += share.amount;
  }
  for (const auto& [pair, amount] : joined) {
    const auto [node, set] = pair;
    if (amount < flow.nodes[node] + kWorthCutting || problem.terminal(set) ||
        problem.terminal(problem.setOf(node)))
      continue;
    Cut& cut = cuts.emplace_back(Cut{std::vector<bool>(problem.nodeCount()), set});
    cut.region[node] = true;
    for (const int member : problem.nodesOf(set)) cut.region[member] = true;
  }
}

/// For each node, the nearest that the flow uses. An unused node may lie on either side of a cut
/// at no cost; beside its neighbour, it cannot serve as the next way round the cut.
std::vector<int> nearestUsed(const Problem& problem, const Flow& flow) {
  std::vector<int> used;
  for (const int node : problem.nodes()) {
    if (flow.nodes[node] > kUsed) used.push_back(node);
  }
  std::vector<int> nearest;
  for (const int node : problem.nodes()) {
    Length least = flow.nodes[node] > kUsed ? -1 : kMaxBudget;
    nearest.push_back(node);
    for (auto other = used.begin(); other != used.end() && least > 0; ++other) {
      const Length distance = problem.distance(node, *other);
      if (distance >= least) continue;
      least = distance;
      nearest.back() = *other;
    }
  }
  return nearest;
}

Profit profitOutside(const Problem& problem, const std::vector<bool>& region) {
  Profit sum = 0;
  for (const int set : problem.sets()) {
    const IndexRange nodes = problem.nodesOf(set);
    const auto end = region.begin() + nodes.last;
    if (std::find(region.begin() + nodes.first, end, false) != end) sum += problem.profit(set);
  }
  return sum;
}

std::vector<int> mostVisitedFirst(const Problem& problem, const Flow& flow) {
  std::vector<int> order;
  for (const int set : problem.sets()) {
    if (!problem.terminal(set) && flow.sets[set] > kWorthCutting) order.push_back(set);
  }
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return flow.sets[a] > flow.sets[b]; });
  return order;
}

bool holdsUsedNodes(const Cut& cut, IndexRange nodes, const Flow& flow) {
  for (const int node : nodes) {
    if (flow.nodes[node] > kUsed && !cut.region[node]) return false;
  }
  return true;
}

/// One minimum cut for each set, in the graph that merges the nodes with equal `vertexOf`.
void findByFlows(const Problem& problem, const Flow& flow, const std::vector<int>& vertexOf,
                 Profit profitToBeat, std::vector<Cut>& cuts) {
  const int ends = problem.nodeCount();
  const int source = ends + 1;
  const auto vertex = [&](int node) {
    return problem.terminal(problem.setOf(node)) || problem.terminal(problem.setOf(vertexOf[node]))
               ? ends
               : vertexOf[node];
  };
  CapacityGraph support(source + 1);
  for (const Flow::Share& share : flow.links)
    support.connect(vertex(share.from), vertex(share.to), share.amount);

  std::vector<Cut> found;
  for (const int set : mostVisitedFirst(problem, flow)) {
    // A set inside an earlier cut would mostly give that cut again, but weaker.
    const auto covers = [&](const Cut& cut) {
      return holdsUsedNodes(cut, problem.nodesOf(set), flow);
    };
    if (std::any_of(found.begin(), found.end(), covers)) continue;

    CapacityGraph graph = support;
    for (const int node : problem.nodesOf(set)) {
      if (flow.nodes[node] > kUsed) graph.connect(source, vertex(node), 2 * flow.nodes[node]);
    }
    const std::vector<bool> side =
        graph.minimumCut(source, ends, 2 * flow.sets[set] - kWorthCutting);
    if (side.empty()) continue;
    Cut cut{std::vector<bool>(problem.nodeCount()), set};
    for (const int node : problem.nodes()) {
      cut.region[node] =
          side[vertex(node)] || (problem.setOf(node) == set && flow.nodes[node] <= kUsed);
    }
    if (profitOutside(problem, cut.region) <= profitToBeat) cut.set = Cut::kAlways;
    found.push_back(std::move(cut));
  }
  std::erase_if(found, [&](const Cut& cut) {
    return std::find(cuts.begin(), cuts.end(), cut) != cuts.end();
  });
  cuts.insert(cuts.end(), found.begin(), found.end());
}

}  // namespace

std::vector<Cut> separate(const Problem& problem, const Flow& flow, Profit profitToBeat) {
  std::vector<Cut> cuts;
  findFans(problem, flow, cuts);

  // Cuts around whole sets first: no choice of another node gets round them.
  const std::vector<int> byNode = nearestUsed(problem, flow);
  std::vector<int> bySet;
  for (const int node : problem.nodes()) {
    const int own = problem.setOf(node);
    const int set =
        flow.sets[own] > kUsed ? own : problem.setOf(byNode[problem.nodesOf(own).first]);
    bySet.push_back(problem.nodesOf(set).first);
  }
  findByFlows(problem, flow, bySet, profitToBeat, cuts);
  findByFlows(problem, flow, byNode, profitToBeat, cuts);
  return cuts;
}

}  // namespace sopmv::exact
