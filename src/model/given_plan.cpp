#include "model/given_plan.hpp"

#include <algorithm>

#include "model/schedule.hpp"

namespace sopmv {
namespace {

/// Whether the node at this position of a flat list is the start of the next route.
bool beginsRoute(const Problem& problem, const Route& nodes, int position, const Route& before) {
  if (problem.shiftCount() == 1 || !problem.startsShift(problem.setOf(nodes[position])) ||
      before.size() < 2)
    return false;
  if (problem.endsShift(problem.setOf(before.back()))) return true;
  if (problem.openEnd() < 0) return false;
  // The route before may end with its last visit, or here.
  return !problem.endsShift(problem.setOf(nodes[position])) ||
         (position + 1 < sizeOf(nodes) && !problem.terminal(problem.setOf(nodes[position + 1])));
}

ShiftRoute inShiftType(const Problem& problem, Route nodes, int type) {
  if (problem.openEnd() >= 0 &&
      problem.shiftType(type).endSet == problem.setOf(problem.openEnd())) {
    if (nodes.size() == 2 && nodes[0] == nodes[1]) nodes.pop_back();
    nodes.push_back(problem.openEnd());
  }
  return {std::move(nodes), type};
}

/// Gives shifts to the routes that have none: a bipartite matching, by augmenting paths.
class ShiftMatcher {
 public:
  ShiftMatcher(const Problem& problem, const std::vector<Route>& routes, std::vector<int>& shifts)
      : problem_(problem),
        routes_(routes),
        shifts_(shifts),
        holders_(problem.shiftCount(), kFree),
        suits_(routes.size() * problem.shiftTypes().size(), kUntried) {
    for (const int shift : shifts) {
      if (shift >= 0) holders_[shift] = kNamed;
    }
  }

  void match(const std::vector<int>& waiting) {
    for (const int route : waiting) {
      tried_.assign(holders_.size(), false);
      if (problem_.shiftsDiffer()) findFitting(route);
    }
    for (const int least : {kHasItsEnds, kOtherEnds}) {
      for (const int route : waiting) {
        if (shifts_[route] < 0) takeFree(route, problem_.shiftsDiffer() ? least : kOtherEnds);
      }
    }
  }

 private:
  static constexpr int kFree = -1;
  static constexpr int kNamed = -2;
  // How well a route suits a type of shift.
  static constexpr int kUntried = -1;
  static constexpr int kOtherEnds = 0;
  static constexpr int kHasItsEnds = 1;
  static constexpr int kFits = 2;

  bool suits(int route, int shift, int least) {
    if (least == kOtherEnds) return true;
    const int type = problem_.typeOf(shift);
    int& known = suits_[route * problem_.shiftTypes().size() + type];
    if (known == kUntried) {
      const ShiftRoute whole = inShiftType(problem_, routes_[route], type);
      known = kOtherEnds;
      const Route& nodes = whole.nodes;
      // A route that returns would also pass for one that ends anywhere.
      const bool passesEnd = nodes.size() > 2 && problem_.terminal(problem_.setOf(nodes.end()[-2]));
      if (faultAtEnds(problem_, whole).empty() && !passesEnd)
        known = timingOf(problem_, whole).fit == Fit::Fits ? kFits : kHasItsEnds;
    }
    return known >= least;
  }

  bool take(int route, int shift) {
    holders_[shift] = route;
    shifts_[route] = shift;
    return true;
  }

  /// The first after that of the route before.
  bool takeFree(int route, int least) {
    const int first = route == 0 ? 0 : shifts_[route - 1] + 1;
    for (int step = 0; step < sizeOf(holders_); ++step) {
      const int shift = (first + step) % sizeOf(holders_);
      if (holders_[shift] == kFree && suits(route, shift, least)) return take(route, shift);
    }
    return false;
  }

  bool findFitting(int route) {
    if (takeFree(route, kFits)) return true;
    for (int shift = 0; shift < sizeOf(holders_); ++shift) {
      if (holders_[shift] < 0 || tried_[shift] || !suits(route, shift, kFits)) continue;
      tried_[shift] = true;
      if (findFitting(holders_[shift])) return take(route, shift);
    }
    return false;
  }

  const Problem& problem_;
  const std::vector<Route>& routes_;
  std::vector<int>& shifts_;
  std::vector<int> holders_;  // By shift: its route.
  std::vector<int> suits_;    // By route and type.
  std::vector<bool> tried_;
};

}  // namespace

AssignedPlan assignShifts(const Problem& problem, const GivenPlan& given) {
  AssignedPlan assigned;
  std::vector<Route> routes;
  std::vector<int> waiting;
  for (const auto& [nodeIds, shift] : given) {
    Route nodes;
    for (const int id : nodeIds) {
      if (const std::optional<int> node = problem.findNode(id)) nodes.push_back(*node);
    }
    if (shift != 0 && !nodes.empty()) {
      routes.push_back(nodes);
      assigned.shifts.push_back(shift > 0 && shift <= problem.shiftCount() ? shift - 1 : -1);
      continue;
    }
    for (int position = 0; position < sizeOf(nodes); ++position) {
      if (position == 0 || beginsRoute(problem, nodes, position, routes.back())) {
        waiting.push_back(sizeOf(routes));
        routes.emplace_back();
        assigned.shifts.push_back(-1);
      }
      routes.back().push_back(nodes[position]);
    }
  }
  ShiftMatcher(problem, routes, assigned.shifts).match(waiting);
  for (int route = 0; route < sizeOf(routes); ++route) {
    const int type = problem.typeOf(std::max(0, assigned.shifts[route]));
    assigned.plan.push_back(inShiftType(problem, std::move(routes[route]), type));
  }
  return assigned;
}

GivenPlan givenPlanOf(const Problem& problem, const Plan& plan) {
  GivenPlan given;
  std::vector<int> used(problem.shiftTypes().size());
  for (const auto& [nodes, type] : plan) {
    // A route too many shares a shift, which the check refuses.
    const std::vector<int>& shifts = problem.shiftType(type).shifts;
    const int shift = 1 + shifts[std::min(used[type]++, sizeOf(shifts) - 1)];
    auto place = given.end();
    while (place != given.begin() && place[-1].shift > shift) --place;
    given.insert(place, {nodeIdsOf(problem, nodes), shift});
  }
  return given;
}

std::vector<int> nodeIdsOf(const Problem& problem, const Route& route) {
  std::vector<int> nodeIds;
  nodeIds.reserve(route.size());
  for (const int node : route) {
    if (node != problem.openEnd()) nodeIds.push_back(problem.nodeId(node));
  }
  if (nodeIds.size() == 1 && route.size() == 2) nodeIds.push_back(nodeIds.front());
  return nodeIds;
}

std::string faultAtEnds(const Problem& problem, const ShiftRoute& route) {
  const Route& nodes = route.nodes;
  const ShiftType& type = problem.shiftType(route.shiftType);
  if (nodes.size() < 2) return "a tour needs a first and a last node";
  if (problem.setOf(nodes.front()) != type.startSet)
    return "the tour must start in set " + std::to_string(problem.setId(type.startSet));
  if (problem.setOf(nodes.back()) != type.endSet)
    return "the tour must end in set " + std::to_string(problem.setId(type.endSet));
  if (type.closed() && nodes.front() != nodes.back())
    return "a closed tour must end at the node where it starts";
  return {};
}

}  // namespace sopmv
