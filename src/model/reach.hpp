#pragma once

#include <vector>

#include "model/problem.hpp"

namespace sopmv {

/// Which nodes any tour within the budget could visit. It errs only towards "could", also where
/// distances break the triangle inequality, so proofs may rest on it.
class Reach {
 public:
  explicit Reach(const Problem& problem);

  /// The same, for a search that must still say how long a tour would have to be.
  Reach unlimited() const;

  /// No walk from the start set to the node is shorter.
  Length fromStart(int node) const { return fromStart_[node]; }
  /// No walk from the node to the end set is shorter.
  Length toEnd(int node) const { return toEnd_[node]; }
  bool covers(int node) const { return fromStart_[node] + toEnd_[node] <= budget_; }
  bool coversSet(int set) const { return budget_ == kMaxBudget || coveredSets_[set]; }

  /// The profit of all covered sets: no tour earns more.
  Profit profitBound() const { return profitBound_; }
  /// Whether some set that every tour needs is out of reach.
  bool provesInfeasible() const { return provesInfeasible_; }

 private:
  Length budget_;
  std::vector<Length> fromStart_;
  std::vector<Length> toEnd_;
  std::vector<bool> coveredSets_;
  Profit profitBound_ = 0;
  bool provesInfeasible_ = false;
};

}  // namespace sopmv
