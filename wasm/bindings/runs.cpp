#include <emscripten/bind.h>

#include <memory>

#include "instance_value.hpp"
#include "solve/run.hpp"

namespace sopmv::bindings {
namespace {

Settings toSettings(const val& options) {
  Settings settings;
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

val snapshotValue(const Snapshot& snapshot) {
  return object({{"best", snapshot.best ? toValue(*snapshot.best) : val::null()},
                 {"missingSets", array(snapshot.missingSetIds)},
                 {"current", toValue(snapshot.current)},
                 {"temperature", val(snapshot.temperature)},
                 {"progress", val(snapshot.progress)},
                 {"secondsToBest", val(snapshot.secondsToBest)},
                 {"iterations", number(snapshot.iterations)}});
}

/// A Run with a second step of construction, since a constructor cannot return a failure.
class RunHandle {
 public:
  val start(const val& instance, const val& options) {
    return guarded([&] {
      run_ = std::make_unique<Run>(Problem(toInstance(instance)), toSettings(options));
      return val::undefined();
    });
  }

  val advance(double elapsed, double slice) {
    return guarded([&] {
      run_->advance(elapsed, slice);
      return val(run_->finished());
    });
  }

  val snapshot() const {
    return guarded([&] { return snapshotValue(run_->snapshot()); });
  }

 private:
  std::unique_ptr<Run> run_;
};

val defaults(const val& instance) {
  return guarded([&] {
    const paper::Parameters paper;
    return object({{"paperSeconds", val(paper::timeLimit(Problem(toInstance(instance))))},
                   {"paper", object({{"startTemperature", val(paper.startTemperature)},
                                     {"cooling", val(paper.cooling)},
                                     {"iterationsPerLevel", number(paper.iterationsPerLevel)},
                                     {"penalty", val(paper.penalty)}})}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(runs) {
  emscripten::function("defaults", defaults);
  emscripten::class_<RunHandle>("Run")
      .constructor<>()
      .function("start", &RunHandle::start)
      .function("advance", &RunHandle::advance)
      .function("snapshot", &RunHandle::snapshot);
}

}  // namespace sopmv::bindings
