#include "generate/random_instance.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "model/input_error.hpp"
#include "model/random.hpp"
#include "model/validate.hpp"

namespace sopmv {
namespace {

constexpr double kNodeSpacing = 100;
// A tour through k compact sets in a square is about this times side * sqrt(k) long.
constexpr double kTourConstant = 0.58;

// The centre of set k is the node at place k, so that no set is empty.
int nearestCentre(const Instance& instance, int sets, Point point) {
  const auto squaredTo = [&](int set) {
    const double dx = instance.points[set].x - point.x;
    const double dy = instance.points[set].y - point.y;
    return dx * dx + dy * dy;
  };
  int nearest = 1;
  for (int set = 2; set <= sets; ++set) {
    if (squaredTo(set) < squaredTo(nearest)) nearest = set;
  }
  return nearest;
}

void addTimes(Instance& instance, const InstanceRecipe& recipe, Random& random) {
  const Point depot = instance.points.front();
  for (const Point& point : instance.points) {
    const bool isDepot = &point == instance.points.data();
    const double visit = isDepot ? 0 : std::round(2 * recipe.visitTime * random.unit());
    if (recipe.visitTime > 0) instance.visitTimes.push_back(visit);
    if (recipe.windowShare == 0) continue;
    const double way = std::ceil(std::sqrt((point.x - depot.x) * (point.x - depot.x) +
                                           (point.y - depot.y) * (point.y - depot.y)));
    const double middle = way + random.unit() * std::max(0.0, instance.budget - 2 * way - visit);
    const double half = recipe.windowShare * instance.budget / 2;
    std::vector<Interval>& windows = instance.windows.emplace_back();
    if (!isDepot)
      windows.push_back({std::max(0.0, std::floor(middle - half)), std::ceil(middle + half)});
  }
}

}  // namespace

Instance randomInstance(const InstanceRecipe& recipe) {
  if (recipe.sets < 1 || recipe.nodes <= recipe.sets || recipe.nodes > kMaxNodes) {
    throw InputError(
        "a random instance needs at least one set, more nodes than sets, and at most " +
        std::to_string(kMaxNodes) + " nodes");
  }
  Random random(recipe.seed);
  const int side = static_cast<int>(kNodeSpacing * std::sqrt(recipe.nodes));
  const auto coordinate = [&](int place) {
    return std::floor(place == 0 ? side / 2.0 : random.below(side));
  };

  Instance instance;
  instance.name = "random-" + std::to_string(recipe.nodes);
  instance.comment = "Generated with seed " + std::to_string(recipe.seed) + ".";
  instance.vehicles = recipe.vehicles;
  const double travel = recipe.budgetShare * kTourConstant * side * std::sqrt(recipe.sets);
  const double visits = recipe.budgetShare * recipe.visitTime * recipe.sets;
  instance.budget = std::floor((travel + visits) / std::max(1, recipe.vehicles));
  instance.sets.resize(recipe.sets + 1);
  for (int place = 0; place < recipe.nodes; ++place) {
    const Point point{coordinate(place), coordinate(place)};
    instance.nodeIds.push_back(place + 1);
    instance.points.push_back(point);
    const int id = place <= recipe.sets ? place : nearestCentre(instance, recipe.sets, point);
    Set& set = instance.sets[id];
    set.id = id;
    set.nodeIds.push_back(place + 1);
    if (place > 0) set.profit += random.between(1, 100);
  }
  addTimes(instance, recipe, random);
  if (const auto defect = findDefect(instance)) throw InputError(defect->cause);
  return instance;
}

}  // namespace sopmv
