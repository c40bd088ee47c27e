#include "search/team/elite_plans.hpp"

#include <algorithm>

#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

// By set: the sets before and after it, the lesser first.
using Neighbours = std::vector<std::pair<int, int>>;

Neighbours neighboursIn(const Problem& problem, const Plan& plan) {
  Neighbours neighbours(problem.setCount(), {-1, -1});
  for (const auto& [route, type] : plan) {
    for (int position = 1; position + 1 < sizeOf(route); ++position) {
      neighbours[problem.setOf(route[position])] =
          std::minmax({problem.setOf(route[position - 1]), problem.setOf(route[position + 1])});
    }
  }
  return neighbours;
}

// By set: whether its neighbours differ.
std::vector<bool> differences(const Neighbours& a, const Neighbours& b) {
  std::vector<bool> differs(a.size());
  for (int set = 0; set < sizeOf(a); ++set) differs[set] = a[set] != b[set];
  return differs;
}

std::vector<bool> setsOnStretch(const Problem& problem, const Route& route, int first, int last) {
  std::vector<bool> sets(problem.setCount());
  for (int position = first; position < last; ++position)
    sets[problem.setOf(route[position])] = true;
  return sets;
}

void removeSets(const Problem& problem, Plan& plan, const std::vector<bool>& sets) {
  for (ShiftRoute& route : plan)
    std::erase_if(route.nodes, [&](int node) { return sets[problem.setOf(node)]; });
}

constexpr int kAnyShiftType = -1;

// Among the routes of the type from `first` on; the plan's size if there is none.
int mostAlike(const Problem& problem, const Plan& plan, int first, const std::vector<bool>& sets,
              int shiftType = kAnyShiftType) {
  std::pair<std::ptrdiff_t, int> best{-1, sizeOf(plan)};
  for (int route = first; route < sizeOf(plan); ++route) {
    const auto& [nodes, type] = plan[route];
    if (shiftType != kAnyShiftType && type != shiftType) continue;
    const auto shared = std::count_if(nodes.begin(), nodes.end(),
                                      [&](int node) { return sets[problem.setOf(node)]; });
    best = std::max(best, {shared, route});
  }
  return best.second;
}

// A random route of the donor and some that pass near it, each in place of the one most like it in
// the same type of shift.
void inheritRoutes(const Problem& problem, Plan& child, Plan donor, Random& random) {
  const int count = random.between(1, std::max(1, std::min(sizeOf(child), sizeOf(donor)) / 2));
  random.shuffle(donor);
  for (int taken = 0; taken < count; ++taken) {
    const auto& [route, type] = donor[taken];
    const std::vector<bool> sets = setsOnStretch(problem, route, 1, sizeOf(route) - 1);
    const int alike = mostAlike(problem, child, taken, sets, type);
    if (alike == sizeOf(child)) child.push_back(donor[taken]);
    std::swap(child[taken], child[alike]);
    const Route replaced = child[taken].nodes;
    removeSets(problem, child, sets);
    child[taken] = donor[taken];
    if (taken + 1 == count) break;
    const std::vector<bool> freed = setsOnStretch(problem, replaced, 1, sizeOf(replaced) - 1);
    std::swap(donor[taken + 1], donor[mostAlike(problem, donor, taken + 1, freed)]);
  }
}

// In place of what lies between the stops nearest to its ends, on the route most like it.
void inheritStretch(const Problem& problem, Plan& child, Route donor, Random& random) {
  const int end = sizeOf(donor) - 1;
  const int edges = std::max(1, static_cast<int>(end * (0.2 + 0.5 * random.unit())));
  const int from = std::clamp(random.between(-edges / 2, end - edges / 2), 0, end - edges);
  const int to = from + edges;
  const std::vector<bool> sets = setsOnStretch(problem, donor, from + 1, to);
  Route& route = child[mostAlike(problem, child, 0, sets)].nodes;
  const auto nearest = [&](int node) {
    const auto closer = [&](int a, int b) {
      return problem.travel(a, node) < problem.travel(b, node);
    };
    return static_cast<int>(std::min_element(route.begin(), route.end() - 1, closer) -
                            route.begin());
  };
  int first = from == 0 ? 0 : nearest(donor[from]);
  int last = to == end ? sizeOf(route) - 1 : nearest(donor[to]);
  if (first > last) {
    std::swap(first, last);
    if (!problem.hasWindows()) std::reverse(donor.begin() + from + 1, donor.begin() + to);
  }
  route.erase(route.begin() + first + 1, route.begin() + std::max(first + 1, last));
  const auto kept = std::count_if(route.begin(), route.begin() + first + 1,
                                  [&](int node) { return !sets[problem.setOf(node)]; });
  removeSets(problem, child, sets);
  route.insert(route.begin() + kept, donor.begin() + from + 1, donor.begin() + to);
}

}  // namespace

void ElitePlans::add(RankedPlan ranked) {
  const auto worse = std::find_if(plans_.begin(), plans_.end(), [&](const RankedPlan& other) {
    return ranked.rank.betterThan(other.rank);
  });
  plans_.insert(worse, std::move(ranked));
}

void ElitePlans::thin(int size, double diversity) {
  std::vector<RankedPlan> kept;
  std::vector<Neighbours> keptNeighbours;
  for (RankedPlan& ranked : plans_) {
    if (sizeOf(kept) >= size) break;
    Neighbours neighbours = neighboursIn(*problem_, ranked.plan);
    bool alike = false;
    for (int better = 0; better < sizeOf(kept) && !alike; ++better) {
      const std::vector<bool> differs = differences(keptNeighbours[better], neighbours);
      const auto differing = static_cast<int>(std::count(differs.begin(), differs.end(), true));
      alike = differing <= diversity * stopCount(kept[better].plan);
    }
    if (alike) continue;
    kept.push_back(std::move(ranked));
    keptNeighbours.push_back(std::move(neighbours));
  }
  plans_ = std::move(kept);
}

Child ElitePlans::recombine(Random& random) const {
  const int parent = random.below(size());
  Child child{plans_[parent], {}};
  if (size() == 1) return child;
  Plan& plan = child.ranked.plan;
  const Plan& donor = plans_[(parent + 1 + random.below(size() - 1)) % size()].plan;

  if (sizeOf(plan) > 1 && random.chance(kTuning.restarts.wholeRouteChance))
    inheritRoutes(*problem_, plan, donor, random);
  else
    inheritStretch(*problem_, plan, donor[random.below(sizeOf(donor))].nodes, random);
  child.changed =
      differences(neighboursIn(*problem_, plan), neighboursIn(*problem_, plans_[parent].plan));
  return child;
}

}  // namespace sopmv::team
