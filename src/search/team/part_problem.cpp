#include "search/team/part_problem.hpp"

#include <algorithm>
#include <limits>

namespace sopmv::team {
namespace {

constexpr Length kLatestHorizon = 1 << 27;
// Shortest paths take the cube of the nodes.
constexpr int kMaxGradedNodes = 800;

}  // namespace

Length longestDuration(const Problem& problem) {
  Length lastOpening = 0;
  for (const int node : problem.nodes()) {
    for (const TimeWindow& window : problem.windows(node)) {
      if (window.earliest <= problem.budget()) lastOpening = std::max(lastOpening, window.earliest);
    }
  }
  const Wide longestRoute = lastOpening + Wide{problem.longestDistance()} * problem.setCount();
  return static_cast<Length>(std::min<Wide>(problem.budget(), 2 * longestRoute));
}

PartProblem::PartProblem(const Problem& problem, const Part& part)
    : symmetric(problem.symmetric()),
      closed(problem.closed()),
      hasWindows(problem.hasWindows()),
      hasShortcuts(problem.distances().rule().metric() == Metric::Explicit),
      hasMissingArcs(hasShortcuts && problem.distances().far() <= problem.distances().upperBound()),
      copies(problem.nodeCount()) {
  chooseUnit(problem);
  for (const int node : part.nodes) addVisitable(problem, node);
  visitableCount = nodeCount();
  for (const int node : part.starts) starts.push_back(addEnd(node));
  for (const int node : part.ends) ends.push_back(addEnd(node));
  for (const int node : part.fixedEnds) addEnd(node);
  for (auto* times : {&earliest, &latest, &visit}) times->resize(nodeCount() + kLanes);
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
  const int set = problem.setOf(node);
  const int first = nodeCount();
  for (const TimeWindow& window : problem.windows(node)) {
    if (window.earliest + problem.visitTime(node) > problem.proofBudget()) break;
    if (original.empty() || problem.setOf(original.back()) != set)
      sets.push_back({{first, first}, set, problem.profit(set), problem.mandatory(set), far});
    addNode(node, sizeOf(sets) - 1, window, problem.visitTime(node));
    sets.back().nodes.last = nodeCount();
    sets.back().leastVisit = std::min(sets.back().leastVisit, visit.back());
  }
  copies[node] = {first, nodeCount()};
}

int PartProblem::addEnd(int node) {
  if (copies[node].size() == 0) {
    addNode(node, -1, {0, Problem::kNoDeadline}, 0);
    copies[node] = {nodeCount() - 1, nodeCount()};
  }
  return copies[node].first;
}

void PartProblem::addNode(int node, int set, TimeWindow window, Length visitTime) {
  original.push_back(node);
  setOf.push_back(set);
  earliest.push_back(roundedUp(window.earliest));
  latest.push_back(roundedDown(window.latest));
  visit.push_back(roundedUp(visitTime));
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
    if (set.nodes.size() == 1) continue;
    const auto [first, last] = set.nodes;
    outline.out = leastOfRows(outgoing, set.nodes);
    outline.in = symmetric ? outline.out : leastOfRows(incoming, set.nodes);
    outline.earliest = *std::min_element(&earliest[first], &earliest[last]);
    outline.latest = *std::max_element(&latest[first], &latest[last]);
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
