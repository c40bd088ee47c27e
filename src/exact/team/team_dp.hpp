#pragma once

#include <cstdint>
#include <memory>

#include "exact/prover.hpp"
#include "model/reach.hpp"

namespace sopmv::exact {

enum class TeamGoal {
  AnyPlan,  // Through the mandatory sets alone. It proves nothing.
  MostProfit,
  BestPlan,  // Also by the problem's preference. For a dozen sets at most.
};

/// The exact method for several shifts or time windows: a DP lists the best route through
/// every choice of sets, and set packing picks the best of those for the shifts.
/// It gives up once the DP holds `maxLabels` states. Null where the problem is too large to try.
std::unique_ptr<Prover> makeTeamDp(const Problem& problem, const Reach& reach, TeamGoal goal,
                                   std::int64_t maxLabels);

}  // namespace sopmv::exact
