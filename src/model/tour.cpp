#include "model/tour.hpp"

#include "model/format_number.hpp"

namespace sopmv {
namespace {

using std::to_string;

std::string findFaultAtEnds(const Problem& problem, const Route& route) {
  if (route.size() < 2) return "a tour needs a first and a last node";
  if (problem.setOf(route.front()) != problem.startSet()) {
    return "the tour must start in set " + to_string(problem.setId(problem.startSet()));
  }
  if (problem.setOf(route.back()) != problem.endSet()) {
    return "the tour must end in set " + to_string(problem.setId(problem.endSet()));
  }
  if (problem.closed() && route.front() != route.back()) {
    return "a closed tour must end at the node where it starts";
  }
  return {};
}

}  // namespace

Tour checkTour(const Problem& problem, const std::vector<int>& nodeIds) {
  Tour tour;
  tour.nodeIds = nodeIds;
  const auto fail = [&tour](const std::string& fault) {
    if (tour.feasible()) tour.fault = fault;
  };
  for (const int id : nodeIds) {
    if (!problem.findNode(id)) fail("there is no node " + to_string(id));
  }
  const Route route = routeOf(problem, nodeIds);
  fail(findFaultAtEnds(problem, route));

  std::vector<bool> visited(problem.setCount());
  for (int stop = 0; stop < sizeOf(route); ++stop) {
    const int set = problem.setOf(route[stop]);
    tour.setIds.push_back(problem.setId(set));
    if (stop > 0) tour.length += problem.distance(route[stop - 1], route[stop]);
    if (!visited[set]) {
      visited[set] = true;
      tour.profit += problem.profit(set);
    } else if (!(problem.closed() && stop + 1 == sizeOf(route))) {
      fail("set " + to_string(problem.setId(set)) + " is visited twice");
    }
  }
  for (const int set : problem.mandatorySets()) {
    if (visited[set]) continue;
    tour.missingSetIds.push_back(problem.setId(set));
    fail("mandatory set " + to_string(problem.setId(set)) + " is not visited");
  }
  if (tour.length > problem.budget()) {
    fail("the length " + formatNumber(problem.lengthScale().value(tour.length)) +
         " exceeds the budget " + formatNumber(problem.lengthScale().value(problem.budget())));
  }
  return tour;
}

Tour checkRoute(const Problem& problem, const Route& route) {
  std::vector<int> nodeIds;
  nodeIds.reserve(route.size());
  for (const int node : route) nodeIds.push_back(problem.nodeId(node));
  return checkTour(problem, nodeIds);
}

Quality measure(const Problem& problem, const Route& route) {
  Quality sums{problem.closed() ? 0 : problem.profit(problem.startSet()), 0};
  for (int stop = 1; stop < sizeOf(route); ++stop) {
    sums.profit += problem.profit(problem.setOf(route[stop]));
    sums.length += problem.distance(route[stop - 1], route[stop]);
  }
  return sums;
}

Route routeOf(const Problem& problem, const std::vector<int>& nodeIds) {
  Route route;
  for (const int id : nodeIds) {
    if (const auto node = problem.findNode(id)) route.push_back(*node);
  }
  return route;
}

}  // namespace sopmv
