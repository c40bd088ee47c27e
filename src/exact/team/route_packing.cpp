#include "exact/team/route_packing.hpp"

#include <algorithm>
#include <bit>
#include <limits>

namespace sopmv::exact {
namespace {

constexpr int kWorkPerCall = 50'000;
constexpr int kWorkPerState = 30;
constexpr size_t kMaxSeenStates = 1'000'000;

Quality withProfit(Quality quality, Profit profit) {
  quality.profit = profit;
  return quality;
}

}  // namespace

bool RoutePacking::holdsShifts(const Problem& problem, int setCount) {
  int bits = 0;
  for (const int type : problem.shiftTypes())
    bits += std::min(problem.shiftType(type).count(), setCount);
  return bits <= std::numeric_limits<Mask>::digits;
}

RoutePacking::RoutePacking(const Problem& problem, const ReachableSets& reachable,
                           const std::vector<RouteColumn>& routes)
    : problem_(&problem),
      reachable_(&reachable),
      byFirstSet_(reachable.setCount()),
      bestFrom_(reachable.setCount() + 1),
      root_{0, 0, 0, Quality::ofProfit(problem.terminalProfit())} {
  unsigned nextBit = 0;
  for (const int type : problem.shiftTypes()) {
    Mask& shifts = shiftsOfType_.emplace_back();
    for (int count = std::min(problem.shiftType(type).count(), reachable.setCount()); count > 0;
         --count)
      shifts |= Mask{1} << nextBit++;
  }
  for (const RouteColumn& route : routes)
    byFirstSet_[std::countr_zero(route.sets)].push_back(route);
  for (int bit = reachable.setCount() - 1; bit >= 0; --bit) {
    std::vector<RouteColumn>& own = byFirstSet_[bit];
    std::sort(own.begin(), own.end(), [](const RouteColumn& a, const RouteColumn& b) {
      return std::tuple{a.profit, a.sets, b.shiftType} > std::tuple{b.profit, b.sets, a.shiftType};
    });
    bestFrom_[bit] = std::max(bestFrom_[bit + 1], own.empty() ? 0 : own.front().profit);
  }
  if (reachable.setCount() > 0) path_.push_back(root_);
}

Mask RoutePacking::undecided(const State& state) const {
  if (state.bit == reachable_->setCount()) return 0;
  return reachable_->all() >> state.bit << state.bit & ~state.visited;
}

Profit RoutePacking::mostProfit(const State& state) const {
  const Profit left = reachable_->profit(undecided(state));
  return state.sums.profit + std::min(left, shiftsLeft(state) * bestFrom_[state.bit]);
}

std::vector<RouteColumn> RoutePacking::advance(const Wanted& wanted) {
  for (int work = 0; work < kWorkPerCall && !path_.empty(); work += kWorkPerState) {
    std::optional<State> child = nextChild(path_.back(), wanted, work);
    if (!child) {
      path_.pop_back();
      continue;
    }
    std::vector<RouteColumn> plan;
    if (child->added != nullptr && (reachable_->mandatory() & ~child->visited) == 0 &&
        wanted(child->sums)) {
      for (const State& state : path_) {
        if (state.added != nullptr) plan.push_back(*state.added);
      }
      plan.push_back(*child->added);
    }
    if (const Mask open = undecided(*child); open != 0 && shiftsLeft(*child) > 0) {
      child->bit = std::countr_zero(open);
      if (wanted(withProfit(child->sums, mostProfit(*child))) && !isDominated(*child))
        path_.push_back(*child);
    }
    if (!plan.empty()) return plan;
  }
  return {};
}

std::optional<RoutePacking::State> RoutePacking::nextChild(State& state, const Wanted& wanted,
                                                           int& work) const {
  const std::vector<RouteColumn>& routes = byFirstSet_[state.bit];
  const Profit fromOthers = (shiftsLeft(state) - 1) * bestFrom_[state.bit + 1];
  for (; state.nextRoute < routes.size(); ++work) {
    const RouteColumn& route = routes[state.nextRoute++];
    const Mask free = shiftsOfType_[route.shiftType] & ~state.usedShifts;
    if ((route.sets & state.visited) != 0 || free == 0) continue;
    // The later routes earn no more than this one.
    if (!wanted(withProfit(state.sums, state.sums.profit + route.profit + fromOthers))) {
      state.nextRoute = routes.size();
      break;
    }
    State child{state.visited | route.sets, state.bit + 1, state.usedShifts | (free & (~free + 1)),
                withProfit(state.sums, state.sums.profit + route.profit), &route};
    child.sums.addRoute(problem_->preference(), route.duration, route.travel);
    return child;
  }
  const bool mandatory = (reachable_->mandatory() >> state.bit & 1U) != 0;
  if (state.nextRoute++ > routes.size() || mandatory) return std::nullopt;
  return State{state.visited, state.bit + 1, state.usedShifts, state.sums};
}

bool RoutePacking::isDominated(const State& state) {
  constexpr Mask kScrambler = 0x9E37'79B9'7F4A'7C15;
  const Mask key =
      undecided(state) + (problem_->shiftsDiffer() ? state.usedShifts * kScrambler : 0);
  const auto seen = seen_.find(key);
  if (seen == seen_.end()) {
    if (seen_.size() < kMaxSeenStates) seen_.emplace(key, state);
    return false;
  }
  State& other = seen->second;
  const Quality& ours = state.sums;
  const Quality& theirs = other.sums;
  const Profit slack = problem_->profits().slack();
  // Rounded profits that are near one another say nothing of which is the greater.
  const bool equal = other.visited == state.visited || (slack == 0 && theirs.profit == ours.profit);
  const bool ahead = equal ? theirs.preferred <= ours.preferred && theirs.length <= ours.length
                           : theirs.profit > ours.profit + slack;
  if (ahead && (other.usedShifts & ~state.usedShifts) == 0 && undecided(other) == undecided(state))
    return true;
  if (ours.routes <= theirs.routes) other = state;
  return false;
}

}  // namespace sopmv::exact
