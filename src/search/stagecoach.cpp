#include "search/stagecoach.hpp"

#include <limits>

namespace sopmv {

std::vector<LayerLabel> labelLayers(const Problem& problem, const Ends& ends,
                                    std::span<const int> sets) {
  std::vector<LayerLabel> labels;
  for (const int node : ends.starts) labels.push_back({node, -1, 0});
  IndexRange layer{0, sizeOf(labels)};
  for (size_t stage = 0; stage <= sets.size(); ++stage) {
    for (const int node : stage < sets.size() ? problem.nodesOf(sets[stage]) : ends.finishes) {
      LayerLabel best{node, -1, std::numeric_limits<Length>::max()};
      for (const int from : layer) {
        const Length length = labels[from].length + problem.distance(labels[from].node, node);
        if (length < best.length) best = {node, from, length};
      }
      labels.push_back(best);
    }
    layer = {layer.last, sizeOf(labels)};
  }
  return labels;
}

Route shortestRouteThrough(const Problem& problem, std::span<const int> sets) {
  Route route(sets.size() + 2);
  Length shortest = std::numeric_limits<Length>::max();
  for (const Ends& ends : endCases(problem)) {
    const std::vector<LayerLabel> labels = labelLayers(problem, ends, sets);
    for (const int last : IndexRange{sizeOf(labels) - ends.finishes.size(), sizeOf(labels)}) {
      if (labels[last].length >= shortest) continue;
      shortest = labels[last].length;
      auto stop = route.rbegin();
      for (int label = last; label >= 0; label = labels[label].previous)
        *stop++ = labels[label].node;
    }
  }
  return route;
}

std::vector<int> innerSets(const Problem& problem, const Route& route) {
  std::vector<int> sets;
  for (const int node : route) {
    if (!problem.terminal(problem.setOf(node))) sets.push_back(problem.setOf(node));
  }
  return sets;
}

std::vector<Ends> endCases(const Problem& problem, int shiftType) {
  const ShiftType& shift = problem.shiftType(shiftType);
  const IndexRange starts = problem.nodesOf(shift.startSet);
  if (!shift.closed()) return {{starts, problem.nodesOf(shift.endSet)}};
  std::vector<Ends> cases;
  for (const int node : starts) cases.push_back({{node, node + 1}, {node, node + 1}});
  return cases;
}

}  // namespace sopmv
