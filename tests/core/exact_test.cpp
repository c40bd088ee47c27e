#include <algorithm>

#include "exact/cuts/branch_queue.hpp"
#include "exact/milp/flow_model.hpp"
#include "exact/subsets/subset_dp.hpp"
#include "generate/random_instance.hpp"
#include "model/input_error.hpp"
#include "model/random.hpp"
#include "solve/run.hpp"
#include "support/catch.hpp"
#include "support/small_instances.hpp"

// Branch and cut and the MILPs need HiGHS: tests/api/exact.test.ts has them.
namespace sopmv::testing {
namespace {

Snapshot solved(const Instance& instance, Algorithm algorithm) {
  Settings settings;
  settings.algorithm = algorithm;
  settings.iterations = 100'000;
  Run run(Problem(instance), settings);
  while (!run.finished()) run.advance(0, 1);
  return run.snapshot();
}

Length shortestThrough(Instance instance, const std::vector<int>& setIds) {
  instance.budget = kMaxBudget;
  for (Set& set : instance.sets) {
    set.profit = 0;
    set.mandatory = std::find(setIds.begin(), setIds.end(), set.id) != setIds.end();
  }
  return bruteForce(Problem(instance)).length;
}

bool meetsEveryRow(const exact::FlowModel& model, const std::vector<double>& values) {
  const exact::SparseLines& rows = model.rows();
  for (int row = 0; row < rows.size(); ++row) {
    double sum = 0;
    for (const int entry : IndexRange{rows.starts[row], rows.starts[row + 1]})
      sum += rows.values[entry] * values[rows.indices[entry]];
    if (sum < rows.lower[row] || sum > rows.upper[row]) return false;
  }
  return true;
}

}  // namespace

TEST_CASE("the subset DP alone finds what brute force finds") {
  for (int seed = 0; seed < 1500; ++seed) {
    const Problem problem(smallInstance(seed));
    const Reach reach(problem);
    const Quality expected = bruteForce(problem);
    CAPTURE(seed);
    REQUIRE(reach.profitBound() >= expected.profit);
    const auto prover = exact::makeSubsetDp(problem, reach, 1'000'000);
    exact::Incumbent best(problem);
    while (prover && !prover->finished()) prover->step(best);
    CHECK(best.quality().rank() == expected.rank());
    CHECK(best.bound(prover ? prover->openBound() : -1) == expected.profit);
  }
}

TEST_CASE("a subset DP that runs out of room proves nothing") {
  const Problem problem(randomInstance({}));
  const Reach reach(problem);
  const auto prover = exact::makeSubsetDp(problem, reach, 1000);
  exact::Incumbent best(problem);
  while (!prover->finished()) prover->step(best);
  CHECK(best.bound(prover->openBound()) == reach.profitBound());
}

TEST_CASE("the queue of branches keeps to its memory, and loses none") {
  constexpr size_t kBytes = 2000;
  constexpr size_t kDepth = 12;
  exact::BranchQueue queue(kBytes);
  Random random(1);
  int leaves = 0;
  queue.push({});
  while (auto branch = queue.pop(exact::kInfinity)) {
    for (; branch->restrictions.size() < kDepth; queue.push(*branch)) {
      branch->restrictions.push_back({exact::Restriction::Kind::Set, 0, 0, 1});
      branch->bound += random.unit();
    }
    ++leaves;
    REQUIRE(queue.bytes() <
            kBytes + kDepth * (sizeof(exact::Branch) + 2 * kDepth * sizeof(exact::Restriction)));
  }
  CHECK(leaves == 1 << kDepth);
}

TEST_CASE("the default run ends with a proof and the shortest best tour, or a true explanation") {
  int infeasible = 0;
  for (int seed = 0; seed < 250; ++seed) {
    const Instance instance = smallInstance(seed, 5);
    const Problem problem(instance);
    const Snapshot snapshot = solved(instance, Algorithm::Fast);
    CAPTURE(seed);
    const Quality best = bruteForce(problem);
    CHECK(snapshot.bound == best.profit);
    if (snapshot.best) CHECK(snapshot.best->length == best.length);
    if (!snapshot.explanation) continue;

    ++infeasible;
    std::vector<int> mandatory;
    for (const int set : problem.mandatorySets()) mandatory.push_back(problem.setId(set));
    const Explanation::Clash conflict =
        snapshot.explanation->conflict.value_or(Explanation::Clash{});
    CHECK(conflict.needs > problem.budget());
    CHECK(conflict.needs <= shortestThrough(instance, conflict.setIds));
    CHECK(snapshot.explanation->lowerBound <= shortestThrough(instance, mandatory));
    Instance raised = instance;
    raised.budget = snapshot.explanation->shortestNeeds;
    CHECK(checkNodes(Problem(raised), snapshot.explanation->shortest.nodeIds).feasible());
  }
  CHECK(infeasible > 30);
}

TEST_CASE("a conflict is a smallest group") {
  Instance instance = lineInstance(5, 110);
  instance.points[4].x = -40;
  for (Set& set : instance.sets) set.mandatory = true;
  const Explanation explanation =
      solved(instance, Algorithm::Fast).explanation.value_or(Explanation{});
  const Explanation::Clash conflict = explanation.conflict.value_or(Explanation::Clash{});
  CHECK(conflict.setIds == std::vector{4, 5});
  CHECK(conflict.needs == 180);
  CHECK(explanation.lowerBound == 180);
}

TEST_CASE("a mandatory set reached only by way of an optional one is not called infeasible") {
  Instance instance = lineInstance(2, 3);
  instance.metric = Metric::Explicit;
  instance.matrix = {0, 1, 90, 90, 0, 1, 1, 90, 0};
  instance.sets[2].mandatory = true;
  CHECK(solved(instance, Algorithm::Exact).bound == 3);
}

TEST_CASE("a tour is a solution of the MILP, and comes back from it") {
  for (int seed = 0; seed < 200; ++seed) {
    const Instance instance = smallInstance(seed);
    const CheckedPlan tour = solved(instance, Algorithm::Exact).best.value_or(CheckedPlan{});
    if (tour.nodeIds.size() < 3) continue;
    const exact::FlowModel model(Problem(instance), {seed % 2 == 0, false, false});
    const Route route = assignShifts(model.problem(), {{tour.nodeIds}}).plan.front().nodes;
    CAPTURE(seed);
    CHECK(meetsEveryRow(model, model.encode(route)));
    CHECK(model.decode(model.encode(route)) == route);
  }
}

TEST_CASE("the MILP as written has the paper's size, and one too large is refused") {
  const exact::FlowModel model(Problem(randomInstance({52, 11, 0.4, 1})), {});
  CHECK(model.objective().size() == 2 * 52 * 51 + 52 + 12);
  CHECK(model.rows().size() == 2 * 52 + 12 + 1 + 51 + 52 * 51);
  CHECK_THROWS_AS(exact::FlowModel(Problem(randomInstance({2000, 400, 0.4, 1})), {}), InputError);
}

}  // namespace sopmv::testing
