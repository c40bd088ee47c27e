#pragma once

#include "model/tour.hpp"

namespace sopmv::exact {

/// An exact method that works in steps. It looks only for tours better than the one it is given.
class Prover {
 public:
  virtual ~Prover() = default;

  /// Returns a better tour than `incumbent` if this step found one, or else an empty route.
  virtual Route step(const Quality& incumbent) = 0;
  /// It has proved its bound equal to the incumbent's profit, or has given up.
  virtual bool finished() const = 0;
  /// No tour earns more; -1 if there is no tour at all.
  virtual Profit bound() const = 0;
};

}  // namespace sopmv::exact
