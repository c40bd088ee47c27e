#include "exact/cuts/min_cut.hpp"

#include <algorithm>

#include "model/index_range.hpp"

namespace sopmv::exact {

void CapacityGraph::connect(int a, int b, double capacity) {
  for (const auto& [tail, head] : {std::pair{a, b}, std::pair{b, a}}) {
    arcsAt_[tail].push_back(sizeOf(heads_));
    heads_.push_back(head);
    capacities_.push_back(capacity);
  }
}

// Edmonds and Karp: augment along shortest paths.
std::vector<bool> CapacityGraph::minimumCut(int source, int sink, double enough) const {
  constexpr double kEmpty = 1e-7;
  std::vector<double> room = capacities_;
  std::vector<int> arcInto(arcsAt_.size());
  std::vector<int> queue;
  for (double flow = 0; flow < enough;) {
    std::vector<bool> reached(arcsAt_.size());
    reached[source] = true;
    queue.assign(1, source);
    for (size_t next = 0; next < queue.size() && !reached[sink]; ++next) {
      for (const int arc : arcsAt_[queue[next]]) {
        if (reached[heads_[arc]] || room[arc] < kEmpty) continue;
        reached[heads_[arc]] = true;
        arcInto[heads_[arc]] = arc;
        queue.push_back(heads_[arc]);
      }
    }
    if (!reached[sink]) return reached;

    double amount = enough;
    for (int at = sink; at != source; at = heads_[arcInto[at] ^ 1])
      amount = std::min(amount, room[arcInto[at]]);
    for (int at = sink; at != source; at = heads_[arcInto[at] ^ 1]) {
      room[arcInto[at]] -= amount;
      room[arcInto[at] ^ 1] += amount;
    }
    flow += amount;
  }
  return {};
}

}  // namespace sopmv::exact
