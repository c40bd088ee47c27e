#include "exact/cuts/branch_and_cut.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sopmv::exact {
namespace {

constexpr auto kWorseBound = [](const auto& a, const auto& b) { return a.bound > b.bound; };

}  // namespace

BranchAndCut::BranchAndCut(const Problem& problem, const Reach& reach, Goal goal,
                           std::unique_ptr<LinearProgramme> programme)
    : problem_(&problem),
      goal_(goal),
      relaxation_(problem, reach, goal, std::move(programme)),
      branching_(problem),
      incumbentCost_(goal == Goal::MostProfit ? 1 : problem.budget() + 1) {
  for (const int set : problem.sets()) grain_ = std::gcd(grain_, problem.profit(set));
  if (goal == Goal::LeastLength || grain_ == 0) grain_ = 1;
  if (goal == Goal::MostProfit) incumbentCost_ = grain_;
  current_ = Branch{
      {}, goal == Goal::MostProfit ? -static_cast<double>(reach.profitBound()) : 0, std::nullopt};
}

std::int64_t BranchAndCut::costBound() const {
  auto least = static_cast<double>(incumbentCost_);
  if (current_) least = std::min(least, current_->bound);
  if (!open_.empty()) least = std::min(least, open_.front().bound);
  const auto rounded =
      static_cast<std::int64_t>(std::ceil(least / static_cast<double>(grain_))) * grain_;
  return goal_ == Goal::MostProfit ? std::min<std::int64_t>(rounded, 1) : rounded;
}

Route BranchAndCut::step(const Quality& incumbent) {
  const auto costOf = [&](Profit profit, Length length) {
    return goal_ == Goal::MostProfit ? -profit : length;
  };
  if (incumbent.feasible())
    incumbentCost_ = std::min(incumbentCost_, costOf(incumbent.profit, incumbent.length));

  using Status = LinearProgramme::Status;
  const Status status = relaxation_.solve();
  if (status == Status::Failed)
    failed_ = true;
  else
    current_->bound =
        status == Status::Infeasible ? kInfinity : std::max(current_->bound, relaxation_.bound());
  if (current_->bound > cutoff()) {
    leave(cutoff());
    enterBest();
    return {};
  }
  if (status != Status::Optimal) return {};

  std::optional<Split> chosen = branching_.choose(relaxation_);
  if (tighten(incumbent, !chosen)) return {};
  leave(relaxation_.objective());
  if (chosen) {
    split(*chosen);
    return {};
  }

  // Within the solver's tolerance a whole flow may still be too long, or not quite the best here.
  Route route = routeOf(*problem_, relaxation_.flow());
  const Tour tour = checkRoute(*problem_, route);
  const bool better = tour.feasible() && costOf(tour.profit, tour.length) < incumbentCost_;
  if (better) incumbentCost_ = costOf(tour.profit, tour.length);
  chosen = current_->bound > cutoff() ? std::nullopt : Branching::isolate(relaxation_);
  if (chosen)
    split(*chosen);
  else
    enterBest();
  return better ? route : Route{};
}

// Adds links and cuts, unless cuts have stopped paying. Returns whether to solve again.
bool BranchAndCut::tighten(const Quality& incumbent, bool whole) {
  const double objective = relaxation_.objective();
  const int patience = atRoot_ ? 10 : 2;
  objectives_.push_back(objective);
  const bool stalled =
      sizeOf(objectives_) > patience && objective - objectives_.end()[-1 - patience] <
                                            (atRoot_ ? 0.02 : 0.2) * (cutoff() - objective);
  const Profit toBeat = goal_ == Goal::MostProfit ? incumbent.profit : -1;
  const bool cut =
      (whole || !stalled) && relaxation_.addCuts(separate(*problem_, relaxation_.flow(), toBeat));
  const bool priced = relaxation_.addPromisingLinks();
  // Only while the objective rises, so that the same cuts cannot come and go for ever.
  if (objectives_.size() == 1 ||
      objective > *std::max_element(objectives_.begin(), objectives_.end() - 1))
    relaxation_.tidy();
  return cut || priced;
}

void BranchAndCut::leave(double objective) {
  if (current_->origin)
    branching_.learn(*current_->origin, current_->side, objective - current_->parentObjective);
}

void BranchAndCut::split(const Split& split) {
  Branch child{current_->restrictions, current_->bound, split, 0, relaxation_.objective()};
  for (const Restriction& forced : relaxation_.forcedBy(cutoff()))
    child.restrictions.push_back(forced);
  // Discarding renumbers the links, so it must come before any branch names one.
  if (atRoot_ && split.sides[0].kind != Restriction::Kind::Link)
    relaxation_.discardLinksBeyond(cutoff());
  atRoot_ = false;

  child.restrictions.push_back(split.sides[0]);
  open_.push_back(child);
  std::push_heap(open_.begin(), open_.end(), kWorseBound);
  // Going on with a child keeps the basis useful.
  child.restrictions.back() = split.sides[1];
  child.side = 1;
  enter(std::move(child));
}

void BranchAndCut::enter(Branch branch) {
  relaxation_.restrict(branch.restrictions);
  current_ = std::move(branch);
  objectives_.clear();
}

void BranchAndCut::enterBest() {
  current_.reset();
  if (open_.empty() || open_.front().bound > cutoff()) return open_.clear();
  std::pop_heap(open_.begin(), open_.end(), kWorseBound);
  enter(std::move(open_.back()));
  open_.pop_back();
}

}  // namespace sopmv::exact
