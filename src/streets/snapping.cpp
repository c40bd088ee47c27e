#include "streets/snapping.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "streets/globe.hpp"

namespace sopmv::streets {
namespace {

constexpr int kBundleSize = 64;
constexpr double kBandDegrees = 0.005;

/// How far along a segment its point nearest to the origin is, from 0 to 1.
double nearestShare(Point from, Point to) {
  const Point along{to.x - from.x, to.y - from.y};
  const double squared = along.x * along.x + along.y * along.y;
  return squared > 0 ? std::clamp(-(from.x * along.x + from.y * along.y) / squared, 0.0, 1.0) : 0;
}

Effort effortUpTo(const Network& network, const Anchor& anchor) {
  const Edge& edge = network.edges[anchor.edge];
  const std::span<const Point> points = network.pointsOf(edge);
  double before = metresBetween(points[anchor.segment], anchor.at);
  double whole = 0;
  for (const int segment : IndexRange{0, edge.pointCount - 1}) {
    if (segment == anchor.segment) before += whole;
    whole += metresBetween(points[segment], points[segment + 1]);
  }
  const double share = whole > 0 ? std::min(1.0, before / whole) : 0;
  const auto part = [&](double all) { return static_cast<std::uint32_t>(std::round(share * all)); };
  return {part(edge.effort.cost), part(edge.effort.decimetres)};
}

}  // namespace

Snapper::Snapper(const Network& network, std::vector<int> edges)
    : network_(&network), edges_(std::move(edges)) {
  // From west to east within bands of latitude.
  const auto orderOf = [&](int edge) {
    const Point start = network.points[network.edges[edge].firstPoint];
    return std::tuple(std::floor(start.y / kBandDegrees), start.x, edge);
  };
  std::sort(edges_.begin(), edges_.end(), [&](int a, int b) { return orderOf(a) < orderOf(b); });
  for (int first = 0; first < sizeOf(edges_); first += kBundleSize) {
    Bundle bundle{{first, std::min(first + kBundleSize, sizeOf(edges_))}, {360, 90}, {-360, -90}};
    for (const int index : bundle.edges) {
      for (const auto [x, y] : network.pointsOf(network.edges[edges_[index]])) {
        bundle.low = {std::min(bundle.low.x, x), std::min(bundle.low.y, y)};
        bundle.high = {std::max(bundle.high.x, x), std::max(bundle.high.y, y)};
      }
    }
    bundles_.push_back(bundle);
  }
}

std::optional<Anchor> Snapper::nearest(Point place) const {
  const LocalPlane plane(place);
  std::optional<Anchor> best;
  double least = kFarthestMetres;
  for (const auto& [edges, low, high] : bundles_) {
    const Point inBox{std::clamp(place.x, low.x, high.x), std::clamp(place.y, low.y, high.y)};
    if (norm(plane(inBox)) >= least) continue;
    for (const int index : edges) {
      const std::span<const Point> points = network_->pointsOf(network_->edges[edges_[index]]);
      for (const int segment : IndexRange{0, sizeOf(points) - 1}) {
        const auto [from, to] = std::pair(points[segment], points[segment + 1]);
        const Point at = between(from, to, nearestShare(plane(from), plane(to)));
        if (const double metres = norm(plane(at)); metres < least) {
          least = metres;
          best = Anchor{edges_[index], segment, at, {}, metres};
        }
      }
    }
  }
  if (best) best->fromStart = effortUpTo(*network_, *best);
  return best;
}

}  // namespace sopmv::streets
