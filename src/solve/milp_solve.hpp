#pragma once

#include <optional>
#include <span>
#include <vector>

#include "exact/incumbent.hpp"
#include "exact/milp/flow_model.hpp"
#include "solve/algorithms.hpp"
#include "solve/best_and_bound.hpp"

namespace sopmv {

/// The core's side of a solve by one of the paper's MILPs. It builds the model of each phase, and
/// judges what a MILP solver says of it.
class MilpSolve {
 public:
  /// Throws InputError if the problem is too large, or has a feature that the model lacks.
  MilpSolve(Problem problem, Algorithm algorithm, bool tighten);
  MilpSolve(const MilpSolve&) = delete;
  MilpSolve& operator=(const MilpSolve&) = delete;

  /// The last is the whole problem's.
  const std::vector<exact::FlowModel>& phases() const { return phases_; }
  /// The best tour so far as a solution of the phase's model; empty without one.
  std::vector<double> startFor(int phase) const;

  struct Judgement {
    /// In the instance's units, if the solution is a feasible tour.
    std::optional<double> profit;
    /// Otherwise the columns of its arcs, of which no feasible tour has all.
    std::vector<int> arcsToForbid;
  };
  Judgement takeSolution(int phase, std::span<const double> values);
  /// No solution of the phase's model has a higher objective.
  void takeBound(int phase, double objective);
  void takeInfeasibility(int phase);

  BestAndBound bestAndBound() const;
  std::vector<LeftOut> leftOut() const { return leftOutOf(problem_, reach_); }

 private:
  Problem problem_;
  Reach reach_;
  std::vector<exact::FlowModel> phases_;
  exact::Incumbent incumbent_;
  std::optional<Profit> modelBound_;
};

}  // namespace sopmv
