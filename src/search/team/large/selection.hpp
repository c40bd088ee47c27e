#pragma once

#include "search/team/large/level.hpp"
#include "search/team/strategy.hpp"

// Which nodes of a large problem are worth searching. Both lists are in rising order, and have the
// stops of the best plan.
namespace sopmv::team {

struct Candidates {
  std::vector<int> nodes;
  double marginalRate = 0;  // By which they were chosen.
};

/// The mandatory nodes, and those whose profit may pay for their time at the marginal rate. That
/// is lowered until they would more than fill the shifts.
Candidates candidatesAt(const SearchState& state, double marginalRate);

/// Few enough for full tables: in turn the level's nodes that earn most for their time, and those
/// that walks have visited most. `timesVisited` is by node.
std::vector<int> shortlistOf(const SearchState& state, const Level& level,
                             const std::vector<float>& timesVisited);

}  // namespace sopmv::team
