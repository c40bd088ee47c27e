#pragma once

#include <cstdint>

#include "model/instance.hpp"

namespace sopmv {

struct InstanceRecipe {
  int nodes = 200;
  int sets = 40;             // Without the depot's.
  double budgetShare = 0.6;  // Of the estimated length of a tour through all sets.
  std::uint64_t seed = 1;
};

/// Nodes spread evenly over a square, each in the set of the nearest of some random centres, and
/// each adding 1 to 100 to its set's profit. Node 1, in the middle, is the depot.
Instance randomInstance(const InstanceRecipe& recipe);

}  // namespace sopmv
