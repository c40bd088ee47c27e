#include "model/distances.hpp"

#include <algorithm>
#include <numbers>

namespace sopmv {
namespace {

constexpr double kMeanEarthRadius = 6371.0088;
// TSPLIB's own values.
constexpr double kGeoRadius = 6378.388;
constexpr double kGeoPi = 3.141592;

}  // namespace

double degreesOfGeo(double degreesDotMinutes) {
  const double degrees = std::trunc(degreesDotMinutes);
  return degrees + 5 * (degreesDotMinutes - degrees) / 3;
}

Distances::Distances(const Instance& instance, const std::vector<int>& order)
    : metric_(instance.metric), count_(order.size()) {
  if (metric_ == Metric::Explicit) {
    takeMatrix(instance, order);
    return;
  }
  for (const int index : order) points_.push_back(instance.points[index]);
  if (isOnGlobe(metric_))
    prepareGlobe();
  else
    preparePlane();
}

void Distances::takeMatrix(const Instance& instance, const std::vector<int>& order) {
  scale_ = Scale::forValues(instance.matrix, kMaxDistance);
  matrix_.reserve(count_ * count_);
  for (const int from : order) {
    for (const int to : order) {
      // Files often put a huge number on the diagonal, but staying put is free.
      const double length = from == to ? 0 : instance.matrix[from * count_ + to];
      upperBound_ = std::max(upperBound_, matrix_.emplace_back(scale_.nearest(length)));
      symmetric_ = symmetric_ && (from == to || length == instance.matrix[to * count_ + from]);
    }
  }
}

void Distances::preparePlane() {
  Point low = points_.front();
  Point high = low;
  for (const Point point : points_) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  if (metric_ == Metric::Exact2d) {
    // On whole coordinates, a distance such as that of 0.3 by 0.4 comes out exactly.
    scale_ = Scale::forExtent(std::hypot(high.x - low.x, high.y - low.y));
    const auto scaled = [&](Point point) {
      return Point{std::round(point.x * scale_.factor()), std::round(point.y * scale_.factor())};
    };
    for (Point& point : points_) point = scaled(point);
    low = scaled(low);
    high = scaled(high);
  }
  upperBound_ = inPlane(low, high);
}

void Distances::prepareGlobe() {
  if (metric_ == Metric::Geo) {
    for (Point& point : points_)
      point = {kGeoPi * degreesOfGeo(point.x) / 180, kGeoPi * degreesOfGeo(point.y) / 180};
    upperBound_ = static_cast<Length>(kGeoRadius * std::numbers::pi) + 2;
    return;
  }
  double radius = 0;
  for (const Point point : points_) {
    const double longitude = point.x * std::numbers::pi / 180;
    const double latitude = point.y * std::numbers::pi / 180;
    onUnitSphere_.push_back({std::cos(latitude) * std::cos(longitude),
                             std::cos(latitude) * std::sin(longitude), std::sin(latitude)});
    radius = std::max(radius, kilometres(0, static_cast<int>(onUnitSphere_.size()) - 1));
  }
  // No finer than a millimetre: the sines are not.
  scale_ = Scale::forExtent(std::max(10.0, 2 * radius));
  upperBound_ = scale_.nearest(2 * radius) + 2;
}

double Distances::kilometres(int from, int to) const {
  const auto& [x1, y1, z1] = onUnitSphere_[from];
  const auto& [x2, y2, z2] = onUnitSphere_[to];
  const double chord =
      std::sqrt((x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2) + (z1 - z2) * (z1 - z2));
  return 2 * kMeanEarthRadius * std::asin(std::min(1.0, chord / 2));
}

Length Distances::onGlobe(int from, int to) const {
  if (metric_ == Metric::Haversine)
    return static_cast<Length>(std::ceil(kilometres(from, to) * scale_.factor()));
  const Point a = points_[from];
  const Point b = points_[to];
  const double q1 = std::cos(a.y - b.y);
  const double cosine = ((1 + q1) * std::cos(a.x - b.x) - (1 - q1) * std::cos(a.x + b.x)) / 2;
  return static_cast<Length>(kGeoRadius * std::acos(std::clamp(cosine, -1.0, 1.0)) + 1);
}

}  // namespace sopmv
