#include "model/schedule.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "model/format_number.hpp"

namespace sopmv {
namespace {

/// Times in the problem's integers, with every deadline later by `grace`.
struct RoundedClock {
  Wide travel(int from, int to) const { return problem->travel(from, to); }
  Wide visit(int node) const { return problem->visitTime(node); }
  Wide budget() const { return problem->budget() + grace; }
  std::optional<Wide> begin(int node, Wide arrival) const {
    for (const auto& [earliest, latest] : problem->windows(node)) {
      if (arrival <= latest + grace) return std::max<Wide>(arrival, earliest);
    }
    return std::nullopt;
  }

  const Problem* problem;
  Length grace;
};

/// Times in ticks. Where even those are inexact, it errs to the side that it is told.
struct ExactClock {
  enum class Side { Late, Early, RoughlyEarly };

  Wide cost(const WideInterval& ticks) const { return side == Side::Late ? ticks.high : ticks.low; }
  Wide deadline(const WideInterval& ticks) const {
    return side == Side::Late ? ticks.low : ticks.high;
  }

  Wide travel(int from, int to) const {
    if (to == problem->openEnd()) return 0;
    const DistanceRule& rule = problem->distances().rule();
    const double distance = rule(from, to);
    if (side != Side::RoughlyEarly && distance != kMissingArc)
      return cost(problem->timetable().ticksOf(rule.precisely(from, to)));
    return problem->timetable().roughTicksOf(distance * (1 - 1e-15));
  }
  Wide visit(int node) const { return cost(problem->timetable().visit(node)); }
  Wide budget() const { return deadline(problem->timetable().budget()); }
  std::optional<Wide> begin(int node, Wide arrival) const {
    if (!problem->hasWindows()) return arrival;
    for (const auto& [earliest, latest] : problem->timetable().windows(node)) {
      if (arrival <= deadline(latest)) return std::max(arrival, cost(earliest));
    }
    return std::nullopt;
  }

  const Problem* problem;
  Side side;
};

struct Replay {
  Wide end = 0;
  int lateAt = -1;
};

template <class Clock, class OnStop>
Replay replay(const Route& route, const Clock& clock, OnStop onStop) {
  Replay state;
  for (int position = 1; position < sizeOf(route); ++position) {
    const int node = route[position];
    const Wide arrival = state.end + clock.travel(route[position - 1], node);
    const std::optional<Wide> begin = clock.begin(node, std::min(arrival, WideInterval::kLargest));
    if (!begin && state.lateAt < 0 && position + 1 < sizeOf(route)) state.lateAt = position;
    state.end = std::min(begin.value_or(arrival) + clock.visit(node), WideInterval::kLargest);
    onStop(position, arrival, begin.value_or(arrival), state.end);
  }
  if (state.lateAt < 0 && state.end > clock.budget()) state.lateAt = sizeOf(route) - 1;
  return state;
}

template <class Clock>
Replay replay(const Route& route, const Clock& clock) {
  return replay(route, clock, [](int, Wide, Wide, Wide) {});
}

}  // namespace

Timing timingOf(const Problem& problem, const Route& route) {
  const Replay rounded = replay(route, RoundedClock{&problem, 0});
  const auto duration = static_cast<Length>(rounded.end);
  if (rounded.lateAt < 0) return {Fit::Fits, duration, -1};
  if (problem.slack() == 0) return {Fit::Late, duration, rounded.lateAt};
  if (const int lateAt = replay(route, RoundedClock{&problem, problem.slack()}).lateAt; lateAt >= 0)
    return {Fit::Late, duration, lateAt};

  const int lateAtWorst = replay(route, ExactClock{&problem, ExactClock::Side::Late}).lateAt;
  if (lateAtWorst < 0) return {Fit::Fits, duration, -1};
  const int lateAtBest = replay(route, ExactClock{&problem, ExactClock::Side::Early}).lateAt;
  if (lateAtBest < 0) return {Fit::TooClose, duration, lateAtWorst};
  return {Fit::Late, duration, lateAtBest};
}

std::vector<StopTimes> scheduleOf(const Problem& problem, const Route& route) {
  const Timetable& times = problem.timetable();
  std::vector<StopTimes> stops(route.size());
  // As the solvers count it, so that this length as a budget is enough for them to find the route.
  Length near = 0;
  double far = 0;
  for (int position = 1; position < sizeOf(route); ++position) {
    const Length travel = problem.travel(route[position - 1], route[position]);
    if (travel < problem.distances().far())
      near += travel;
    else
      far += problem.distances().rule()(route[position - 1], route[position]) * (1 + 1e-12);
    const double travelled = problem.lengthScale().value(near) + far;
    const double time = times.hasSpeed() ? withoutNoise(times.timeOf(travelled)) : travelled;
    stops[position] = {travelled, time, time, time};
  }
  if (!times.isTimed()) return stops;

  const auto time = [&](Wide ticks) { return withoutNoise(times.timeOf(times.lengthOf(ticks))); };
  replay(route, ExactClock{&problem, ExactClock::Side::RoughlyEarly},
         [&](int position, Wide arrive, Wide begin, Wide leave) {
           StopTimes& stop = stops[position];
           if (leave < WideInterval::kLargest) {
             stop = {stop.travelled, time(arrive), time(begin), time(leave)};
           } else if (std::isfinite(stop.travelled)) {
             // Beyond what ticks hold, and so beyond every window.
             const StopTimes& before = stops[position - 1];
             stop.arrive = stop.begin =
                 before.leave + times.timeOf(stop.travelled - before.travelled);
             stop.leave = stop.begin + time(times.visit(route[position]).high);
           }
         });
  return stops;
}

}  // namespace sopmv
