#include "search/team/team_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/check.hpp"
#include "search/team/insertion.hpp"
#include "search/team/route_pool.hpp"
#include "support/catch.hpp"
#include "support/small_instances.hpp"

namespace sopmv::testing {
namespace {

/// A smallInstance with vehicles and, by the seed, visits, windows, gaps, decimals and an open end.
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

/// The same in shifts that differ in their ends and budgets, with pins and a preference.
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

/// The best plan, by trying every one.
class EveryPlan {
 public:
  explicit EveryPlan(const Problem& problem) : problem_(problem), visited_(problem.setCount()) {
    addRoute();
  }
  const Quality& best() const { return best_; }

 private:
  void addRoute() {
    for (int type = plan_.empty() ? 0 : plan_.back().shiftType; type < problem_.shiftTypes().size();
         ++type) {
      if (!team::hasFreeShift(problem_, plan_, type)) continue;
      for (const int start : problem_.nodesOf(problem_.shiftType(type).startSet)) {
        plan_.push_back({{start}, type});
        extend(problem_.shiftType(type));
        plan_.pop_back();
      }
    }
  }

  void extend(const ShiftType& shift) {
    for (const int node : problem_.nodes()) {
      const int set = problem_.setOf(node);
      plan_.back().nodes.push_back(node);
      if (set == shift.endSet) {
        if (!shift.closed() || node == plan_.back().nodes.front()) finishRoute();
      } else if (!visited_[set] && !problem_.terminal(set)) {
        visited_[set] = true;
        extend(shift);
        visited_[set] = false;
      }
      plan_.back().nodes.pop_back();
    }
  }

  void finishRoute() {
    if (timingOf(problem_, plan_.back()).fit != Fit::Fits) return;
    const Quality quality = evaluate(problem_, plan_);
    if (quality.feasible() && quality.betterThan(best_)) best_ = quality;
    if (plan_.back().nodes.size() > 2) addRoute();
  }

  const Problem& problem_;
  std::vector<bool> visited_;
  Plan plan_;
  Quality best_;
};

void runTeam(Search& search, int iterations) {
  for (int step = 0; step < iterations && !search.exhausted(); ++step)
    search.step(1.0 * step / iterations);
}

void requireHonest(const Problem& problem, const Search& search) {
  const CheckedPlan checked = checkPlan(problem, search.best());
  INFO(checked.fault);
  REQUIRE(checked.quality.rank() == search.bestQuality().rank());
}

/// Places in a square around the depot, all mandatory and with windows around the visits of a
/// hidden plan, which therefore exists.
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

}  // namespace

TEST_CASE(
    "the team search finds the most profit on a small problem, and nearly always what is "
    "preferred") {
  int feasible = 0;
  int slower = 0;
  const auto smallProblem = GENERATE(&smallTeamProblem, &smallProblemInShifts);
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Problem problem(smallProblem(seed));
    team::TeamSearch search(problem, Reach(problem), false, seed);
    runTeam(search, 2000);
    // The end of a run is for shortening.
    for (int step = 0; step < 1500; ++step) search.step(0.99);
    requireHonest(problem, search);
    const Quality best = EveryPlan(problem).best();
    CHECK(search.bestQuality().profit == best.profit);
    if (!best.feasible()) continue;

    ++feasible;
    slower += search.bestQuality().rank() == best.rank() ? 0 : 1;
  }
  CHECK(feasible > 150);
  // Where only one chain of nodes and windows is quicker, a search this short may miss it.
  CHECK(slower <= (smallProblem == &smallTeamProblem ? 2 : 5));
}

TEST_CASE("the cheapest insertion is that of trying every one") {
  int found = 0;
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Instance instance = withOptionalSets(plantedProblem(40, 3, 150, seed), 2);
    if (seed % 2 == 0) instance.windows.clear();
    if (seed % 4 == 1) instance.windows[40] = {{0, 50}, {100, 200}, {300, 2000}};
    const Problem problem(instance);
    const team::Part part = team::wholePart(problem, Reach(problem).unlimited());
    const team::PartProblem tables(problem, part);
    Plan routes{{{0}}, {{0}}};
    for (int place = 1; place < 40; ++place) {
      if (place % 3 < 2) routes[place % 3].nodes.push_back(place);
    }
    for (ShiftRoute& route : routes) route.nodes.push_back(0);
    team::TimedPlan plan(tables, part.subroutes);
    plan.load(routes);

    const IndexRange nodes = tables.sets.back().nodes;
    const team::Totals before = plan.totals();
    Length least = std::numeric_limits<Length>::max();
    for (const int node : nodes) {
      for (const int route : {0, 1}) {
        for (int position = 0; position < plan[route].end(); ++position) {
          plan.insert({route, position}, node);
          const team::Totals after = plan.totals();
          least = std::min(least, after.length - before.length + 4 * (after.warp - before.warp));
          plan.undo();
        }
      }
    }
    // It passes over a position now and then, but not three times running.
    Random random(seed);
    team::InsertionFinder finder(tables, plan, random, 4);
    const auto cost = [&] { return finder.cheapest(nodes, 1e6).cost; };
    CHECK(std::min({cost(), cost(), cost()}) == static_cast<float>(least));
    found += least < 1'000'000 ? 1 : 0;
  }
  CHECK(found == 60);
}

TEST_CASE("the team search finds a hidden plan through tight mandatory windows") {
  for (int seed = 0; seed < 6; ++seed) {
    CAPTURE(seed);
    const Problem problem(plantedProblem(60, 1 + seed, 60, seed));
    team::TeamSearch search(problem, Reach(problem), false, seed);
    for (int step = 0; step < 30'000 && !search.bestQuality().feasible(); ++step) search.step(0);
    CHECK(checkPlan(problem, search.best()).fault.empty());
  }
}

TEST_CASE("the team search finds its way where most arcs are missing") {
  // Two rings through the depot, each of one-way streets, with a mandatory set halfway round.
  constexpr int kRing = 14;
  constexpr int kCount = 2 * kRing + 1;
  Instance instance = lineInstance(2 * kRing, 10 * (kRing + 1));
  instance.metric = Metric::Explicit;
  instance.vehicles = 2;
  instance.matrix.assign(kCount * kCount, kMissingArc);
  for (const int first : {1, kRing + 1}) {
    instance.matrix[first] = 10;
    for (int node = first; node < first + kRing; ++node)
      instance.matrix[node * kCount + (node + 1 < first + kRing ? node + 1 : 0)] = 10;
    instance.sets[first + kRing / 2].mandatory = true;
  }
  const Problem problem(instance);
  team::TeamSearch search(problem, Reach(problem), false, GENERATE(1, 2, 3));
  runTeam(search, 2000);
  CHECK(checkPlan(problem, search.best()).profit == kRing * kCount);
}

TEST_CASE("pooled routes are packed into the best plan that has the mandatory sets") {
  Instance instance = lineInstance(6, 1000);
  instance.vehicles = 2;
  const bool needsFirst = GENERATE(false, true);
  instance.sets[1].mandatory = needsFirst;
  const Problem problem(instance);
  const team::Part part = team::wholePart(problem, Reach(problem));
  const team::PartProblem tables(problem, part);
  team::TimedPlan plan(tables, part.subroutes);
  team::RoutePool pool(tables);
  for (const Route& route :
       std::vector<Route>{{0, 4, 5, 6, 0}, {0, 2, 3, 6, 0}, {0, 4, 5, 0}, {0, 1, 3, 0}}) {
    plan.load(planOf(route));
    pool.add(plan[0]);
  }
  const Profit best = needsFirst ? 19 : 20;
  CHECK(evaluate(problem, pool.pack(2, 15)).profit == best);
  CHECK(pool.pack(2, best).empty());
}

TEST_CASE("the team search uses no needless vehicle, and ends once all is collected") {
  Instance instance = lineInstance(8, 1000);
  instance.vehicles = 5;
  const Problem problem(instance);
  team::TeamSearch search(problem, Reach(problem), false, 1);
  runTeam(search, 100'000);
  CHECK(search.exhausted());
  CHECK(search.bestQuality().rank() == Quality{36, 160, 1}.rank());
}

TEST_CASE("a slow start does not cut the team search's shortening short") {
  const Problem problem(withOptionalSets(plantedProblem(100, 4, 300, 1), 30));
  team::TeamSearch search(problem, Reach(problem), false, 1);
  // Setting up took a fifth of the time.
  search.step(0);
  for (int step = 0; step < 1000; ++step) search.step(0.2);
  CHECK(search.bestQuality().profit == Reach(problem).profitBound());
  CHECK_FALSE(search.exhausted());
}

TEST_CASE("without a plan the team search gives the nearest miss") {
  Instance instance = lineInstance(3, 100);
  instance.vehicles = 2;
  instance.windows = {{}, {{30, 30}}, {{30, 30}}, {{30, 30}}};
  for (Set& set : instance.sets) set.mandatory = true;
  const Problem problem(instance);
  team::TeamSearch search(problem, Reach(problem), false, 1);
  runTeam(search, 1000);
  CHECK_FALSE(search.bestQuality().feasible());
  CHECK(checkPlan(problem, search.best()).missingSetIds.size() == 1);
}

TEST_CASE("the team search repairs any plan that it is given, and keeps a better one") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Problem problem(seed % 2 == 0 ? smallTeamProblem(seed) : smallProblemInShifts(seed));
    const Reach reach(problem);
    Random random(seed);
    Plan junk(random.below(5));
    for (auto& [route, type] : junk) {
      type = random.below(problem.shiftTypes().size());
      route.resize(random.below(8));
      for (int& node : route) node = random.between(-1, problem.nodeCount());
    }
    team::TeamSearch search(problem, reach, false, seed, junk);
    requireHonest(problem, search);
    runTeam(search, 3);
    search.offer(junk);
    requireHonest(problem, search);

    team::TeamSearch other(problem, reach, false, seed);
    runTeam(other, 300);
    if (!other.bestQuality().feasible()) continue;
    search.offer(other.best());
    CHECK_FALSE(other.bestQuality().betterThan(search.bestQuality()));
    const team::TeamSearch resumed(problem, reach, false, seed, other.best());
    CHECK(resumed.best() == other.best());
  }
}

TEST_CASE("the team search finds a plan that fits only in the file's own numbers") {
  // At 7 km/h these 2.1 km take 18 minutes, and no number of digits holds a visit as a length.
  Instance instance = lineInstance(3, 0);
  instance.metric = Metric::Exact2d;
  instance.points = {{0, 0}, {0.35, 0}, {0.7, 0}, {1.05, 0}};
  instance.unit = Unit::Kilometre;
  instance.speed = 7;
  instance.timeBudget = true;
  instance.budget = 48;
  instance.visitTimes = {0, 10, 10, 10};
  instance.windows = {{}, {{0, 5}}, {}, {}};
  const Problem problem(instance);
  team::TeamSearch search(problem, Reach(problem), false, 1);
  runTeam(search, 2000);
  CHECK(search.bestQuality().length > problem.budget());
  CHECK(checkPlan(problem, search.best()).profit == 6);
  requireHonest(problem, search);
}

TEST_CASE("each step of the team search can be shown") {
  const int places = GENERATE(50, 2100);
  const Problem problem(withOptionalSets(plantedProblem(places, 6, 100, 1), 4));
  team::TeamSearch search(problem, Reach(problem), places > 2000, 1);
  CHECK_FALSE(search.lastStep());
  for (int step = 0; step < 600; ++step) {
    const bool restarts = search.nextStepIsSlow();
    const Plan before = search.current();
    search.step(step / 600.0);
    const StepReport report = search.lastStep().value_or(StepReport{});
    REQUIRE((restarts || report.before == before));
    REQUIRE(search.current() == (report.verdict.accepted ? report.candidate : report.before));
    REQUIRE(search.temperature() > 0);
  }
  CHECK(search.tally().worse > search.tally().worseAccepted);
  CHECK(search.tally().worseAccepted > 0);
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
  const Reach reach(problem);
  team::TeamSearch search(problem, reach, true, 1);
  runTeam(search, 10'000);
  requireHonest(problem, search);
  CHECK(search.bestQuality().profit > reach.profitBound() * 8 / 10);
}

TEST_CASE("balancing shares the stops among all vehicles") {
  Instance instance = lineInstance(60, 100'000);
  instance.vehicles = 4;
  instance.visitTimes.assign(61, 1000);
  instance.preference = Preference::Balance;
  const Problem problem(instance);
  team::TeamSearch search(problem, Reach(problem), false, GENERATE(1, 2, 3));
  runTeam(search, 20'000);
  requireHonest(problem, search);
  REQUIRE(search.best().size() == 4);
  // Even the longest way, there and back, takes less than two visits.
  for (const ShiftRoute& route : search.best()) CHECK(route.nodes.size() == 2 + 15);
}

TEST_CASE("a large team problem is searched part by part, and repeatably") {
  const int vehicles = GENERATE(1, 8);
  const Problem problem(withOptionalSets(plantedProblem(2100, vehicles, 100, 2), vehicles));
  const Reach reach(problem);
  team::TeamSearch search(problem, reach, true, 1);
  team::TeamSearch again(problem, reach, true, 1);
  runTeam(search, 10'000);
  runTeam(again, 10'000);
  requireHonest(problem, search);
  CHECK(search.best() == again.best());
  // The hidden plan collects all.
  CHECK(search.bestQuality().profit > reach.profitBound() * 8 / 10);
}

}  // namespace sopmv::testing
