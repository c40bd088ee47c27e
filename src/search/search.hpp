#pragma once

#include "model/problem.hpp"
#include "model/tour.hpp"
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
  virtual Route current() const = 0;
  /// In the instance's units.
  virtual double temperature() const = 0;

  virtual Tally tally() const = 0;
  /// The last iteration, if it was one of annealing.
  virtual std::optional<StepReport> lastStep() const = 0;

  /// The best feasible tour so far, or the nearest miss while there is none.
  virtual Route best() const = 0;
  virtual Quality bestQuality() const = 0;

  /// Tells the search of a route found elsewhere, which it may use or not. Any list of nodes will
  /// do.
  virtual void offer(const Route& /*route*/) {}
};

}  // namespace sopmv
