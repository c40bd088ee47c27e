#include "support/team_instances.hpp"

#include <algorithm>
#include <cmath>

#include "model/random.hpp"

namespace sopmv::testing {

Instance smallTeamProblem(std::uint64_t seed) {
  Instance instance = smallInstance(seed, 5);
  Random random(seed + 1000);
  const double budget = instance.budget;
  const double fraction = random.chance(0.3) && budget < 1e6 ? 0.1 : 0;
  const auto time = [&](double share) {
    return std::floor(budget * share * random.unit()) + fraction * random.below(2) * 5;
  };
  const bool hasWindows = random.chance(0.7);
  const bool hasVisits = random.chance(0.5);
  instance.vehicles = random.between(hasWindows ? 1 : 2, 3);
  for (size_t node = 0; node < instance.nodeIds.size(); ++node) {
    if (hasVisits) instance.visitTimes.push_back(time(0.15));
    if (!hasWindows) continue;
    auto& windows = instance.windows.emplace_back();
    double from = 0;
    for (int count = random.between(1, 2); count > 0; --count) {
      from += time(0.4);
      windows.push_back({from, from + time(0.4)});
      from = windows.back().to + 1;
    }
  }
  const double gaps = random.chance(0.4) ? 0.3 : 0;
  for (double& cell : instance.matrix) cell = random.chance(gaps) ? kMissingArc : cell;
  instance.endAnywhere = instance.startSetId == instance.endSetId && random.chance(0.3);
  return instance;
}

Instance smallProblemInShifts(std::uint64_t seed) {
  Instance instance = smallTeamProblem(seed);
  Random random(seed + 2000);
  instance.vehicles = 1;
  instance.preference = static_cast<Preference>(seed % 3);
  instance.shifts.resize(random.between(2, 3));
  for (ShiftRow& row : instance.shifts) {
    if (random.chance(0.3)) row.startSetId = instance.sets.back().id;
    row.endAnywhere = random.chance(0.2);
    if (random.chance(0.5)) row.budget = std::floor(instance.budget * random.unit());
  }
  instance.pins.resize(instance.nodeIds.size());
  for (auto& pins : instance.pins) {
    if (random.chance(0.2)) pins = {std::to_string(random.between(1, sizeOf(instance.shifts)))};
  }
  return instance;
}

Instance plantedProblem(int places, int vehicles, double halfWindow, std::uint64_t seed) {
  Random random(seed);
  Instance instance = lineInstance(places, 0);
  instance.vehicles = vehicles;
  instance.points[0] = {500, 500};
  instance.visitTimes.assign(places + 1, 10);
  instance.windows.resize(places + 1);
  const auto travel = [](Point a, Point b) { return std::ceil(std::hypot(a.x - b.x, a.y - b.y)); };
  std::vector<std::pair<Point, double>> vans(vehicles, {instance.points[0], 0});
  for (int place = 1; place <= places; ++place) {
    auto& [point, time] = vans[place % vehicles];
    const Point next{point.x + random.between(-60, 60), point.y + random.between(-60, 60)};
    time += travel(point, next);
    instance.points[place] = point = next;
    instance.windows[place] = {{std::max(0.0, time - std::floor(halfWindow * 2 * random.unit())),
                                time + std::floor(halfWindow * 2 * random.unit())}};
    instance.sets[place].mandatory = true;
    time += 10;
    instance.budget = std::max(instance.budget, time + travel(point, instance.points[0]));
  }
  return instance;
}

Instance withOptionalSets(Instance instance, int vehicles) {
  for (Set& set : instance.sets) set.mandatory = set.id % 40 == 1;
  instance.vehicles = vehicles;
  return instance;
}

}  // namespace sopmv::testing
