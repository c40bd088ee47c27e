#include "solve/run.hpp"

#include <sopmv/sopmv.hpp>

#include "generate/random_instance.hpp"
#include "io/tsplib.hpp"
#include "model/input_error.hpp"
#include "support/catch.hpp"
#include "support/small_instances.hpp"

namespace sopmv::testing {
namespace {

Snapshot runInSlices(const Settings& settings, double slice) {
  Run run(Problem(randomInstance({})), settings);
  while (!run.finished()) run.advance(0, slice);
  return run.snapshot();
}

}  // namespace

TEST_CASE("how a run is sliced does not change its walk") {
  Settings settings;
  settings.algorithm = GENERATE(Algorithm::PaperSa, Algorithm::Fast);
  settings.iterations = 3000;
  const Snapshot whole = runInSlices(settings, 1000);
  CHECK(whole.iterations == 3000);
  CHECK(whole.progress == 1);
  CHECK(runInSlices(settings, 1e-9).current.nodeIds == whole.current.nodeIds);
  settings.seed = 2;
  CHECK(runInSlices(settings, 1000).current.nodeIds != whole.current.nodeIds);
}

TEST_CASE("a run ends when the caller's clock reaches the limit") {
  Settings settings;
  settings.seconds = 500;
  Run run(Problem(randomInstance({})), settings);
  run.advance(100, 0);
  CHECK(run.snapshot().progress == 0);
  run.advance(300, 0);
  CHECK(!run.finished());
  CHECK(run.snapshot().progress == 0.5);
  run.advance(500, 0);
  CHECK(run.finished());
}

TEST_CASE("a run that has no visit yet when its setting up has used the limit gets a little more") {
  InstanceRecipe recipe{3000, 2000};
  recipe.vehicles = 3;
  Settings settings;
  settings.seconds = 0.2;
  Run run(Problem(randomInstance(recipe)), settings);
  run.advance(1, 0);
  REQUIRE(run.snapshot().best.value_or(CheckedPlan{}).nodeIds.size() == 2);
  CHECK(!run.finished());
  run.advance(1.1, 0);
  CHECK(run.finished());
}

TEST_CASE("the public interface solves for a team with windows, and gives the schedule") {
  const Model model = Model::read(writeSop(lineInstance(2, 60)))
                          .withVisit(2, 5, {{15, 20}})
                          .withVisit(3, 0, {{20, 20}});
  CHECK(model.solve().profit == 2);
  const Solution solution = model.withVehicles(2).solve();
  CHECK(std::pair{solution.status, solution.profit} ==
        std::pair<std::string, double>{"optimal", 3});
  CHECK(model.withVehicles(2).schedule(solution.nodes).size() == 2);
  const ScheduledRoute route = model.schedule({1, 2, 1}).at(0);
  CHECK(std::tuple{route.stops.size(), route.stops.at(0).begin, route.duration} ==
        std::tuple{1U, 15, 30});
}

TEST_CASE("a run remembers what was steered, and only the paper's annealing can be") {
  Settings settings;
  CHECK_THROWS_AS(Run(Problem(lineInstance(3, 40)), settings).steer({1, 1}), InputError);
  settings.algorithm = Algorithm::PaperSa;
  Run run(Problem(lineInstance(3, 40)), settings);
  CHECK_THROWS_AS(run.steer({0, 1}), InputError);
  CHECK_THROWS_AS(run.steer({1, -1}), InputError);
  CHECK(!run.snapshot().steered.penalty);
  run.steer({std::nullopt, 5});
  run.steer({});
  CHECK(run.snapshot().steered.penalty);
  CHECK(!run.snapshot().steered.temperature);
}

TEST_CASE("a setting out of its range is an input error") {
  Settings settings;
  settings.paper.cooling = 1.5;
  CHECK_THROWS_AS(validate(settings), InputError);
}

}  // namespace sopmv::testing
