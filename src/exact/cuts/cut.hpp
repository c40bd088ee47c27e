#pragma once

#include <utility>
#include <vector>

namespace sopmv::exact {

/// A lower limit on how often a tour crosses the border of a region, which holds neither of its
/// ends.
///
/// Without teeth it is a generalised subtour cut: a tour that visits `set` at a node of the region
/// crosses twice. With an odd number of teeth it is a blossom: a tour crosses an even number of
/// times, so if it crosses at every tooth, it does so once more.
struct Cut {
  /// As `set`: every tour worth finding enters the region.
  static constexpr int kAlways = -1;
  /// Two sets, the lower first, between which no tour has more than one link.
  using Tooth = std::pair<int, int>;
  static Tooth toothBetween(int a, int b) { return a < b ? Tooth{a, b} : Tooth{b, a}; }

  std::vector<bool> region;  // By node.
  int set = kAlways;
  std::vector<Tooth> teeth{};  // In rising order.
};

}  // namespace sopmv::exact
