#pragma once

#include <memory>

#include "model/random.hpp"
#include "model/reach.hpp"
#include "model/tour.hpp"
#include "search/fast/objective.hpp"
#include "search/fast/selection.hpp"
#include "search/step_report.hpp"

namespace sopmv::fast {

/// One walk of annealing over ruin and recreate. Every mandatory set is always on it.
class Annealer {
 public:
  virtual ~Annealer() = default;

  /// Starts a new walk, and forgets the best of the last.
  virtual void load(const Route& route, const Objective& objective) = 0;
  virtual Verdict step(const Objective& objective) = 0;

  virtual Route current() const = 0;
  virtual Length currentLength() const = 0;
  /// Of the last step. Its removedSets are given by their nodes in `before`.
  virtual StepReport lastStep() const = 0;
  /// The best tour since `load`; while none has fitted the budget, the shortest.
  virtual Route best() const = 0;
  virtual Quality bestQuality() const = 0;
};

/// An annealer with a full table of the selection, whose routes are in the selection's numbers.
/// No distance in it is longer than `longest`. Its lengths leave out the locks.
std::unique_ptr<Annealer> makeArenaAnnealer(const Problem& problem, Selection selection,
                                            Length longest, Random& random);

/// An annealer of the whole problem, for routes within the reach.
std::unique_ptr<Annealer> makeWholeAnnealer(const Problem& problem, const Reach& reach,
                                            Random& random);

/// The same for large problems: it anneals one neighbourhood at a time, so that it needs no full
/// table and an iteration's cost does not grow with the problem.
std::unique_ptr<Annealer> makeWindowAnnealer(const Problem& problem, const Reach& reach,
                                             Random& random);

}  // namespace sopmv::fast
