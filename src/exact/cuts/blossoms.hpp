#pragma once

#include <vector>

#include "exact/cuts/cut.hpp"
#include "exact/cuts/network.hpp"

namespace sopmv::exact {

/// Blossoms that the flow breaks, in the graph that merges the nodes with equal `vertexOf`. That is
/// a set's number, and the start set's for both ends of the tour.
std::vector<Cut> findBlossoms(const Problem& problem, const Flow& flow,
                              const std::vector<int>& vertexOf);

}  // namespace sopmv::exact
