#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "exact/prover.hpp"
#include "model/reach.hpp"

namespace sopmv::exact {

/// Looks for a few mandatory sets that the shifts cannot all visit: one by itself, then sets of
/// which no two share a route, then every subset of the hardest few. Travel is by lower bounds on
/// any walk, so a conflict holds whatever else a plan visits.
class TeamConflicts final : public Prover {
 public:
  /// `nearestMiss` is a plan that lacks some mandatory sets, which count as the hardest.
  TeamConflicts(const Problem& problem, const Reach& reach, const Plan& nearestMiss);

  Plan step(Incumbent& incumbent) override;
  bool finished() const override { return conflict_ || step_ == Step::Done; }
  Profit openBound() const override { return conflict_ ? -1 : reach_->profitBound(); }
  void explain(BudgetEvidence& evidence) const override { evidence = {lowerBound_, conflict_}; }

 private:
  enum class Step { SingleSets, Walks, Pairs, Subsets, Done };

  void trySingleSets();
  void boundNextWalks();
  void tryPairs();
  void trySubsets();
  Length leastTravel(int from, int to) const { return walks_[indexOf_.at(from)][indexOf_.at(to)]; }
  bool mayShareRoute(int a, int b) const;
  Conflict needingAnotherShift(std::vector<int> sets) const;

  const Problem* problem_;
  const Reach* reach_;
  std::vector<int> sets_;   // Mandatory; the hardest first.
  std::vector<int> nodes_;  // Theirs within reach.
  std::unordered_map<int, int> indexOf_;
  std::vector<std::vector<Length>> walks_;  // Between those nodes.
  Step step_ = Step::SingleSets;
  Length lowerBound_ = 0;
  std::optional<Conflict> conflict_;
};

}  // namespace sopmv::exact
