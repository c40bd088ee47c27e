#pragma once

#include "support/small_instances.hpp"

namespace sopmv::testing {

/// A smallInstance with vehicles and, by the seed, visits, windows, gaps, decimals and an open end.
Instance smallTeamProblem(std::uint64_t seed);

/// The same in shifts that differ in their ends and budgets, with pins and a preference.
Instance smallProblemInShifts(std::uint64_t seed);

/// Places in a square around the depot, all mandatory and with windows around the visits of a
/// hidden plan, which therefore exists.
Instance plantedProblem(int places, int vehicles, double halfWindow, std::uint64_t seed);

/// Only every fortieth set stays mandatory.
Instance withOptionalSets(Instance instance, int vehicles);

}  // namespace sopmv::testing
