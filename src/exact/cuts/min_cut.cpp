#include "exact/cuts/min_cut.hpp"

#include <algorithm>
#include <limits>

#include "model/index_range.hpp"

namespace sopmv::exact {
namespace {

constexpr double kEmpty = 1e-7;
constexpr int kUnreached = std::numeric_limits<int>::max();

}  // namespace

CapacityGraph::CapacityGraph(int vertices)
    : firstArc_(vertices, -1), isSink_(vertices), arcInto_(vertices, kUnreached) {}

void CapacityGraph::connect(int a, int b, double capacity) {
  if (a == b || capacity < kEmpty) return;
  for (const auto& [tail, head] : {std::pair{a, b}, std::pair{b, a}}) {
    arcs_.push_back({head, firstArc_[tail], capacity, capacity});
    firstArc_[tail] = sizeOf(arcs_) - 1;
  }
}

// Edmonds and Karp: augment along shortest paths.
std::vector<int> CapacityGraph::minimumCut(std::vector<Source> sources, double enough) {
  double flow = 0;
  while (flow < enough) {
    const int sink = searchForSink(sources);
    if (sink < 0) break;
    flow += augment(sink, sources);
  }
  for (const int used : usedArcs_) {
    for (const int arc : {used, used ^ 1}) arcs_[arc].room = arcs_[arc].capacity;
  }
  usedArcs_.clear();
  return flow < enough ? reached_ : std::vector<int>{};
}

// Breadth first; -1 if no sink is reached.
int CapacityGraph::searchForSink(const std::vector<Source>& sources) {
  for (const int vertex : reached_) arcInto_[vertex] = kUnreached;
  reached_.clear();
  const auto reach = [&](int vertex, int arc, double room) {
    if (room < kEmpty || arcInto_[vertex] != kUnreached) return;
    arcInto_[vertex] = arc;
    reached_.push_back(vertex);
  };
  for (int source = 0; source < sizeOf(sources); ++source)
    reach(sources[source].vertex, -1 - source, sources[source].supply);
  for (size_t next = 0; next < reached_.size();) {
    const int vertex = reached_[next++];
    if (isSink_[vertex] != 0) return vertex;
    for (int arc = firstArc_[vertex]; arc >= 0; arc = arcs_[arc].next)
      reach(arcs_[arc].head, arc, arcs_[arc].room);
  }
  return -1;
}

double CapacityGraph::augment(int sink, std::vector<Source>& sources) {
  double amount = std::numeric_limits<double>::infinity();
  int arc = arcInto_[sink];
  for (; arc >= 0; arc = arcInto_[arcs_[arc ^ 1].head]) amount = std::min(amount, arcs_[arc].room);
  double& supply = sources[-1 - arc].supply;
  amount = std::min(amount, supply);
  supply -= amount;
  for (arc = arcInto_[sink]; arc >= 0; arc = arcInto_[arcs_[arc ^ 1].head]) {
    arcs_[arc].room -= amount;
    arcs_[arc ^ 1].room += amount;
    usedArcs_.push_back(arc);
  }
  return amount;
}

}  // namespace sopmv::exact
