#include "solve/run.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "model/input_error.hpp"

namespace sopmv {
namespace {

// Reading the clock costs more than an iteration, so iterations go in batches of about this long.
constexpr double kBatchSeconds = 0.0005;
constexpr std::int64_t kMaxBatch = 2000;
constexpr double kGraceSeconds = 0.1;

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace

Run::Run(Problem problem, Settings settings, const exact::LpFactory& makeLp)
    : problem_(std::move(problem)),
      reach_(problem_),
      settings_(std::move(settings)),
      choice_(chooseSearch(problem_, reach_, settings_.algorithm)) {
  validate(settings_);
  const AlgorithmInfo& algorithm = infoOf(settings_.algorithm);
  if (algorithm.highs == HighsUse::Whole)
    throw InputError("the algorithm " + std::string(algorithm.name) + " needs HiGHS");
  refuseUnsupported(algorithm.id, problem_);
  if (!settings_.seconds && !settings_.iterations)
    settings_.seconds = algorithm.usualSeconds(problem_);
  if (choice_.engine == SearchChoice::Engine::Paper) {
    auto search = std::make_unique<paper::Annealing<>>(problem_, settings_.paper, settings_.seed);
    annealing_ = search.get();
    search_ = std::move(search);
  } else {
    auto search = std::make_unique<ProvingSearch>(problem_, reach_, choice_, settings_, makeLp);
    prover_ = search.get();
    search_ = std::move(search);
  }
}

void Run::advance(double elapsed, double slice, std::int64_t moves) {
  const double origin = now() - elapsed;
  elapsed_ = elapsed;
  noteBest();
  if (!began_) begin();
  while (!finished() && elapsed_ < elapsed + slice && (moves > 0 || proving())) {
    const std::int64_t until =
        std::min(iterations_ + batch_, settings_.iterations.value_or(INT64_MAX));
    do {
      moves -= proving() ? 0 : 1;
      search_->step(progress());
    } while (++iterations_ < until && !search_->exhausted() && !search_->nextStepIsSlow() &&
             (moves > 0 || proving()));
    const double before = std::exchange(elapsed_, now() - origin);
    batch_ = elapsed_ - before < kBatchSeconds ? std::min(kMaxBatch, batch_ + 1 + batch_ / 4)
                                               : (batch_ + 1) / 2;
    noteBest();
  }
}

void Run::steer(const paper::Steering& steering) {
  if (annealing_ == nullptr) throw InputError("only the paper's annealing can be steered");
  validate(steering);
  annealing_->steer(steering);
  steered_.temperature |= steering.temperature.has_value();
  steered_.penalty |= steering.penalty.has_value();
}

// Setting up a large problem may use up a short limit, which must not cost the first real tour.
void Run::begin() {
  began_ = elapsed_;
  if (!settings_.seconds || bestProfit_ > problem_.terminalProfit()) return;
  settings_.seconds = std::max(*settings_.seconds, elapsed_ + std::min(elapsed_, kGraceSeconds));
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
  // The time that went into setting up is no part of the search's plan.
  return Phase{began_.value_or(0), settings_.seconds.value_or(1)}.progressAt(elapsed_);
}

void Run::noteBest() {
  const Profit profit = search_->bestQuality().profit;
  if (std::exchange(bestProfit_, profit) != profit) secondsToBest_ = elapsed_;
}

Snapshot Run::snapshot() const {
  Snapshot snapshot;
  static_cast<BestAndBound&>(snapshot) =
      bestAndBoundOf(problem_, search_->best(), search_->bestQuality(),
                     prover_ != nullptr ? std::optional(prover_->bound()) : std::nullopt);
  if (prover_ != nullptr && !snapshot.best) snapshot.explanation = prover_->explanation();
  snapshot.search = choice_.name();
  snapshot.proving = proving();
  snapshot.current = checkPlan(problem_, search_->current());
  snapshot.temperature = search_->temperature();
  snapshot.tally = search_->tally();
  snapshot.progress = finished() ? 1 : progress();
  snapshot.secondsToBest = secondsToBest_;
  snapshot.iterations = iterations_;
  if (annealing_ != nullptr) {
    snapshot.movesToBest = annealing_->movesToBest();
    snapshot.movesMissingSets = annealing_->movesMissingSets();
  }
  snapshot.steered = steered_;
  return snapshot;
}

}  // namespace sopmv
