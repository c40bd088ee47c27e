#pragma once

#include <limits>
#include <string>
#include <vector>

#include "model/problem.hpp"

namespace sopmv {

/// A walk in the file's own ids, as measured by checkTour.
struct Tour {
  std::vector<int> nodeIds;
  std::vector<int> setIds;
  Profit profit = 0;
  Length length = 0;
  std::vector<int> missingSetIds;  // Mandatory, but not visited.
  std::string fault;               // Empty if the walk is a feasible tour.

  bool feasible() const { return fault.empty(); }
};

/// The one tour check. It trusts nothing that a solver computed.
Tour checkTour(const Problem& problem, const std::vector<int>& nodeIds);

/// checkTour for a solver's route.
Tour checkRoute(const Problem& problem, const Route& route);

/// The nodes with these ids; unknown ids are left out.
Route routeOf(const Problem& problem, const std::vector<int>& nodeIds);

/// Profit first; of two equal profits the shorter tour is the better.
struct Quality {
  Profit profit = -1;  // -1 for a walk that is not feasible.
  Length length = std::numeric_limits<Length>::max();

  bool feasible() const { return profit >= 0; }
  bool betterThan(const Quality& other) const {
    return profit != other.profit ? profit > other.profit : length < other.length;
  }
};

/// The profit and length of a well-formed route, whether or not it fits the budget.
Quality measure(const Problem& problem, const Route& route);

}  // namespace sopmv
