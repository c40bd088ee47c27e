#pragma once

#include <algorithm>
#include <limits>
#include <optional>
#include <tuple>
#include <vector>

#include "model/problem.hpp"

namespace sopmv {

/// How good a plan is, in the problem's integers: more profit, then what the problem prefers, then
/// less time, then fewer routes.
struct Quality {
  Profit profit = -1;                                  // -1 for a plan that is not feasible.
  Length length = std::numeric_limits<Length>::max();  // The durations of all its routes.
  int routes = 1;
  Length preferred = 0;  // All travel, or the longest duration; 0 where time is preferred.

  /// With this profit and no route yet.
  static Quality ofProfit(Profit profit) { return {profit, 0, 0}; }
  void addRoute(Preference preference, Length duration, Length travel) {
    length += duration;
    ++routes;
    if (preference == Preference::Travel) preferred += travel;
    if (preference == Preference::Balance) preferred = std::max(preferred, duration);
  }

  /// For a search that keeps its own sums of a single tour. It errs only towards "not feasible",
  /// by no more than the problem's slack; `evaluate` has the last word.
  static Quality ofTour(Profit profit, Length length, Length budget, int missingSets = 0) {
    return {length <= budget && missingSets == 0 ? profit : -1, length};
  }

  bool feasible() const { return profit >= 0; }
  /// The greater is the better.
  std::tuple<Profit, Length, Length, int> rank() const {
    return {profit, -preferred, -length, -routes};
  }
  bool betterThan(const Quality& other) const { return rank() > other.rank(); }
};

enum class Status { Optimal, Feasible, Infeasible, Unknown };

/// No plan earns more than `bound`, which is -1 if there is no plan.
inline Status statusOf(const Quality& best, std::optional<Profit> bound) {
  if (best.feasible()) return bound == best.profit ? Status::Optimal : Status::Feasible;
  return bound == -1 ? Status::Infeasible : Status::Unknown;
}
const char* statusName(Status status);

/// By set. Where shifts differ, the ends of an unused one count as visited too.
std::vector<bool> visitedSets(const Problem& problem, const Plan& plan);

/// The quality of a plan whose routes run from start to end and repeat no set.
Quality evaluate(const Problem& problem, const Plan& plan);

/// The profit and length of such a route, whether or not it is feasible. Waiting is left out.
Quality measure(const Problem& problem, const Route& route);

}  // namespace sopmv
