#include "model/reach.hpp"

#include <algorithm>
#include <limits>

#include "model/schedule.hpp"
#include "model/walk_bounds.hpp"

namespace sopmv {
namespace {

// In distances computed. Beyond it, further ends of shifts get only the bound of no travel at all.
constexpr double kMaxBoundingWork = 3e8;

/// The bounds on walks from a shift's start or to its end. Shifts in a row mostly share them.
class EndBounds {
 public:
  EndBounds(const Problem& problem, Direction direction)
      : problem_(problem), direction_(direction) {}

  const std::vector<Length>& of(int set) {
    if (set == set_) return bounds_;
    set_ = set;
    if (work_ < kMaxBoundingWork) {
      bounds_ = walkBounds(problem_, problem_.nodesOf(set), direction_);
    } else {
      for (const int node : problem_.nodes()) bounds_[node] = problem_.visitTime(node) / 2;
    }
    work_ += walkBoundsWork(problem_);
    return bounds_;
  }

 private:
  const Problem& problem_;
  Direction direction_;
  int set_ = -1;
  std::vector<Length> bounds_;
  double work_ = 0;
};

/// Working time stands still in a break, and so cannot tell whether a window that opens at the end
/// of one opens too late.
bool opensAfterBudget(const Problem& problem, int node, int type, Length arrival) {
  const ShiftType& shift = problem.shiftType(type);
  if (shift.breaks.empty()) return false;
  const Timetable& times = problem.timetable();
  int index = 0;
  for (const TimeWindow& window : problem.windows(node, type)) {
    const WideInterval& opens = times.cell(node, shift.column).windows[index++].earliest;
    if (arrival <= window.latest + problem.slack())
      return opens.low > times.frame(shift.column).budget.high;
  }
  return true;
}

/// `travel` is the least that a route through the node has.
Hindrance hindranceOf(const Problem& problem, int node, int type, Length travel) {
  using Closure = Timetable::Closure;
  if (problem.hasWindows()) {
    const Closure closure = problem.timetable().cell(node, problem.shiftType(type).column).closure;
    if (closure == Closure::DuringShift) return Hindrance::ClosedDuringShift;
    if (closure != Closure::None) return Hindrance::ClosedAllDay;
  }
  const Length budget = problem.proofBudget(type);
  if (earliestLeave(problem, node, type, 0) > budget) return Hindrance::VisitTooLong;
  return travel + problem.visitTime(node) > budget ? Hindrance::TooFar : Hindrance::NotInTime;
}

}  // namespace

Reach::Reach(const Problem& problem)
    : problem_(&problem),
      fromStart_(problem.nodeCount(), std::numeric_limits<Length>::max()),
      toEnd_(fromStart_),
      leastDurations_(fromStart_),
      hindrances_(problem.setCount(), Hindrance::ClosedAllDay),
      coveredSets_(problem.setCount()),
      coveredNodes_(problem.nodeCount()) {
  EndBounds starts(problem, Direction::FromOrigins);
  EndBounds ends(problem, Direction::ToOrigins);
  bool hasRoute = false;
  for (const int type : problem.shiftTypes()) {
    const ShiftType& shift = problem.shiftType(type);
    const std::vector<Length>& fromStart = starts.of(shift.startSet);
    hasRoute |= addShiftType(
        type, fromStart, shift.closed() && problem.symmetric() ? fromStart : ends.of(shift.endSet));
  }
  provesInfeasible_ = !hasRoute;
  for (const int set : problem.sets()) {
    if (coversSet(set) || problem.terminal(set)) {
      profitBound_ += problem.profit(set);
    } else if (problem.mandatory(set)) {
      provesInfeasible_ = true;
    }
  }
}

bool Reach::addShiftType(int type, const std::vector<Length>& fromStart,
                         const std::vector<Length>& toEnd) {
  const Problem& problem = *problem_;
  const ShiftType& shift = problem.shiftType(type);
  bool coversStart = false;
  bool coversEnd = false;
  for (const int node : problem.nodes()) {
    const int set = problem.setOf(node);
    fromStart_[node] = std::min(fromStart_[node], fromStart[node]);
    toEnd_[node] = std::min(toEnd_[node], toEnd[node]);
    if (problem.terminal(set) && set != shift.startSet && set != shift.endSet) continue;
    const Length before = fromStart[node] - problem.visitTime(node) / 2;
    const Length after = toEnd[node] - problem.visitTime(node) / 2;
    const Length duration = earliestLeave(problem, node, type, before) + after;
    leastDurations_[node] = std::min(leastDurations_[node], duration);
    if (duration > problem.proofBudget(type) || opensAfterBudget(problem, node, type, before)) {
      hindrances_[set] =
          std::max(hindrances_[set], hindranceOf(problem, node, type, before + after));
      continue;
    }
    coveredNodes_[node] = true;
    coveredSets_[set] = true;
    coversStart = coversStart || set == shift.startSet;
    coversEnd = coversEnd || set == shift.endSet;
  }
  return coversStart && coversEnd;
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

std::vector<LeftOut> leftOutOf(const Problem& problem, const Reach& reach) {
  std::vector<LeftOut> leftOut;
  for (const int set : problem.sets()) {
    if (!problem.terminal(set) && !reach.coversSet(set))
      leftOut.push_back({problem.setId(set), reach.hindrance(set)});
  }
  return leftOut;
}

std::vector<int> innerSetsWithin(const Problem& problem, const Reach& reach) {
  std::vector<int> sets;
  for (const int set : problem.sets()) {
    if (!problem.terminal(set) && reach.coversSet(set)) sets.push_back(set);
  }
  return sets;
}

}  // namespace sopmv
