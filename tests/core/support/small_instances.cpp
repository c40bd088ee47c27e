#include "support/small_instances.hpp"

#include <array>

#include "model/random.hpp"

namespace sopmv::testing {
namespace {

void addDistances(Instance& instance, Random& random, int span, Length scale) {
  const size_t count = instance.nodeIds.size();
  const auto draw = [&] { return random.below(span) * scale + random.below(2); };
  if (instance.metric != Metric::Explicit) {
    for (size_t node = 0; node < count; ++node) {
      instance.points.push_back({static_cast<double>(draw()), static_cast<double>(draw())});
    }
    return;
  }
  const bool symmetric = random.chance(0.4);
  for (size_t from = 0; from < count; ++from) {
    for (size_t to = 0; to < count; ++to) {
      const auto drawn = static_cast<double>(draw());
      const double fresh = drawn * (random.chance(0.1) ? 20 : 1);
      instance.matrix.push_back(symmetric && to < from ? instance.matrix[to * count + from]
                                                       : fresh);
    }
  }
}

void tryEveryWayOn(const Problem& problem, Route& route, Length length, std::vector<bool>& visited,
                   Quality& best) {
  if (length > problem.budget()) return;
  for (const int node : problem.nodes()) {
    const int set = problem.setOf(node);
    const Length longer = length + problem.distance(route.back(), node);
    route.push_back(node);
    if (set == problem.endSet()) {
      if (longer <= problem.budget()) {
        const Quality quality = set == problem.setOf(route.front()) && node != route.front()
                                    ? Quality{}
                                    : evaluate(problem, planOf(route));
        if (quality.feasible() && quality.betterThan(best)) best = quality;
      }
    } else if (!visited[set] && !problem.terminal(set)) {
      visited[set] = true;
      tryEveryWayOn(problem, route, longer, visited, best);
      visited[set] = false;
    }
    route.pop_back();
  }
}

}  // namespace

Instance smallInstance(std::uint64_t seed, int maxSets) {
  Random random(seed);
  Instance instance;
  instance.metric =
      std::array{Metric::Ceil2d, Metric::Euc2d, Metric::Explicit, Metric::Explicit}.at(
          random.below(4));
  const int sets = random.between(2, maxSets + 1);
  const double mandatoryShare = random.chance(0.5) ? 0 : random.unit();
  const Profit profitScale = random.chance(0.2) ? 1'000'000'000 : 1;
  const int largestSet = random.chance(0.1) ? 4 : 2;
  for (int index = 0; index < sets; ++index) {
    Set& set = instance.sets.emplace_back();
    set.id = 3 * (sets - index);
    set.profit = random.chance(0.2) ? 0 : static_cast<double>(random.between(1, 20) * profitScale);
    set.mandatory = random.chance(mandatoryShare);
    for (int size = random.between(1, largestSet); size > 0; --size) {
      set.nodeIds.push_back(instance.nodeIds.emplace_back(sizeOf(instance.nodeIds) + 1));
    }
  }
  instance.startSetId = instance.sets[random.below(sets)].id;
  instance.endSetId =
      random.chance(0.5) ? instance.startSetId : instance.sets[random.below(sets)].id;
  const int span = random.chance(0.2) ? 4 : 100;
  const Length scale = std::array<Length, 4>{1, 1, 10'000, 40'000'000}.at(random.below(4));
  addDistances(instance, random, span, scale);
  instance.budget = random.below(span * (2 + sets / 3)) * scale;
  return instance;
}

Quality bruteForce(const Problem& problem) {
  Quality best;
  std::vector<bool> visited(problem.setCount());
  for (const int start : problem.nodesOf(problem.startSet())) {
    Route route{start};
    tryEveryWayOn(problem, route, 0, visited, best);
  }
  return best;
}

Instance lineInstance(int sets, Length budget) {
  Instance instance;
  instance.budget = budget;
  for (int id = 0; id <= sets; ++id) {
    instance.nodeIds.push_back(id + 1);
    instance.points.push_back({10.0 * id, 0});
    instance.sets.push_back({id, "", 1.0 * id, false, {id + 1}, std::nullopt});
  }
  return instance;
}

}  // namespace sopmv::testing
