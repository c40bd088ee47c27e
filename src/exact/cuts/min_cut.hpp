#pragma once

#include <vector>

namespace sopmv::exact {

/// An undirected graph with capacities, for minimum cuts.
class CapacityGraph {
 public:
  explicit CapacityGraph(int vertices) : arcsAt_(vertices) {}

  void connect(int a, int b, double capacity);

  /// The side of a minimum cut between the vertices that holds `source`, as small as can be.
  /// Empty if the cut's capacity is `enough` or more.
  std::vector<bool> minimumCut(int source, int sink, double enough) const;

 private:
  std::vector<std::vector<int>> arcsAt_;
  // Arcs 2k and 2k + 1 are the two ways along one edge.
  std::vector<int> heads_;
  std::vector<double> capacities_;
};

}  // namespace sopmv::exact
