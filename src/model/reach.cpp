#include "model/reach.hpp"

#include "model/schedule.hpp"
#include "model/walk_bounds.hpp"

namespace sopmv {

Reach::Reach(const Problem& problem)
    : problem_(&problem),
      fromStart_(walkBounds(problem, problem.nodesOf(problem.startSet()), Direction::FromOrigins)),
      toEnd_(problem.closed() && problem.symmetric()
                 ? fromStart_
                 : walkBounds(problem, problem.nodesOf(problem.endSet()), Direction::ToOrigins)),
      coveredSets_(problem.setCount()) {
  for (const int node : problem.nodes()) {
    coveredNodes_.push_back(leastDuration(node) <= problem.proofBudget());
    if (covers(node)) coveredSets_[problem.setOf(node)] = true;
  }
  for (const int set : problem.sets()) {
    if (coversSet(set)) {
      profitBound_ += problem.profit(set);
    } else if (problem.mandatory(set) || problem.terminal(set)) {
      provesInfeasible_ = true;
    }
  }
}

Length Reach::leastDuration(int node) const {
  return earliestLeave(*problem_, node, beforeVisit(node)) + afterVisit(node);
}

Reach Reach::unlimited() const {
  Reach wider = *this;
  wider.coveredNodes_.assign(coveredNodes_.size(), true);
  wider.coveredSets_.assign(coveredSets_.size(), true);
  return wider;
}

Reach Reach::without(const std::vector<bool>& takenSets) const {
  Reach rest = *this;
  for (const int set : innerSetsWithin(*problem_, *this)) {
    if (!takenSets[set]) continue;
    rest.coveredSets_[set] = false;
    rest.profitBound_ -= problem_->profit(set);
    for (const int node : problem_->nodesOf(set)) rest.coveredNodes_[node] = false;
  }
  return rest;
}

std::vector<int> innerSetsWithin(const Problem& problem, const Reach& reach) {
  std::vector<int> sets;
  for (const int set : problem.sets()) {
    if (!problem.terminal(set) && reach.coversSet(set)) sets.push_back(set);
  }
  return sets;
}

}  // namespace sopmv
