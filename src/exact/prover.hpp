#pragma once

#include <optional>
#include <vector>

#include "exact/incumbent.hpp"

namespace sopmv::exact {

/// Mandatory sets that no plan visits all of. With none, even the way from start to end is too
/// long.
struct Conflict {
  std::vector<int> sets;
  /// At least this budget, in rounded integers; kNoDeadline or more if a window is the cause.
  Length needs = 0;
  /// Where that is the finding: at least this many shifts, or other ones.
  int shifts = 0;
};

/// What is known of the budget that the mandatory sets need.
struct BudgetEvidence {
  Length lowerBound = 0;
  std::optional<Conflict> conflict;
};

/// An exact method that works in steps. It looks only for plans better than the incumbent.
class Prover {
 public:
  virtual ~Prover() = default;

  /// Returns a plan worth searching from if this step found one, or else an empty one.
  virtual Plan step(Incumbent& incumbent) = 0;
  /// It has dealt with every plan, or has given up.
  virtual bool finished() const = 0;
  /// The most rounded profit of a plan that it has not yet dealt with; -1 if there is none.
  virtual Profit openBound() const = 0;

  /// Whether a step may take milliseconds.
  virtual bool stepsAreSlow() const { return true; }
  /// Adds what it has learnt of why there is no plan.
  virtual void explain(BudgetEvidence& /*evidence*/) const {}
};

}  // namespace sopmv::exact
