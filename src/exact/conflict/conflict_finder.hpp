#pragma once

#include <memory>
#include <optional>

#include "exact/conflict/group.hpp"
#include "exact/cuts/branch_and_cut.hpp"

namespace sopmv::exact {

/// Bounds the length of a tour through the mandatory sets from below, by small groups of them:
/// first every subset of the hardest few, then larger groups by branch and cut.
class ConflictFinder final : public Prover {
 public:
  /// `shortest` visits every mandatory set, but is too long. Without `makeLp` it stops after
  /// the subsets.
  ConflictFinder(const Problem& problem, const Reach& reach, const Route& shortest,
                 LpFactory makeLp);

  Plan step(Incumbent& incumbent) override;
  bool finished() const override { return conflict_ || (triedSubsets_ && groupSizes_.empty()); }
  Profit openBound() const override { return conflict_ ? -1 : reach_->profitBound(); }
  void explain(BudgetEvidence& evidence) const override { evidence = {lowerBound_, conflict_}; }

 private:
  struct Attempt {
    Attempt(Problem group, std::unique_ptr<LpSolver> lp)
        : problem(std::move(group)),
          reach(problem),
          shortest(problem),
          solver(problem, reach, Goal::LeastLength, std::move(lp)) {}
    Problem problem;
    Reach reach;
    Incumbent shortest;
    BranchAndCut solver;
  };

  void trySingleSets();
  void trySubsets();
  Plan cutGroup();
  std::span<const int> hardest(int count) const { return std::span(hardest_.sets).first(count); }

  const Problem* problem_;
  const Reach* reach_;
  LpFactory makeLp_;
  Hardest hardest_;
  bool triedSubsets_ = false;
  std::vector<int> groupSizes_;  // Still to try; the next at the back.
  std::unique_ptr<Attempt> attempt_;
  Length lowerBound_ = 0;
  std::optional<Conflict> conflict_;
};

}  // namespace sopmv::exact
