#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "model/problem.hpp"

namespace sopmv {

/// How the annealing judged a candidate.
struct Verdict {
  double gain = 0;
  double temperature = 0;
  /// Made only for a loss, which is accepted if this is below the probability.
  std::optional<double> draw;
  bool accepted = false;

  double probability() const { return gain >= 0 ? 1 : std::exp(gain / temperature); }
};

/// Counts the candidates that were worse than the walk, and those of them that it took.
struct Tally {
  std::int64_t worse = 0;
  std::int64_t worseAccepted = 0;

  Tally operator+(const Tally& other) const {
    return {worse + other.worse, worseAccepted + other.worseAccepted};
  }
  void count(const Verdict& verdict) {
    worse += verdict.draw ? 1 : 0;
    worseAccepted += verdict.draw && verdict.accepted ? 1 : 0;
  }
};

/// What one iteration did, for showing it.
struct StepReport {
  enum class Kind { Insert, Swap, Reverse, StartSwap, RuinAndRecreate };
  Kind kind = Kind::RuinAndRecreate;
  Plan before;
  Plan candidate;
  Verdict verdict;

  /// The paper's annealing: the permutation of sets before and after, and the move's positions.
  std::vector<int> orderBefore;
  std::vector<int> order;
  int from = 0;
  int to = 0;

  /// The fast search: the sets that it took out, of which the candidate may hold some again.
  std::vector<int> removedSets;
};

}  // namespace sopmv
