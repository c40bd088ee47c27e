#include "search/fast/sparse/sparse_search.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "generate/random_instance.hpp"
#include "solve/search_choice.hpp"
#include "support/catch.hpp"
#include "support/searching.hpp"
#include "support/shapes.hpp"
#include "support/small_instances.hpp"

namespace sopmv::testing {
namespace {

CheckedPlan searchedAtScale(const Problem& problem, int steps, int seed = 1) {
  const auto search = makeFastSearch(problem, Reach(problem), seed);
  takeSteps(*search, steps);
  CheckedPlan tour = checkPlan(problem, search->best());
  CHECK(tour.feasible());
  CHECK(tour.profit == search->bestQuality().profit);
  CHECK(tour.length <= search->bestQuality().length);
  return tour;
}

}  // namespace

TEST_CASE("on any shape, every seed is well ahead of a greedy walk") {
  std::vector<std::pair<std::string, Instance>> shapes;
  const auto add = [&](const char* name, Instance instance) -> Instance& {
    return shapes.emplace_back(name, std::move(instance)).second;
  };
  add("a short walk", placesInTowns(3000, 1, kMapSide, 70'000));
  add("towns", placesInTowns(1200, 30, 3000, 120'000));
  add("an open end", placesInTowns(1200, 30, 3000, 70'000)).endAnywhere = true;
  add("an open path", placesInTowns(1200, 30, 20'000, 150'000)).endSetId = 1;
  add("visits", placesInTowns(1200, 30, 3000, 120'000)).visitTimes.assign(1201, 500);
  add("missing arcs", withOneWayStreets(placesInTowns(500, 20, 3000, 150'000)));
  add("a few huge sets", randomInstance({2000, 40, 0.6, 1}));
  Random random(1);
  for (Set& set : add("heavy tails", placesInTowns(1200, 1, kMapSide, 300'000)).sets)
    set.profit = std::floor(1 / (random.unit() + 1e-4));
  Instance& city = add("on the globe", placesInTowns(1200, 30, 3000, 60));
  city.metric = Metric::Haversine;
  for (Point& point : city.points) point = {point.x / 2e5, 48 + point.y / 2e5};

  for (const auto& [name, instance] : shapes) {
    const Problem problem(instance);
    const auto greedy = static_cast<double>(greedyWalkProfit(problem));
    for (int seed = 1; seed <= 2; ++seed) {
      CAPTURE(name, seed);
      CHECK(static_cast<double>(searchedAtScale(problem, 5000, seed).profit) > 1.05 * greedy);
    }
  }
}

TEST_CASE("a rich town is found, however far and small") {
  Instance instance = placesInTowns(2000, 1, 30'000, 150'000);
  for (int place = 1; place <= 40; ++place) {
    instance.points[place] = {120'000.0 + place, 50'000.0 + place % 7};
    instance.sets[place].profit = 50;
  }
  CHECK(searchedAtScale(Problem(instance), 3000).profit > 40 * 50);
}

TEST_CASE("hundreds of mandatory sets are all visited, with room for others") {
  Instance instance = placesInTowns(900, 1, kMapSide / 2, 1'300'000);
  for (Set& set : instance.sets) set.mandatory = set.id % 3 == 1;
  CHECK(searchedAtScale(Problem(instance), 8000).routes[0].setIds.size() > 400);
}

TEST_CASE("the neighbours are the nearest nodes of other sets") {
  const int atOnce = GENERATE(3, 8);
  const Instance plain = randomInstance({300, 60, 1, 1});
  for (const Instance& instance : {plain, withOneWayStreets(plain)}) {
    const Problem problem(instance);
    std::vector<int> nodes;
    for (const int node : problem.nodes()) nodes.push_back(node);
    const fast::Neighbours neighbours(Space(problem), nodes, 8, atOnce);
    for (const int node : nodes) {
      const auto apart = [&](int other) {
        return std::min(problem.distance(node, other), problem.distance(other, node));
      };
      std::vector<Length> expected(problem.setCount(), kMaxBudget);
      for (const int other : nodes) {
        Length& least = expected[problem.setOf(other)];
        if (problem.setOf(other) != problem.setOf(node)) least = std::min(least, apart(other));
      }
      std::sort(expected.begin(), expected.end());
      expected.resize(8);
      std::vector<Length> found;
      for (const int near : neighbours.of(node)) found.push_back(apart(near));
      REQUIRE(found == expected);
    }
  }
}

TEST_CASE("edge assembly makes a true tour that is no worse than its base, and often better") {
  Instance open = placesInTowns(200, 1, kMapSide / 2, 400'000);
  open.endAnywhere = true;
  for (Instance instance : {open, randomInstance({300, 150, 0.6, 1}),
                            withOneWayStreets(placesInTowns(200, 1, kMapSide / 2, 600'000))}) {
    for (Set& set : instance.sets) set.mandatory = set.id % 25 == 1;
    const Problem problem(instance);
    const Reach reach(problem);
    const fast::SparseProblem sparse(problem, reach);
    Random random(1);
    fast::EdgeAssembly crossover(sparse, random);
    std::vector<Route> parents;
    for (int seed = 0; seed < 5; ++seed) {
      fast::SparseSearch search(problem, reach, seed);
      takeSteps(search, 400);
      parents.push_back(search.current().front().nodes);
    }
    const Quality typical = measure(problem, parents[0]);
    const fast::Objective objective{static_cast<double>(typical.length) /
                                    static_cast<double>(typical.profit)};
    int improved = 0;
    for (int pair = 0; pair < 25; ++pair) {
      const Route& base = parents[pair / 5];
      const Route child = crossover.improve(base, parents[pair % 5], objective, 100);
      std::set<int> sets;
      for (const int node : child) sets.insert(problem.setOf(node));
      REQUIRE(sizeOf(sets) == sizeOf(child) - (problem.closed() ? 1 : 0));
      REQUIRE(std::pair{child.front(), child.back()} == std::pair{base.front(), base.back()});
      for (const int set : problem.mandatorySets()) REQUIRE(sets.count(set) == 1);
      const Quality before = measure(problem, base);
      const Quality after = measure(problem, child);
      const double gain = objective.gain(after.profit - before.profit, before.length, after.length);
      CHECK(gain >= 0);
      improved += gain > 0 ? 1 : 0;
    }
    CHECK(improved >= 10);
  }
}

}  // namespace sopmv::testing
