#pragma once

#include <vector>

#include "search/team/objective.hpp"
#include "search/team/timed_route.hpp"

namespace sopmv::team {

struct Place {
  int route = -1;
  int position = 0;
};

/// A route for each subroute, with the changes since the last `commit` undoable at the cost of the
/// routes that they touched.
class TimedPlan {
 public:
  TimedPlan(const PartProblem& problem, const std::vector<Subroute>& subroutes);

  /// Takes routes of the problem's own nodes for the first subroutes of their types, without those
  /// that it lacks.
  void load(const Plan& routes);
  /// A route for each subroute, of the problem's own nodes: as they are, and as last committed.
  Plan routes() const { return exported(routes_); }
  Plan committedRoutes() const { return exported(committed_); }

  int size() const { return sizeOf(routes_); }
  const TimedRoute& operator[](int route) const { return routes_[route]; }
  const std::vector<int>& touched() const { return touched_; }
  bool visited(int set) const { return unvisited_[problem_->sets[set].nodes.first] == 0; }
  /// By node: all bits set if its set is not visited.
  const Time* unvisitedMask() const { return unvisited_.data(); }
  Profit profit() const { return sums_.profit; }
  int missing() const { return sums_.missing; }
  Totals totals() const;

  /// For changes that keep the plan's sets.
  TimedRoute& edit(int route) {
    if (isTouched_[route] == 0) touched_.push_back(route);
    isTouched_[route] = 1;
    return routes_[route];
  }
  void insert(Place after, int node);
  void erase(int route, int first, int last);
  /// For a route whose stops come from another type of shift.
  void chooseWindows(int route);
  /// Fills the times of routes without windows.
  void schedule() {
    for (TimedRoute& route : routes_) route.schedule();
  }

  void commit();
  void undo();

 private:
  void toggle(int set);
  void assignOriginal(int index, const Route& route);
  Plan exported(const std::vector<TimedRoute>& routes) const;

  const PartProblem* problem_;
  std::vector<TimedRoute> routes_;
  std::vector<TimedRoute> committed_;
  std::vector<int> touched_;
  std::vector<char> isTouched_;
  std::vector<Time> unvisited_;
  std::vector<int> toggled_;
  Totals sums_;  // Only what depends on the sets.
};

}  // namespace sopmv::team
