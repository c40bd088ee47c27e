#pragma once

#include <span>
#include <string>
#include <string_view>

#include "model/problem.hpp"

// The one table of algorithms. The build hands it to TypeScript too.
namespace sopmv {

enum class Algorithm { Fast, PaperSa, Exact, Milp, TwoPhaseMilp };

/// What a problem may have beyond the paper's, one bit each.
enum Feature : unsigned {
  kMissingArcs = 1U << 0U,
  kVisitTimes = 1U << 1U,
  kOpenEnd = 1U << 2U,
  kSeveralVehicles = 1U << 3U,
  kTimeWindows = 1U << 4U,
  kPreferredTravel = 1U << 5U,
};

/// How an algorithm uses HiGHS.
enum class HighsUse {
  None,
  Relaxations,  // It solves the LPs of branch and cut, where it is at hand.
  Whole,        // It solves a MILP by itself, which can be stopped but not paused.
};

struct AlgorithmInfo {
  Algorithm id;
  std::string_view name;
  std::string_view label;
  /// The time limit where none is given.
  double (*usualSeconds)(const Problem&);
  unsigned features;
  HighsUse highs;
};

std::span<const AlgorithmInfo> algorithms();
const AlgorithmInfo& infoOf(Algorithm algorithm);
/// Throws InputError for an unknown name.
Algorithm algorithmNamed(std::string_view name);

/// Whether the algorithm has every feature of the problem.
bool handles(Algorithm algorithm, const Problem& problem);
/// Throws InputError, naming the feature, if the problem has one that the algorithm lacks.
void refuseUnsupported(Algorithm algorithm, const Problem& problem);

}  // namespace sopmv
