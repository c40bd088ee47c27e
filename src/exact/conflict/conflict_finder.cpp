#include "exact/conflict/conflict_finder.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "exact/conflict/subset_lengths.hpp"
#include "model/given_plan.hpp"
#include "search/stagecoach.hpp"

namespace sopmv::exact {
namespace {

constexpr double kMaxSubsetSteps = 1.5e8;
constexpr double kMaxSubsetCells = 4e6;
// Ordering the sets takes a step for each pair.
constexpr int kMaxOrderedSets = 3000;

}  // namespace

ConflictFinder::ConflictFinder(const Problem& problem, const Reach& reach, const Route& shortest,
                               LpFactory makeLp)
    : problem_(&problem), reach_(&reach), makeLp_(std::move(makeLp)) {
  if (sizeOf(shortest) <= kMaxOrderedSets) hardest_ = hardestFirst(problem, shortest);
}

Plan ConflictFinder::step(Incumbent& /*incumbent*/) {
  if (triedSubsets_) return cutGroup();
  triedSubsets_ = true;
  trySubsets();
  trySingleSets();
  return {};
}

void ConflictFinder::trySingleSets() {
  const auto needs = [&](int set) {
    Length least = std::numeric_limits<Length>::max();
    for (const int node : problem_->nodesOf(set))
      least = std::min(least, reach_->fromStart(node) + reach_->toEnd(node));
    return least;
  };
  for (const int set : problem_->sets()) {
    if (!problem_->mandatory(set) && !problem_->terminal(set)) continue;
    lowerBound_ = std::max(lowerBound_, needs(set));
    const Conflict alone{problem_->terminal(set) ? std::vector<int>{} : std::vector{set},
                         needs(set)};
    if (alone.needs > problem_->proofBudget() &&
        (!conflict_ || alone.sets.size() < conflict_->sets.size()))
      conflict_ = alone;
  }
}

void ConflictFinder::trySubsets() {
  const Problem& problem = *problem_;
  const int all = sizeOf(hardest_.sets);
  int count = 0;
  double nodes =
      problem.nodesOf(problem.startSet()).size() + problem.nodesOf(problem.endSet()).size();
  for (; count < all; ++count) {
    nodes += problem.nodesOf(hardest_.sets[count]).size();
    const double cells = std::ldexp(nodes, count + 1);
    if (cells > kMaxSubsetCells || cells * nodes * sizeOf(endCases(problem)) > kMaxSubsetSteps)
      break;
  }
  if (makeLp_ && count < all) {
    groupSizes_.push_back(all);
    // A smaller group explains better and is proved sooner, but needs some room to spare.
    const auto roomy = std::find_if(
        hardest_.lengths.begin() + count + 1, hardest_.lengths.end() - 1,
        [&](Length length) { return length > problem.budget() + problem.budget() / 25; });
    if (const int size = static_cast<int>(roomy - hardest_.lengths.begin()); size < all)
      groupSizes_.push_back(size);
  }

  const auto group = groupProblem(problem, hardest(count), kMaxBudget);
  if (!group) return;
  const std::vector<int> sets = group->mandatorySets();
  const std::vector<Length> lengths = subsetLengths(*group, sets);
  lowerBound_ = lengths.back();
  if (lengths.back() <= problem.proofBudget()) {
    // Only branch and cut would say which tour that is.
    if (makeLp_ && count == all && all > 0) groupSizes_.push_back(all);
    return;
  }
  const auto rank = [&](size_t mask) { return std::pair{std::popcount(mask), -lengths[mask]}; };
  size_t smallest = lengths.size() - 1;
  for (size_t mask = 0; mask < lengths.size(); ++mask) {
    if (lengths[mask] > problem.proofBudget() && rank(mask) < rank(smallest)) smallest = mask;
  }
  conflict_ = Conflict{{}, lengths[smallest]};
  for (size_t bit = 0; bit < sets.size(); ++bit) {
    if ((smallest >> bit & 1U) != 0) conflict_->sets.push_back(group->setId(sets[bit]));
  }
}

Plan ConflictFinder::cutGroup() {
  const int size = groupSizes_.back();
  if (!attempt_) {
    auto group = groupProblem(*problem_, hardest(size), hardest_.lengths[size]);
    if (group)
      attempt_ = std::make_unique<Attempt>(std::move(*group), makeLp_());
    else
      groupSizes_.pop_back();
    return {};
  }
  BranchAndCut& solver = attempt_->solver;
  const Plan found = solver.step(attempt_->shortest);
  lowerBound_ = std::max(lowerBound_, solver.lengthBound());
  // The root goes on to its end even when it has said enough, to say how much is needed.
  if (solver.lengthBound() > problem_->proofBudget() && (solver.leftRoot() || solver.finished())) {
    conflict_ = Conflict{{hardest(size).begin(), hardest(size).end()}, solver.lengthBound()};
  }
  const bool fits =
      !found.empty() && attempt_->shortest.quality().length <= problem_->proofBudget();
  // The group's ids are the whole problem's numbers.
  Plan plan = fits ? planOf(nodeIdsOf(attempt_->problem, found[0].nodes)) : Plan{};
  if (fits || solver.finished()) {
    attempt_.reset();
    groupSizes_.pop_back();
  }
  return plan;
}

}  // namespace sopmv::exact
