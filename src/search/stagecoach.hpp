#pragma once

#include <span>

#include "model/problem.hpp"

namespace sopmv {

/// The shortest route from the start set to the end set through one node of each of `sets`, in
/// that order. This is the stagecoach DP: a shortest path through layers, by dynamic programming.
Route shortestRouteThrough(const Problem& problem, std::span<const int> sets);

/// The sets that a route visits between its ends, in order.
std::vector<int> innerSets(const Problem& problem, const Route& route);

/// Where a tour may start and end. A closed tour must return to the node that it left, so each
/// node of its depot is a case of its own; an open path has one case.
struct Ends {
  IndexRange starts;
  IndexRange finishes;
};
std::vector<Ends> endCases(const Problem& problem, int shiftType = 0);

/// The shortest path to one node of a layer.
struct LayerLabel {
  int node;
  int previous;  // A place in the list of labels, or -1.
  Length length;
};

/// The DP's whole table: the start's layer, those of `sets`, and the end's.
std::vector<LayerLabel> labelLayers(const Problem& problem, const Ends& ends,
                                    std::span<const int> sets);

}  // namespace sopmv
