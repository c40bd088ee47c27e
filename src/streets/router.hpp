#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "streets/bucket_queue.hpp"
#include "streets/snapping.hpp"

namespace sopmv::streets {

/// Infinite where there is no way.
struct Leg {
  double kilometres = kMissingArc;  // To the metre.
  double minutes = kMissingArc;     // To the hundredth. Only a timed profile has them.
};

/// The shortest or quickest ways between places, by Dijkstra's algorithm.
class Router {
 public:
  /// Nothing for a place that has no street near it.
  using Place = std::optional<Anchor>;
  enum class Direction { Outward, Inward };

  Router(const Extract& extract, const Profile& profile);
  Router(const Router&) = delete;
  Router& operator=(const Router&) = delete;

  bool isTimed() const { return isTimed_; }
  Place snap(Point place) const { return snapper_.nearest(place); }

  /// From a place to each of the others, or from each of them to it.
  std::vector<Leg> legs(const Place& place, std::span<const Place> others, Direction direction);
  /// The line of a leg. Empty where there is no way.
  std::vector<Point> path(const Place& from, const Place& to);

 private:
  static constexpr std::uint32_t kUnreached = 1U << 31;
  /// In place of an edge that leads to a junction: the search began at that end of its edge.
  static constexpr int kFromEdgeStart = -1;
  static constexpr int kFromEdgeEnd = -2;

  /// How a search reaches a place.
  struct Arrival {
    enum class Via { SameEdge, EdgeStart, EdgeEnd };
    Effort effort{kUnreached, 0};
    Via via = Via::SameEdge;
  };

  /// Between two spots of an edge, each given from its start. Nothing against a one-way street.
  static std::optional<Effort> along(const Edge& edge, Effort from, Effort to, Direction direction);
  void search(const Anchor& origin, std::span<const Place> targets, Direction direction);
  Arrival arrivalAt(const Anchor& origin, const Anchor& target, Direction direction) const;

  bool isTimed_;
  Network network_;
  Adjacency outgoing_;
  Adjacency incoming_;
  Snapper snapper_;

  // Of the last search, by junction.
  std::vector<Effort> efforts_;
  std::vector<int> lastEdges_;
  std::vector<char> isAwaited_;
  BucketQueue queue_;
};

}  // namespace sopmv::streets
