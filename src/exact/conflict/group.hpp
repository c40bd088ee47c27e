#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/problem.hpp"

namespace sopmv::exact {

/// The mandatory sets on a route, those that lengthen it most first.
struct Hardest {
  std::vector<int> sets;
  /// By k: the length of some tour through the first k.
  std::vector<Length> lengths;
};
Hardest hardestFirst(const Problem& problem, const Route& route);

/// The ends and some sets as a problem of their own, all mandatory and without profits. Its
/// distances are shortest paths through any nodes, so no tour of the whole problem that visits
/// these sets is shorter than its best. Its ids are the whole problem's numbers.
/// Nothing if finding those paths would take too long.
std::optional<Problem> groupProblem(const Problem& problem, std::span<const int> sets,
                                    Length budget);

}  // namespace sopmv::exact
