#pragma once

#include <cstdint>

#include <algorithm>

#include "model/instance.hpp"

namespace sopmv {

/// Size is the paper's g1, and Scattered its g2.
enum class ProfitRule { Size, Scattered, One };

/// Gives each set its profit by the rule. The start and end sets earn nothing.
inline void assignProfits(Instance& instance, ProfitRule rule) {
  for (Set& set : instance.sets) {
    set.profit = 0;
    const auto isItsEnd = [&](const ShiftRow& row) {
      return row.startSetId == set.id || row.endSetId == set.id;
    };
    if (set.id == instance.startSetId || set.id == instance.endSetId ||
        std::any_of(instance.shifts.begin(), instance.shifts.end(), isItsEnd))
      continue;
    for (const std::int64_t id : set.nodeIds) {
      // As in the public files. The paper's text adds 73 before the remainder.
      set.profit += static_cast<double>(rule == ProfitRule::Scattered ? 1 + 7141 * id % 100 : 1);
    }
    if (rule == ProfitRule::One) set.profit = 1;
  }
}

}  // namespace sopmv
