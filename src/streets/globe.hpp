#pragma once

#include <cmath>
#include <numbers>

#include "model/instance.hpp"

namespace sopmv::streets {

/// Of latitude, on a sphere with the Earth's mean radius.
inline constexpr double kMetresADegree = 6'371'008.8 * std::numbers::pi / 180;

/// A flat map around a point, in metres. It is true enough for the length of a street's segment.
class LocalPlane {
 public:
  explicit LocalPlane(Point origin)
      : origin_(origin), eastward_(kMetresADegree * std::cos(origin.y * std::numbers::pi / 180)) {}

  Point operator()(Point degrees) const {
    return {(degrees.x - origin_.x) * eastward_, (degrees.y - origin_.y) * kMetresADegree};
  }

 private:
  Point origin_;
  double eastward_;
};

inline double norm(Point point) { return std::sqrt(point.x * point.x + point.y * point.y); }

inline Point between(Point from, Point to, double share) {
  return {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

inline double metresBetween(Point from, Point to) {
  return 2 * norm(LocalPlane(between(from, to, 0.5))(to));
}

}  // namespace sopmv::streets
