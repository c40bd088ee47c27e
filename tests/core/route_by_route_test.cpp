#include "solve/route_by_route.hpp"

#include <array>
#include <cmath>
#include <numbers>

#include "search/team/split_tour.hpp"
#include "solve/search_choice.hpp"
#include "support/catch.hpp"
#include "support/searching.hpp"
#include "support/shapes.hpp"
#include "support/small_instances.hpp"

namespace sopmv::testing {
namespace {

bool isLarge(const Problem& problem, const Reach& reach) {
  return chooseSearch(problem, reach, Algorithm::Fast).large;
}

Instance withVehicles(Instance instance, int vehicles) {
  instance.vehicles = vehicles;
  return instance;
}

TEST_CASE("each of three vehicles finds its way to a rich town") {
  Instance instance = withVehicles(placesInTowns(2400, 1, 30'000, 150'000), 3);
  const std::array<Point, 3> towns{{{120'000, 50'000}, {-20'000, 50'000}, {50'000, 120'000}}};
  // Its places are no richer than others, only close together.
  for (int place = 1; place <= 900; ++place) {
    const Point town = towns.at(place % 3);
    instance.points[place] = {town.x + place % 41, town.y + place % 37};
    instance.sets[place].profit = 3;
  }
  const Problem problem(instance);
  const Reach reach(problem);
  REQUIRE(chooseSearch(problem, reach, Algorithm::Fast).name() == "route-by-route");
  RouteByRoute search(problem, reach, isLarge(problem, reach), GENERATE(1, 2), {}, makeFastSearch);
  takeSteps(search, 9000);
  CHECK(checkPlan(problem, search.best()).profit > 900 * 3);
}

TEST_CASE("among thousands of places in towns, the turns are ahead of the team search alone") {
  const Problem problem(withVehicles(placesInTowns(6000, 60, 3000, 150'000), 3));
  const Reach reach(problem);
  const int seed = GENERATE(1, 2);
  RouteByRoute inTurns(problem, reach, isLarge(problem, reach), seed, {}, makeFastSearch);
  team::TeamSearch alone(problem, reach, true, seed);
  takeSteps(inTurns, 12'000);
  takeSteps(alone, 12'000);
  CHECK(100 * inTurns.bestQuality().profit > 101 * alone.bestQuality().profit);
}

TEST_CASE("a ring is split evenly, and a far town is left to one vehicle") {
  Instance ring = withVehicles(lineInstance(12, 1000), 3);
  Route tour{0};
  for (int node = 1; node <= 12; ++node) {
    ring.points[node] = {100 * std::cos(node * std::numbers::pi / 6),
                         100 * std::sin(node * std::numbers::pi / 6)};
    tour.push_back(node);
  }
  tour.push_back(0);
  ring.budget = 400;
  CHECK(team::splitTour(Problem(ring), tour) ==
        Plan{{{0, 1, 2, 3, 4, 0}}, {{0, 5, 6, 7, 8, 0}}, {{0, 9, 10, 11, 12, 0}}});

  Instance town = ring;
  town.budget = 30'000;
  town.points[0] = {10'000, 0};
  CHECK(team::splitTour(Problem(town), tour) == planOf(tour));
}

TEST_CASE("a split keeps every stop in its order, whether or not the routes fit") {
  for (int seed = 0; seed < 200; ++seed) {
    const Problem problem(withVehicles(smallInstance(seed, 9), 1 + seed % 4));
    const int start = problem.nodesOf(problem.startSet()).first;
    Route tour{start};
    for (const int set : problem.sets()) {
      if (!problem.terminal(set)) tour.push_back(problem.nodesOf(set).first);
    }
    tour.push_back(problem.nodesOf(problem.endSet()).first);
    const Plan plan = team::splitTour(problem, tour);
    Route joined{start};
    for (const auto& [route, type] : plan)
      joined.insert(joined.end(), route.begin() + 1, route.end() - 1);
    joined.push_back(plan.back().nodes.back());
    CAPTURE(seed);
    REQUIRE(sizeOf(plan) <= problem.shiftCount());
    REQUIRE(joined == tour);
  }
}

TEST_CASE("three vehicles share a thousand mandatory sets that leave them little room") {
  Instance instance = placesInTowns(3000, 1, kMapSide / 2, 1);
  for (Set& set : instance.sets) set.mandatory = set.id % 3 == 1;
  const Problem alone(instance);
  const auto single = makeFastSearch(alone, Reach(alone), 1);
  takeSteps(*single, 2000);
  instance.budget =
      0.4 * static_cast<double>(measure(alone, single->shortestComplete()[0].nodes).length);

  const Problem problem(withVehicles(instance, 3));
  const Reach reach(problem);
  RouteByRoute search(problem, reach, isLarge(problem, reach), 1, {}, makeFastSearch);
  takeSteps(search, 15'000);
  const CheckedPlan plan = checkPlan(problem, search.best());
  CHECK(plan.feasible());
  CHECK(team::stopCount(search.best()) > 1400);
}

TEST_CASE("on any shape, two vehicles are well ahead of one, and what is shown is a plan") {
  std::vector<std::pair<std::string, Instance>> shapes;
  const auto add = [&](const char* name, Instance instance) -> Instance& {
    return shapes.emplace_back(name, std::move(instance)).second;
  };
  const Instance towns = placesInTowns(700, 30, 3000, 150'000);
  add("an open end", placesInTowns(700, 30, 3000, 80'000)).endAnywhere = true;
  add("an open path", towns).endSetId = 1;
  add("visits of an odd length", towns).visitTimes.assign(701, 501);
  add("missing arcs", withOneWayStreets(placesInTowns(500, 20, 3000, 200'000)));
  for (Set& set : add("duties", placesInTowns(700, 1, 40'000, 200'000)).sets)
    set.mandatory = set.id % 30 == 1;

  for (const auto& [name, instance] : shapes) {
    CAPTURE(name);
    const Problem alone(instance);
    const auto single = makeFastSearch(alone, Reach(alone), 1);
    takeSteps(*single, 2000);

    const Problem problem(withVehicles(instance, 2));
    const Reach reach(problem);
    REQUIRE(chooseSearch(problem, reach, Algorithm::Fast).name() == "route-by-route");
    RouteByRoute search(problem, reach, isLarge(problem, reach), 1, {}, makeFastSearch);
    constexpr int kSteps = 5000;
    for (int step = 0; step < kSteps; ++step) {
      search.step(static_cast<double>(step) / kSteps);
      if (step % 250 != 0) continue;
      REQUIRE(sizeOf(search.current()) <= 2);
      REQUIRE(search.current() == team::wellFormed(problem, search.current()));
    }
    const CheckedPlan plan = checkPlan(problem, search.best());
    CHECK(plan.feasible());
    CHECK(plan.profit == search.bestQuality().profit);
    CHECK(4 * plan.profit > 5 * single->bestQuality().profit);
  }
}

}  // namespace
}  // namespace sopmv::testing
