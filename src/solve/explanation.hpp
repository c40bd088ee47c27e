#pragma once

#include <optional>
#include <vector>

#include "exact/prover.hpp"
#include "model/check.hpp"

namespace sopmv {

/// Why no plan has been found, in the file's ids and the unit of its budget. A figure is infinite
/// where no budget would do.
struct Explanation {
  /// An exact::Conflict in those terms.
  struct Clash {
    std::vector<int> setIds;
    double needs = 0;     // At least.
    int shifts = 0;       // At least, or other ones; 0 if that was not the finding.
    bool closed = false;  // The set cannot be reached while it is open.
  };

  /// The shortest known way through the mandatory sets, and a budget that is enough for it.
  CheckedPlan shortest;
  double shortestNeeds = 0;
  /// No way through them needs less.
  double lowerBound = 0;
  /// With a proof that there is no plan.
  std::optional<Clash> conflict;
};

Explanation explanationOf(const Problem& problem, const Plan& shortest,
                          const exact::BudgetEvidence& evidence, bool provedInfeasible);

}  // namespace sopmv
