#pragma once

#include "search/team/part_problem.hpp"

namespace sopmv::team {

/// What a plan under annealing adds up to. Times are in the PartProblem's unit.
struct Totals {
  Profit profit = 0;
  int missing = 0;
  Length leastVisits = 0;  // Of the visited sets.
  Length length = 0;
  Length duration = 0;
  Length warp = 0;
  int routes = 0;
};

/// What the annealing maximises, as a length: the worth of the visited sets, less the time spent
/// and the price of being late. Charging for time rewards the plans that leave room for more.
struct PlanObjective {
  double profitWeight = 0;
  double mandatoryWorth = 0;
  /// The share of a set's shortest visit that is free. Making room cannot shorten it.
  double visitDiscount = 0;
  double warpPrice = 1;
  bool chargesWaiting = false;

  double worth(const PartProblem::Set& set) const {
    return profitWeight * static_cast<double>(set.profit) + visitDiscount * set.leastVisit +
           (set.mandatory ? mandatoryWorth : 0);
  }

  double gain(const Totals& before, const Totals& after) const {
    const Length time =
        chargesWaiting ? after.duration - before.duration : after.length - before.length;
    return profitWeight * static_cast<double>(after.profit - before.profit) +
           visitDiscount * static_cast<double>(after.leastVisits - before.leastVisits) -
           mandatoryWorth * (after.missing - before.missing) - static_cast<double>(time) -
           warpPrice * static_cast<double>(after.warp - before.warp);
  }
};

}  // namespace sopmv::team
