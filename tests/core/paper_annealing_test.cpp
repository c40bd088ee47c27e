#include "generate/random_instance.hpp"
#include "search/paper/annealing.hpp"
#include "solve/decode_order.hpp"
#include "support/catch.hpp"
#include "support/plain_decoder.hpp"
#include "support/small_instances.hpp"

namespace sopmv::testing {
namespace {

using paper::Annealing;
using paper::Move;

void checkSameWalk(const Problem& problem, const paper::Parameters& parameters, int steps) {
  Annealing<> quick(problem, parameters, 7);
  Annealing<PlainDecoder> plain(problem, parameters, 7);
  int agreed = 0;
  for (; agreed < steps && quick.order() == plain.order() && quick.decoding() == plain.decoding();
       ++agreed) {
    quick.step(0);
    plain.step(0);
  }
  REQUIRE(agreed == steps);
  CHECK(checkPlan(problem, quick.current()).length == quick.decoding().length);
}

void makeMoves(Annealing<>& annealing, int count) {
  for (int move = 0; move < count; ++move) annealing.step(0);
}

std::vector<int> after(const Move& move) {
  const std::vector<int> before{0, 1, 2, 3, 4};
  std::vector<int> order = before;
  move.apply(order);
  std::vector<int> undone = order;
  move.undo(undone);
  CHECK(undone == before);
  return order;
}

}  // namespace

TEST_CASE("the paper's three moves") {
  CHECK(after({Move::Kind::Insert, 0, 3}) == std::vector{1, 2, 0, 3, 4});
  CHECK(after({Move::Kind::Insert, 3, 1}) == std::vector{0, 3, 1, 2, 4});
  CHECK(after({Move::Kind::Swap, 4, 1}) == std::vector{0, 4, 2, 3, 1});
  CHECK(after({Move::Kind::Reverse, 4, 1}) == std::vector{0, 4, 3, 2, 1});
}

TEST_CASE("reusing layers does not change the walk") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    checkSameWalk(Problem(smallInstance(seed, 14)), {}, 500);
  }
  Instance instance = randomInstance({});
  for (Set& set : instance.sets) set.mandatory = set.id % 5 == 0;
  checkSameWalk(Problem(instance), {300, 0.5, 2000, 999}, 20'000);
}

TEST_CASE("decoding stops at the first set that does not fit") {
  const Problem problem(lineInstance(4, 60));
  CHECK(paper::LayerDecoder(problem).decode({2, 4, 1, 3}, 0) == paper::Decoding{1, 0, 2, 40});
}

TEST_CASE("the start puts mandatory sets first, and only they move until a tour is feasible") {
  Instance instance = lineInstance(6, 70);
  for (const int set : {2, 4, 5}) instance.sets[set].mandatory = true;
  const Problem problem(instance);
  Annealing<> annealing(problem, {}, 1);
  CHECK(annealing.order() == std::vector{2, 4, 5, 1, 3, 6});
  for (int step = 0; step < 1000; ++step) annealing.step(0);
  CHECK(std::vector(annealing.order().begin() + 3, annealing.order().end()) ==
        std::vector{1, 3, 6});
  CHECK(annealing.bestQuality().profit == -1);
  CHECK(checkPlan(problem, annealing.best()).missingSetIds == std::vector{4, 5});
}

TEST_CASE("the temperature falls once a level") {
  const Problem problem(lineInstance(3, 40));
  Annealing<> annealing(problem, {16, 0.5, 10, 999}, 1);
  for (int step = 0; step < 29; ++step) annealing.step(0);
  CHECK(annealing.temperature() == 4);
}

TEST_CASE("a temperature that is held does not fall, and cools on from there when it is let go") {
  const Problem problem(lineInstance(3, 40));
  Annealing<> annealing(problem, {16, 0.5, 10, 999}, 1);
  annealing.steer({.temperature = 100, .penalty = std::nullopt});
  makeMoves(annealing, 30);
  CHECK(annealing.temperature() == 100);
  annealing.steer({});
  makeMoves(annealing, 20);
  CHECK(annealing.temperature() == 25);
}

TEST_CASE("steering from the start gives the walk of those parameters") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const Problem problem(smallInstance(seed, 10));
    Annealing<> steered(problem, {}, seed);
    steered.steer({3, 2});
    Annealing<> set(problem, {3, 1, 1, 2}, seed);
    makeMoves(steered, 300);
    makeMoves(set, 300);
    CHECK(steered.order() == set.order());
  }
}

TEST_CASE("the move of the last gain is counted exactly") {
  const Problem problem(randomInstance({}));
  Annealing<> annealing(problem, {}, 1);
  int lastGain = 0;
  for (int move = 1; move <= 3000; ++move) {
    const Profit before = annealing.bestQuality().profit;
    annealing.step(0);
    if (annealing.bestQuality().profit > before) lastGain = move;
  }
  CHECK(lastGain > 0);
  CHECK(annealing.movesToBest() == lastGain);
}

TEST_CASE("an order decodes to the walk's own tour, and its next set breaks the budget") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Problem problem(smallInstance(seed, 10));
    Annealing<> annealing(problem, {}, seed);
    makeMoves(annealing, 50);
    std::vector<int> setIds = annealing.order();
    for (int& set : setIds) set = problem.setId(set);
    const auto [served, overBudget] = decodeOrder(problem, setIds);
    CHECK(planOf(served) == annealing.current());
    CHECK(overBudget.empty() == (annealing.decoding().served == sizeOf(setIds)));
    if (!overBudget.empty())
      CHECK(checkPlan(problem, planOf(overBudget)).length > problem.shiftType(0).givenBudget);
  }
}

TEST_CASE("an order with an unknown set, an end or a repeat is refused") {
  const Problem problem(lineInstance(3, 40));
  CHECK_THROWS_WITH(decodeOrder(problem, {1, 9}), "the order has set 9, which is no set to visit");
  CHECK_THROWS_WITH(decodeOrder(problem, {0}), "the order has set 0, which is no set to visit");
  CHECK_THROWS_WITH(decodeOrder(problem, {2, 1, 2}), "the order has set 2 twice");
}

TEST_CASE("a tour that outscores the penalty by skipping a mandatory set is not reported") {
  Instance instance = lineInstance(2, 40);
  instance.points[1].x = -10;
  instance.sets[1].mandatory = true;
  instance.sets[2].profit = 5000;
  const Problem problem(instance);
  Annealing<> annealing(problem, {}, 1);
  for (int step = 0; step < 100; ++step) annealing.step(0);
  CHECK(annealing.decoding().profit == 5000);
  const std::int64_t missed = annealing.movesMissingSets();
  CHECK(missed < 100);
  makeMoves(annealing, 10);
  CHECK(annealing.movesMissingSets() == missed + 10);
  CHECK(checkPlan(problem, annealing.best()).nodeIds == std::vector{1, 2, 1});
}

TEST_CASE("the paper's annealing finds the optimum of small metric instances") {
  for (int seed = 0; seed < 200; ++seed) {
    const Problem problem(smallInstance(seed, 5));
    if (problem.distances().rule().metric() != Metric::Ceil2d) continue;
    Annealing<> annealing(problem, {1e12, 1, 1000, 999}, seed);
    for (int step = 0; step < 3000; ++step) annealing.step(0);
    CAPTURE(seed);
    CHECK(annealing.bestQuality().profit == bruteForce(problem).profit);
  }
}

}  // namespace sopmv::testing
