#pragma once

#include "model/random.hpp"
#include "model/reach.hpp"
#include "model/tour.hpp"

namespace sopmv::fast {

/// Builds routes to start annealing from. Each holds every mandatory set and only nodes within
/// reach, but may break the budget. The reach must not prove the problem infeasible.
class Builder {
 public:
  Builder(const Problem& problem, const Reach& reach, Random& random)
      : problem_(&problem), reach_(&reach), random_(&random) {}

  /// What is usable of any list of nodes, with the ends and mandatory sets that it lacks.
  Route mend(const Route& nodes) const;

  /// Adds the sets around `centre` until the route is `overshoot` times the budget, then drops the
  /// least profitable until it fits.
  Route growAround(Route route, int centre, double overshoot) const;

  /// Puts a stretch of `donor` in place of what `route` has in that neighbourhood.
  Route graft(const Route& route, const Route& donor) const;

  /// Drops optional sets, least profit for the detour first, until the route fits or none is left.
  /// With `evenMandatory` it goes on to drop those.
  Route trim(const Route& route, bool evenMandatory = false) const;

  int randomNode() const;

 private:
  int nearestNode(int set, int to) const;

  const Problem* problem_;
  const Reach* reach_;
  Random* random_;
};

}  // namespace sopmv::fast
