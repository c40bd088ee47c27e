#include <emscripten/bind.h>

#include <array>

#include "generate/random_instance.hpp"
#include "instance_value.hpp"
#include "io/sop.hpp"
#include "model/layout.hpp"
#include "model/validate.hpp"

namespace sopmv::bindings {
namespace {

Instance toValidInstance(const val& value) {
  Instance instance = toInstance(value);
  if (const auto defect = findDefect(instance)) throw InputError(defect->cause);
  return instance;
}

val read(const val& bytes) {
  return guarded([&] {
    const std::vector<std::uint8_t> copy = numbers<std::uint8_t>(bytes);
    return toValue(readSop(std::string(copy.begin(), copy.end())));
  });
}

val write(const val& instance) {
  return guarded([&] { return val(writeSop(toValidInstance(instance))); });
}

val layout(const val& instance) {
  return guarded([&] {
    constexpr std::array kSources{"coordinates", "centres", "distances"};
    const Layout layout = layOut(toValidInstance(instance));
    return object({{"source", val(kSources.at(static_cast<size_t>(layout.source)))},
                   {"points", toValue(layout.points)}});
  });
}

val check(const val& instance, const val& nodes) {
  return guarded(
      [&] { return toValue(checkTour(Problem(toInstance(instance)), numbers<int>(nodes))); });
}

val generate(const val& recipe) {
  return guarded([&] {
    return toValue(randomInstance({recipe["nodes"].as<int>(), recipe["sets"].as<int>(),
                                   recipe["budgetShare"].as<double>(),
                                   static_cast<std::uint64_t>(whole(recipe["seed"], "the seed"))}));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(instances) {
  emscripten::function("read", read);
  emscripten::function("write", write);
  emscripten::function("layout", layout);
  emscripten::function("check", check);
  emscripten::function("generate", generate);
}

}  // namespace sopmv::bindings
