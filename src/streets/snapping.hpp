#pragma once

#include <optional>
#include <vector>

#include "streets/network.hpp"

namespace sopmv::streets {

/// Where a place joins the network.
struct Anchor {
  int edge = 0;
  int segment = 0;  // It lies between this point of the edge and the next.
  Point at;
  Effort fromStart;  // Of the edge.
  double metresAway = 0;
};

/// Finds the nearest point on some edges of a network, which must outlive it.
class Snapper {
 public:
  /// No place is joined to a street that is farther away.
  static constexpr double kFarthestMetres = 1000;

  Snapper(const Network& network, std::vector<int> edges);

  std::optional<Anchor> nearest(Point place) const;

 private:
  /// Neighbouring edges, and the box around them.
  struct Bundle {
    IndexRange edges;
    Point low;
    Point high;
  };

  const Network* network_;
  std::vector<int> edges_;
  std::vector<Bundle> bundles_;
};

}  // namespace sopmv::streets
