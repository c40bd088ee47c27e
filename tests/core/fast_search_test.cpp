#include "search/fast/fast_search.hpp"

#include "generate/random_instance.hpp"
#include "model/simd.hpp"
#include "search/fast/shortcut.hpp"
#include "search/fast/sparse/sparse_search.hpp"
#include "support/catch.hpp"
#include "support/searching.hpp"
#include "support/small_instances.hpp"

namespace sopmv::testing {
namespace {

using fast::FastSearch;
using fast::SparseSearch;

template <class Kind>
CheckedPlan searched(const Instance& instance, int steps, const Route& start = {}) {
  const Problem problem(instance);
  Kind fast(problem, Reach(problem), 1, start);
  takeSteps(fast, steps);
  return checkPlan(problem, fast.best());
}

}  // namespace

TEMPLATE_TEST_CASE("the fast search finds the best profit unaided", "", FastSearch, SparseSearch) {
  int missed = 0;
  for (int seed = 0; seed < 400; ++seed) {
    const Instance instance = smallInstance(seed);
    const Quality best = bruteForce(Problem(instance));
    const CheckedPlan tour = searched<TestType>(instance, best.feasible() ? 4000 : 300);
    CAPTURE(seed);
    REQUIRE(tour.feasible() == best.feasible());
    missed += best.feasible() && tour.profit != best.profit ? 1 : 0;
  }
  // The sparse search is not made for a few sets whose distances are far from metric.
  CHECK(missed <= (std::is_same_v<TestType, SparseSearch> ? 4 : 0));
}

TEMPLATE_TEST_CASE("the fast search finds a tour when the budget barely allows one", "", FastSearch,
                   SparseSearch) {
  for (int seed = 0; seed < 200; ++seed) {
    Instance instance = smallInstance(seed, 5);
    Instance profitless = instance;
    profitless.budget = kMaxBudget;
    for (Set& set : profitless.sets) set.profit = 0;
    instance.budget = bruteForce(Problem(profitless)).length;
    CAPTURE(seed);
    CHECK(searched<TestType>(instance, 3000).feasible());
  }
}

TEMPLATE_TEST_CASE("the scale of the profits does not change the search", "", FastSearch,
                   SparseSearch) {
  Instance instance = randomInstance({});
  const CheckedPlan plain = searched<TestType>(instance, 3000);
  for (Set& set : instance.sets) set.profit *= 1 << 20;
  CHECK(searched<TestType>(instance, 3000).nodeIds == plain.nodeIds);
}

TEMPLATE_TEST_CASE("the fast search stops once every reachable set is collected", "", FastSearch,
                   SparseSearch) {
  Instance instance = lineInstance(10, 100);
  const Problem problem(instance);
  TestType fast(problem, Reach(problem), 1);
  CHECK(takeSteps(fast, 1'000'000) < 10'000);
  CHECK(fast.bestQuality().profit == 1 + 2 + 3 + 4 + 5);
}

TEMPLATE_TEST_CASE("the fast search starts from a given tour, and repairs a bad one", "",
                   FastSearch, SparseSearch) {
  Instance instance = randomInstance({});
  const Problem problem(instance);
  const CheckedPlan good = searched<TestType>(instance, 3000);
  const Route start = assignShifts(problem, {{good.nodeIds}}).plan.front().nodes;
  CHECK(searched<TestType>(instance, 0, start).nodeIds == good.nodeIds);

  instance.budget /= 2;
  instance.sets[good.routes[0].setIds[1]].mandatory = true;
  const CheckedPlan trimmed = searched<TestType>(instance, 0, start);
  CHECK(trimmed.feasible());
  CHECK(trimmed.profit > good.profit / 4);
  CHECK(searched<TestType>(instance, 100, {5, 5, 0, 7, 6, 0}).feasible());
}

TEMPLATE_TEST_CASE("a step's report shows the real candidate", "", FastSearch, SparseSearch) {
  const Problem problem(randomInstance({}));
  TestType fast(problem, Reach(problem), 1);
  int accepted = 0;
  for (int step = 0; step < 300; ++step) {
    fast.step(0);
    const StepReport report = fast.lastStep().value_or(StepReport{});
    REQUIRE(fast.current() == (report.verdict.accepted ? report.candidate : report.before));
    accepted += report.verdict.accepted ? 1 : 0;
  }
  CHECK(accepted > 0);
}

TEST_CASE("64-bit cells hold distances of 3e13") {
  constexpr Length kLongest = 30'000'000'000'000;
  STATIC_REQUIRE(2 * kLongest < kFar<Length>);
  STATIC_REQUIRE(kLongest + kFar<Length> <= std::numeric_limits<Length>::max() / 0x10000);
}

TEST_CASE("a shortcut drops a far cluster whole") {
  Instance instance = lineInstance(30, 250);
  for (int node = 16; node <= 30; ++node) instance.points[node].x += 1000;
  for (Set& set : instance.sets) set.profit = 1;
  const Problem problem(instance);
  Route route(32, 0);
  for (int stop = 1; stop <= 30; ++stop) route[stop] = stop;
  CHECK(measure(problem, fast::shortcutSegments(problem, route)).length == 300);
}

}  // namespace sopmv::testing
