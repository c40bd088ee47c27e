#include "exact/cuts/branch_and_cut.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sopmv::exact {
namespace {

// After so many rounds at one branch nothing is taken out, so that no cut comes and goes for ever.
constexpr int kMaxTidiedRounds = 300;

}  // namespace

BranchAndCut::BranchAndCut(const Problem& problem, const Reach& reach, Goal goal,
                           std::unique_ptr<LpSolver> lp)
    : problem_(&problem),
      goal_(goal),
      relaxation_(problem, reach, goal, std::move(lp)),
      separator_(problem),
      branching_(problem),
      cutoff_(goal == Goal::MostProfit ? 0 : static_cast<double>(problem.proofBudget())) {
  for (const int set : problem.sets()) grain_ = std::gcd(grain_, problem.profit(set));
  if (goal == Goal::LeastLength || grain_ == 0) grain_ = 1;
  current_ = Branch{
      {}, goal == Goal::MostProfit ? -static_cast<double>(reach.profitBound()) : 0, std::nullopt};
}

Plan BranchAndCut::step(Incumbent& incumbent) {
  updateCutoff(incumbent);
  switch (relax()) {
    case Relaxed::Unfinished:
      return {};
    case Relaxed::Failed:
      abandon();
      return {};
    case Relaxed::Pruned:
      learn(relaxation_.maxLength());
      enterNext();
      return {};
    case Relaxed::Solved:
      break;
  }

  const bool whole = relaxation_.flow().isWhole();
  if (tighten(incumbent, whole)) return {};
  learn(relaxation_.length());
  // Discarding renumbers the links, so it must come before any branch names one.
  if (atRoot_) relaxation_.discardUselessLinks();
  if (whole) return settleWholeFlow(incumbent);
  split(branching_.choose(relaxation_));
  return {};
}

void BranchAndCut::updateCutoff(const Incumbent& incumbent) {
  if (!incumbent.quality().feasible()) return;
  const std::int64_t cost = goal_ == Goal::MostProfit
                                ? -((incumbent.profitToReach() + grain_ - 1) / grain_ * grain_)
                                : incumbent.quality().length - 1;
  cutoff_ = std::min(cutoff_, static_cast<double>(cost));
  relaxation_.setCutoff(cutoff_);
}

BranchAndCut::Relaxed BranchAndCut::relax() {
  using Status = LpSolver::Status;
  const Status status = relaxation_.solve();
  current_->bound = std::max(current_->bound, relaxation_.bound());
  if (current_->bound > cutoff_) return Relaxed::Pruned;
  if (status == Status::Optimal) return Relaxed::Solved;
  return status == Status::Unfinished ? Relaxed::Unfinished : Relaxed::Failed;
}

// Adds links and cuts, unless cuts have stopped paying. Returns whether to solve again.
bool BranchAndCut::tighten(const Incumbent& incumbent, bool whole) {
  const int patience = atRoot_ ? 10 : 2;
  lengths_.push_back(relaxation_.length());
  const bool stalled =
      sizeOf(lengths_) > patience &&
      lengths_.back() - lengths_.end()[-1 - patience] < (atRoot_ ? 0.02 : 0.2) * relaxation_.room();
  const Profit toBeat = goal_ == Goal::MostProfit ? incumbent.profitToReach() - 1 : -1;
  const bool cut =
      (whole || !stalled) && relaxation_.addCuts(separator_.separate(relaxation_.flow(), toBeat));
  if (!relaxation_.addPromisingLinks() && !cut) return false;
  if (sizeOf(lengths_) <= kMaxTidiedRounds) relaxation_.tidy();
  return true;
}

// The flow is a tour. By rounding it may still be too long, or not quite the best of its branch,
// and then the branch is split between it and the rest.
Plan BranchAndCut::settleWholeFlow(Incumbent& incumbent) {
  Plan plan = planOf(routeOf(*problem_, relaxation_.flow()));
  const auto outcome =
      plan[0].nodes.empty() ? Incumbent::Outcome::Infeasible : incumbent.consider(plan);
  updateCutoff(incumbent);
  // The branch is solved again for the higher target.
  if (outcome == Incumbent::Outcome::Adopted && goal_ == Goal::MostProfit) {
    lengths_.clear();
    return plan;
  }

  // Once a tour through these sets fits, no other order of them earns more.
  const bool setsSettled = goal_ == Goal::MostProfit && outcome != Incumbent::Outcome::Infeasible;
  std::optional<Split> rest;
  if (current_->bound <= cutoff_)
    rest = setsSettled ? Branching::isolateSets(relaxation_) : Branching::isolateLinks(relaxation_);
  if (rest)
    split(*rest);
  else if (plan[0].nodes.empty())
    abandon();
  else
    enterNext();
  return outcome == Incumbent::Outcome::Adopted ? plan : Plan{};
}

double BranchAndCut::leastOpenCost() const {
  const double least =
      std::min({current_ ? current_->bound : kInfinity, open_.leastBound(), abandoned_});
  const auto grain = static_cast<double>(grain_);
  return std::ceil(least / grain) * grain;
}

Profit BranchAndCut::openBound() const {
  const double cost = leastOpenCost();
  return cost > cutoff_ ? -1 : static_cast<Profit>(-cost);
}

Length BranchAndCut::lengthBound() const {
  return static_cast<Length>(std::min(leastOpenCost(), cutoff_ + 1));
}

void BranchAndCut::learn(double length) {
  if (current_->origin)
    branching_.learn(*current_->origin, current_->side, length - current_->parentLength);
}

void BranchAndCut::split(const Split& split) {
  Branch child{current_->restrictions, current_->bound, split, 0, relaxation_.length()};
  for (const Restriction& forced : relaxation_.forced()) child.restrictions.push_back(forced);
  atRoot_ = false;

  child.restrictions.push_back(split.sides[0]);
  open_.push(child);
  // Going on with a child keeps the basis useful.
  child.restrictions.back() = split.sides[1];
  child.side = 1;
  enter(std::move(child));
}

void BranchAndCut::abandon() {
  abandoned_ = std::min(abandoned_, current_->bound);
  enterNext();
}

void BranchAndCut::enter(std::optional<Branch> branch) {
  current_ = std::move(branch);
  lengths_.clear();
  if (!current_) return;
  relaxation_.tidy();
  relaxation_.restrict(current_->restrictions);
}

}  // namespace sopmv::exact
