#pragma once

#include <limits>
#include <tuple>

#include "model/plan.hpp"

namespace sopmv::team {

/// Ranks plans whose routes are all in time: by fewer missing mandatory sets, then as Quality does.
struct SearchRank {
  static constexpr int kLate = std::numeric_limits<int>::max();

  int missing = kLate;
  Quality sums;

  bool inTime() const { return missing != kLate; }
  bool feasible() const { return missing == 0; }
  bool betterThan(const SearchRank& other) const {
    return missing != other.missing ? missing < other.missing : sums.betterThan(other.sums);
  }
};

struct RankedPlan {
  Plan plan;
  SearchRank rank;
  /// The price of travel under which it was found (see TeamTuning::TravelPrice), or 0.
  double travelPrice = 0;
  /// Whether a search that is better at it has finished its routes. Much heat would undo that.
  bool cooled = false;
};

/// Measures routes that run from start to end and repeat no set, as `evaluate` does.
RankedPlan judge(const Problem& problem, Plan plan);

/// Without routes that visit nothing, unless that would leave none.
Plan withoutEmptyRoutes(const Problem& problem, Plan plan);

/// What is usable of any lists of nodes: proper ends, no set twice, and no more routes than
/// shifts. The routes may be late.
Plan wellFormed(const Problem& problem, const Plan& plan);

/// Drops stops, optional ones first, until every route is in time or empty.
Plan trimmed(const Problem& problem, Plan plan);

bool hasFreeShift(const Problem& problem, const Plan& plan, int shiftType);
int stopCount(const Plan& plan);

}  // namespace sopmv::team
