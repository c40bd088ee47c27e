#include "exact/cuts/separation.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>

#include "exact/cuts/blossoms.hpp"
#include "exact/cuts/min_cut.hpp"

namespace sopmv::exact {
namespace {

constexpr double kWorthCutting = 0.01;
constexpr double kLatestInAverage = 0.3;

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
    if (flow.uses(node) && !cut.region[node]) return false;
  }
  return true;
}

/// A graph that merges the nodes with equal `vertexOf`.
struct Merging {
  std::vector<int> vertexOf;
  int ends;  // The vertex of both ends of the tour.
  bool wholeSets;
};

Merging bySets(const Problem& problem, const Flow& flow, const std::vector<int>& nearestUsed) {
  Merging merging{{}, problem.startSet(), true};
  for (const int node : problem.nodes()) {
    int set = problem.setOf(node);
    if (flow.sets[set] <= Flow::kUnused)
      set = problem.setOf(nearestUsed[problem.nodesOf(set).first]);
    merging.vertexOf.push_back(problem.terminal(set) ? merging.ends : set);
  }
  return merging;
}

Merging byNodes(const Problem& problem, const std::vector<int>& nearestUsed) {
  Merging merging{nearestUsed, problem.nodesOf(problem.startSet()).first, false};
  for (const int node : problem.nodes()) {
    if (problem.terminal(problem.setOf(node)) || problem.terminal(problem.setOf(nearestUsed[node])))
      merging.vertexOf[node] = merging.ends;
  }
  return merging;
}

Cut cutAround(const Problem& problem, const Flow& flow, const Merging& merging,
              const std::vector<int>& vertices, int set) {
  std::vector<bool> side(problem.nodeCount());
  for (const int vertex : vertices) side[vertex] = true;
  Cut cut{std::vector<bool>(problem.nodeCount()), set};
  for (const int node : problem.nodes()) {
    cut.region[node] =
        side[merging.vertexOf[node]] || (problem.setOf(node) == set && !flow.uses(node));
  }
  return cut;
}

/// One minimum cut for each set.
void findByFlows(const Problem& problem, const Flow& flow, const Merging& merging,
                 Profit profitToBeat, std::vector<Cut>& cuts) {
  CapacityGraph graph(problem.nodeCount());
  graph.setSink(merging.ends, true);
  for (const Flow::Share& share : flow.links)
    graph.connect(merging.vertexOf[share.from], merging.vertexOf[share.to], share.amount);

  const int earlier = sizeOf(cuts);
  for (const int set : mostVisitedFirst(problem, flow)) {
    // A set inside an earlier cut would mostly give that cut again, but weaker.
    const auto covers = [&](const Cut& cut) {
      return holdsUsedNodes(cut, problem.nodesOf(set), flow);
    };
    if (std::any_of(cuts.begin() + earlier, cuts.end(), covers)) continue;

    std::vector<CapacityGraph::Source> sources;
    for (const int node : problem.nodesOf(set)) {
      if (flow.uses(node)) sources.push_back({merging.vertexOf[node], 2 * flow.nodes[node]});
    }
    const std::vector<int> side = graph.minimumCut(sources, 2 * flow.sets[set] - kWorthCutting);
    if (!side.empty()) {
      Cut& cut = cuts.emplace_back(cutAround(problem, flow, merging, side, set));
      if (profitOutside(problem, cut.region) <= profitToBeat) cut.set = Cut::kAlways;
    } else if (merging.wholeSets) {
      // A border around this set is crossed enough for the less visited ones too.
      graph.setSink(set, true);
    }
  }
}

void findCuts(const Problem& problem, const Flow& flow, const std::vector<int>& nearestUsed,
              Profit profitToBeat, std::vector<Cut>& cuts) {
  findFans(problem, flow, cuts);
  // Cuts around whole sets first: no choice of another node gets round them.
  const Merging sets = bySets(problem, flow, nearestUsed);
  findByFlows(problem, flow, sets, profitToBeat, cuts);
  if (problem.nodeCount() > problem.setCount())
    findByFlows(problem, flow, byNodes(problem, nearestUsed), profitToBeat, cuts);
  for (Cut& cut : findBlossoms(problem, flow, sets.vertexOf)) cuts.push_back(std::move(cut));
}

}  // namespace

std::vector<Cut> Separator::separate(const Flow& flow, Profit profitToBeat) {
  const Problem& problem = *problem_;
  std::vector<Cut> cuts;
  findCuts(problem, flow, inFlow_.in(flow), profitToBeat, cuts);
  // With a choice of nodes, each flow slips round the last cuts by other nodes. A cut that the
  // recent flows break on average closes several such ways at once.
  if (problem.nodeCount() > problem.setCount()) {
    if (average_.nodes.empty()) average_ = flow;
    average_.moveTowards(flow, kLatestInAverage);
    findCuts(problem, average_, inAverage_.in(average_), profitToBeat, cuts);
  }

  // Two cuts with one hash are nearly always the same, and losing one is harmless.
  std::unordered_set<size_t> seen;
  std::erase_if(cuts, [&](const Cut& cut) {
    return !seen.insert(std::hash<std::vector<bool>>{}(cut.region) + cut.set).second;
  });
  return cuts;
}

}  // namespace sopmv::exact
