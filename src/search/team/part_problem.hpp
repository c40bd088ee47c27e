#pragma once

#include <cstdint>
#include <vector>

#include "model/simd.hpp"
#include "search/team/part.hpp"

namespace sopmv::team {

/// A time in a PartProblem. There is room for a sum of several.
using Time = std::int32_t;

/// Vectors may be read from any index of an array, which is therefore longer by this.
inline constexpr int kLanes = Lanes<Time>::kCount;

/// The budget, or less if no route can use that up.
Length longestDuration(const Problem& problem);

/// A part of a problem in tables of 32 bits. A node with several windows becomes a node for each,
/// so that choosing a window is choosing a node of a set. A shift in which it has fewer repeats the
/// last. The nodes that end subroutes come last, and are in no set.
///
/// Where the problem's integers are too large they are divided by `unit`, and rounded to the safe
/// side.
struct PartProblem {
  struct Set {
    IndexRange nodes;
    int original = 0;
    Profit profit = 0;
    bool mandatory = false;
    Time leastVisit = 0;
  };

  /// What a type of shift has of its own. A node that is closed to it opens only after the horizon.
  struct ShiftTimes {
    int shiftType = 0;
    bool closed = false;
    std::vector<int> starts;
    std::vector<int> ends;
    // By node,
    std::vector<Time> earliest;
    std::vector<Time> latest;
    // and by set, over its nodes.
    std::vector<Time> setEarliest;
    std::vector<Time> setLatest;
  };

  /// A node, or the best of a set's nodes in each respect: no detour to one of them costs less.
  struct Outline {
    const Time* in = nullptr;   // By node: the travel from it,
    const Time* out = nullptr;  // and to it.
    Time visit = 0;
  };

  PartProblem(const Problem& problem, const Part& part);
  PartProblem(const PartProblem&) = delete;
  PartProblem& operator=(const PartProblem&) = delete;

  int nodeCount() const { return sizeOf(original); }
  const Time* from(int node) const { return &outgoing[node * stride]; }
  const Time* into(int node) const { return &(symmetric ? outgoing : incoming)[node * stride]; }
  Time travel(int a, int b) const { return from(a)[b]; }

  /// Of one node, or of all of a set.
  Outline outlineOf(IndexRange nodes) const {
    const int node = nodes.first;
    if (nodes.size() > 1) return outlines[setOf[node]];
    return {into(node), from(node), visit[node]};
  }

  Time roundedUp(Length time) const;
  Time roundedDown(Length time) const;
  /// The nodes that stand for one of the problem's, by their windows.
  IndexRange copiesOf(int node) const { return copies[node]; }

  const ShiftTimes& timesOf(int shiftType) const { return shifts[indexOfType[shiftType]]; }

  Preference preference;
  bool shiftsDiffer;
  bool symmetric;
  bool hasWindows;
  bool hasShortcuts;  // Whether a detour may save more than a rounding error.
  bool hasMissingArcs;
  Length unit = 1;
  Time horizon = 0;  // No deadline is later.
  Time far = 0;      // The least length of an arc that no route can take.
  /// A plan with no more warp than this may yet fit in the file's own numbers.
  Length slack = 0;

  std::vector<Set> sets;
  int visitableCount = 0;  // The nodes in sets.

  // By node.
  std::vector<int> original;
  std::vector<int> setOf;
  std::vector<Time> visit;

 private:
  void chooseUnit(const Problem& problem);
  void addVisitable(const Problem& problem, int node);
  void addEnd(int node);
  std::vector<int> endsIn(const Problem& problem, const std::vector<int>& nodes, int set) const;
  void addNode(int node, int set, Length visitTime);
  void addWindow(ShiftTimes& times, TimeWindow window) const;
  void fillTables(const Problem& problem);
  void gradeMissingArcs();
  void outlineSets();
  const Time* leastOfRows(const std::vector<Time>& table, IndexRange rows);

  std::vector<ShiftTimes> shifts;
  std::vector<int> indexOfType;
  std::vector<IndexRange> copies;
  int stride = 0;
  std::vector<Time> outgoing;
  std::vector<Time> incoming;
  std::vector<Outline> outlines;  // By set.
  std::vector<std::vector<Time>> outlineRows;
};

}  // namespace sopmv::team
