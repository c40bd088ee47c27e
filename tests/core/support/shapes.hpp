#pragma once

#include "model/problem.hpp"

namespace sopmv::testing {

inline constexpr int kMapSide = 100'000;

/// Single places with one to five stars, in towns of this spread. The first town is the start's.
Instance placesInTowns(int places, int towns, int spread, double budget);

/// Asymmetric and far from metric, and half of the arcs are missing.
Instance withOneWayStreets(Instance instance);

/// Goes on to the most profit for the distance, as long as it can still reach the end.
Profit greedyWalkProfit(const Problem& problem);

}  // namespace sopmv::testing
