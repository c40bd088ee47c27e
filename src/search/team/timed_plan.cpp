#include "search/team/timed_plan.hpp"

#include <array>
#include <cassert>

namespace sopmv::team {

TimedPlan::TimedPlan(const PartProblem& problem, const std::vector<Subroute>& subroutes)
    : problem_(&problem), isTouched_(subroutes.size()), unvisited_(problem.nodeCount() + kLanes) {
  for (const Subroute& subroute : subroutes) {
    // A plan has at least one route. Where shifts are equal, that may as well be the first.
    routes_.emplace_back(problem, subroute,
                         subroute.whole && (problem.shiftsDiffer || !routes_.empty()));
  }
  committed_ = routes_;
  for (int set = 0; set < sizeOf(problem.sets); ++set) {
    for (const int node : problem.sets[set].nodes) unvisited_[node] = -1;
    sums_.missing += problem.sets[set].mandatory ? 1 : 0;
  }
}

void TimedPlan::load(const Plan& routes) {
  for (int set = 0; set < sizeOf(problem_->sets); ++set) {
    if (visited(set)) toggle(set);
  }
  std::vector<bool> taken(routes.size());
  for (int route = 0; route < size(); ++route) {
    const PartProblem::ShiftTimes& shift = routes_[route].shift();
    int given = 0;
    while (given < sizeOf(routes) && (taken[given] || routes[given].shiftType != shift.shiftType))
      ++given;
    if (given < sizeOf(routes)) {
      taken[given] = true;
      assignOriginal(route, routes[given].nodes);
    } else {
      edit(route).assign(
          std::array{shift.starts.front(), (shift.closed ? shift.starts : shift.ends).front()});
    }
    for (int position = 1; position < routes_[route].end(); ++position)
      toggle(problem_->setOf[routes_[route][position]]);
  }
  commit();
}

void TimedPlan::chooseWindows(int route) {
  Route nodes(routes_[route].nodes().begin(), routes_[route].nodes().end());
  for (int& node : nodes) node = problem_->original[node];
  assignOriginal(route, nodes);
}

// Each visit takes the first window that it can.
void TimedPlan::assignOriginal(int index, const Route& route) {
  const PartProblem::ShiftTimes& shift = routes_[index].shift();
  const PartProblem& problem = *problem_;
  const auto endFor = [&](int node, int otherwise) {
    return problem.copiesOf(node).size() > 0 ? problem.copiesOf(node).first : otherwise;
  };
  std::vector<int> nodes{endFor(route.front(), shift.starts.front())};
  Length time = routes_[index].departure();
  for (int position = 1; position + 1 < sizeOf(route); ++position) {
    auto [node, last] = problem.copiesOf(route[position]);
    if (node == last) continue;
    time += problem.travel(nodes.back(), node);
    while (node + 1 < last && time > shift.latest[node] + problem.slack) ++node;
    time = std::max<Length>(time, shift.earliest[node]) + problem.visit[node];
    nodes.push_back(node);
  }
  nodes.push_back(endFor(route.back(), shift.ends.front()));
  edit(index).assign(nodes);
}

Plan TimedPlan::exported(const std::vector<TimedRoute>& routes) const {
  Plan plan;
  for (const TimedRoute& route : routes) {
    Route& nodes = plan.emplace_back(ShiftRoute{{route.nodes().begin(), route.nodes().end()},
                                                route.shift().shiftType})
                       .nodes;
    for (int& node : nodes) node = problem_->original[node];
  }
  return plan;
}

Totals TimedPlan::totals() const {
  Totals totals = sums_;
  for (const TimedRoute& route : routes_) {
    totals.length += route.length();
    totals.duration += route.duration();
    totals.warp += route.warp();
    totals.routes += route.unused() ? 0 : 1;
  }
  return totals;
}

void TimedPlan::insert(Place after, int node) {
  assert(!visited(problem_->setOf[node]));
  edit(after.route).insert(after.position, node);
  toggled_.push_back(problem_->setOf[node]);
  toggle(toggled_.back());
}

void TimedPlan::erase(int route, int first, int last) {
  for (int position = first; position < last; ++position) {
    toggled_.push_back(problem_->setOf[routes_[route][position]]);
    toggle(toggled_.back());
  }
  edit(route).erase(first, last);
}

void TimedPlan::commit() {
  for (const int route : touched_) {
    assert(routes_[route].consistent());
    committed_[route].copyFrom(routes_[route]);
    isTouched_[route] = 0;
  }
  touched_.clear();
  toggled_.clear();
}

void TimedPlan::undo() {
  for (const int route : touched_) {
    routes_[route].copyFrom(committed_[route]);
    isTouched_[route] = 0;
  }
  for (const int set : toggled_) toggle(set);
  touched_.clear();
  toggled_.clear();
}

void TimedPlan::toggle(int set) {
  const PartProblem::Set& toggled = problem_->sets[set];
  const Time mask = ~unvisited_[toggled.nodes.first];
  const int sign = 1 + 2 * mask;
  unvisited_[toggled.nodes.first] = mask;
  for (int node = toggled.nodes.first + 1; node < toggled.nodes.last; ++node)
    unvisited_[node] = mask;
  sums_.profit += sign * toggled.profit;
  sums_.leastVisits += sign * toggled.leastVisit;
  sums_.missing -= toggled.mandatory ? sign : 0;
}

}  // namespace sopmv::team
