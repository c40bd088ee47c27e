#pragma once

#include "model/problem.hpp"

namespace sopmv::team {

/// Cuts a tour into stretches of about equal length, each a route from its start to its end. There
/// are as many as the vehicles, or fewer where the ways there and back would add much. If none fit
/// the budget, the routes are late. It is for equal shifts without windows.
Plan splitTour(const Problem& problem, const Route& tour);

}  // namespace sopmv::team
