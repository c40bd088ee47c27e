#include <emscripten/bind.h>

#include <memory>

#include "exact/milp/model_text.hpp"
#include "instance_value.hpp"
#include "js_lp_solver.hpp"
#include "plan_value.hpp"
#include "solve/milp_solve.hpp"

namespace sopmv::bindings {
namespace {

/// A MilpSolve with a second step of construction, since a constructor cannot return a failure.
class MilpHandle {
 public:
  val start(const val& instance, const std::string& algorithm, bool tighten) {
    return guarded([&] {
      solve_ = std::make_unique<MilpSolve>(Problem(toInstance(instance)), algorithmNamed(algorithm),
                                           tighten);
      return val(sizeOf(solve_->phases()));
    });
  }

  val model(int phase) const {
    return guarded([&] {
      const exact::FlowModel& model = solve_->phases().at(phase);
      return object({{"objective", typedArray(model.objective())},
                     {"offset", val(model.offset())},
                     {"upper", typedArray(model.upperBounds())},
                     {"integrality", typedArray(model.integrality())},
                     {"rows", linesValue(model.rows())}});
    });
  }

  val startFor(int phase) const {
    return guarded([&] { return typedArray(solve_->startFor(phase)); });
  }

  val takeSolution(int phase, const val& values) {
    return guarded([&] {
      const auto [profit, arcs] = solve_->takeSolution(phase, numbers<double>(values));
      return object(
          {{"profit", profit ? val(*profit) : val::null()}, {"arcsToForbid", typedArray(arcs)}});
    });
  }

  void takeBound(int phase, double objective) { solve_->takeBound(phase, objective); }
  void takeInfeasibility(int phase) { solve_->takeInfeasibility(phase); }

  val leftOut() const { return toValue(solve_->leftOut()); }

  val bestAndBound() const {
    return guarded([&] { return toValue(solve_->bestAndBound()); });
  }

 private:
  std::unique_ptr<MilpSolve> solve_;
};

val writeModel(const val& instance, const std::string& format, bool tighten) {
  return guarded([&] {
    Problem problem(toInstance(instance));
    refuseUnsupported(Algorithm::Milp, problem);
    const exact::FlowModel model(std::move(problem), {tighten, false, true});
    return val(format == "mps" ? exact::mpsText(model) : exact::lpText(model));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(milp) {
  emscripten::function("writeModel", writeModel);
  emscripten::class_<MilpHandle>("Milp")
      .constructor<>()
      .function("start", &MilpHandle::start)
      .function("model", &MilpHandle::model)
      .function("startFor", &MilpHandle::startFor)
      .function("takeSolution", &MilpHandle::takeSolution)
      .function("takeBound", &MilpHandle::takeBound)
      .function("takeInfeasibility", &MilpHandle::takeInfeasibility)
      .function("leftOut", &MilpHandle::leftOut)
      .function("bestAndBound", &MilpHandle::bestAndBound);
}

}  // namespace sopmv::bindings
