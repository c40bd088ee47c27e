#pragma once

#include <array>
#include <cmath>
#include <vector>

#include "model/instance.hpp"
#include "model/units.hpp"

namespace sopmv {

/// TSPLIB's GEO writes 16 degrees and 47 minutes as 16.47.
double degreesOfGeo(double degreesDotMinutes);

/// The distance rule of an instance, over renumbered nodes. Keeps no matrix for coordinates.
class Distances {
 public:
  /// `order[node]` is that node's place in the instance's lists.
  Distances(const Instance& instance, const std::vector<int>& order);

  Length operator()(int from, int to) const {
    if (metric_ == Metric::Explicit) return matrix_[from * count_ + to];
    if (isOnGlobe(metric_)) return from == to ? 0 : onGlobe(from, to);
    return inPlane(points_[from], points_[to]);
  }

  Metric metric() const { return metric_; }
  const Scale& scale() const { return scale_; }
  bool symmetric() const { return symmetric_; }
  /// Whether a true distance is rounded to the nearest, which lets a detour save a little.
  bool roundsToNearest() const {
    return metric_ == Metric::Euc2d || metric_ == Metric::Man2d || metric_ == Metric::Max2d;
  }
  /// Whether no detour can be a shortcut. Rounding up keeps that.
  bool obeysTriangle() const { return metric_ != Metric::Explicit && !roundsToNearest(); }
  /// No distance is longer.
  Length upperBound() const { return upperBound_; }

 private:
  Length inPlane(Point from, Point to) const {
    const double dx = std::abs(from.x - to.x);
    const double dy = std::abs(from.y - to.y);
    const auto nearest = [](double length) {
      return static_cast<Length>(std::floor(length + 0.5));
    };
    switch (metric_) {
      case Metric::Euc2d:
        return nearest(std::sqrt(dx * dx + dy * dy));
      case Metric::Man2d:
        return nearest(dx + dy);
      case Metric::Max2d:
        return nearest(std::max(dx, dy));
      case Metric::Att:
        return static_cast<Length>(std::ceil(std::sqrt((dx * dx + dy * dy) / 10)));
      default:
        return static_cast<Length>(std::ceil(std::sqrt(dx * dx + dy * dy)));
    }
  }
  Length onGlobe(int from, int to) const;
  double kilometres(int from, int to) const;

  void takeMatrix(const Instance& instance, const std::vector<int>& order);
  void preparePlane();
  void prepareGlobe();

  Metric metric_;
  size_t count_;
  Scale scale_;
  std::vector<Point> points_;
  std::vector<std::array<double, 3>> onUnitSphere_;
  std::vector<Length> matrix_;
  bool symmetric_ = true;
  Length upperBound_ = 0;
};

}  // namespace sopmv
