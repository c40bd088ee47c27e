#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "search/team/part_problem.hpp"

namespace sopmv::team {

/// The times around a stretch of a route that is to be replaced.
struct Gap {
  int from = 0;
  int to = 0;
  Time leave = 0;
  Time latest = 0;  // A later arrival at `to` adds as much warp.
  Time length = 0;  // What the stretch has now,
  Time warp = 0;    // and the warp that is due to it.
  const PartProblem::ShiftTimes* shift = nullptr;
};

/// A subroute's stops and times, as an array for each field.
///
/// A route may be late. A vehicle that arrives after a deadline is put back to it, and the time so
/// gained is the route's "warp" (Nagata, Bräysy and Dullaert 2010). From the departures and the
/// latest arrivals, the warp after an insertion follows in constant time. Without windows the
/// route's length says all, and those two arrays are filled only by `schedule`.
class TimedRoute {
 public:
  /// An optional route costs nothing while it has no stops.
  TimedRoute(const PartProblem& problem, const Subroute& subroute, bool optional)
      : problem_(&problem),
        shift_(&problem.timesOf(subroute.shiftType)),
        departure_(problem.roundedUp(subroute.departure)),
        deadline_(problem.roundedDown(subroute.deadline)),
        whole_(subroute.whole),
        optional_(optional) {}

  /// The position of the end. The start has 0.
  int end() const { return end_; }
  int stopCount() const { return end_ - 1; }
  const PartProblem::ShiftTimes& shift() const { return *shift_; }
  Time departure() const { return departure_; }
  bool whole() const { return whole_; }
  bool unused() const { return optional_ && end_ == 1; }
  int operator[](int position) const { return nodes_[position]; }
  std::span<const int> nodes() const { return {nodes_.data(), static_cast<size_t>(end_ + 1)}; }
  /// By position: the travel to the next, the departure, and the latest arrival.
  const Time* arcs() const { return arcs_.data(); }
  const Time* leaves() const { return leaves_.data(); }
  const Time* latests() const { return latests_.data(); }

  /// Travel and visits.
  Length length() const { return length_; }
  Length warp() const { return warp_; }
  /// Waiting, and the time that is left at the end.
  Length idle() const { return deadline_ - departure_ - length_ + warp_; }
  Length duration() const {
    return problem_->hasWindows && !unused() ? leaves_[end_] - departure_ + warp_ : length_;
  }

  /// The edge that leaves a position.
  Gap edge(int position) const {
    if (unused()) return {nodes_[0], nodes_[1], departure_, deadline_, 0, 0, shift_};
    Gap gap = gapBetween(position, position + 1, arcs_[position]);
    gap.warp = std::max(0, gap.leave + gap.length - gap.latest);
    return gap;
  }

  /// A stop with both its edges.
  Gap around(int position) const {
    const int node = nodes_[position];
    const Time onward = problem_->visit[node] + arcs_[position];
    Gap gap = gapBetween(position - 1, position + 1, arcs_[position - 1] + onward);
    const Time arrival = gap.leave + arcs_[position - 1];
    const Time inTime = std::min(arrival, shift_->latest[node]);
    gap.warp = arrival - inTime +
               std::max(0, std::max(inTime, shift_->earliest[node]) + onward - gap.latest);
    return gap;
  }

  void assign(std::span<const int> nodes);
  void copyFrom(const TimedRoute& other);
  /// Puts the node after the position.
  void insert(int position, int node);
  /// Removes the stops from `first` up to, but without, `last`.
  void erase(int first, int last);
  void replace(int position, int node);
  void schedule();

  /// Whether the sums and times are those of the same nodes assigned afresh.
  bool consistent() const;

 private:
  Gap gapBetween(int first, int last, Time length) const {
    if (problem_->hasWindows)
      return {nodes_[first], nodes_[last], leaves_[first], latests_[last], length, 0, shift_};
    const Length room = std::max<Length>(deadline_ - departure_ - length_, -2 * problem_->far);
    return {nodes_[first], nodes_[last], 0, static_cast<Time>(room) + length, length, 0, shift_};
  }

  void reserve(int end);
  void measureArc(int position);
  /// After a change to the arcs from `first` to `last`.
  void retime(int first, int last);
  void timeForwards(int position);
  void timeBackwards(int first, int last);

  const PartProblem* problem_;
  const PartProblem::ShiftTimes* shift_;
  Time departure_;
  Time deadline_;
  bool whole_;
  bool optional_;

  int end_ = 0;
  Length length_ = 0;
  Length warp_ = 0;
  std::vector<int> nodes_;
  std::vector<Time> arcs_;
  std::vector<Time> leaves_;
  std::vector<Time> latests_;
  std::vector<Length> warpsSoFar_;
};

}  // namespace sopmv::team
