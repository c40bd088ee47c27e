#pragma once

#include <vector>

#include "model/shifts.hpp"
#include "model/ticks.hpp"

namespace sopmv {

/// When each node can be visited in each shift, in ticks since that shift's departure.
///
/// It is a table with a row for each renumbered node. Shifts that have the same times share a
/// column, and cells that have the same times share a list of windows.
class Timetable {
 public:
  /// When a visit may begin.
  struct Window {
    WideInterval earliest;
    WideInterval latest;
  };
  struct Break {
    WideInterval from;
    WideInterval to;
  };
  /// What bounds the routes of a column.
  struct Frame {
    WideInterval budget;
    std::vector<Break> breaks;

    /// The time without the breaks before it.
    WideInterval workingTime(const WideInterval& time) const;
  };
  /// Why a node is closed to a shift, however short its visit.
  enum class Closure { Pinned, AllDay, DuringShift, None };
  struct WindowList {
    std::vector<Window> windows;  // By their earliest times. No visit in one meets a break.
    int frame = 0;
    bool takesTime = false;  // Whether the visit does.
    Closure closure = Closure::None;
    bool anyTime = false;  // The node has no times of its own.
  };

  /// `order[node]` is that node's place in the instance's lists, or -1 if it has no times.
  Timetable(const Instance& instance, const std::vector<Shift>& shifts,
            const std::vector<int>& order);

  const Ticks& ticks() const { return ticks_; }
  /// Whether the budget is a time that differs from the length travelled.
  bool isTimed() const { return isTimed_; }
  bool hasVisits() const { return !visits_.empty(); }
  /// Pins and breaks count as windows.
  bool hasWindows() const { return !lists_.empty(); }
  /// Where times come again each day: the table has all windows that a budget up to this could
  /// meet.
  std::optional<double> budgetCovered() const { return budgetCovered_; }
  WideInterval visit(int node) const { return hasVisits() ? visits_[node] : WideInterval{}; }

  int columnOf(int shift) const { return columnOf_[shift]; }
  const Frame& frame(int column) const { return frames_[columns_[column].frame]; }

  // Only if there are windows.
  int listOf(int node, int column) const { return columns_[column].lists[node]; }
  const std::vector<WindowList>& lists() const { return lists_; }
  const WindowList& cell(int node, int column) const { return lists_[listOf(node, column)]; }
  const Frame& frameOf(const WindowList& list) const { return frames_[list.frame]; }

 private:
  struct Column {
    int frame = 0;
    std::vector<int> lists;  // By node.
  };
  class Filler;

  Ticks ticks_;
  bool isTimed_ = false;
  std::optional<double> budgetCovered_;
  std::vector<WideInterval> visits_;
  std::vector<Frame> frames_;
  std::vector<Column> columns_;
  std::vector<int> columnOf_;  // By shift.
  std::vector<WindowList> lists_;
};

}  // namespace sopmv
