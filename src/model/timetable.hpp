#pragma once

#include <vector>

#include "model/decimal.hpp"
#include "model/instance.hpp"
#include "model/scale.hpp"

namespace sopmv {

/// An instance's budget, visit times and windows, over renumbered nodes, in one unit with its
/// distances and without loss: a time counts as the length that could be travelled in it.
///
/// The unit is the tick. It is a sixtieth of a power of ten, so that minutes at any speed are whole
/// numbers, and so fine that the budget has about 30 digits, unless another time is far larger.
class Timetable {
 public:
  /// When a visit may begin.
  struct Window {
    WideInterval earliest;
    WideInterval latest;
  };

  /// `order[node]` is that node's place in the instance's lists, or -1 if it has no times.
  Timetable(const Instance& instance, const std::vector<int>& order);

  const WideInterval& budget() const { return budget_; }
  bool hasSpeed() const { return speed_.has_value(); }
  /// Whether the budget is a time that differs from the length travelled.
  bool isTimed() const { return timeBudget_ || hasVisits() || hasWindows(); }
  bool hasVisits() const { return !visits_.empty(); }
  bool hasWindows() const { return !windows_.empty(); }
  WideInterval visit(int node) const { return hasVisits() ? visits_[node] : WideInterval{}; }
  /// Only if there are windows. By their earliest times; none if the node is never open.
  const std::vector<Window>& windows(int node) const { return windows_[node]; }

  WideInterval ticksOf(const DecimalRange& length) const;
  /// The same in floating point, which is quicker and a little off.
  Wide roughTicksOf(double length) const;
  double lengthOf(Wide ticks) const { return static_cast<double>(ticks) / ticksPerLength_; }
  /// In the solvers' integers.
  WideInterval scaled(const WideInterval& ticks, const Scale& scale) const;

  /// In the instance's unit of time.
  double timeOf(double length) const { return speed_ ? length * 60 / *speed_ : length; }
  /// In the unit of the instance's budget.
  double budgetOf(double length) const { return timeBudget_ ? timeOf(length) : length; }

 private:
  std::vector<Window> windowsAt(const Instance& instance, int place,
                                const WideInterval& visit) const;
  WideInterval ticksOfTime(double time) const;

  std::optional<double> speed_;
  bool timeBudget_;
  int digits_;  // A length of 1 is 60 * 10^digits ticks.
  double ticksPerLength_;
  WideInterval budget_;
  std::vector<WideInterval> visits_;
  std::vector<std::vector<Window>> windows_;
};

}  // namespace sopmv
