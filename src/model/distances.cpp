#include "model/distances.hpp"

#include <algorithm>

namespace sopmv {

Distances::Distances(const Instance& instance, const std::vector<int>& order)
    : metric_(instance.metric), count_(order.size()) {
  if (metric_ != Metric::Explicit) {
    Point low = instance.points.front();
    Point high = low;
    for (const int index : order) {
      const Point point = points_.emplace_back(instance.points[index]);
      low = {std::min(low.x, point.x), std::min(low.y, point.y)};
      high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
    upperBound_ = between(low, high);
    return;
  }
  matrix_.reserve(count_ * count_);
  for (const int from : order) {
    for (const int to : order) {
      // Files often put a huge number on the diagonal, but staying put is free.
      const Length length = from == to ? 0 : instance.matrix[from * count_ + to];
      matrix_.push_back(length);
      upperBound_ = std::max(upperBound_, length);
      symmetric_ = symmetric_ && (from == to || length == instance.matrix[to * count_ + from]);
    }
  }
}

}  // namespace sopmv
