#pragma once

#include <vector>

#include "model/reach.hpp"
#include "search/fast/sparse/neighbours.hpp"
#include "search/fast/sparse/tuning.hpp"

namespace sopmv::fast {

/// A problem as the sparse search sees it: the nodes within reach, each with its neighbours.
struct SparseProblem {
  SparseProblem(const Problem& whole, const Reach& itsReach)
      : problem(whole),
        reach(itsReach),
        space(whole),
        nodes(nodesWithin(whole, itsReach)),
        neighbours(space, nodes, kSparse.neighbours, kSparse.fragments.linksPerNode) {}

  const Problem& problem;
  const Reach& reach;
  Space space;
  std::vector<int> nodes;  // Without the open end.
  Neighbours neighbours;

 private:
  static std::vector<int> nodesWithin(const Problem& problem, const Reach& reach) {
    std::vector<int> within;
    for (const int node : problem.nodes()) {
      if (reach.covers(node) && node != problem.openEnd()) within.push_back(node);
    }
    return within;
  }
};

}  // namespace sopmv::fast
