#pragma once

#include <memory>
#include <optional>

#include "search/paper/annealing.hpp"
#include "search/search.hpp"
#include "solve/best_and_bound.hpp"
#include "solve/proving_search.hpp"
#include "solve/search_choice.hpp"

namespace sopmv {

/// What a person has changed during a run, which its seed then does not repeat.
struct Steered {
  bool temperature = false;
  bool penalty = false;
};

struct Snapshot : BestAndBound {
  std::optional<Explanation> explanation;
  std::string_view search;
  bool proving = false;
  CheckedPlan current;
  double temperature = 0;
  Tally tally;
  double progress = 0;
  double secondsToBest = 0;
  std::int64_t iterations = 0;
  /// Only the paper's annealing counts these two.
  std::int64_t movesToBest = 0;
  std::int64_t movesMissingSets = 0;
  Steered steered;
};

/// One resumable solve. The caller keeps the clock, so that a pause costs the run nothing.
class Run {
 public:
  /// Without `makeLp`, the exact algorithm has no branch and cut.
  Run(Problem problem, Settings settings, const exact::LpFactory& makeLp = nullptr);
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  /// Works for about `slice` seconds, when the run is `elapsed` seconds old. With a limit on
  /// iterations, how the work is sliced has no effect on the walk.
  /// It makes at most `moves` moves; the steps of a proof do not count as moves.
  void advance(double elapsed, double slice, std::int64_t moves = INT64_MAX);
  bool finished() const;
  /// Passes on a tour that another worker found.
  void offer(const GivenPlan& plan) { search_->offer(assignShifts(problem_, plan).plan); }
  /// Throws InputError for a value out of its range, and for any algorithm but the paper's
  /// annealing.
  void steer(const paper::Steering& steering);
  /// Throws std::logic_error if the solver's best tour fails the check.
  Snapshot snapshot() const;

  std::optional<StepReport> lastStep() const { return search_->lastStep(); }
  const Problem& problem() const { return problem_; }
  std::vector<LeftOut> leftOut() const { return leftOutOf(problem_, reach_); }

 private:
  bool proving() const { return prover_ != nullptr && prover_->proving(); }
  void begin();
  double progress() const;
  void noteBest();

  Problem problem_;
  Reach reach_;
  Settings settings_;
  SearchChoice choice_;
  std::unique_ptr<Search> search_;
  // One of these two is the search, and the other is null.
  const ProvingSearch* prover_ = nullptr;
  paper::Annealing<>* annealing_ = nullptr;
  Steered steered_;
  double elapsed_ = 0;
  std::optional<double> began_;  // When the run was first advanced.
  std::int64_t iterations_ = 0;
  std::int64_t batch_ = 1;
  Profit bestProfit_ = -1;
  double secondsToBest_ = 0;
};

}  // namespace sopmv
