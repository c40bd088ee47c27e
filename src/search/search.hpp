#pragma once

#include "model/plan.hpp"
#include "model/problem.hpp"
#include "search/step_report.hpp"

namespace sopmv {

/// A heuristic that moves one iteration at a time. It has no clock: a Run drives it.
class Search {
 public:
  virtual ~Search() = default;

  /// One iteration. `progress` is the share of the run that has passed, from 0 to 1.
  virtual void step(double progress) = 0;
  /// Whether more steps would be of no use.
  virtual bool exhausted() const = 0;

  /// Whether the next step may take milliseconds, so that the clock is read before it.
  virtual bool nextStepIsSlow() const { return false; }

  /// Where the walk stands. It may break the budget or miss mandatory sets.
  virtual Plan current() const = 0;
  /// In the instance's units.
  virtual double temperature() const = 0;

  virtual Tally tally() const = 0;
  /// The last iteration, if it was one of annealing.
  virtual std::optional<StepReport> lastStep() const = 0;

  /// The best feasible plan so far, or the nearest miss while there is none.
  virtual Plan best() const = 0;
  virtual Quality bestQuality() const = 0;
  /// While there is no feasible plan: the shortest known way through all mandatory sets, which
  /// breaks the budget. Empty if the search keeps none.
  virtual Plan shortestComplete() const { return {}; }

  /// Tells the search of a plan found elsewhere, which it may use or not. Any lists of nodes will
  /// do.
  virtual void offer(const Plan& /*plan*/) {}
  /// Tells it that no plan earns more than its best, so that only the preference is left to serve.
  virtual void settleProfit() {}
};

}  // namespace sopmv
