#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "model/distances.hpp"
#include "model/id_table.hpp"
#include "model/index_range.hpp"
#include "model/instance.hpp"
#include "model/profits.hpp"
#include "model/timetable.hpp"

namespace sopmv {

/// Nodes of a Problem in visiting order, both ends included. Empty stands for "no route".
using Route = std::vector<int>;
/// A route for each vehicle in use, and at least one. Empty stands for "no plan".
using Plan = std::vector<Route>;

/// A vehicle that arrives by `latest` begins its visit on arrival or at `earliest`.
struct TimeWindow {
  Length earliest = 0;
  Length latest = 0;
};

/// A valid instance as solvers see it: nameless, with sets numbered from 0 in the order of their
/// ids and the nodes of each set numbered consecutively. Copies share the distances.
///
/// Lengths and times are integers of one unit, rounded to the safe side: what fits in them fits in
/// the file's own numbers. A proof must also cover what fits when every deadline is `slack` later.
class Problem {
 public:
  /// Later than any budget.
  static constexpr Length kNoDeadline = 2 * kMaxBudget;

  /// Throws InputError if the instance has a defect.
  explicit Problem(Instance instance);
  /// The instance's nodes and sets, with these integers as the distances and the budget. The matrix
  /// goes row by row in the problem's own order of nodes.
  static Problem ofIntegers(Instance instance, const std::vector<Length>& matrix, Length budget);
  /// The problem of one vehicle, where the others have taken these sets, which are then not
  /// mandatory. There must be no windows.
  Problem forOneVehicle(const std::vector<bool>& takenSets) const;

  int nodeCount() const { return sizeOf(setOf_); }
  int setCount() const { return sizeOf(setIds_); }
  IndexRange nodes() const { return {0, nodeCount()}; }
  IndexRange sets() const { return {0, setCount()}; }
  IndexRange nodesOf(int set) const { return {firstNode_[set], firstNode_[set + 1]}; }
  int setOf(int node) const { return setOf_[node]; }
  Profit profit(int set) const { return profits_[set]; }
  const Profits& profits() const { return profits_; }

  int startSet() const { return startSet_; }
  int endSet() const { return endSet_; }
  /// A closed route ends at the very node where it starts.
  bool closed() const { return startSet_ == endSet_; }
  bool terminal(int set) const { return set == startSet_ || set == endSet_; }
  /// What every plan earns from its ends.
  Profit terminalProfit() const { return profit(startSet_) + (closed() ? 0 : profit(endSet_)); }
  /// Where routes end anywhere: a node of our own, alone in the end set and no way from any other.
  /// Otherwise -1.
  int openEnd() const { return openEnd_; }

  /// False for the start and end sets, which are visited anyway.
  bool mandatory(int set) const { return mandatory_[set] != 0; }
  std::vector<int> mandatorySets() const;

  int vehicles() const { return vehicles_; }
  bool hasVisits() const { return !visits_.empty(); }
  bool hasWindows() const { return !windows_.empty(); }
  /// One vehicle and no windows: the problem is whole in `distance` and `budget`.
  bool singleTour() const { return vehicles_ == 1 && !hasWindows(); }

  /// For each route's travel, waiting and visits.
  Length budget() const { return budget_; }
  /// The most by which rounding has delayed any stop of a route; 0 if no digit was lost.
  Length slack() const { return slack_; }
  /// No route that fits in the file's own numbers is longer.
  Length proofBudget() const { return budget_ + slack_; }

  Length travel(int from, int to) const {
    return from == openEnd_ || to == openEnd_ ? 0 : (*distances_)(from, to);
  }
  Length visitTime(int node) const { return hasVisits() ? visits_[node] : 0; }
  /// By their earliest times. One without end if the node has none, and none if it is never open.
  std::span<const TimeWindow> windows(int node) const {
    if (hasWindows()) return windows_[node];
    return {&kAlwaysOpen, 1};
  }

  /// The travel and half of each end's visit. Along a route these add up to its duration without
  /// waiting: exactly where there are no windows, and otherwise to no more.
  Length distance(int from, int to) const {
    if (!hasVisits() || from == to) return travel(from, to);
    return travel(from, to) + visits_[from] / 2 + visits_[to] / 2;
  }
  /// No `distance` is longer.
  Length longestDistance() const { return distances_->upperBound() + longestVisit_; }
  bool symmetric() const { return distances_->rule().symmetric(); }
  /// Whether it is certain that leaving out a stop never lengthens a route.
  bool obeysTriangle() const { return distances_->rule().obeysTriangle(); }
  /// Of the travel, which does not know the open end.
  const Distances& distances() const { return *distances_; }
  const Timetable& timetable() const { return *timetable_; }

  /// Between this problem's integers and the instance's units.
  const Scale& lengthScale() const { return distances_->scale(); }
  const Scale& profitScale() const { return profits_.scale(); }
  double inBudgetUnit(Length length) const {
    return timetable_->budgetOf(lengthScale().value(length));
  }
  double givenBudget() const { return givenBudget_; }

  int nodeId(int node) const { return nodeIds_[node]; }
  int setId(int set) const { return setIds_[set]; }
  std::optional<int> findNode(int id) const { return nodeById_.find(id); }

 private:
  static constexpr TimeWindow kAlwaysOpen{0, kNoDeadline};

  /// Returns each node's place in the instance's lists.
  std::vector<int> takeSets(const Instance& instance);
  /// Without windows, arcs carry half a visit at each end, so the scale must hold the halves.
  bool halvesVisits() const { return !timetable_->hasWindows(); }
  ScaleNeeds scaleNeeds() const;
  void scaleTimes();

  std::vector<int> firstNode_;
  std::vector<int> setOf_;
  Profits profits_;
  std::vector<char> mandatory_;
  int startSet_ = 0;
  int endSet_ = 0;
  int openEnd_ = -1;
  int vehicles_ = 1;

  std::shared_ptr<const Timetable> timetable_;
  std::shared_ptr<const Distances> distances_;
  std::vector<Length> visits_;
  std::vector<std::vector<TimeWindow>> windows_;
  Length longestVisit_ = 0;
  Length budget_ = 0;
  Length slack_ = 0;
  double givenBudget_ = 0;

  std::vector<int> nodeIds_;
  std::vector<int> setIds_;
  IdTable nodeById_;
};

}  // namespace sopmv
