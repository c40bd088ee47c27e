#pragma once

#include <optional>
#include <vector>

#include "io/fields.hpp"

namespace sopmv {

using Words = std::vector<Field>;

/// Finds the sets in .sop lists that were wrapped onto other lines. Nothing ends such a list, so
/// this looks for the reading in which set ids count up by one and each node is listed once.
/// `leading` words stand before a set's nodes.
///
/// Nothing if the rows are already one set each, or no reading works. Throws InputError if two do.
std::optional<std::vector<Words>> unwrapSets(const std::vector<Words>& rows,
                                             const std::vector<int>& nodeIds, int leading,
                                             std::optional<int> setCount);

}  // namespace sopmv
