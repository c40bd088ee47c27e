#pragma once

#include "model/problem.hpp"
#include "model/tour.hpp"

namespace sopmv {

/// A heuristic that moves one iteration at a time. It has no clock: a Run drives it.
class Search {
 public:
  virtual ~Search() = default;

  /// One iteration. `progress` is the share of the run that has passed, from 0 to 1.
  virtual void step(double progress) = 0;
  /// Whether more steps would be of no use.
  virtual bool exhausted() const = 0;

  /// Where the walk stands. It may break the budget or miss mandatory sets.
  virtual Route current() const = 0;
  virtual double temperature() const = 0;

  /// The best feasible tour so far, or the nearest miss while bestQuality is the default.
  virtual Route best() const = 0;
  virtual Quality bestQuality() const = 0;
};

}  // namespace sopmv
