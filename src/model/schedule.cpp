#include "model/schedule.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "model/format_number.hpp"

namespace sopmv {
namespace {

/// Working time in the problem's integers, with every deadline later by `grace`.
struct RoundedClock {
  Wide travel(int from, int to) const { return problem->travel(from, to); }
  static Wide arrival(Wide leave, Wide travel) { return leave + travel; }
  Wide visit(int node) const { return problem->visitTime(node); }
  Wide budget() const { return problem->shiftType(type).budget + grace; }
  std::optional<Wide> begin(int node, Wide arrival) const {
    for (const auto& [earliest, latest] : problem->windows(node, type)) {
      if (arrival <= latest + grace) return std::max<Wide>(arrival, earliest);
    }
    return std::nullopt;
  }

  const Problem* problem;
  int type;
  Length grace;
};

/// Ticks since the departure. Where even those are inexact, it errs to the side that it is told.
struct ExactClock {
  enum class Side { Late, Early, RoughlyEarly };

  ExactClock(const Problem& whole, int type, Side erring)
      : problem(&whole),
        times(&whole.timetable()),
        column(whole.shiftType(type).column),
        side(erring) {}

  Wide cost(const WideInterval& ticks) const { return side == Side::Late ? ticks.high : ticks.low; }
  Wide deadline(const WideInterval& ticks) const {
    return side == Side::Late ? ticks.low : ticks.high;
  }

  Wide travel(int from, int to) const {
    if (to == problem->openEnd()) return 0;
    const DistanceRule& rule = problem->distances().rule();
    const double distance = rule(from, to);
    if (side != Side::RoughlyEarly && distance != kMissingArc)
      return cost(times->ticks().ofLength(rule.precisely(from, to)));
    return times->ticks().roughlyOfLength(distance * (1 - 1e-15));
  }
  Wide arrival(Wide leave, Wide travel) const {
    Wide time = leave + travel;
    for (const auto& [from, to] : times->frame(column).breaks) {
      if (leave < to.low && time > deadline(from)) time += cost(to - from);
    }
    return time;
  }
  Wide visit(int node) const { return cost(times->visit(node)); }
  Wide budget() const { return deadline(times->frame(column).budget); }
  std::optional<Wide> begin(int node, Wide arrival) const {
    if (!problem->hasWindows()) return arrival;
    for (const auto& [earliest, latest] : times->cell(node, column).windows) {
      if (arrival <= deadline(latest)) return std::max(arrival, cost(earliest));
    }
    return std::nullopt;
  }

  const Problem* problem;
  const Timetable* times;
  int column;
  Side side;
};

double inTimeUnit(const Ticks& ticks, Wide time) {
  return withoutNoise(ticks.timeOf(ticks.lengthOf(time)));
}

struct Replay {
  Wide end = 0;
  Wide travel = 0;
  int lateAt = -1;
};

template <class Clock, class OnStop>
Replay replay(const Route& route, const Clock& clock, OnStop onStop) {
  Replay state;
  for (int position = 1; position < sizeOf(route); ++position) {
    const int node = route[position];
    const Wide travel = clock.travel(route[position - 1], node);
    const Wide arrival = clock.arrival(state.end, travel);
    state.travel = std::min(state.travel + travel, WideInterval::kLargest);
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

Timing timingOf(const Problem& problem, const ShiftRoute& route) {
  using Side = ExactClock::Side;
  const auto& [nodes, type] = route;
  const Replay rounded = replay(nodes, RoundedClock{&problem, type, 0});
  const Length duration = problem.shiftType(type).withBreaks(static_cast<Length>(rounded.end));
  const auto timing = [&duration, &rounded](Fit fit, int lateAt) {
    return Timing{fit, duration, static_cast<Length>(rounded.travel), lateAt};
  };
  if (rounded.lateAt < 0) return timing(Fit::Fits, -1);
  if (problem.slack() == 0) return timing(Fit::Late, rounded.lateAt);
  if (const int lateAt = replay(nodes, RoundedClock{&problem, type, problem.slack()}).lateAt;
      lateAt >= 0)
    return timing(Fit::Late, lateAt);

  const int lateAtWorst = replay(nodes, ExactClock(problem, type, Side::Late)).lateAt;
  if (lateAtWorst < 0) return timing(Fit::Fits, -1);
  const int lateAtBest = replay(nodes, ExactClock(problem, type, Side::Early)).lateAt;
  return lateAtBest < 0 ? timing(Fit::TooClose, lateAtWorst) : timing(Fit::Late, lateAtBest);
}

std::vector<int> latePositionsOf(const Problem& problem, const ShiftRoute& route) {
  const Route& nodes = route.nodes;
  const ExactClock clock(problem, route.shiftType, ExactClock::Side::Late);
  std::vector<int> late;
  replay(nodes, clock, [&](int position, Wide arrival, Wide, Wide leave) {
    const bool isLast = position + 1 == sizeOf(nodes);
    if (isLast ? leave > clock.budget() : !clock.begin(nodes[position], arrival))
      late.push_back(position);
  });
  return late;
}

std::vector<StopTimes> scheduleOf(const Problem& problem, const ShiftRoute& whole) {
  const Route& route = whole.nodes;
  const Timetable& times = problem.timetable();
  const Ticks& ticks = times.ticks();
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
    const double time = ticks.hasSpeed() ? withoutNoise(ticks.timeOf(travelled)) : travelled;
    stops[position] = {travelled, time, time, time};
  }
  if (!times.isTimed()) return stops;

  const auto time = [&](Wide moment) { return inTimeUnit(ticks, moment); };
  replay(route, ExactClock(problem, whole.shiftType, ExactClock::Side::RoughlyEarly),
         [&](int position, Wide arrive, Wide begin, Wide leave) {
           StopTimes& stop = stops[position];
           if (leave < WideInterval::kLargest) {
             stop = {stop.travelled, time(arrive), time(begin), time(leave)};
           } else if (std::isfinite(stop.travelled)) {
             // Beyond what ticks hold, and so beyond every window.
             const StopTimes& before = stops[position - 1];
             stop.arrive = stop.begin =
                 before.leave + ticks.timeOf(stop.travelled - before.travelled);
             stop.leave = stop.begin + time(times.visit(route[position]).high);
           }
         });
  return stops;
}

std::vector<StopWindow> windowsOf(const Problem& problem, const ShiftRoute& route) {
  const Timetable& times = problem.timetable();
  const auto time = [&](Wide ticks) { return times.ticks().timeOf(times.ticks().lengthOf(ticks)); };
  std::vector<StopWindow> windows;
  for (int position = 1; problem.hasWindows() && position + 1 < sizeOf(route.nodes); ++position) {
    const Timetable::WindowList& list =
        times.cell(route.nodes[position], problem.shiftType(route.shiftType).column);
    if (list.anyTime) continue;
    for (const auto& [earliest, latest] : list.windows)
      windows.push_back({position, {time(earliest.low), time(latest.low)}});
  }
  return windows;
}

std::vector<Interval> breaksOf(const Problem& problem, const ShiftRoute& route) {
  const Timetable& times = problem.timetable();
  std::vector<Interval> breaks;
  for (const auto& [from, to] : times.frame(problem.shiftType(route.shiftType).column).breaks)
    breaks.push_back({inTimeUnit(times.ticks(), from.low), inTimeUnit(times.ticks(), to.low)});
  return breaks;
}

double latestDepartureOf(const Problem& problem, const ShiftRoute& route) {
  if (!problem.hasWindows() || route.nodes.size() < 3) return 0;
  const ExactClock clock(problem, route.shiftType, ExactClock::Side::RoughlyEarly);
  const Wide travel = clock.travel(route.nodes[0], route.nodes[1]);
  const Wide arrival = clock.arrival(0, travel);
  const Wide begin = clock.begin(route.nodes[1], arrival).value_or(arrival);
  Wide departure = begin - travel;
  const std::vector<Timetable::Break>& breaks = clock.times->frame(clock.column).breaks;
  for (int index = sizeOf(breaks) - 1; index >= 0; --index) {
    const auto& [from, to] = breaks[index];
    if (begin >= to.low && departure < to.low) departure -= (to - from).low;
  }
  return inTimeUnit(clock.times->ticks(), std::max<Wide>(0, departure));
}

}  // namespace sopmv
