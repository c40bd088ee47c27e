#include "streets/squares.hpp"

#include <algorithm>

#include "streets/globe.hpp"

namespace sopmv::streets {
namespace {

/// A square with more pairs of entrances times sides is only walked around.
constexpr double kMostSideTests = 1e6;

using Side = std::array<Point, 2>;

double turn(const Side& side, Point point) {
  const auto& [from, to] = side;
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

/// Sides that only touch do not cross.
bool cross(const Side& a, const Side& b) {
  return turn(a, b[0]) * turn(a, b[1]) < 0 && turn(b, a[0]) * turn(b, a[1]) < 0;
}

bool encloses(const std::vector<Side>& sides, Point point) {
  const auto isEastOfPoint = [&](const Side& side) {
    const bool rises = side[1].y > point.y;
    return (side[0].y > point.y) != rises && (turn(side, point) > 0) == rises;
  };
  return std::count_if(sides.begin(), sides.end(), isEastOfPoint) % 2 == 1;
}

}  // namespace

std::vector<std::array<int, 2>> crossingsOf(const std::vector<Point>& nodes,
                                            const std::vector<std::span<const int>>& rim,
                                            std::vector<int> entrances) {
  std::sort(entrances.begin(), entrances.end());
  entrances.erase(std::unique(entrances.begin(), entrances.end()), entrances.end());
  std::vector<Side> sides;
  for (const std::span<const int> way : rim) {
    for (size_t index = 1; index < way.size(); ++index)
      sides.push_back({nodes[way[index - 1]], nodes[way[index]]});
  }
  std::vector<std::array<int, 2>> crossings;
  const auto count = static_cast<double>(entrances.size());
  if (count * count / 2 * static_cast<double>(sides.size()) > kMostSideTests) return crossings;
  for (size_t first = 0; first < entrances.size(); ++first) {
    for (size_t second = 0; second < first; ++second) {
      const Side line{nodes[entrances[first]], nodes[entrances[second]]};
      const auto isInTheWay = [&](const Side& side) { return cross(side, line); };
      if (std::none_of(sides.begin(), sides.end(), isInTheWay) &&
          encloses(sides, between(line[0], line[1], 0.5)))
        crossings.push_back({entrances[first], entrances[second]});
    }
  }
  return crossings;
}

}  // namespace sopmv::streets
