#include <algorithm>
#include <cmath>
#include <limits>

#include "model/check.hpp"
#include "model/schedule.hpp"
#include "search/team/large/construction.hpp"
#include "search/team/large/site_annealer.hpp"
#include "search/team/large/tuning.hpp"
#include "search/team/team_search.hpp"
#include "support/catch.hpp"
#include "support/searching.hpp"
#include "support/shapes.hpp"
#include "support/team_instances.hpp"

namespace sopmv::testing {
namespace {

using team::Level;
using team::SitePlan;

constexpr double kHour = 3600;

/// Jobs in towns, most with an appointment of two or four hours in a day of eight.
Instance roundsInTowns(int places, int vehicles, int longestVisit, int mandatory = 0) {
  Instance instance = placesInTowns(places, 12, 9000, 8 * kHour);
  Random random(5);
  instance.vehicles = vehicles;
  instance.windows.resize(places + 1);
  instance.visitTimes.resize(places + 1);
  for (Point& point : instance.points) point = {std::round(point.x / 20), std::round(point.y / 20)};
  for (int place = 1; place <= places; ++place) {
    const double opens = kHour * random.between(1, 4);
    if (random.chance(0.6))
      instance.windows[place] = {{opens, opens + kHour * random.between(2, 4)}};
    instance.visitTimes[place] = random.between(longestVisit / 4, longestVisit);
    instance.sets[place].mandatory = place <= mandatory;
  }
  return instance;
}

/// One vehicle after another goes on to the most profit for the time, as long as it can get home.
Profit greedyRoundsProfit(const Problem& problem) {
  std::vector<bool> visited(problem.setCount());
  Profit profit = 0;
  for (int vehicle = 0; vehicle < problem.shiftCount(); ++vehicle) {
    Length time = 0;
    for (int here = 0; here >= 0;) {
      std::tuple best{0.0, -1, time};
      for (int node = 1; node < problem.nodeCount(); ++node) {
        const Length leave = earliestLeave(problem, node, 0, time + problem.travel(here, node));
        if (visited[problem.setOf(node)] || leave + problem.travel(node, 0) > problem.budget())
          continue;
        const auto earned = static_cast<double>(problem.profit(problem.setOf(node)));
        best = std::max(best, {earned / static_cast<double>(leave - time), node, leave});
      }
      std::tie(std::ignore, here, time) = best;
      if (here < 0) break;
      visited[problem.setOf(here)] = true;
      profit += problem.profit(problem.setOf(here));
    }
  }
  return profit;
}

CheckedPlan searchLarge(const Problem& problem, int steps, std::uint64_t seed = 1,
                        const Plan& start = {}) {
  team::TeamSearch search(problem, Reach(problem), true, seed, start);
  takeSteps(search, steps);
  CheckedPlan checked = checkPlan(problem, search.best());
  REQUIRE(checked.quality.rank() == search.bestQuality().rank());
  return checked;
}

/// Anneals a plan while it is hot, and calls `inspect` after each few moves.
template <class Inspect>
void stir(const Level& level, std::uint64_t seed, Inspect inspect) {
  Random random(seed);
  Tally tally;
  SitePlan plan(level, {}, 2);
  team::insertMandatory(level, plan, random);
  team::SiteAnnealer annealer(level, plan, random, tally);
  const auto budget = static_cast<double>(level.problem().budget()) + 1;
  for (int round = 0; round < 30; ++round) {
    annealer.adapt({budget / 4, budget / 50, 0, {0.5, 3, 1, 1 / budget}, 0.5, 0.1, 0.5, 0.3});
    annealer.sweep(5);
    inspect(annealer, random);
  }
}

Instance smallProblemOf(int seed) {
  return seed % 2 == 0 ? smallTeamProblem(seed) : smallProblemInShifts(seed);
}

}  // namespace

TEST_CASE("a plan of sites keeps the times and places that it would have afresh") {
  int late = 0;
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Problem problem(smallProblemOf(seed));
    const Space space(problem);
    const Level level(space, team::visitableNodes(problem, Reach(problem)), 0);
    stir(level, seed, [&](const team::SiteAnnealer& annealer, Random&) {
      const SitePlan& plan = annealer.plan();
      SitePlan fresh = plan;
      int stops = 0;
      for (int route = 0; route < plan.size(); ++route) {
        const auto& kept = plan[route].stops;
        fresh.setEnds(route, kept.front().site, kept.back().site);
        REQUIRE(fresh[route].cost == plan[route].cost);
        for (int position = 1; position < plan[route].end(); ++position, ++stops) {
          const team::Stop& stop = fresh[route].stops[position];
          REQUIRE(std::tie(stop.spent, stop.leave, stop.warp) ==
                  std::tie(kept[position].spent, kept[position].leave, kept[position].warp));
          REQUIRE(plan.placeOf(stop.set).route == route);
          REQUIRE(plan.placeOf(stop.set).position == position);
        }
        late += plan[route].warp() > 0 ? 1 : 0;
        if (plan[route].warp() == 0 && plan[route].end() > 1)
          REQUIRE(timingOf(problem, plan.routes()[route]).fit == Fit::Fits);
      }
      REQUIRE(stops == annealer.stopCount());
    });
  }
  CHECK(late > 300);
}

TEST_CASE("a splice costs what it was priced at, and no less than its quick bound") {
  int applied = 0;
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Problem problem(smallProblemOf(seed));
    const Space space(problem);
    const Level level(space, team::visitableNodes(problem, Reach(problem)), 0);
    stir(level, seed, [&](const team::SiteAnnealer& annealer, Random& random) {
      SitePlan plan = annealer.plan();
      const int route = random.below(plan.size());
      const int from = random.below(plan.size());
      const int head = random.below(plan[route].end());
      team::Splice splice(route, head, random.between(head + 1, plan[route].end()));
      const int first = random.between(1, plan[from].end());
      const int last = random.between(1, plan[from].end());
      if (std::max(first, last) < plan[from].end()) splice.add(plan.piece(from, first, last));

      const double before = plan[route].cost;
      const double least = plan.leastCostOf(splice);
      const double cost = plan.costOf(splice, std::numeric_limits<double>::max(), 0);
      if (std::isinf(cost)) return;
      plan.apply(splice, 0);
      const double tolerance = 1e-5 * (1 + before + plan[route].cost);
      REQUIRE(plan[route].cost - before == Approx(cost).margin(tolerance));
      if (problem.symmetric() && !space.straight()) REQUIRE(least <= cost + tolerance);
      ++applied;
    });
  }
  CHECK(applied > 3000);
}

TEST_CASE("without times a site's neighbours are the nearest sites") {
  const Problem problem(placesInTowns(500, 6, 4000, 1e7));
  const Space space(problem);
  const Level level(space, team::visitableNodes(problem, Reach(problem)), 0);
  for (int site = 0; site < level.size(); site += 7) {
    std::vector<float> nearest;
    for (int other = 0; other < level.size(); ++other) {
      if (other != site) nearest.push_back(level.roughTravel(site, other));
    }
    std::sort(nearest.begin(), nearest.end());
    const auto listed = level.neighbours(site);
    REQUIRE(sizeOf(listed) == team::kLarge.neighbours.count);
    // Rounding may decide the last place.
    for (int rank = 0; rank < sizeOf(listed); ++rank)
      REQUIRE(level.roughTravel(site, listed[rank]) == Approx(nearest[rank]).margin(1));
  }
}

TEST_CASE("a coarser level has each node and all profit once, in about half as many sites") {
  const Problem problem(roundsInTowns(600, 2, 180, 40));
  const Space space(problem);
  const Level fine(space, team::visitableNodes(problem, Reach(problem)), 0);
  const Level coarse = fine.coarser({}, 0.02, 100);
  CHECK(coarse.size() < fine.size() * 6 / 10);
  std::vector<int> nodes;
  for (int site = 0; site < coarse.size(); ++site) {
    double profit = 0;
    for (const int node : coarse.nodesOf(site)) {
      REQUIRE(coarse.siteOf(node) == site);
      REQUIRE(coarse[site].mandatory == problem.mandatory(problem.setOf(node)));
      profit += static_cast<double>(problem.profit(problem.setOf(node)));
      nodes.push_back(node);
    }
    REQUIRE(coarse[site].profit == profit);
  }
  std::sort(nodes.begin(), nodes.end());
  CHECK(nodes == team::visitableNodes(problem, Reach(problem)));
}

TEST_CASE("the search of large problems is honest on any small one, and nearly always as good") {
  int feasible = 0;
  int worse = 0;
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Problem problem(smallProblemOf(seed));
    team::TeamSearch small(problem, Reach(problem), false, seed);
    takeSteps(small, 1000);
    const Profit profit = searchLarge(problem, 1000, seed).quality.profit;
    feasible += small.bestQuality().feasible() ? 1 : 0;
    worse += profit < small.bestQuality().profit ? 1 : 0;
  }
  CHECK(feasible > 100);
  CHECK(worse <= 4);
}

TEST_CASE("large rounds with windows earn more than a greedy plan, with each seed") {
  // Couriers; field service, whose mandatory jobs the greedy plan ignores; and sights.
  const auto [places, vehicles, longestVisit, mandatory, least] =
      GENERATE(table<int, int, int, int, double>(
          {{1500, 3, 180, 0, 1.08}, {1500, 20, 2700, 60, 1.015}, {900, 2, 5400, 0, 1.02}}));
  const Problem problem(roundsInTowns(places, vehicles, longestVisit, mandatory));
  const CheckedPlan plan = searchLarge(problem, 12'000, GENERATE(1, 2));
  CAPTURE(places, vehicles);
  REQUIRE(plan.feasible());
  CHECK(plan.profit > least * static_cast<double>(greedyRoundsProfit(problem)));
}

TEST_CASE("a large problem in shifts that differ keeps to its pins, and can be balanced") {
  Instance instance = withOptionalSets(plantedProblem(2100, 6, 3000, 3), 1);
  instance.shifts.resize(6);
  instance.pins.resize(instance.nodeIds.size());
  // As in the hidden plan, which so still collects all.
  for (int place = 1; place <= 2100; place += 5)
    instance.pins[place] = {std::to_string(1 + place % 6)};
  instance.preference = GENERATE(Preference::Time, Preference::Balance);
  const Problem problem(instance);
  CHECK(searchLarge(problem, 10'000).quality.profit > Reach(problem).profitBound() * 8 / 10);
}

TEST_CASE("a large problem is searched repeatably") {
  const int vehicles = GENERATE(1, 8);
  const Problem problem(withOptionalSets(plantedProblem(2100, vehicles, 100, 2), vehicles));
  const CheckedPlan plan = searchLarge(problem, 5000);
  CHECK(plan.nodeIds == searchLarge(problem, 5000).nodeIds);
  // The hidden plan collects all.
  CHECK(plan.quality.profit > Reach(problem).profitBound() * 8 / 10);
}

TEST_CASE("a stall may carry the run of a large problem past the end of any stage") {
  const Problem problem(roundsInTowns(700, 3, 180, 10));
  constexpr int kSteps = 1500;
  for (const double stall : {0.1, 0.2, 0.3, 0.6}) {
    for (const int stallsAt : {150, 250, 400, 550}) {
      CAPTURE(stall, stallsAt);
      team::TeamSearch search(problem, Reach(problem), true, 1);
      bool isFinite = true;
      for (int step = 0; step < (1 - stall) * kSteps; ++step) {
        search.step(static_cast<double>(step) / kSteps + (step < stallsAt ? 0 : stall));
        isFinite = isFinite && std::isfinite(search.temperature());
      }
      CHECK(isFinite);
      CHECK(checkPlan(problem, search.best()).feasible());
    }
  }
}

TEST_CASE("the last steps shorten a large plan that leaves sets out, and keep it in time") {
  const Problem problem(roundsInTowns(1500, 20, 2700));
  team::TeamSearch search(problem, Reach(problem), true, GENERATE(1, 2));
  for (int step = 0; step < 990; ++step) search.step(step / 1000.0);
  const Quality before = search.bestQuality();
  for (int step = 0; step < 1000; ++step) search.step(0.99 + step / 1e5);
  CHECK(checkPlan(problem, search.current()).feasible());
  CHECK(search.bestQuality().betterThan(before));
}

TEST_CASE("a large plan through tight mandatory windows is found, and then shortened to an end") {
  const Problem problem(plantedProblem(450, 12, 200, GENERATE(1, 2)));
  team::TeamSearch search(problem, Reach(problem), true, 1);
  for (int step = 0; step < 20'000 && !search.bestQuality().feasible(); ++step) search.step(0);
  REQUIRE(checkPlan(problem, search.best()).fault.empty());
  const Length first = search.bestQuality().length;
  takeSteps(search, 3000);
  CHECK(search.bestQuality().length < first);
}

TEST_CASE("the search of a large problem ends once all is collected") {
  Instance instance = lineInstance(8, 1000);
  instance.vehicles = 5;
  const Problem problem(instance);
  team::TeamSearch search(problem, Reach(problem), true, 1);
  CHECK(takeSteps(search, 100'000) < 20'000);
  CHECK(search.bestQuality().rank() == Quality{36, 160, 1}.rank());
}

TEST_CASE("a good start of a large problem is improved, not replaced") {
  const Problem problem(roundsInTowns(1500, 3, 180));
  team::TeamSearch first(problem, Reach(problem), true, 1);
  takeSteps(first, 4000);
  CHECK(searchLarge(problem, 4000, 2, first.best()).quality.profit > first.bestQuality().profit);
}

}  // namespace sopmv::testing
