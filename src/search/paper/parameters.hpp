#pragma once

#include <cstdint>
#include <optional>

#include "model/problem.hpp"

namespace sopmv::paper {

/// The defaults are those that Lin, Guo and Wu (2024) calibrated.
struct Parameters {
  double startTemperature = 16;
  double cooling = 0.93;
  std::int64_t iterationsPerLevel = 80'000;
  double penalty = 999;  // For each mandatory set that is not served.
};

/// What a person holds during a run. A temperature that is let go cools on from where it was held,
/// and a penalty returns to that of the Parameters.
struct Steering {
  std::optional<double> temperature;
  std::optional<double> penalty;
};

/// The paper's time limit: 1.5 s for each set, or 0.2 s on problems as small as its small ones.
inline double timeLimit(const Problem& problem) {
  constexpr int kLargestSmallProblem = 16;
  const int sets = problem.setCount() > 1 ? problem.setCount() - 1 : 1;
  return sets * (sets <= kLargestSmallProblem ? 0.2 : 1.5);
}

}  // namespace sopmv::paper
