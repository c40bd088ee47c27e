#include "solve/settings.hpp"

#include <cmath>

#include "model/input_error.hpp"

namespace sopmv {
namespace {

void require(bool holds, const char* rule) {
  if (!holds) throw InputError(rule);
}

bool positive(double value) { return value > 0 && std::isfinite(value); }

void requireValidPenalty(double penalty) {
  require(penalty == 0 || positive(penalty), "the penalty must be 0 or more");
}

}  // namespace

void validate(const Settings& settings) {
  const paper::Parameters& paper = settings.paper;
  require(positive(settings.seconds.value_or(1)), "the time must be more than 0 seconds");
  require(settings.iterations.value_or(0) >= 0, "the iterations must be 0 or more");
  require(positive(paper.startTemperature), "the start temperature must be more than 0");
  require(paper.cooling > 0 && paper.cooling <= 1, "the cooling must be more than 0 and at most 1");
  require(paper.iterationsPerLevel > 0, "the iterations per level must be 1 or more");
  requireValidPenalty(paper.penalty);
}

void validate(const paper::Steering& steering) {
  require(positive(steering.temperature.value_or(1)), "the temperature must be more than 0");
  requireValidPenalty(steering.penalty.value_or(0));
}

}  // namespace sopmv
