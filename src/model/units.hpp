#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>

namespace sopmv {

/// Turns the user's decimals into the integers that solvers work with, and back.
class Scale {
 public:
  Scale() = default;

  /// The least power of ten that makes all these values whole, or the largest that keeps them
  /// within `limit`.
  static Scale forValues(std::span<const double> values, double limit) {
    Scale scale;
    const double largest = values.empty() ? 0 : *std::max_element(values.begin(), values.end());
    for (const double value : values) {
      while (!isNearlyWhole(value * scale.factor_) && largest * scale.factor_ * 10 <= limit &&
             scale.factor_ < kFinest) {
        scale.factor_ *= 10;
      }
    }
    return scale;
  }

  /// For distances that no decimal holds exactly: seven or eight digits for the longest.
  static Scale forExtent(double extent) {
    Scale scale;
    while (extent > 0 && extent * scale.factor_ < 1e7 && scale.factor_ < kFinest)
      scale.factor_ *= 10;
    return scale;
  }

  double factor() const { return factor_; }
  std::int64_t nearest(double value) const { return std::llround(value * factor_); }
  /// Rounds down, but not by an error of the binary form: 0.29 * 100 is 29.
  std::int64_t atMost(double value, double limit) const {
    const double scaled = std::min(value * factor_, limit);
    return static_cast<std::int64_t>(isNearlyWhole(scaled) ? std::round(scaled)
                                                           : std::floor(scaled));
  }
  double value(std::int64_t scaled) const { return static_cast<double>(scaled) / factor_; }

 private:
  static constexpr double kFinest = 1e22;  // The last power of ten that a double holds exactly.

  static bool isNearlyWhole(double value) {
    return std::abs(value - std::round(value)) <= 4e-16 * value;
  }

  double factor_ = 1;
};

}  // namespace sopmv
