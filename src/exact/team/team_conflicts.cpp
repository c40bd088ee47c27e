#include "exact/team/team_conflicts.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "exact/team/route_dp.hpp"
#include "model/schedule.hpp"
#include "model/walk_bounds.hpp"

namespace sopmv::exact {
namespace {

constexpr int kMaxConflictNodes = 1500;
constexpr double kMaxWalkWork = 3e8;
constexpr int kMaxSubsetSets = 14;
constexpr int kMaxSubsetNodes = 80;

// Each type of shift costs another pass over all pairs of subsets.
constexpr int kMaxSubsetSetsWhereShiftsDiffer = 11;

/// By mask: whether some routes visit exactly those sets. Adds one more route, and returns whether
/// that helped.
bool addRoute(std::vector<bool>& covered, const std::vector<bool>& isRoute) {
  bool grew = false;
  for (size_t mask = covered.size() - 1; mask > 0; --mask) {
    for (size_t part = mask; part != 0 && !covered[mask]; part = (part - 1) & mask) {
      if (isRoute[part] && covered[mask ^ part]) covered[mask] = grew = true;
    }
  }
  return grew;
}

}  // namespace

TeamConflicts::TeamConflicts(const Problem& problem, const Reach& reach, const Plan& nearestMiss)
    : problem_(&problem), reach_(&reach), sets_(problem.mandatorySets()) {
  const std::vector<bool> visited = visitedSets(problem, nearestMiss);
  std::stable_partition(sets_.begin(), sets_.end(), [&](int set) { return !visited[set]; });
}

Plan TeamConflicts::step(Incumbent& /*incumbent*/) {
  switch (step_) {
    case Step::SingleSets:
      trySingleSets();
      break;
    case Step::Walks:
      boundNextWalks();
      break;
    case Step::Pairs:
      tryPairs();
      break;
    default:
      trySubsets();
  }
  return {};
}

void TeamConflicts::trySingleSets() {
  const Problem& problem = *problem_;
  const auto require = [&](const std::vector<int>& anyOf, std::vector<int> blamed) {
    Length needs = Problem::kNoDeadline;
    bool covered = false;
    for (const int set : anyOf) {
      covered = covered || reach_->coversSet(set);
      for (const int node : problem.nodesOf(set))
        needs = std::min(needs, reach_->leastDuration(node));
    }
    lowerBound_ = std::max(lowerBound_, needs);
    if (!covered && !conflict_) conflict_ = {std::move(blamed), needs};
  };
  std::vector<int> starts;
  for (const int type : problem.shiftTypes()) starts.push_back(problem.shiftType(type).startSet);
  require(starts, {});
  for (const int set : sets_) require({set}, {set});

  // As many of the hardest sets as there is time for.
  const double affordable =
      std::min<double>(kMaxConflictNodes, kMaxWalkWork / walkBoundsWork(problem));
  int count = 0;
  for (;
       count < sizeOf(sets_) && sizeOf(nodes_) + problem.nodesOf(sets_[count]).size() <= affordable;
       ++count) {
    for (const int node : problem.nodesOf(sets_[count])) {
      indexOf_[node] = sizeOf(nodes_);
      nodes_.push_back(node);
    }
  }
  sets_.resize(count);
  // Where shifts differ, even two sets may both need the same one.
  step_ = count > (problem.shiftsDiffer() ? 1 : problem.shiftCount()) ? Step::Walks : Step::Done;
}

void TeamConflicts::boundNextWalks() {
  const int from = nodes_[walks_.size()];
  const std::vector<Length> bounds =
      walkBounds(*problem_, {from, from + 1}, Direction::FromOrigins);
  std::vector<Length>& row = walks_.emplace_back();
  // Each bound holds half of the visits at its ends.
  for (const int to : nodes_)
    row.push_back(std::max<Length>(
        0, bounds[to] - problem_->visitTime(from) / 2 - problem_->visitTime(to) / 2));
  if (walks_.size() == nodes_.size()) step_ = Step::Pairs;
}

bool TeamConflicts::mayShareRoute(int a, int b) const {
  const Problem& problem = *problem_;
  for (const int type : problem.shiftTypes()) {
    const auto inOrder = [&](int first, int second) {
      const Length leave = earliestLeave(problem, first, type, reach_->beforeVisit(first));
      return earliestLeave(problem, second, type, leave + leastTravel(first, second)) +
                 reach_->afterVisit(second) <=
             problem.proofBudget(type);
    };
    for (const int one : problem.nodesOf(a)) {
      for (const int other : problem.nodesOf(b)) {
        if (inOrder(one, other) || inOrder(other, one)) return true;
      }
    }
  }
  return false;
}

Conflict TeamConflicts::needingAnotherShift(std::vector<int> sets) const {
  return {std::move(sets), 0, problem_->shiftCount() + 1};
}

// A greedy clique from each set, in the graph of the sets that cannot share a route.
void TeamConflicts::tryPairs() {
  const int count = sizeOf(sets_);
  std::vector<std::vector<bool>> apart(count, std::vector<bool>(count));
  std::vector<int> degrees(count);
  for (int a = 0; a < count; ++a) {
    for (int b = 0; b < a; ++b) {
      if (mayShareRoute(sets_[a], sets_[b])) continue;
      apart[a][b] = apart[b][a] = true;
      ++degrees[a];
      ++degrees[b];
    }
  }
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return degrees[a] > degrees[b]; });

  step_ = Step::Subsets;
  for (const int seed : order) {
    std::vector<int> clique{seed};
    for (const int other : order) {
      if (!std::all_of(clique.begin(), clique.end(),
                       [&](int member) { return apart[member][other]; }))
        continue;
      clique.push_back(other);
      if (sizeOf(clique) <= problem_->shiftCount()) continue;
      for (int& member : clique) member = sets_[member];
      conflict_ = needingAnotherShift(clique);
      return;
    }
  }
}

void TeamConflicts::trySubsets() {
  step_ = Step::Done;
  std::vector<int> group;
  const int most = problem_->shiftsDiffer() ? kMaxSubsetSetsWhereShiftsDiffer : kMaxSubsetSets;
  int nodes = 0;
  for (const int set : sets_) {
    nodes += problem_->nodesOf(set).size();
    if (sizeOf(group) == most || nodes > kMaxSubsetNodes) break;
    group.push_back(set);
  }
  const ReachableSets reachable(*problem_, *reach_, group);
  std::vector<bool> covered(size_t{1} << group.size());
  covered[0] = true;
  for (const int type : problem_->shiftTypes()) {
    RouteDp routes(*problem_, *reach_, type, reachable,
                   {[&](int node) { return reach_->beforeVisit(node); },
                    [&](int from, int to) { return leastTravel(from, to); },
                    [&](int node) { return reach_->afterVisit(node); }});
    std::vector<bool> isRoute(covered.size());
    while (routes.advance()) isRoute[routes.sets()] = routes.cost().has_value();
    for (int left = problem_->shiftType(type).count(); left > 0 && addRoute(covered, isRoute);)
      --left;
  }

  size_t smallest = 0;
  for (size_t mask = 1; mask < covered.size(); ++mask) {
    if (!covered[mask] && (smallest == 0 || std::popcount(mask) < std::popcount(smallest)))
      smallest = mask;
  }
  if (smallest == 0) return;
  conflict_ = needingAnotherShift({});
  for (size_t bit = 0; bit < group.size(); ++bit) {
    if ((smallest >> bit & 1U) != 0) conflict_->sets.push_back(group[bit]);
  }
}

}  // namespace sopmv::exact
