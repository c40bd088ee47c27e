#include "support/shapes.hpp"

#include <algorithm>
#include <cmath>

#include "model/random.hpp"
#include "support/small_instances.hpp"

namespace sopmv::testing {

Instance placesInTowns(int places, int towns, int spread, double budget) {
  Random random(7);
  const auto offset = [&] { return random.below(spread) - random.below(spread); };
  std::vector<Point> centres{{kMapSide / 2.0, kMapSide / 2.0}};
  while (sizeOf(centres) < towns)
    centres.push_back({1.0 * random.below(kMapSide), 1.0 * random.below(kMapSide)});
  Instance instance = lineInstance(places, 0);
  instance.budget = budget;
  instance.points[0] = centres[0];
  for (int place = 1; place <= places; ++place) {
    const Point centre = centres[static_cast<int>(towns * random.skewedUnit())];
    instance.points[place] = {centre.x + offset(), centre.y + offset()};
    instance.sets[place].profit = random.between(1, 5);
  }
  return instance;
}

Instance withOneWayStreets(Instance instance) {
  Random random(3);
  for (const Point from : instance.points) {
    for (const Point to : instance.points) {
      const double length = std::hypot(from.x - to.x, from.y - to.y) * (1 + random.unit());
      instance.matrix.push_back(random.chance(0.5) ? kMissingArc : std::ceil(length));
    }
  }
  instance.metric = Metric::Explicit;
  return instance;
}

Profit greedyWalkProfit(const Problem& problem) {
  const int end = problem.nodesOf(problem.endSet()).first;
  int here = problem.nodesOf(problem.startSet()).first;
  std::vector<bool> visited(problem.setCount());
  Profit profit = problem.terminalProfit();
  for (Length left = problem.budget();;) {
    std::pair best{0.0, -1};
    for (const int node : problem.nodes()) {
      const int set = problem.setOf(node);
      const Length step = problem.distance(here, node);
      if (visited[set] || problem.terminal(set) || step + problem.distance(node, end) > left)
        continue;
      best = std::max(
          best, {static_cast<double>(problem.profit(set)) / static_cast<double>(step + 1), node});
    }
    if (best.second < 0) return profit;
    left -= problem.distance(here, best.second);
    here = best.second;
    visited[problem.setOf(here)] = true;
    profit += problem.profit(problem.setOf(here));
  }
}

}  // namespace sopmv::testing
