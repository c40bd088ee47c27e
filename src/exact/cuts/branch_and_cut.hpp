#pragma once

#include <optional>
#include <vector>

#include "exact/cuts/branch_queue.hpp"
#include "exact/cuts/separation.hpp"
#include "exact/prover.hpp"

namespace sopmv::exact {

/// Branch and cut for a single tour, one LP a step. It leaves out the tour that stays at the depot,
/// so the incumbent must be that tour or better wherever it is feasible.
///
/// It takes nothing on the LP solver's word: bounds and infeasibility are verified from its duals,
/// and a branch where that fails keeps its bound in the result.
class BranchAndCut final : public Prover {
 public:
  /// It keeps every pair of nodes in memory.
  static constexpr int kMaxNodes = 2500;
  static constexpr size_t kMaxQueueBytes = 128U << 20U;

  /// The problem and its reach must outlive it. For LeastLength, the problem's budget is the length
  /// of a known tour or more.
  BranchAndCut(const Problem& problem, const Reach& reach, Goal goal, std::unique_ptr<LpSolver> lp);

  Plan step(Incumbent& incumbent) override;
  bool finished() const override { return !current_; }
  /// For MostProfit.
  Profit openBound() const override;

  /// For LeastLength: no tour is shorter.
  Length lengthBound() const;
  bool leftRoot() const { return !atRoot_; }

 private:
  enum class Relaxed { Solved, Unfinished, Pruned, Failed };

  void updateCutoff(const Incumbent& incumbent);
  Relaxed relax();
  bool tighten(const Incumbent& incumbent, bool whole);
  Plan settleWholeFlow(Incumbent& incumbent);
  double leastOpenCost() const;

  void learn(double length);
  void split(const Split& split);
  void abandon();
  void enter(std::optional<Branch> branch);
  void enterNext() { enter(open_.pop(cutoff_)); }

  const Problem* problem_;
  Goal goal_;
  Relaxation relaxation_;
  Separator separator_;
  Branching branching_;
  /// A tour's cost is its length, or its profit negated. All costs are multiples of the grain.
  std::int64_t grain_ = 0;
  double cutoff_;  // A tour worth finding costs this or less.
  std::optional<Branch> current_;
  BranchQueue open_{kMaxQueueBytes};
  double abandoned_ = kInfinity;  // The least bound of a branch whose LP failed.
  std::vector<double> lengths_;   // Of the current branch, after each round of cuts.
  bool atRoot_ = true;
};

}  // namespace sopmv::exact
