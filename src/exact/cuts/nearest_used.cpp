#include "exact/cuts/nearest_used.hpp"

#include <limits>

namespace sopmv::exact {

const std::vector<int>& NearestUsed::in(const Flow& flow) {
  std::vector<int> used;
  std::vector<int> newlyUsed;
  for (const int node : problem_->nodes()) {
    if (!flow.uses(node)) continue;
    used.push_back(node);
    if (nearest_[node] != node) newlyUsed.push_back(node);
    nearest_[node] = node;
  }
  for (const int node : problem_->nodes()) {
    if (flow.uses(node)) continue;
    int& nearest = nearest_[node];
    const bool holds = nearest >= 0 && flow.uses(nearest);
    Length least = holds ? problem_->distance(node, nearest) : std::numeric_limits<Length>::max();
    for (const int other : holds ? newlyUsed : used) {
      const Length distance = problem_->distance(node, other);
      if (distance >= least) continue;
      least = distance;
      nearest = other;
    }
  }
  return nearest_;
}

}  // namespace sopmv::exact
