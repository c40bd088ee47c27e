#pragma once

#include <array>

#include "search/fast/moves/workshop.hpp"

namespace sopmv::fast {

/// Or-opt: moves a stretch of any length, whole, to its cheapest other edge. Ruin and recreate
/// cannot do that for a far cluster, nor 2-opt where distances depend on the direction.
/// Returns a node where the walk was cut.
template <class Cell>
int relocateStretch(Workshop<Cell>& shop) {
  Walk<Cell>& walk = shop.trial;
  const Arena<Cell>& arena = shop.arena;
  constexpr int kLongest = 30;
  const int inner = walk.size() - 2;
  if (inner < 2) return walk.node(0);
  const int count = shop.random.between(1, std::min(inner - 1, kLongest));
  const int first = shop.random.between(1, inner - count + 1);
  const int final = first + count - 1;
  const int head = walk.node(first);
  const int tail = walk.node(final);
  if (walk.edge(first - 1) < 0 || walk.edge(final) < 0) return head;  // Locked.

  Length least = std::numeric_limits<Length>::max();
  int target = -1;
  bool flipped = false;
  for (int edge = 0; edge < walk.last(); ++edge) {
    if ((edge >= first - 1 && edge <= final) || walk.edge(edge) < 0) continue;
    const int a = walk.node(edge);
    const int b = walk.node(edge + 1);
    const Length straight =
        Length{arena.rowInto(head)[a]} + arena.rowFrom(tail)[b] - walk.edge(edge);
    const Length turned = arena.symmetric()
                              ? arena.distance(tail, a) + arena.distance(head, b) - walk.edge(edge)
                              : straight;
    if (std::min(straight, turned) >= least) continue;
    least = std::min(straight, turned);
    target = edge;
    flipped = turned < straight;
  }
  if (target < 0) return head;

  const int before = walk.node(first - 1);
  const Prediction prediction(walk, least + arena.distance(before, walk.node(final + 1)) -
                                        walk.edge(first - 1) - walk.edge(final));
  if (!flipped) walk.reverse(first, final);
  if (target > final) {
    walk.reverse(final + 1, target);
    walk.reverse(first, target);
  } else {
    walk.reverse(target + 1, first - 1);
    walk.reverse(target + 1, final);
  }
  return std::array{before, head, tail}[shop.random.below(3)];
}

/// Moves a closed tour's depot to a random node of its set, at that node's cheapest edge.
template <class Cell>
int relocateDepot(Workshop<Cell>& shop) {
  Walk<Cell>& walk = shop.trial;
  const IndexRange choices = shop.arena.nodesOf(walk.set(0));
  const int depot = choices.first + shop.random.below(choices.size());
  const int inner = walk.size() - 2;
  const auto nodeAt = [&](int index) { return walk.node(1 + index % inner); };
  int cut = 0;
  Length least = std::numeric_limits<Length>::max();
  for (int index = 0; index < inner; ++index) {
    const Length detour = shop.arena.distance(nodeAt(index), depot) +
                          shop.arena.distance(depot, nodeAt(index + 1)) -
                          shop.arena.distance(nodeAt(index), nodeAt(index + 1));
    if (detour >= least) continue;
    least = detour;
    cut = index + 1;
  }
  std::vector<int> nodes(walk.size(), depot);
  for (int index = 0; index < inner; ++index) nodes[1 + index] = nodeAt(cut + index);
  walk.assign(nodes);
  return depot;
}

}  // namespace sopmv::fast
