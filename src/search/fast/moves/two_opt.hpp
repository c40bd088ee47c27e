#pragma once

#include "search/fast/moves/workshop.hpp"

namespace sopmv::fast {

/// Replaces the edges at positions `low` and `high` by reversing what lies between, if that is
/// shorter.
template <class Cell>
bool tryReversal(Workshop<Cell>& shop, int low, int high) {
  Walk<Cell>& walk = shop.trial;
  const Arena<Cell>& arena = shop.arena;
  if (low < 0 || high >= walk.last() || high - low < 2) return false;
  Length change = arena.distance(walk.node(low), walk.node(high)) +
                  arena.distance(walk.node(low + 1), walk.node(high + 1)) - walk.edge(low) -
                  walk.edge(high);
  if (change >= 0) return false;
  if (!arena.symmetric()) {
    for (int position = low + 1; position < high; ++position) {
      if (walk.edge(position) < 0) return false;  // A lock, whose stretch has a direction.
      change += arena.distance(walk.node(position + 1), walk.node(position)) - walk.edge(position);
    }
    if (change >= 0) return false;
  }
  const Prediction prediction(walk, change);
  walk.reverse(low + 1, high);
  return true;
}

/// Tries to swap the edge at `edge` for a shorter one from its first (`side` 0) or second node.
/// Returns the other edge of the move that it made, or -1.
template <class Cell>
int shortenEdge(Workshop<Cell>& shop, int edge, int side) {
  const Walk<Cell>& walk = shop.trial;
  const int node = walk.node(edge + side);
  const Cell* row = shop.arena.rowFrom(node);
  const Length limit = walk.edge(edge);
  const auto improves = [&](int other) {
    return tryReversal(shop, std::min(edge, other), std::max(edge, other));
  };
  for (const int near : shop.arena.nearNodes(node)) {
    if (row[near] >= limit) return -1;
    if (const int place = walk.place(near); place >= 0 && improves(place - side))
      return place - side;
  }
  // The edge is longer than the list reaches.
  for (int other = 0; other < walk.last(); ++other) {
    if (row[walk.node(other + side)] < limit && improves(other)) return other;
  }
  return -1;
}

/// 2-opt from the touched edges. Returns whether it changed the trial.
template <class Cell>
bool twoOpt(Workshop<Cell>& shop) {
  Roster& pending = shop.touched;
  bool changed = false;
  shop.trial.index();
  while (!pending.empty()) {
    const int edge = pending.pop();
    int other = shortenEdge(shop, edge, 0);
    if (other < 0) other = shortenEdge(shop, edge, 1);
    if (other < 0) continue;
    changed = true;
    const auto [low, high] = std::minmax(edge, other);
    bool otherIsPending = false;
    for (int& position : pending) {
      otherIsPending = otherIsPending || position == other;
      if (position > low && position < high) position = low + high - position;
    }
    pending.add(edge);
    pending.addIf(!otherIsPending, other);
  }
  return changed;
}

}  // namespace sopmv::fast
