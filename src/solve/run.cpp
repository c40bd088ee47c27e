#include "solve/run.hpp"

#include <algorithm>
#include <chrono>
#include <stdexcept>
#include <utility>

#include "search/paper/annealing.hpp"

namespace sopmv {
namespace {

// Reading the clock costs more than an iteration, so iterations go in batches of about this long.
constexpr double kBatchSeconds = 0.0005;

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace

Run::Run(Problem problem, const Settings& settings)
    : problem_(std::move(problem)), settings_(settings) {
  validate(settings_);
  if (!settings_.seconds && !settings_.iterations) settings_.seconds = paper::timeLimit(problem_);
  search_ = std::make_unique<paper::Annealing<>>(problem_, settings_.paper, settings_.seed);
}

void Run::advance(double elapsed, double slice) {
  const double origin = now() - elapsed;
  elapsed_ = elapsed;
  noteBest();
  while (!finished() && elapsed_ < elapsed + slice) {
    const std::int64_t until =
        std::min(iterations_ + batch_, settings_.iterations.value_or(INT64_MAX));
    for (; iterations_ < until && !search_->exhausted(); ++iterations_) search_->step(progress());
    const double before = std::exchange(elapsed_, now() - origin);
    batch_ = elapsed_ - before < kBatchSeconds ? batch_ + 1 + batch_ / 4 : (batch_ + 1) / 2;
    noteBest();
  }
}

bool Run::finished() const {
  return search_->exhausted() || (settings_.iterations && iterations_ >= *settings_.iterations) ||
         (settings_.seconds && elapsed_ >= *settings_.seconds);
}

// Counted in iterations where those are limited, so that such a run can be repeated exactly.
double Run::progress() const {
  if (settings_.iterations) {
    return static_cast<double>(iterations_) / static_cast<double>(*settings_.iterations);
  }
  return elapsed_ / settings_.seconds.value_or(1);
}

void Run::noteBest() {
  const Profit profit = search_->bestQuality().profit;
  if (std::exchange(bestProfit_, profit) != profit) secondsToBest_ = elapsed_;
}

Snapshot Run::snapshot() const {
  Snapshot snapshot;
  Tour best = checkRoute(problem_, search_->best());
  const Quality claimed = search_->bestQuality();
  if (claimed.profit < 0) {
    snapshot.missingSetIds = best.missingSetIds;
  } else if (best.feasible() && best.profit == claimed.profit && best.length == claimed.length) {
    snapshot.best = std::move(best);
  } else {
    throw std::logic_error("the solver's tour failed the check: " +
                           (best.feasible() ? "its profit or length differs" : best.fault));
  }
  snapshot.current = checkRoute(problem_, search_->current());
  snapshot.temperature = search_->temperature();
  snapshot.progress = finished() ? 1 : progress();
  snapshot.secondsToBest = secondsToBest_;
  snapshot.iterations = iterations_;
  return snapshot;
}

}  // namespace sopmv
