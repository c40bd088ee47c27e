#pragma once

#include "search/fast/moves/workshop.hpp"

namespace sopmv::fast {

template <class Cell>
Insertion cheapestInsertion(const Workshop<Cell>& shop, IndexRange nodes) {
  return cheapestInsertion(shop.arena.table(), shop.trial.stops(), shop.trial.last(), nodes);
}

template <class Cell>
void insert(Workshop<Cell>& shop, const Insertion& insertion) {
  Walk<Cell>& walk = shop.trial;
  [[maybe_unused]] const Length before = walk.length();
  walk.insert(insertion.after, insertion.node);
  assert(saturate<Cell>(walk.length() - before) == insertion.detour);
}

/// Puts each candidate in by its cheapest node and edge, if it is mandatory or seems to pay.
template <class Cell>
void recreate(Workshop<Cell>& shop) {
  const Arena<Cell>& arena = shop.arena;
  Random& random = shop.random;
  random.shuffle(shop.candidates);
  // The first set to bridge a gap pays for those that follow it, so the price errs on the low side.
  const double generosity = shop.objective.generosity * (1 + 1.5 * random.skewedUnit());
  for (const int set : shop.candidates) {
    if (shop.trial.visits(set)) continue;
    const Insertion insertion = cheapestInsertion(shop, arena.nodesOf(set));
    const Length length = shop.trial.length();
    const double cost =
        static_cast<double>(insertion.detour) * shop.objective.slope(length + insertion.detour / 2);
    if (arena.role(set) == Selection::Role::Mandatory ||
        cost < shop.objective.worth(arena.profit(set)) * generosity) {
      insert(shop, insertion);
    }
  }
}

}  // namespace sopmv::fast
