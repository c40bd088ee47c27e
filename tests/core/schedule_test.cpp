#include "model/check.hpp"
#include "model/input_error.hpp"
#include "solve/algorithms.hpp"
#include "support/catch.hpp"
#include "support/small_instances.hpp"

namespace sopmv::testing {

TEST_CASE("a route waits for a window, and its visits count against the budget") {
  Instance instance = lineInstance(2, 60);
  instance.visitTimes = {99, 5, 7};
  instance.windows = {{}, {{0, 9}, {18, 30}}, {}};
  const CheckedPlan plan = checkNodes(Problem(instance), {1, 2, 3, 1});
  CHECK(plan.fault.empty());
  const CheckedRoute& route = plan.routes.at(0);
  CHECK(std::tuple{route.stops[1].arrive, route.stops[1].begin, route.stops[1].leave} ==
        std::tuple{10, 18, 23});
  CHECK(std::pair{route.length, route.duration} == std::pair{40.0, 60.0});
  CHECK(checkNodes(Problem(instance), {1, 3, 2, 1}).fault ==
        "node 2 is reached at 37, too late for a visit");
  instance.budget = 59.5;
  CHECK(checkNodes(Problem(instance), {1, 2, 3, 1}).fault ==
        "the duration 60 exceeds the budget 59.5");
}

TEST_CASE("the check names every visit that is late, and the budget apart") {
  Instance instance = lineInstance(3, 60);
  instance.windows = {{}, {{0, 15}}, {{0, 25}}, {{0, 35}}};
  const auto lateness = [&](const std::vector<int>& nodeIds) {
    const CheckedRoute route = checkNodes(Problem(instance), nodeIds).routes.at(0);
    return std::pair{route.missed, route.exceedsBudget};
  };
  CHECK(lateness({1, 2, 3, 4, 1}) == std::pair{std::vector<int>{}, false});
  CHECK(lateness({1, 4, 3, 2, 1}) == std::pair{std::vector{2, 3}, false});
  CHECK(lateness({1, 3, 2, 4, 1}) == std::pair{std::vector{2, 3}, true});
  instance.budget = 59;
  CHECK(lateness({1, 2, 3, 4, 1}) == std::pair{std::vector<int>{}, true});
}

TEST_CASE("opening hours hold the whole visit, on the clock") {
  Instance instance = lineInstance(1, 600);
  instance.speed = 30;
  instance.timeBudget = true;
  instance.departure = 540;
  instance.visitTimes = {0, 45};
  instance.hours = {{}, {{500, 604}, {720, 765}}};
  CHECK(checkNodes(Problem(instance), {1, 2, 1}).routes.at(0).stops[1].begin == 180);
  instance.hours[1][0].to = 605;
  const CheckedRoute route = checkNodes(Problem(instance), {1, 2, 1}).routes.at(0);
  CHECK(std::tuple{route.stops[1].begin, route.length, route.duration} == std::tuple{20, 20, 85});
}

TEST_CASE("opening hours count however small the budget is beside the clock") {
  Instance instance = lineInstance(1, 0);
  instance.points[1] = instance.points[0];
  instance.unit = Unit::Second;
  instance.departure = 540;
  instance.hours = {{}, {{600, 660}}};
  CHECK(checkNodes(Problem(instance), {1, 2, 1}).fault == "the duration 3600 exceeds the budget 0");
}

TEST_CASE("a node without a window is open however late, beside nodes that have one") {
  Instance instance = lineInstance(2, 0);
  instance.windows = {{}, {{0, 1}}, {}};
  CHECK(Problem(instance).windows(2, 0).front().latest == Problem::kNoDeadline);
}

TEST_CASE("several routes share the ends, and no other set") {
  Instance instance = lineInstance(3, 60);
  instance.vehicles = 2;
  instance.sets[0].profit = 100;
  const Problem problem(instance);
  const CheckedPlan plan = checkNodes(problem, {1, 2, 1, 1, 4, 1});
  CHECK(std::tuple{plan.fault, plan.routes.size(), plan.profit, plan.length} ==
        std::tuple{"", 2U, 104, 80});
  CHECK(checkNodes(problem, {1, 2, 1, 1, 2, 1}).fault == "set 1 is visited twice");
  CHECK(checkNodes(problem, {1, 2, 1, 1, 3, 1, 1, 4, 1}).fault ==
        "there are 3 routes for 2 vehicles");
  CHECK(checkNodes(problem, {1, 1, 1, 4, 2, 3, 1}).fault ==
        "route 2: the length 80 exceeds the budget 60");
}

TEST_CASE("a route that may end anywhere ends with its last visit") {
  Instance instance = lineInstance(2, 25);
  instance.endAnywhere = true;
  instance.visitTimes = {0, 2, 3};
  const Problem problem(instance);
  const CheckedPlan plan = checkNodes(problem, {1, 2, 3});
  CHECK(std::tuple{plan.fault, plan.length, plan.routes.at(0).duration} == std::tuple{"", 20, 25});
  CHECK(checkNodes(problem, {1, 1}).feasible());
}

TEST_CASE("an algorithm refuses by name what it does not handle") {
  Instance instance = lineInstance(2, 25);
  instance.vehicles = 2;
  CHECK_THROWS_WITH(refuseUnsupported(Algorithm::Milp, Problem(instance)),
                    "the algorithm milp does not handle several vehicles; use fast or exact");
  instance.windows = {{}, {{5, 4}}, {}};
  CHECK_THROWS_WITH(Problem(instance),
                    "node 2 has a window from 5 to 4, which ends before it opens");
}

}  // namespace sopmv::testing
