#pragma once

#include <optional>
#include <vector>

#include "exact/cuts/branching.hpp"
#include "exact/prover.hpp"

namespace sopmv::exact {

/// Branch and cut, one linear programme a step. It leaves out the tour that stays at the depot,
/// so the incumbent must be that tour or better wherever it is feasible.
class BranchAndCut final : public Prover {
 public:
  /// It keeps every pair of nodes in memory.
  static constexpr int kMaxNodes = 2500;

  /// For LeastLength, the problem's budget is the length of a known tour or more.
  BranchAndCut(const Problem& problem, const Reach& reach, Goal goal,
               std::unique_ptr<LinearProgramme> programme);

  Route step(const Quality& incumbent) override;
  bool finished() const override { return failed_ || !current_; }
  Profit bound() const override { return -costBound(); }

  /// No tour costs less. A tour's cost is its length, or its profit negated.
  std::int64_t costBound() const;
  bool leftRoot() const { return !atRoot_; }

 private:
  struct Branch {
    std::vector<Restriction> restrictions;
    double bound;
    std::optional<Split> origin;
    int side = 0;
    double parentObjective = 0;
  };

  /// A tour worth finding costs this or less.
  double cutoff() const { return static_cast<double>(incumbentCost_ - grain_); }
  bool tighten(const Quality& incumbent, bool whole);
  void split(const Split& split);
  void leave(double objective);
  void enter(Branch branch);
  void enterBest();

  const Problem* problem_;
  Goal goal_;
  Relaxation relaxation_;
  Branching branching_;
  std::int64_t grain_ = 0;  // All costs are multiples of this.
  std::int64_t incumbentCost_;
  std::optional<Branch> current_;
  std::vector<Branch> open_;        // A heap, with the least bound on top.
  std::vector<double> objectives_;  // Of the current branch, after each round of cuts.
  bool atRoot_ = true;
  bool failed_ = false;
};

}  // namespace sopmv::exact
