#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "streets/extract.hpp"
#include "streets/profile.hpp"

namespace sopmv::streets {

/// What it takes to go somewhere.
struct Effort {
  Effort operator+(Effort other) const {
    return {cost + other.cost, decimetres + other.decimetres};
  }
  Effort operator-(Effort other) const {
    return {cost - other.cost, decimetres - other.decimetres};
  }

  bool operator==(const Effort&) const = default;
  /// The length settles a tie, so that a leg is the same from whichever end it is searched.
  bool operator<(Effort other) const {
    return (std::uint64_t{cost} << 32 | decimetres) <
           (std::uint64_t{other.cost} << 32 | other.decimetres);
  }

  /// Hundredths of a second for a timed profile, and otherwise decimetres too.
  std::uint32_t cost = 0;
  std::uint32_t decimetres = 0;
};

/// A stretch of street between two junctions.
struct Edge {
  int from = 0;
  int to = 0;
  int firstPoint = 0;
  int pointCount = 0;
  Effort effort;
  bool forward = true;
  bool backward = true;
  bool hasDoors = true;
};

/// The streets that one profile may use.
struct Network {
  std::span<const Point> pointsOf(const Edge& edge) const {
    return std::span(points).subspan(edge.firstPoint, edge.pointCount);
  }

  int junctionCount = 0;
  std::vector<Edge> edges;
  std::vector<Point> points;
};

Network networkOf(const Extract& extract, const Profile& profile);

/// The edges at each junction, for a search that goes with the traffic or against it.
class Adjacency {
 public:
  struct Arc {
    int to = 0;
    int edge = 0;
    Effort effort;
  };

  Adjacency(const Network& network, bool isReversed);

  std::span<const Arc> operator[](int junction) const {
    return {arcs_.data() + first_[junction], arcs_.data() + first_[junction + 1]};
  }

 private:
  std::vector<int> first_;
  std::vector<Arc> arcs_;
};

}  // namespace sopmv::streets
