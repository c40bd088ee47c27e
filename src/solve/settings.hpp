#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/given_plan.hpp"
#include "search/paper/parameters.hpp"
#include "solve/algorithms.hpp"

namespace sopmv {

enum class ExactMethod { Subsets, Cuts };

struct Settings {
  Algorithm algorithm = Algorithm::Fast;
  /// With neither limit, the algorithm's usual time applies.
  std::optional<double> seconds;
  std::optional<std::int64_t> iterations;
  std::uint64_t seed = 1;
  paper::Parameters paper;
  /// A plan to start from, which need not be feasible. The paper's
  /// annealing has its own start.
  GivenPlan start;
  /// Of several workers on one problem, one tries for a proof.
  bool proves = true;
  /// For comparing the exact methods: this one alone, with no search to find it a tour first.
  std::optional<ExactMethod> only;
};

/// Throws InputError for a setting out of its range.
void validate(const Settings& settings);
void validate(const paper::Steering& steering);

}  // namespace sopmv
