#pragma once

#include "model/problem.hpp"

namespace sopmv::fast {

/// Shortens a route that is too long by skipping whole stretches, such as a far cluster, which no
/// removal of a single set would start on. It keeps the order, and the stops that are best at the
/// highest price of length that still fills the budget.
Route skim(const Problem& problem, const Route& route);

}  // namespace sopmv::fast
