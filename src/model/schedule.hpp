#pragma once

#include <algorithm>
#include <vector>

#include "model/problem.hpp"

// When a route is where, and whether that is in time. The one place that decides it.
namespace sopmv {

enum class Fit {
  Fits,
  Late,
  /// Nearer to a deadline than the arithmetic can tell. It is neither reported nor ruled out.
  TooClose,
};

struct Timing {
  Fit fit = Fit::Fits;
  /// In the problem's integers: travel, waiting, visits and breaks.
  Length duration = 0;
  Length travel = 0;
  /// Unless it fits: the first position whose window is missed, or else the last, for the budget.
  int lateAt = -1;
};

/// Decides in the file's own numbers. It takes longer only where rounding leaves the answer open.
Timing timingOf(const Problem& problem, const ShiftRoute& route);

/// All positions whose windows are missed, and the last one if the budget is exceeded. Like
/// `scheduleOf`, it goes on after a miss as if that visit had begun on arrival.
std::vector<int> latePositionsOf(const Problem& problem, const ShiftRoute& route);

/// For proofs: a vehicle that arrives then cannot leave the node sooner, in working time.
/// kNoDeadline if it is too late for every window, even by the problem's slack.
inline Length earliestLeave(const Problem& problem, int node, int type, Length arrival) {
  for (const auto& [earliest, latest] : problem.windows(node, type)) {
    if (arrival <= latest + problem.slack())
      return std::min(std::max(arrival, earliest) + problem.visitTime(node), Problem::kNoDeadline);
  }
  return Problem::kNoDeadline;
}

/// In the instance's units. Infinite from a missing arc on.
struct StopTimes {
  double travelled = 0;
  double arrive = 0;
  double begin = 0;
  double leave = 0;
};

/// For each position of the route. A visit that misses its windows begins on arrival.
std::vector<StopTimes> scheduleOf(const Problem& problem, const ShiftRoute& route);

/// When the visit at a position may begin, in the instance's unit of time.
struct StopWindow {
  int position = 0;
  Interval begin;
};
/// Those of all stops but the ones that are open at any time.
std::vector<StopWindow> windowsOf(const Problem& problem, const ShiftRoute& route);
/// Those of the route's shift, in the instance's unit of time.
std::vector<Interval> breaksOf(const Problem& problem, const ShiftRoute& route);

/// How much later the route could leave and still begin its first visit at the same time.
double latestDepartureOf(const Problem& problem, const ShiftRoute& route);

}  // namespace sopmv
