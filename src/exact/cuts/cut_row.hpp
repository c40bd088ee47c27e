#pragma once

#include <span>
#include <vector>

#include "exact/cuts/cut.hpp"
#include "exact/cuts/network.hpp"

namespace sopmv::exact {

/// A cut as a row of the LP: terms on links and on nodes are at most `limit`.
///
/// Each visited node has two link ends, so a limit on the links across a border is also one on the
/// links within either side. A row takes whichever of the three forms is the sparsest.
class CutRow {
 public:
  /// `links` are those that the LP holds.
  CutRow(const Problem& problem, const Reach& reach, const Cut& cut, std::span<const Link> links);

  double coefficient(int from, int to) const {
    if (side[from] == side[to]) return side[from] && !across ? 1 : 0;
    return (isTooth(from, to) ? 1 : 0) + (across ? kAcross : 0);
  }
  /// By how much the flow exceeds the limit.
  double excess(const Flow& flow) const;

  static constexpr double kAcross = -0.5;

  std::vector<bool> side;
  bool across = false;  // Whether it counts the links that leave the side, or those within it.
  std::vector<Cut::Tooth> teeth;
  std::vector<std::pair<int, double>> nodeTerms;
  double limit;
  int idle = 0;  // For how many solutions it has had no dual.

 private:
  bool isTooth(int from, int to) const;

  const Problem* problem_;
};

}  // namespace sopmv::exact
