#include "search/team/part_problem.hpp"

#include <algorithm>
#include <limits>

namespace sopmv::team {
namespace {

constexpr Length kLatestHorizon = 1 << 27;
// Shortest paths take the cube of the nodes.
constexpr int kMaxGradedNodes = 800;

/// Those in which a visit can be over within the budget.
std::span<const TimeWindow> usableWindows(const Problem& problem, int node, int shiftType) {
  const std::span<const TimeWindow> windows = problem.windows(node, shiftType);
  size_t count = 0;
  while (count < windows.size() &&
         windows[count].earliest + problem.visitTime(node) <= problem.proofBudget(shiftType))
    ++count;
  return windows.first(count);
}

}  // namespace

Length longestDuration(const Problem& problem) {
  const Wide longestRoute =
      problem.lastOpening() + Wide{problem.longestDistance()} * problem.setCount();
  return static_cast<Length>(std::min<Wide>(problem.budget(), 2 * longestRoute));
}

PartProblem::PartProblem(const Problem& problem, const Part& part)
    : preference(problem.preference()),
      shiftsDiffer(problem.shiftsDiffer()),
      symmetric(problem.symmetric()),
      hasWindows(problem.hasWindows()),
      hasShortcuts(problem.distances().rule().metric() == Metric::Explicit),
      hasMissingArcs(hasShortcuts && problem.distances().far() <= problem.distances().upperBound()),
      indexOfType(problem.shiftTypes().size(), -1),
      copies(problem.nodeCount()) {
  chooseUnit(problem);
  for (const Subroute& subroute : part.subroutes) {
    if (indexOfType[subroute.shiftType] >= 0) continue;
    indexOfType[subroute.shiftType] = sizeOf(shifts);
    shifts.emplace_back().shiftType = subroute.shiftType;
  }
  for (const int node : part.nodes) addVisitable(problem, node);
  visitableCount = nodeCount();
  for (const auto* nodes : {&part.starts, &part.ends, &part.fixedEnds}) {
    for (const int node : *nodes) addEnd(node);
  }
  visit.resize(nodeCount() + kLanes);
  for (ShiftTimes& times : shifts) {
    const ShiftType& shift = problem.shiftType(times.shiftType);
    times.closed = shift.closed();
    times.starts = endsIn(problem, part.starts, shift.startSet);
    times.ends = endsIn(problem, part.ends, shift.endSet);
    for (auto* bounds : {&times.earliest, &times.latest}) bounds->resize(visit.size());
  }
  fillTables(problem);
  gradeMissingArcs();
  outlineSets();
}

Time PartProblem::roundedUp(Length time) const {
  return static_cast<Time>(std::min<Length>(unit == 1 ? time : (time + unit - 1) / unit, far));
}

Time PartProblem::roundedDown(Length time) const {
  return static_cast<Time>(std::clamp<Length>(time / unit, 0, horizon));
}

void PartProblem::chooseUnit(const Problem& problem) {
  const Length longest = longestDuration(problem);
  unit = longest / kLatestHorizon + 1;
  horizon = static_cast<Time>(longest / unit);
  slack = problem.slack() / unit + (unit > 1 ? 3 * (problem.setCount() + 1) : 0);
  far = 2 * horizon + 2;
}

void PartProblem::addVisitable(const Problem& problem, int node) {
  int count = 0;
  for (const ShiftTimes& times : shifts)
    count = std::max(count, sizeOf(usableWindows(problem, node, times.shiftType)));
  const int first = nodeCount();
  copies[node] = {first, first + count};
  if (count == 0) return;

  const int set = problem.setOf(node);
  if (original.empty() || problem.setOf(original.back()) != set)
    sets.push_back({{first, first}, set, problem.profit(set), problem.mandatory(set), far});
  for (int copy = 0; copy < count; ++copy) addNode(node, sizeOf(sets) - 1, problem.visitTime(node));
  sets.back().nodes.last = nodeCount();
  sets.back().leastVisit = std::min(sets.back().leastVisit, visit.back());
  for (ShiftTimes& times : shifts) {
    const std::span<const TimeWindow> windows = usableWindows(problem, node, times.shiftType);
    for (int copy = 0; copy < count && !windows.empty(); ++copy)
      addWindow(times, windows[std::min(copy, sizeOf(windows) - 1)]);
    // So late that a visit is never just a small fault.
    for (auto* bounds : {&times.earliest, &times.latest})
      bounds->resize(nodeCount(), horizon + horizon / 2 + 1);
  }
}

std::vector<int> PartProblem::endsIn(const Problem& problem, const std::vector<int>& nodes,
                                     int set) const {
  std::vector<int> ends;
  for (const int node : nodes) {
    if (problem.setOf(node) == set) ends.push_back(copies[node].first);
  }
  return ends;
}

void PartProblem::addEnd(int node) {
  if (copies[node].size() > 0) return;
  addNode(node, -1, 0);
  for (ShiftTimes& times : shifts) addWindow(times, {0, Problem::kNoDeadline});
  copies[node] = {nodeCount() - 1, nodeCount()};
}

void PartProblem::addNode(int node, int set, Length visitTime) {
  original.push_back(node);
  setOf.push_back(set);
  visit.push_back(roundedUp(visitTime));
}

void PartProblem::addWindow(ShiftTimes& times, TimeWindow window) const {
  times.earliest.push_back(roundedUp(window.earliest));
  times.latest.push_back(roundedDown(window.latest));
}

void PartProblem::fillTables(const Problem& problem) {
  stride = nodeCount();
  outgoing.resize(stride * stride + kLanes);
  if (!symmetric) incoming.resize(outgoing.size());
  std::vector<Time>& mirrored = symmetric ? outgoing : incoming;
  for (int a = 0; a < stride; ++a) {
    for (int b = symmetric ? a : 0; b < stride; ++b) {
      const Length time = problem.travel(original[a], original[b]);
      outgoing[a * stride + b] = mirrored[b * stride + a] = roundedUp(time);
    }
  }
}

// Where most arcs are missing, it takes several stops to get round one. Each then grows with the
// shortest way between its ends, so that every step along that way is a gain.
void PartProblem::gradeMissingArcs() {
  if (!hasMissingArcs || stride > kMaxGradedNodes) return;
  if (2 * std::count(outgoing.begin(), outgoing.end(), far) < stride * stride) return;
  std::vector<Time> ways = outgoing;
  for (int via = 0; via < stride; ++via) {
    const std::vector<Time> onward(&ways[via * stride], &ways[(via + 1) * stride]);
    for (int a = 0; a < stride; ++a) {
      Time* row = &ways[a * stride];
      const Time there = row[via];
      if (there > horizon) continue;
      for (int b = 0; b < sizeOf(onward); ++b) row[b] = std::min(row[b], there + onward[b]);
    }
  }
  for (int a = 0; a < stride; ++a) {
    for (int b = 0; b < stride; ++b) {
      Time& arc = outgoing[a * stride + b];
      if (arc == far) arc += std::min(2 * ways[a * stride + b], horizon);
      if (!symmetric) incoming[b * stride + a] = arc;
    }
  }
}

void PartProblem::outlineSets() {
  for (const Set& set : sets) {
    Outline& outline = outlines.emplace_back();
    const auto [first, last] = set.nodes;
    for (ShiftTimes& times : shifts) {
      times.setEarliest.push_back(*std::min_element(&times.earliest[first], &times.earliest[last]));
      times.setLatest.push_back(*std::max_element(&times.latest[first], &times.latest[last]));
    }
    if (set.nodes.size() == 1) continue;
    outline.out = leastOfRows(outgoing, set.nodes);
    outline.in = symmetric ? outline.out : leastOfRows(incoming, set.nodes);
    outline.visit = set.leastVisit;
  }
}

const Time* PartProblem::leastOfRows(const std::vector<Time>& table, IndexRange rows) {
  std::vector<Time>& least = outlineRows.emplace_back(stride, std::numeric_limits<Time>::max());
  for (const int row : rows) {
    for (int node = 0; node < stride; ++node)
      least[node] = std::min(least[node], table[row * stride + node]);
  }
  return least.data();
}

}  // namespace sopmv::team
