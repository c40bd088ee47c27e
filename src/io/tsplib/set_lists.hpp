#pragma once

#include <vector>

#include "io/tsplib/document.hpp"

namespace sopmv {

struct SetLists {
  std::vector<Set> sets;
  std::vector<int> lines;  // Where each set begins.
};

/// GTSP_SET_SECTION in a .sop file: id, profit and nodes, perhaps with a 0/1 mandatory flag after
/// the profit or at the end. `setCount` is the header's, if it gives one.
SetLists readSopSets(const TsplibDocument::Entry& section, const std::vector<int>& nodeIds,
                     std::optional<int> setCount);

/// GTSP_SET_SECTION in GTSPLIB: id, nodes and -1.
SetLists readGtspSets(const TsplibDocument::Entry& section);

}  // namespace sopmv
