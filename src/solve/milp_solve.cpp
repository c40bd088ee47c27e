#include "solve/milp_solve.hpp"

namespace sopmv {

MilpSolve::MilpSolve(Problem problem, Algorithm algorithm, bool tighten)
    : problem_(std::move(problem)), reach_(problem_), incumbent_(problem_) {
  refuseUnsupported(algorithm, problem_);
  // The whole model first, so that one too large is refused before any time is spent.
  phases_.emplace_back(problem_, exact::FlowModelOptions{tighten, false, false});
  if (algorithm == Algorithm::TwoPhaseMilp)
    phases_.emplace(phases_.begin(), problem_, exact::FlowModelOptions{tighten, true, false});
}

std::vector<double> MilpSolve::startFor(int phase) const {
  if (incumbent_.plan().empty()) return {};
  return phases_.at(phase).encode(incumbent_.plan().front().nodes);
}

MilpSolve::Judgement MilpSolve::takeSolution(int phase, std::span<const double> values) {
  const exact::FlowModel& model = phases_.at(phase);
  const Route tour = model.decode(values);
  const Plan plan = planOf(tour);
  const CheckedPlan checked = checkPlan(problem_, plan);
  // Beyond its tolerances a solver may give something that is no tour at all.
  if (tour.size() >= 2 && problem_.setOf(tour.back()) == problem_.endSet())
    incumbent_.consider(plan);
  if (checked.feasible()) return {checked.profit, {}};
  return {std::nullopt, model.arcColumnsOf(values)};
}

void MilpSolve::takeBound(int phase, double objective) {
  if (phase + 1 == sizeOf(phases_)) modelBound_ = phases_.back().profitBound(objective);
}

void MilpSolve::takeInfeasibility(int phase) {
  if (phases_.at(phase).decidesFeasibility()) modelBound_ = -1;
}

BestAndBound MilpSolve::bestAndBound() const {
  const Quality& best = incumbent_.quality();
  std::optional<Profit> bound;
  // A bound below a checked tour can only be a numerical fault, and proves nothing.
  if (modelBound_ && *modelBound_ >= best.profit) bound = incumbent_.bound(*modelBound_);
  if (best.profit == reach_.profitBound()) bound = best.profit;
  return bestAndBoundOf(problem_, incumbent_.plan(), best, bound);
}

}  // namespace sopmv
