#include "exact/team/route_dp.hpp"

#include <algorithm>

#include "model/schedule.hpp"

namespace sopmv::exact {

RouteDp::RouteDp(const Problem& problem, const Reach& reach, int shiftType,
                 const ReachableSets& reachable, const Travel& travel)
    : problem_(&problem),
      shiftType_(shiftType),
      reachable_(&reachable),
      paths_(reachable,
             {[&](int a, int b) {
                return travel.between(reachable.problemNode(a), reachable.problemNode(b));
              },
              [&](int node) { return travel.fromStart(reachable.problemNode(node)); },
              [&](int node) { return reach.afterVisit(reachable.problemNode(node)); }},
             problem.proofBudget(shiftType), problem.proofBudget(shiftType)),
      cursor_(paths_),
      leaving_(reachable.size()) {
  for (const int node : paths_.nodes()) toEnd_.push_back(travel.toEnd(reachable.problemNode(node)));
}

Length RouteDp::leave(int node, Length arrival) const {
  return earliestLeave(*problem_, reachable_->problemNode(node), shiftType_, arrival);
}

bool RouteDp::advance() {
  for (const int node : paths_.nodes()) {
    const bool visited = (sets() & reachable_->bit(node)) != 0;
    leaving_[node] = visited ? Problem::kNoDeadline : leave(node, cursor_.arrivals()[node]);
  }
  paths_.extend(sets(), leaving_.data());
  return cursor_.advance();
}

std::optional<RouteTable::Cost> RouteDp::cost() const {
  Length least = Problem::kNoDeadline;
  for (const auto& [node, time] : cursor_.ends()) least = std::min(least, time + toEnd_[node]);
  return least <= problem_->proofBudget(shiftType_) ? std::optional(Cost{0, least}) : std::nullopt;
}

// Backwards: each stop is the one from which the next is reached soonest.
std::vector<int> RouteDp::stopsThrough(Mask sets) const {
  std::vector<int> stops;
  for (int next = -1; sets != 0; sets &= ~reachable_->bit(next)) {
    std::pair<Length, int> soonest{2 * Problem::kNoDeadline, -1};
    for (const int node : paths_.nodes()) {
      if (const Label* label = paths_.find(sets, node))
        soonest = std::min(
            soonest,
            {label->length + (next < 0 ? toEnd_[node] : paths_.rowFrom(node)[next]), node});
    }
    next = soonest.second;
    stops.push_back(reachable_->problemNode(next));
  }
  std::reverse(stops.begin(), stops.end());
  return stops;
}

}  // namespace sopmv::exact
