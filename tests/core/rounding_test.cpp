#include "model/check.hpp"
#include "model/decimal.hpp"
#include "model/reach.hpp"
#include "support/catch.hpp"
#include "support/small_instances.hpp"

// tests/api/differential.test.ts holds all of this against exact arithmetic.
namespace sopmv::testing {
namespace {

Instance matrixInstance(std::vector<double> matrix, double budget) {
  Instance instance = lineInstance(2, 0);
  instance.metric = Metric::Explicit;
  instance.matrix = std::move(matrix);
  instance.budget = budget;
  return instance;
}

std::string faultOf(const Instance& instance, const std::vector<int>& nodeIds) {
  return checkNodes(Problem(instance), nodeIds).fault;
}

}  // namespace

TEST_CASE("a number counts as the decimal that was written") {
  CHECK(
      (intervalAround(decimalOf(0.29), 2).low == 29 && intervalAround(decimalOf(0.29), 2).exact()));
  CHECK((intervalAround(decimalOf(0.1 + 0.2), 17).low == 30'000'000'000'000'004));
  CHECK((intervalAround(decimalOf(-1.5e-30), 30).low == -2 &&
         intervalAround(decimalOf(-1.5e-30), 30).high == -1));
  const DecimalRange side = distanceBetween(0, 0.3, 1.8, 2.7);
  CHECK((intervalAround(side.low, 0).low == 3 && intervalAround(side.high, 0).high == 3));
}

TEST_CASE("a huge cell costs the others no digits, and is a road again when the budget allows") {
  constexpr double kHuge = 2147483647;
  Instance instance =
      matrixInstance({kHuge, 1.04, kHuge, 1.04, -1, 1.04, 1.04, 1.04, kMissingArc}, 3.11);
  CHECK(faultOf(instance, {1, 2, 3, 1}) == "the length 3.12 exceeds the budget 3.11");
  CHECK(Problem(instance).slack() == 0);
  instance.budget = 2147483648.04;
  CHECK(faultOf(instance, {1, 3, 1}).empty());
  instance.budget = 2147483648.03;
  CHECK(!faultOf(instance, {1, 3, 1}).empty());
}

TEST_CASE("no budget is enough for a missing arc") {
  const Instance instance = matrixInstance({0, 1, kMissingArc, 1, 0, 1, 1, 1, 0}, kMaxBudget);
  CHECK(faultOf(instance, {1, 3, 1}) == "there is no way from node 1 to node 3");
  CHECK(faultOf(instance, {1, 2, 3, 1}).empty());
}

TEST_CASE("the check goes by the file's own numbers where the solvers' integers lose digits") {
  Instance instance = lineInstance(1, 0);
  instance.metric = Metric::Exact2d;
  instance.points[1] = {1, 1};
  instance.budget = 2.8284271247462;  // Twice the root of 2 is 2.82842712474619…
  CHECK(checkNodes(Problem(instance), {1, 2, 1}).feasible());
  CHECK(checkNodes(Problem(instance), {1, 2, 1}).length <= instance.budget);
  instance.budget = 2.8284271247461;
  CHECK(!faultOf(instance, {1, 2, 1}).empty());
  instance.points[1] = {1e10, 1};
  instance.budget = 2e10;
  CHECK(!faultOf(instance, {1, 2, 1}).empty());
}

TEST_CASE("a node is within reach where floating point makes the direct way the longer") {
  Instance instance = lineInstance(2, 6);
  instance.points = {{0, 0.3}, {0.6, 1.1}, {1.8, 2.7}};
  const Problem problem(instance);
  REQUIRE(problem.distance(0, 2) > problem.distance(0, 1) + problem.distance(1, 2));
  CHECK(Reach(problem).covers(2));
}

TEST_CASE("a far-off place does not coarsen the distances within the budget") {
  Instance instance = lineInstance(2, 0);
  instance.metric = Metric::Exact2d;
  instance.points = {{0, 0}, {3e-6, 4e-6}, {1e10, 0}};
  instance.budget = 1e-5;
  CHECK(checkNodes(Problem(instance), {1, 2, 1}).length == 1e-5);
  CHECK(std::abs(checkNodes(Problem(instance), {1, 3, 1}).length - 2e10) < 1);
}

}  // namespace sopmv::testing
