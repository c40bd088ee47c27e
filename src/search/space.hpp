#pragma once

#include <array>
#include <vector>

#include "model/problem.hpp"

namespace sopmv {

/// The nodes as points whose straight distances are nearly the problem's travel, in its units. They
/// serve to find what is near and to choose among moves. A tour's length never rests on them.
class Space {
 public:
  using Position = std::array<float, 3>;

  explicit Space(const Problem& problem);

  const Problem& problem() const { return *problem_; }
  /// False for a matrix.
  bool hasPositions() const { return !positions_.empty(); }
  /// Whether the straight distance is near enough to the travel to choose an edge by it.
  bool straight() const { return straight_; }
  const Position& position(int node) const { return positions_[node]; }

  static float squaredDistance(const Position& a, const Position& b) {
    const float dx = a[0] - b[0];
    const float dy = a[1] - b[1];
    const float dz = a[2] - b[2];
    return dx * dx + dy * dy + dz * dz;
  }

  /// About the problem's `travel`.
  float travel(int from, int to) const {
    if (!straight_ || to == problem_->openEnd())
      return static_cast<float>(problem_->travel(from, to));
    return rounded(std::sqrt(squaredDistance(positions_[from], positions_[to])));
  }

  /// Rounds a straight distance, or a vector of them, as the metric does.
  template <class Floats>
  Floats rounded(Floats distance) const {
    constexpr float kWholeNumbersOnly = 0x1p23F;
    return distance + roundingBias_ + kWholeNumbersOnly - kWholeNumbersOnly;
  }

 private:
  const Problem* problem_;
  std::vector<Position> positions_;
  bool straight_;
  float roundingBias_;
};

}  // namespace sopmv
