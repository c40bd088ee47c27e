#pragma once

#include <array>
#include <span>
#include <vector>

#include "model/instance.hpp"

namespace sopmv::streets {

/// The pairs of entrances between which a straight line stays on a square. The rim is its ways,
/// those around holes too, in any order. All numbers are indices into `nodes`.
std::vector<std::array<int, 2>> crossingsOf(const std::vector<Point>& nodes,
                                            const std::vector<std::span<const int>>& rim,
                                            std::vector<int> entrances);

}  // namespace sopmv::streets
