#pragma once

#include <optional>

#include "model/check.hpp"

namespace sopmv {

/// What a solver has found and proved so far, checked and in the instance's units.
struct BestAndBound {
  Status status = Status::Unknown;
  std::optional<CheckedPlan> best;
  /// Without a best plan: the mandatory sets that the nearest miss lacks.
  std::vector<int> missingSetIds;
  /// No plan earns more; -1 if it is proved that there is no plan.
  std::optional<double> bound;
};

/// `plan` is the solver's best, or its nearest miss if `claimed` is not feasible. Throws
/// std::logic_error if the check, or the bound, contradicts the claim.
BestAndBound bestAndBoundOf(const Problem& problem, const Plan& plan, const Quality& claimed,
                            std::optional<Profit> bound);

}  // namespace sopmv
