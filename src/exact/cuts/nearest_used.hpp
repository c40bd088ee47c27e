#pragma once

#include <vector>

#include "exact/cuts/network.hpp"

namespace sopmv::exact {

/// For each node, the nearest that a flow uses. An unused node may lie on either side of a cut at
/// no cost; beside its neighbour, it cannot serve as the next way round the cut.
class NearestUsed {
 public:
  explicit NearestUsed(const Problem& problem)
      : problem_(&problem), nearest_(problem.nodeCount(), -1) {}

  /// Quick if the flow uses nearly the same nodes as the last one.
  const std::vector<int>& in(const Flow& flow);

 private:
  const Problem* problem_;
  std::vector<int> nearest_;
};

}  // namespace sopmv::exact
