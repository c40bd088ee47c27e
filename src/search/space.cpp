#include "search/space.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sopmv {
namespace {

constexpr double kEarthKilometres = 6371;
// The squares of larger coordinates would overflow a float.
constexpr double kLargestCoordinate = 1e18;

std::array<double, 3> onEarth(double latitude, double longitude) {
  const double fromAxis = kEarthKilometres * std::cos(latitude);
  return {fromAxis * std::cos(longitude), fromAxis * std::sin(longitude),
          kEarthKilometres * std::sin(latitude)};
}

std::array<double, 3> coordinatesOf(const DistanceRule& rule, int node) {
  constexpr double kDegree = std::numbers::pi / 180;
  const Point point = rule.point(node);
  if (rule.metric() == Metric::Geo) return onEarth(point.x, point.y);
  if (rule.metric() == Metric::Haversine) return onEarth(point.y * kDegree, point.x * kDegree);
  const double shrink = rule.metric() == Metric::Att ? std::sqrt(10.0) : 1;
  return {point.x / shrink, point.y / shrink, 0};
}

}  // namespace

Space::Space(const Problem& problem) : problem_(&problem) {
  const DistanceRule& rule = problem.distances().rule();
  const Metric metric = rule.metric();
  straight_ = metric != Metric::Explicit && metric != Metric::Man2d && metric != Metric::Max2d;
  roundingBias_ = rule.roundsToNearest() ? 0 : 0.499F;
  if (metric == Metric::Explicit) return;

  // Measured from the start, so that a float's few digits go to what is within reach.
  const auto origin = coordinatesOf(rule, problem.nodesOf(problem.startSet()).first);
  positions_.resize(problem.nodeCount());
  for (const int node : IndexRange{0, rule.nodeCount()}) {
    const auto coordinates = coordinatesOf(rule, node);
    for (size_t axis = 0; axis < origin.size(); ++axis) {
      const double offset = (coordinates[axis] - origin[axis]) * problem.lengthScale().factor();
      positions_[node][axis] =
          static_cast<float>(std::clamp(offset, -kLargestCoordinate, kLargestCoordinate));
    }
  }
}

}  // namespace sopmv
