#pragma once

#include <cmath>
#include <vector>

#include "model/instance.hpp"

namespace sopmv {

/// The distance rule of an instance, over renumbered nodes. Keeps no matrix for coordinates.
class Distances {
 public:
  /// `order[node]` is that node's place in the instance's lists.
  Distances(const Instance& instance, const std::vector<int>& order);

  Length operator()(int from, int to) const {
    if (metric_ == Metric::Explicit) return matrix_[from * count_ + to];
    return between(points_[from], points_[to]);
  }

  Metric metric() const { return metric_; }
  bool symmetric() const { return symmetric_; }
  /// Whether no detour can be a shortcut. Rounding up keeps that; rounding to the nearest does not.
  bool obeysTriangle() const { return metric_ == Metric::Ceil2d; }
  /// No distance is longer.
  Length upperBound() const { return upperBound_; }

 private:
  Length between(Point from, Point to) const {
    const double dx = from.x - to.x;
    const double dy = from.y - to.y;
    const double exact = std::sqrt(dx * dx + dy * dy);
    return static_cast<Length>(metric_ == Metric::Ceil2d ? std::ceil(exact)
                                                         : std::floor(exact + 0.5));
  }

  Metric metric_;
  size_t count_;
  std::vector<Point> points_;
  std::vector<Length> matrix_;
  bool symmetric_ = true;
  Length upperBound_ = 0;
};

}  // namespace sopmv
