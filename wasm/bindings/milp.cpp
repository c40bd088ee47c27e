#include <emscripten/bind.h>

#include <memory>

#include "exact/milp/flow_model.hpp"
#include "instance_value.hpp"
#include "js_programme.hpp"

namespace sopmv::bindings {
namespace {

class MilpHandle {
 public:
  val build(const val& instance, bool tighten, bool mandatoryOnly) {
    return guarded([&] {
      model_ = std::make_unique<exact::FlowModel>(Problem(toInstance(instance)),
                                                  exact::FlowModelOptions{tighten, mandatoryOnly});
      return object({{"objective", typedArray(model_->objective())},
                     {"offset", val(model_->offset())},
                     {"profitScale", val(model_->problem().profitScale().factor())},
                     {"upper", typedArray(model_->upperBounds())},
                     {"integrality", typedArray(model_->integrality())},
                     {"rows", linesValue(model_->rows())},
                     {"decidesFeasibility", val(model_->decidesFeasibility())},
                     {"trustworthy", val(model_->trustworthy())}});
    });
  }

  val columnNames() const {
    return guarded([&] { return val::array(model_->columnNames()); });
  }

  val decode(const val& values) const {
    return guarded([&] {
      return toValue(model_->problem(),
                     checkRoute(model_->problem(), model_->decode(numbers<double>(values))));
    });
  }

  val encode(const val& nodes) const {
    return guarded([&] {
      return typedArray(model_->encode(routeOf(model_->problem(), numbers<int>(nodes))));
    });
  }

 private:
  std::unique_ptr<exact::FlowModel> model_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(milp) {
  emscripten::class_<MilpHandle>("Milp")
      .constructor<>()
      .function("build", &MilpHandle::build)
      .function("columnNames", &MilpHandle::columnNames)
      .function("decode", &MilpHandle::decode)
      .function("encode", &MilpHandle::encode);
}

}  // namespace sopmv::bindings
