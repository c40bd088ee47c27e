#pragma once

#include <vector>

#include "io/tsplib/document.hpp"

namespace sopmv {

/// The full matrix of EDGE_WEIGHT_SECTION, from any of TSPLIB's nine layouts.
std::vector<double> readMatrix(const TsplibDocument& document, size_t nodeCount);

}  // namespace sopmv
