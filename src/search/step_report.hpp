#pragma once

#include <optional>
#include <vector>

#include "model/problem.hpp"

namespace sopmv {

/// How the annealing judged a candidate.
struct Verdict {
  double gain = 0;
  double temperature = 0;
  /// Made only for a loss, which is accepted if this is below exp(gain / temperature).
  std::optional<double> draw;
  bool accepted = false;
};

/// What one iteration did, for showing it.
struct StepReport {
  enum class Kind { Insert, Swap, Reverse, StartSwap, RuinAndRecreate };
  Kind kind = Kind::RuinAndRecreate;
  Route before;
  Route candidate;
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
