#pragma once

#include <algorithm>

namespace sopmv {

/// A stretch of a run, in its seconds or in its progress. Whatever works during it sees a progress
/// of its own, which rises from 0 to 1.
struct Phase {
  double begins = 0;
  double ends = 1;

  /// For work that had got as far as `done`, and goes on from `now` until `ends`.
  static Phase resumed(double done, double now, double ends) {
    return {ends - (ends - now) / (1 - done), ends};
  }

  /// After a stall, a phase may begin when it should have ended.
  double length() const { return std::max(0.0, ends - begins); }
  /// Below 0 before the phase, and above 1 after it.
  double progressAt(double outer) const { return length() > 0 ? (outer - begins) / length() : 1; }
};

}  // namespace sopmv
