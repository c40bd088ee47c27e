#pragma once

#include "search/fast/moves/workshop.hpp"

namespace sopmv::fast {

template <class Cell>
Length savingAt(const Workshop<Cell>& shop, int position) {
  const Walk<Cell>& walk = shop.trial;
  return walk.edge(position - 1) + walk.edge(position) -
         shop.arena.distance(walk.node(position - 1), walk.node(position + 1));
}

/// Drops the optional set that earns least for its detour, if the objective gains by that.
template <class Cell>
bool dropWorst(Workshop<Cell>& shop, int sparedSet) {
  Walk<Cell>& walk = shop.trial;
  const Arena<Cell>& arena = shop.arena;
  const double lengthPerProfit = shop.objective.rate / shop.objective.slope(walk.length());
  int worst = 0;
  double largest = 0;
  for (int position = 1; position < walk.last(); ++position) {
    const int set = walk.set(position);
    const double surplus = static_cast<double>(savingAt(shop, position)) -
                           lengthPerProfit * static_cast<double>(arena.profit(set));
    if (surplus > largest && set != sparedSet && arena.role(set) == Selection::Role::Optional) {
      largest = surplus;
      worst = position;
    }
  }
  if (worst == 0) return false;
  const Length saving = savingAt(shop, worst);
  if (shop.objective.gain(-arena.profit(walk.set(worst)), walk.length(), walk.length() - saving) <=
      0)
    return false;
  const Prediction prediction(walk, -saving);
  walk.erase({worst, worst + 1});
  return true;
}

}  // namespace sopmv::fast
