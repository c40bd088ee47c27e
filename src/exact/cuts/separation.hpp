#pragma once

#include <vector>

#include "exact/cuts/network.hpp"

namespace sopmv::exact {

/// A generalised subtour cut. A tour that visits `set` at a node of the region crosses the region's
/// border twice, since the region holds neither end of the tour.
struct Cut {
  /// As `set`: every tour worth finding enters the region.
  static constexpr int kAlways = -1;

  std::vector<bool> region;  // By node.
  int set = kAlways;
  bool operator==(const Cut&) const = default;
};

/// Cuts that the flow breaks; none only if it breaks no cut on a set by more than a little.
/// They hold for all tours that earn more than `profitToBeat`.
std::vector<Cut> separate(const Problem& problem, const Flow& flow, Profit profitToBeat);

}  // namespace sopmv::exact
