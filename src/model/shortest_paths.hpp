#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "model/instance.hpp"

namespace sopmv {

/// Dijkstra's algorithm: turns the direct distances from somewhere into those of shortest paths.
template <class Distance>
void shortenByDetours(std::vector<Length>& lengths, Distance distance) {
  std::vector<int> open(lengths.size());
  std::iota(open.begin(), open.end(), 0);
  while (!open.empty()) {
    const auto nearest = std::min_element(open.begin(), open.end(),
                                          [&](int a, int b) { return lengths[a] < lengths[b]; });
    const int settled = *nearest;
    open.erase(nearest);
    for (const int node : open) {
      lengths[node] = std::min(lengths[node], lengths[settled] + distance(settled, node));
    }
  }
}

}  // namespace sopmv
