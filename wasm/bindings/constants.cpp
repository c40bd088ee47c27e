// What TypeScript must know before the core has loaded. The build writes it to build/constants.ts.
#include <emscripten/bind.h>

#include <array>

#include "io/tsplib/document.hpp"
#include "model/opening_hours.hpp"
#include "solve/algorithms.hpp"
#include "values.hpp"

namespace sopmv::bindings {
namespace {

val constants() {
  constexpr std::array kHighsUses{"none", "relaxations", "whole"};
  val names = val::array();
  val table = val::object();
  for (const AlgorithmInfo& info : algorithms()) {
    names.call<void>("push", text(info.name));
    table.set(text(info.name),
              object({{"label", text(info.label)},
                      {"highs", val(kHighsUses.at(static_cast<size_t>(info.highs)))}}));
  }
  val metrics = val::array();
  for (int metric = 0; metric <= static_cast<int>(Metric::Haversine); ++metric)
    metrics.call<void>("push", text(metricName(static_cast<Metric>(metric))));
  val units = val::array();
  for (const std::string_view name : kUnitNames) units.call<void>("push", text(name));
  val preferences = val::array();
  for (const std::string_view name : kPreferenceNames) preferences.call<void>("push", text(name));
  return object({{"ALGORITHMS", names},
                 {"ALGORITHM_TABLE", table},
                 {"METRICS", metrics},
                 {"UNITS", units},
                 {"PREFERENCES", preferences},
                 {"LIMITS", object({{"nodes", val(kMaxNodes)},
                                    {"matrixNodes", val(kMaxMatrixNodes)},
                                    {"vehicles", val(kMaxVehicles)},
                                    {"daysFollowed", val(kDaysFollowed)},
                                    {"distance", number(kMaxDistance)},
                                    {"profit", number(kMaxProfit)},
                                    {"budget", number(kMaxBudget)}})}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(constants) { emscripten::function("constants", constants); }

}  // namespace sopmv::bindings
