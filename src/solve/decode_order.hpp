#pragma once

#include <vector>

#include "model/problem.hpp"

namespace sopmv {

/// What the paper's annealing makes of an order of sets.
struct DecodedOrder {
  /// Through the sets before the cut, which comes at the first set that does not fit.
  Route served;
  /// Through those and that set, and so over the budget. Empty if every set fits.
  Route overBudget;
};

/// The order need not hold every set. Throws InputError if it repeats a set, or has one that is
/// unknown or an end, and if the paper's annealing does not handle the problem.
DecodedOrder decodeOrder(const Problem& problem, const std::vector<int>& setIds);

}  // namespace sopmv
