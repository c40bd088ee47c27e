#pragma once

#include <vector>

#include "model/reach.hpp"

namespace sopmv::exact {

struct CloseCall {
  Route route;  // Empty if none was found.
  bool undecided = false;
};

/// The quickest route through some sets in rounded integers can be late in the file's own numbers
/// while another is not. This tries every route through them that rounding leaves in question, and
/// returns one that fits. It is undecided if they are too many to try, or one is too close to tell.
CloseCall settleCloseCall(const Problem& problem, const Reach& reach, int shiftType,
                          std::vector<int> sets);

}  // namespace sopmv::exact
