#pragma once

#include <vector>

namespace sopmv::exact {

/// An undirected graph with capacities, for many minimum cuts. One costs only as much as the part
/// of the graph that its flow passes.
class CapacityGraph {
 public:
  struct Source {
    int vertex;
    double supply;
  };

  explicit CapacityGraph(int vertices);

  void connect(int a, int b, double capacity);
  void setSink(int vertex, bool isSink) { isSink_[vertex] = static_cast<char>(isSink); }

  /// The vertices on the sources' side of a minimum cut from the sinks, as few as can be. Empty if
  /// a flow of `enough` gets through.
  std::vector<int> minimumCut(std::vector<Source> sources, double enough);

 private:
  struct Arc {
    int head;
    int next;  // The next arc at its tail.
    double room;
    double capacity;
  };

  int searchForSink(const std::vector<Source>& sources);
  double augment(int sink, std::vector<Source>& sources);

  std::vector<int> firstArc_;
  std::vector<Arc> arcs_;  // 2k and 2k + 1 are the two ways along one edge.
  std::vector<char> isSink_;
  std::vector<int> arcInto_;  // For the vertices reached; from source s it is -1 - s.
  std::vector<int> reached_;
  std::vector<int> usedArcs_;
};

}  // namespace sopmv::exact
