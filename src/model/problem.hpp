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

struct ShiftRoute {
  Route nodes;
  int shiftType = 0;
  bool operator==(const ShiftRoute&) const = default;
};

/// A route for each shift in use, and at least one. Empty stands for "no plan".
using Plan = std::vector<ShiftRoute>;

/// The plan of a problem with one shift.
inline Plan planOf(Route tour) { return {{std::move(tour)}}; }

/// A vehicle that arrives by `latest` begins its visit on arrival or at `earliest`.
struct TimeWindow {
  Length earliest = 0;
  Length latest = 0;
};

/// Shifts that are interchangeable: they have the same ends, budget, breaks and windows.
///
/// Solvers count *working time*, in which the clock stands still during a break. A break then
/// delays no travel, and is only a moment that no visit may span, which the windows see to.
struct ShiftType {
  struct Break {
    Length at = 0;  // In working time.
    Length length = 0;
  };

  int startSet = 0;
  int endSet = 0;
  Length budget = 0;  // For a route's travel, waiting and visits.
  std::vector<Break> breaks;
  std::vector<int> shifts;  // Counted from 0, in rising order.
  int column = 0;           // In the timetable.
  double givenBudget = 0;

  int count() const { return sizeOf(shifts); }
  /// A closed route ends at the very node where it starts.
  bool closed() const { return startSet == endSet; }
  /// From working time to the time since the departure, and back.
  Length withBreaks(Length working) const;
  Length withoutBreaks(Length time) const;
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
  /// mandatory. There must be no windows, and one type of shift.
  Problem forOneVehicle(const std::vector<bool>& takenSets) const;

  int nodeCount() const { return sizeOf(setOf_); }
  int setCount() const { return sizeOf(setIds_); }
  IndexRange nodes() const { return {0, nodeCount()}; }
  IndexRange sets() const { return {0, setCount()}; }
  IndexRange nodesOf(int set) const { return {firstNode_[set], firstNode_[set + 1]}; }
  int setOf(int node) const { return setOf_[node]; }
  Profit profit(int set) const { return profits_[set]; }
  const Profits& profits() const { return profits_; }

  int shiftCount() const { return sizeOf(typeOf_); }
  IndexRange shiftTypes() const { return {0, sizeOf(types_)}; }
  const ShiftType& shiftType(int type) const { return types_[type]; }
  int typeOf(int shift) const { return typeOf_[shift]; }
  bool shiftsDiffer() const { return types_.size() > 1; }
  /// Time, unless the instance's could choose another plan.
  Preference preference() const { return preference_; }

  // These three are for problems whose shifts do not differ.
  int startSet() const { return types_.front().startSet; }
  int endSet() const { return types_.front().endSet; }
  bool closed() const { return types_.front().closed(); }

  bool startsShift(int set) const { return (ends_[set] & kStarts) != 0; }
  bool endsShift(int set) const { return (ends_[set] & kEnds) != 0; }
  /// Such a set is never a stop.
  bool terminal(int set) const { return ends_[set] != 0; }
  /// What every plan earns from its ends.
  Profit terminalProfit() const { return terminalProfit_; }
  /// Where routes end anywhere: a node of our own, alone in their end set and no way from any
  /// other. Otherwise -1.
  int openEnd() const { return openEnd_; }

  /// False for the start and end sets, which are visited anyway.
  bool mandatory(int set) const { return mandatory_[set] != 0; }
  std::vector<int> mandatorySets() const;

  bool hasVisits() const { return !visits_.empty(); }
  bool hasWindows() const { return !windows_.empty(); }
  /// Whether the problem is whole in `distance` and `budget`.
  bool singleTour() const {
    return shiftCount() == 1 && !hasWindows() && preference_ == Preference::Time;
  }

  /// The longest of any shift.
  Length budget() const { return budget_; }
  /// The most by which rounding has delayed any stop of a route; 0 if no digit was lost.
  Length slack() const { return slack_; }
  /// No route that fits in the file's own numbers is longer.
  Length proofBudget() const { return budget_ + slack_; }
  Length proofBudget(int type) const { return types_[type].budget + slack_; }

  Length travel(int from, int to) const {
    return from == openEnd_ || to == openEnd_ ? 0 : (*distances_)(from, to);
  }
  Length visitTime(int node) const { return hasVisits() ? visits_[node] : 0; }
  /// By their earliest times. One without end if the node has none, and none if it is closed to the
  /// shift.
  std::span<const TimeWindow> windows(int node, int type) const {
    if (hasWindows()) return windows_[timetable_->listOf(node, types_[type].column)];
    return {&kAlwaysOpen, 1};
  }
  /// In any one shift.
  int mostWindows(int node) const;
  /// No window that opens within the budget does so later.
  Length lastOpening() const { return lastOpening_; }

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
  /// Where each way has a length and a time of its own: the one that the budget does not count.
  /// It is only reported. Otherwise null.
  const DistanceRule* otherMeasure() const { return otherMeasure_.get(); }
  const Timetable& timetable() const { return *timetable_; }

  /// Between this problem's integers and the instance's units.
  const Scale& lengthScale() const { return distances_->scale(); }
  const Scale& profitScale() const { return profits_.scale(); }
  double inBudgetUnit(Length length) const {
    return timetable_->ticks().budgetOf(lengthScale().value(length));
  }

  int nodeId(int node) const { return nodeIds_[node]; }
  int setId(int set) const { return setIds_[set]; }
  std::optional<int> findNode(int id) const { return nodeById_.find(id); }

 private:
  static constexpr TimeWindow kAlwaysOpen{0, kNoDeadline};
  static constexpr unsigned char kStarts = 1;
  static constexpr unsigned char kEnds = 2;

  /// Returns each node's place in the instance's lists.
  std::vector<int> takeSets(const Instance& instance, bool withOpenEnd);
  /// Leaves the instance with the one matrix that its budget counts.
  void takeOtherMeasure(Instance& instance, const std::vector<int>& order);
  /// Returns the start and end set of each shift.
  std::vector<std::pair<int, int>> markEnds(const std::vector<Shift>& shifts);
  void groupShifts(const std::vector<Shift>& shifts, const std::vector<std::pair<int, int>>& ends);
  /// Without windows, arcs carry half a visit at each end, so the scale must hold the halves.
  bool halvesVisits() const { return !timetable_->hasWindows(); }
  ScaleNeeds scaleNeeds() const;
  void scaleTimes();

  std::vector<int> firstNode_;
  std::vector<int> setOf_;
  Profits profits_;
  std::vector<char> mandatory_;
  std::vector<unsigned char> ends_;  // By set.
  Profit terminalProfit_ = 0;
  int openEnd_ = -1;
  std::vector<ShiftType> types_;
  std::vector<int> typeOf_;  // By shift.
  Preference preference_ = Preference::Time;

  std::shared_ptr<const Timetable> timetable_;
  std::shared_ptr<const Distances> distances_;
  std::shared_ptr<const DistanceRule> otherMeasure_;
  std::vector<Length> visits_;
  std::vector<std::vector<TimeWindow>> windows_;  // For each list of the timetable.
  Length longestVisit_ = 0;
  Length lastOpening_ = 0;
  Length budget_ = 0;
  Length slack_ = 0;

  std::vector<int> nodeIds_;
  std::vector<int> setIds_;
  IdTable nodeById_;
};

}  // namespace sopmv
