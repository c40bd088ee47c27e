#pragma once

#include <memory>
#include <optional>

#include "exact/conflict/group.hpp"
#include "exact/cuts/branch_and_cut.hpp"

namespace sopmv::exact {

/// Mandatory sets that no tour within the budget visits all of. With none, even the way from start
/// to end is too long.
struct Conflict {
  std::vector<int> sets;
  Length needs = 0;  // At least.
};

/// Bounds the length of a tour through the mandatory sets from below, by small groups of them:
/// first every subset of the hardest few, then larger groups by branch and cut.
class ConflictFinder final : public Prover {
 public:
  /// `shortest` visits every mandatory set, but is too long. Without `programmes` it stops after
  /// the subsets.
  ConflictFinder(const Problem& problem, const Reach& reach, const Route& shortest,
                 ProgrammeFactory programmes);

  Route step(const Quality& incumbent) override;
  bool finished() const override { return conflict_ || (triedSubsets_ && groupSizes_.empty()); }
  Profit bound() const override { return conflict_ ? -1 : reach_->profitBound(); }

  Length lowerBound() const { return lowerBound_; }
  const std::optional<Conflict>& conflict() const { return conflict_; }

 private:
  struct Attempt {
    Attempt(Problem group, std::unique_ptr<LinearProgramme> programme)
        : problem(std::move(group)),
          reach(problem),
          solver(problem, reach, Goal::LeastLength, std::move(programme)) {}
    Problem problem;
    Reach reach;
    BranchAndCut solver;
  };

  void trySingleSets();
  void trySubsets();
  Route cutGroup();
  std::span<const int> hardest(int count) const { return std::span(hardest_.sets).first(count); }

  const Problem* problem_;
  const Reach* reach_;
  ProgrammeFactory programmes_;
  Hardest hardest_;
  bool triedSubsets_ = false;
  std::vector<int> groupSizes_;  // Still to try; the next at the back.
  std::unique_ptr<Attempt> attempt_;
  Length lowerBound_ = 0;
  std::optional<Conflict> conflict_;
};

}  // namespace sopmv::exact
