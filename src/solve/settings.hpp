#pragma once

#include <cstdint>
#include <optional>

#include "search/paper/parameters.hpp"

namespace sopmv {

enum class Algorithm { PaperSa };

struct Settings {
  Algorithm algorithm = Algorithm::PaperSa;
  /// With neither limit, the algorithm's usual time applies.
  std::optional<double> seconds;
  std::optional<std::int64_t> iterations;
  std::uint64_t seed = 1;
  paper::Parameters paper;
};

/// Throws InputError for a setting out of its range.
void validate(const Settings& settings);

}  // namespace sopmv
