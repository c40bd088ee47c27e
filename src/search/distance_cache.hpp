#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "model/problem.hpp"

namespace sopmv {

/// A problem's distances, from a table where that is small enough to pay.
class DistanceCache {
 public:
  explicit DistanceCache(const Problem& problem)
      : distances_(&problem.distances()), count_(problem.nodeCount()) {
    if (count_ > kMaxTabledNodes || distances_->upperBound() > std::numeric_limits<Entry>::max())
      return;
    table_.reserve(count_ * count_);
    for (const int from : problem.nodes()) {
      for (const int to : problem.nodes())
        table_.push_back(static_cast<Entry>((*distances_)(from, to)));
    }
  }

  Length operator()(int from, int to) const {
    return table_.empty() ? (*distances_)(from, to) : table_[from * count_ + to];
  }

 private:
  using Entry = std::uint32_t;
  static constexpr size_t kMaxTabledNodes = 2500;

  const Distances* distances_;
  size_t count_;
  std::vector<Entry> table_;
};

}  // namespace sopmv
