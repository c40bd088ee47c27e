#include <emscripten/bind.h>

#include <memory>

#include "instance_value.hpp"
#include "js_programme.hpp"
#include "snapshot_value.hpp"

namespace sopmv::bindings {
namespace {

Settings toSettings(const val& options) {
  Settings settings;
  settings.algorithm = algorithmNamed(options["algorithm"].as<std::string>());
  settings.proves = options["proves"].as<bool>();
  if (present(options["only"]))
    settings.only =
        options["only"].as<std::string>() == "cuts" ? ExactMethod::Cuts : ExactMethod::Subsets;
  if (present(options["start"])) settings.startNodeIds = numbers<int>(options["start"]);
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
  val start(const val& instance, const val& options, const val& makeProgramme) {
    return guarded([&] {
      exact::ProgrammeFactory programmes;
      if (present(makeProgramme))
        programmes = [makeProgramme] { return std::make_unique<JsProgramme>(makeProgramme()); };
      run_ = std::make_unique<Run>(Problem(toInstance(instance)), toSettings(options), programmes);
      return val::undefined();
    });
  }

  val advance(double elapsed, double slice, double moves) {
    return guarded([&] {
      run_->advance(elapsed, slice, static_cast<std::int64_t>(std::min(moves, 1e18)));
      return val(run_->finished());
    });
  }

  val offer(const val& nodes) {
    return guarded([&] {
      run_->offer(numbers<int>(nodes));
      return val::undefined();
    });
  }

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
    const auto seconds = [&](Algorithm algorithm) { return val(usualSeconds(algorithm, problem)); };
    return object({{"seconds", object({{"fast", seconds(Algorithm::Fast)},
                                       {"paper-sa", seconds(Algorithm::PaperSa)},
                                       {"exact", seconds(Algorithm::Exact)},
                                       {"milp", seconds(Algorithm::Exact)},
                                       {"two-phase-milp", seconds(Algorithm::Exact)}})},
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
      .function("offer", &RunHandle::offer)
      .function("snapshot", &RunHandle::snapshot);
}

}  // namespace sopmv::bindings
