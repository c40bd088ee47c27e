#include "exact/cuts/blossoms.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "exact/cuts/min_cut.hpp"

namespace sopmv::exact {
namespace {

// A blossom is broken where the edges across its border cost less than 1.
constexpr double kWorthABlossom = 0.95;

struct SetEdge {
  Cut::Tooth sets;
  double amount;
  bool mayBeTooth;

  bool isTooth() const { return mayBeTooth && amount > 0.5; }
  double cost() const { return std::max(0.0, isTooth() ? 1 - amount : amount); }
};

std::vector<SetEdge> setEdges(const Problem& problem, const Flow& flow,
                              const std::vector<int>& vertexOf) {
  std::map<Cut::Tooth, double> amounts;
  for (const Flow::Share& share : flow.links)
    amounts[Cut::toothBetween(vertexOf[share.from], vertexOf[share.to])] += share.amount;
  std::vector<SetEdge> edges;
  for (const auto& [sets, amount] : amounts) {
    const bool atEnd = problem.terminal(sets.first) || problem.terminal(sets.second);
    edges.push_back({sets, amount, !atEnd});
  }
  return edges;
}

// The best odd choice among the edges that leave the handle, if the flow breaks its blossom.
std::optional<std::vector<Cut::Tooth>> teethOf(const std::vector<SetEdge>& edges,
                                               const std::vector<bool>& handle) {
  std::vector<Cut::Tooth> teeth;
  double cost = 0;
  const SetEdge* nearestHalf = nullptr;
  const auto switchingCost = [](const SetEdge* edge) {
    return edge != nullptr && edge->mayBeTooth ? std::abs(1 - 2 * edge->amount) : 2;
  };
  for (const SetEdge& edge : edges) {
    if (handle[edge.sets.first] == handle[edge.sets.second]) continue;
    cost += edge.cost();
    if (edge.isTooth()) teeth.push_back(edge.sets);
    if (switchingCost(&edge) < switchingCost(nearestHalf)) nearestHalf = &edge;
  }
  const bool even = teeth.size() % 2 == 0;
  if (cost + (even ? switchingCost(nearestHalf) : 0) > kWorthABlossom) return std::nullopt;
  if (even && std::erase(teeth, nearestHalf->sets) == 0) teeth.push_back(nearestHalf->sets);
  // With one tooth it follows from subtour cuts.
  if (teeth.size() == 1) return std::nullopt;
  std::sort(teeth.begin(), teeth.end());
  return teeth;
}

}  // namespace

// Letchford, Reinelt and Theis: the best handle is a minimum cut between two vertices. Gusfield's
// method chooses the pairs.
std::vector<Cut> findBlossoms(const Problem& problem, const Flow& flow,
                              const std::vector<int>& vertexOf) {
  const std::vector<SetEdge> edges = setEdges(problem, flow, vertexOf);
  CapacityGraph graph(problem.setCount());
  std::vector<int> partner(problem.setCount(), -1);
  for (const SetEdge& edge : edges) {
    if (edge.cost() < 1e-6) continue;
    graph.connect(edge.sets.first, edge.sets.second, edge.cost());
    partner[edge.sets.first] = partner[edge.sets.second] = problem.startSet();
  }

  std::vector<Cut> cuts;
  for (const int set : problem.sets()) {
    const int sink = partner[set];
    if (sink < 0 || sink == set) continue;
    graph.setSink(sink, true);
    const std::vector<int> side = graph.minimumCut({{set, 1}}, kWorthABlossom);
    graph.setSink(sink, false);
    if (side.empty()) continue;
    std::vector<bool> handle(problem.setCount());
    for (const int member : side) {
      handle[member] = true;
      if (partner[member] == sink) partner[member] = set;
    }
    if (handle[problem.startSet()]) handle.flip();
    auto teeth = teethOf(edges, handle);
    const auto same = [&](const Cut& cut) { return cut.teeth == *teeth; };
    if (!teeth || std::any_of(cuts.begin(), cuts.end(), same)) continue;
    Cut& cut = cuts.emplace_back(Cut{{}, Cut::kAlways, std::move(*teeth)});
    for (const int node : problem.nodes()) cut.region.push_back(handle[vertexOf[node]]);
  }
  return cuts;
}

}  // namespace sopmv::exact
