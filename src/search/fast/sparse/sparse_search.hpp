#pragma once

#include "search/fast/profit_weight_manager.hpp"
#include "search/fast/sparse/evolution.hpp"
#include "search/fast/sparse/sparse_annealer.hpp"
#include "search/pace.hpp"
#include "search/search.hpp"

namespace sopmv::fast {

/// The fast search for a single tour among very many sets. A SparseAnnealer makes the iterations,
/// and an Evolution says what to anneal.
class SparseSearch final : public Search {
 public:
  /// What is usable of `start` is the first best tour, if that is not empty.
  SparseSearch(const Problem& problem, const Reach& reach, std::uint64_t seed,
               const Route& start = {});

  void step(double progress) override;
  bool exhausted() const override {
    return annealing_.goal == Restart::Goal::MinimiseLength && stepsLeft_ == 0;
  }
  bool nextStepIsSlow() const override { return stepsLeft_ == 0; }
  Plan current() const override { return planOf(annealer_.current()); }
  double temperature() const override {
    return annealing_.objective.temperature / sparse_.problem.lengthScale().factor();
  }
  std::optional<StepReport> lastStep() const override;
  Tally tally() const override { return tally_; }
  Plan best() const override;
  Quality bestQuality() const override { return evolution_.bestQuality(); }
  Plan shortestComplete() const override { return planOf(evolution_.best()); }
  void offer(const Plan& plan) override;

 private:
  void begin(SparseAnnealing annealing);
  bool goalReached() const;
  void keepIfBest();

  Reach reach_;
  Random random_;
  SparseProblem sparse_;
  SparseAnnealer annealer_;
  Evolution evolution_;
  ProfitWeightManager weights_;
  SparseAnnealing annealing_;
  Pace pace_;
  Tally tally_;
  double cooling_ = 1;
  std::int64_t steps_ = 0;
  std::int64_t stepsLeft_ = 0;
  std::int64_t copyAllowedAt_ = 0;  // A step.
};

}  // namespace sopmv::fast
