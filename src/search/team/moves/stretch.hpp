#pragma once

#include "search/team/part_problem.hpp"

namespace sopmv::team {

/// Consecutive stops as one long visit with one window (Vidal et al. 2013).
struct Stretch {
  Stretch(const PartProblem& problem, const PartProblem::ShiftTimes& shift, int node)
      : first(node),
        last(node),
        earliest(shift.earliest[node]),
        latest(shift.latest[node]),
        duration(problem.visit[node]) {}

  /// This and then the other.
  Stretch then(const PartProblem& problem, const Stretch& next) const {
    const Time arc = problem.travel(last, next.first);
    const Length offset = duration - warp + arc;
    const Length wait = std::max<Length>(0, next.earliest - offset - latest);
    const Length late = std::max<Length>(0, earliest + offset - next.latest);
    Stretch both = *this;
    both.last = next.last;
    both.earliest = std::max(next.earliest - offset, earliest) - wait;
    both.latest = std::min(next.latest - offset, latest) + late;
    both.duration += arc + wait + next.duration;
    both.warp += late + next.warp;
    both.travel += arc + next.travel;
    return both;
  }

  /// Between a departure and a latest arrival, with these arcs to and from it.
  Length warpBetween(Length leave, Time in, Time out, Length latestAfter) const {
    const Length inTime = std::min(leave + in, latest);
    const Length arrivalAfter = std::max(inTime, earliest) + duration - warp + out;
    return warp + leave + in - inTime + std::max<Length>(0, arrivalAfter - latestAfter);
  }

  int first;
  int last;
  Length earliest;
  Length latest;
  Length duration;
  Length warp = 0;
  Length travel = 0;
};

}  // namespace sopmv::team
