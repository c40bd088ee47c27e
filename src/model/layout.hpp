#pragma once

#include <vector>

#include "model/instance.hpp"

namespace sopmv {

/// Where to draw each node, in the order of the instance's nodeIds.
struct Layout {
  enum class Source { Coordinates, SetCentres, Distances };
  Source source = Source::Coordinates;
  std::vector<Point> points;
  /// How much x was shrunk, so that a map of longitudes has true proportions.
  double xScale = 1;
};

/// The instance must be free of defects.
Layout layOut(const Instance& instance);

}  // namespace sopmv
