#include "exact/team/least_travel_dp.hpp"

#include <algorithm>

#include "model/schedule.hpp"

namespace sopmv::exact {

LeastTravelDp::LeastTravelDp(const Problem& problem, int shiftType, const ReachableSets& reachable,
                             const Travel& travel)
    : problem_(&problem),
      shiftType_(shiftType),
      reachable_(&reachable),
      paths_{{{}, reachable.size(), -1}} {
  const IndexRange nodes{0, reachable.size()};
  for (const int from : nodes) {
    for (const int to : nodes)
      travel_.push_back(travel.between(reachable.problemNode(from), reachable.problemNode(to)));
    toEnd_.push_back(travel.toEnd(reachable.problemNode(from)));
  }
  for (const int to : nodes) travel_.push_back(travel.fromStart(reachable.problemNode(to)));
}

bool LeastTravelDp::advance() {
  const Mask next = sets() + 1;
  if (next > reachable_->all()) return false;
  for (int node = 0; node < reachable_->size(); ++node) {
    if ((next & reachable_->bit(node)) != 0) extendTo(node, next & ~reachable_->bit(node));
  }
  firstPath_.push_back(sizeOf(paths_));
  return true;
}

void LeastTravelDp::extendTo(int node, Mask before) {
  const int first = sizeOf(paths_);
  const auto isAsGood = [](const Path& a, const Path& b) {
    return a.cost.travel <= b.cost.travel && a.cost.duration <= b.cost.duration;
  };
  for (const int previous : IndexRange{firstPath_[before], firstPath_[before + 1]}) {
    const Cost& cost = paths_[previous].cost;
    const Length leg = travel_[paths_[previous].node * reachable_->size() + node];
    const Length leave =
        earliestLeave(*problem_, reachable_->problemNode(node), shiftType_, cost.duration + leg);
    const Path path{{cost.travel + leg, leave}, node, previous};
    if (leave > problem_->proofBudget(shiftType_) ||
        std::any_of(paths_.begin() + first, paths_.end(),
                    [&](const Path& known) { return isAsGood(known, path); }))
      continue;
    paths_.erase(std::remove_if(paths_.begin() + first, paths_.end(),
                                [&](const Path& known) { return isAsGood(path, known); }),
                 paths_.end());
    paths_.push_back(path);
  }
}

std::pair<int, std::optional<RouteTable::Cost>> LeastTravelDp::bestThrough(Mask sets) const {
  std::pair<int, std::optional<Cost>> best{-1, std::nullopt};
  for (const int index : IndexRange{firstPath_[sets], firstPath_[sets + 1]}) {
    const Path& path = paths_[index];
    const Cost whole{path.cost.travel + toEnd_[path.node], path.cost.duration + toEnd_[path.node]};
    if (whole.duration <= problem_->proofBudget(shiftType_) &&
        (!best.second || whole < *best.second))
      best = {index, whole};
  }
  return best;
}

std::vector<int> LeastTravelDp::stopsThrough(Mask sets) const {
  std::vector<int> stops;
  for (int index = bestThrough(sets).first; index > 0; index = paths_[index].previous)
    stops.insert(stops.begin(), reachable_->problemNode(paths_[index].node));
  return stops;
}

}  // namespace sopmv::exact
