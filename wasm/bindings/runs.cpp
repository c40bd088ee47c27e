#include <emscripten/bind.h>

#include <memory>

#include "instance_value.hpp"
#include "js_lp_solver.hpp"
#include "plan_value.hpp"
#include "snapshot_value.hpp"
#include "solve/decode_order.hpp"

namespace sopmv::bindings {
namespace {

Settings toSettings(const val& options) {
  Settings settings;
  settings.algorithm = algorithmNamed(options["algorithm"].as<std::string>());
  settings.proves = options["proves"].as<bool>();
  if (present(options["only"]))
    settings.only =
        options["only"].as<std::string>() == "cuts" ? ExactMethod::Cuts : ExactMethod::Subsets;
  if (present(options["start"])) settings.start = toGivenPlan(options["start"]);
  if (present(options["seconds"])) settings.seconds = options["seconds"].as<double>();
  if (present(options["iterations"]))
    settings.iterations = whole(options["iterations"], "the iterations");
  settings.seed = static_cast<std::uint64_t>(whole(options["seed"], "the seed"));
  if (const val paper = options["paper"]; present(paper)) {
    settings.paper = {paper["startTemperature"].as<double>(), paper["cooling"].as<double>(),
                      whole(paper["iterationsPerLevel"], "the iterations per level"),
                      paper["penalty"].as<double>()};
  }
  return settings;
}

/// A Run with a second step of construction, since a constructor cannot return a failure.
class RunHandle {
 public:
  val start(const val& instance, const val& options, const val& makeLpSolver) {
    return guarded([&] {
      exact::LpFactory makeLp;
      if (present(makeLpSolver))
        makeLp = [makeLpSolver] { return std::make_unique<JsLpSolver>(makeLpSolver()); };
      run_ = std::make_unique<Run>(Problem(toInstance(instance)), toSettings(options), makeLp);
      return val::undefined();
    });
  }

  val advance(double elapsed, double slice, double moves) {
    return guarded([&] {
      run_->advance(elapsed, slice, static_cast<std::int64_t>(std::min(moves, 1e18)));
      return val(run_->finished());
    });
  }

  val offer(const val& plan) {
    return guarded([&] {
      run_->offer(toGivenPlan(plan));
      return val::undefined();
    });
  }

  val steer(const val& given) {
    return guarded([&] {
      paper::Steering steering;
      if (present(given["temperature"])) steering.temperature = given["temperature"].as<double>();
      if (present(given["penalty"])) steering.penalty = given["penalty"].as<double>();
      run_->steer(steering);
      return val::undefined();
    });
  }

  val leftOut() const { return toValue(run_->leftOut()); }

  val snapshot(bool detailed) const {
    return guarded([&] { return snapshotValue(*run_, detailed); });
  }

 private:
  std::unique_ptr<Run> run_;
};

val defaults(const val& instance) {
  return guarded([&] {
    const paper::Parameters paper;
    const Problem problem(toInstance(instance));
    val seconds = val::object();
    val capable = val::array();
    for (const AlgorithmInfo& info : algorithms()) {
      seconds.set(text(info.name), info.usualSeconds(problem));
      if (handles(info.id, problem)) capable.call<void>("push", text(info.name));
    }
    return object({{"seconds", seconds},
                   {"capable", capable},
                   {"paper", object({{"startTemperature", val(paper.startTemperature)},
                                     {"cooling", val(paper.cooling)},
                                     {"iterationsPerLevel", number(paper.iterationsPerLevel)},
                                     {"penalty", val(paper.penalty)}})}});
  });
}

val decodedOrder(const val& instance, const val& setIds) {
  return guarded([&] {
    const Problem problem(toInstance(instance));
    const auto [served, overBudget] = decodeOrder(problem, numbers<int>(setIds));
    return object(
        {{"tour", toValue(checkPlan(problem, planOf(served)))},
         {"layers", layersValue(problem, served)},
         {"overBudget",
          overBudget.empty() ? val::null() : toValue(checkPlan(problem, planOf(overBudget)))}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(runs) {
  emscripten::function("defaults", defaults);
  emscripten::function("decodeOrder", decodedOrder);
  emscripten::class_<RunHandle>("Run")
      .constructor<>()
      .function("start", &RunHandle::start)
      .function("advance", &RunHandle::advance)
      .function("offer", &RunHandle::offer)
      .function("steer", &RunHandle::steer)
      .function("leftOut", &RunHandle::leftOut)
      .function("snapshot", &RunHandle::snapshot);
}

}  // namespace sopmv::bindings
