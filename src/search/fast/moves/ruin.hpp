#pragma once

#include "search/fast/moves/workshop.hpp"

namespace sopmv::fast {

// Numbers of sets. They were tuned on the quick set of docs/benchmarks.md; the optimum is flat.
inline constexpr int kMostRemoved = 18;
inline constexpr int kMostRemovedAfar = 5;
inline constexpr int kMostOffered = 8;
inline constexpr int kMostSwept = 60;
inline constexpr double kSweepChance = 0.04;

/// Takes out up to `count` stops around a position, short of any fixed one, and offers their sets.
template <class Cell>
void removeStretch(Workshop<Cell>& shop, int around, int count) {
  Walk<Cell>& walk = shop.trial;
  const auto removable = [&](int position) { return !shop.arena.fixed(walk.set(position)); };
  if (!removable(around)) return;
  IndexRange stretch{around, around + 1};
  const int before = shop.random.below(count);
  while (stretch.size() <= before && removable(stretch.first - 1)) --stretch.first;
  while (stretch.size() < count && removable(stretch.last)) ++stretch.last;
  for (const int position : stretch) shop.offer(walk.set(position));
  walk.erase(stretch);
}

/// The position of the stop between the ends that is nearest to the node, or 0 if there is none.
template <class Cell>
int nearestStop(const Workshop<Cell>& shop, int node) {
  const Cell* row = shop.arena.rowFrom(node);
  const Stop<Cell>* stops = shop.trial.stops();
  std::int64_t least = std::int64_t{1} << 62U;
  for (int position = 1, last = shop.trial.last(); position < last; ++position) {
    least = std::min(least, std::int64_t{row[stops[position].node]} * 0x10000 + position);
  }
  return static_cast<int>(least & 0xFFFF);
}

/// Offers the unvisited sets nearest to the node, skipping some at random.
template <class Cell>
void offerNearSets(Workshop<Cell>& shop, int node, int count) {
  const int wanted = shop.candidates.size() + count;
  std::uint64_t luck = shop.random.next() | shop.random.next();
  const auto near = shop.arena.nearSets(node);
  for (const int set : near.first(std::min<size_t>(near.size(), 4 * count + 8))) {
    luck >>= 1U;
    if (shop.trial.visits(set) || (luck & 1U) == 0) continue;
    shop.offer(set);
    if (shop.candidates.size() >= wanted) break;
  }
}

/// Removes the sets that have a node near this one, wherever the walk visits them.
template <class Cell>
void ruinNearSets(Workshop<Cell>& shop, int centre, int count) {
  Walk<Cell>& walk = shop.trial;
  for (const int set : shop.arena.nearSets(centre)) {
    if (!walk.visits(set) || shop.arena.fixed(set)) continue;
    shop.offer(set);
    if (--count == 0) break;
  }
  for (int position = walk.last() - 1; position > 0; --position) {
    const int last = position + 1;
    while (shop.offeredIn[walk.set(position)] == shop.iteration) --position;
    if (position + 1 < last) walk.erase({position + 1, last});
  }
}

/// Opens the trial around a node, and lists the sets that might fill the gap.
template <class Cell>
void ruin(Workshop<Cell>& shop, int centre) {
  Random& random = shop.random;
  const bool sweeping = random.chance(kSweepChance);
  const int count = sweeping ? random.between(1, std::min(kMostSwept, shop.trial.size() / 2 + 1))
                             : random.between(1, kMostRemoved);
  if (random.chance(0.5)) {
    ruinNearSets(shop, centre, count);
  } else {
    removeStretch(shop, nearestStop(shop, centre), random.between(1, 2 * count - 1));
  }
  if (random.chance(0.5)) {
    // Length saved in one place can then be spent in another.
    const int position = random.below(shop.trial.size());
    const int node = shop.trial.node(position);
    removeStretch(shop, position, random.between(1, kMostRemovedAfar));
    offerNearSets(shop, node, 2);
  }
  offerNearSets(shop, centre, random.between(1, sweeping ? count : kMostOffered));
  for (int drawn = 0; drawn < 2; ++drawn) {
    if (const int set = random.below(shop.arena.setCount()); !shop.trial.visits(set))
      shop.offer(set);
  }
}

}  // namespace sopmv::fast
