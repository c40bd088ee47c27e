#include "search/team/team_search.hpp"

#include <algorithm>
#include <limits>

#include "model/check.hpp"
#include "search/team/insertion.hpp"
#include "search/team/route_pool.hpp"
#include "support/catch.hpp"
#include "support/searching.hpp"
#include "support/team_instances.hpp"

namespace sopmv::testing {
namespace {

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

void requireHonest(const Problem& problem, const Search& search) {
  const CheckedPlan checked = checkPlan(problem, search.best());
  INFO(checked.fault);
  REQUIRE(checked.quality.rank() == search.bestQuality().rank());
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
    takeSteps(search, 2000);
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
  takeSteps(search, 2000);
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
  takeSteps(search, 100'000);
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
  takeSteps(search, 1000);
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
    team::TeamSearch search(problem, reach, seed % 4 > 1, seed, junk);
    requireHonest(problem, search);
    takeSteps(search, 3);
    search.offer(junk);
    requireHonest(problem, search);

    team::TeamSearch other(problem, reach, false, seed);
    takeSteps(other, 300);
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
  takeSteps(search, 2000);
  CHECK(search.bestQuality().length > problem.budget());
  CHECK(checkPlan(problem, search.best()).profit == 6);
  requireHonest(problem, search);
}

TEST_CASE("each step of the team search can be shown") {
  const Problem problem(withOptionalSets(plantedProblem(50, 6, 100, 1), 4));
  team::TeamSearch search(problem, Reach(problem), false, 1);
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

TEST_CASE("balancing shares the stops among all vehicles") {
  Instance instance = lineInstance(60, 100'000);
  instance.vehicles = 4;
  instance.visitTimes.assign(61, 1000);
  instance.preference = Preference::Balance;
  const Problem problem(instance);
  team::TeamSearch search(problem, Reach(problem), false, GENERATE(1, 2, 3));
  takeSteps(search, 20'000);
  requireHonest(problem, search);
  REQUIRE(search.best().size() == 4);
  // Even the longest way, there and back, takes less than two visits.
  for (const ShiftRoute& route : search.best()) CHECK(route.nodes.size() == 2 + 15);
}

}  // namespace sopmv::testing
