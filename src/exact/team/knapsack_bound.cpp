#include "exact/team/knapsack_bound.hpp"

#include <algorithm>
#include <cmath>

namespace sopmv::exact {
namespace {

constexpr int kNodesPerStep = 20;
// Far above the errors of these sums in floating point.
constexpr double kKnapsackMargin = 1 + 1e-9;

}  // namespace

KnapsackBound::KnapsackBound(const Problem& problem, const Reach& reach)
    : problem_(&problem),
      reach_(&reach),
      leastTime_(problem.setCount(), static_cast<double>(Problem::kNoDeadline)),
      bound_(reach.profitBound()) {}

Plan KnapsackBound::step(Incumbent& /*incumbent*/) {
  for (int count = 0; count < kNodesPerStep && !finished(); ++count, ++nextNode_) {
    double& least = leastTime_[problem_->setOf(nextNode_)];
    if (reach_->covers(nextNode_)) least = std::min(least, leastTimeAt(nextNode_));
  }
  if (finished()) bound_ = std::min(bound_, fillKnapsack());
  return {};
}

double KnapsackBound::leastTimeAt(int node) const {
  const Problem& problem = *problem_;
  Length into = Problem::kNoDeadline;
  Length onward = Problem::kNoDeadline;
  for (const int other : problem.nodes()) {
    const int set = problem.setOf(other);
    if (set == problem.setOf(node) || !reach_->covers(other)) continue;
    if (!problem.terminal(set) || problem.startsShift(set))
      into = std::min(into, problem.travel(other, node));
    if (!problem.terminal(set) || problem.endsShift(set))
      onward = std::min(onward, problem.travel(node, other));
  }
  return static_cast<double>(problem.visitTime(node)) + static_cast<double>(into + onward) / 2;
}

Profit KnapsackBound::fillKnapsack() const {
  const Problem& problem = *problem_;
  double room = 0;
  for (const int type : problem.shiftTypes())
    room += problem.shiftType(type).count() * static_cast<double>(problem.proofBudget(type)) *
            kKnapsackMargin;
  Profit sum = problem.terminalProfit();
  std::vector<std::pair<double, int>> byYield;
  for (const int set : innerSetsWithin(problem, *reach_)) {
    if (problem.mandatory(set)) {
      room -= leastTime_[set];
      sum += problem.profit(set);
    } else if (problem.profit(set) > 0) {
      byYield.emplace_back(leastTime_[set] / static_cast<double>(problem.profit(set)), set);
    }
  }
  if (room < 0) return -1;
  std::sort(byYield.begin(), byYield.end());
  for (const auto& [timePerProfit, set] : byYield) {
    if (leastTime_[set] > room)
      return static_cast<Profit>((static_cast<double>(sum) + room / timePerProfit) *
                                 kKnapsackMargin);
    room -= leastTime_[set];
    sum += problem.profit(set);
  }
  return sum;
}

}  // namespace sopmv::exact
