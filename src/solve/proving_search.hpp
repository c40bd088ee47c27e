#pragma once

#include <memory>
#include <optional>

#include "search/phase.hpp"
#include "solve/explanation.hpp"
#include "solve/proof_stages.hpp"
#include "solve/search_choice.hpp"

namespace sopmv {

/// A heuristic, interrupted once to go through a list of attempts at a proof. `fast` tries only
/// what is cheap, and then searches on; `exact` goes on to branch and cut.
class ProvingSearch final : public Search {
 public:
  /// The problem and its reach must outlive it.
  ProvingSearch(const Problem& problem, const Reach& reach, SearchChoice choice,
                const Settings& settings, const exact::LpFactory& makeLp);

  void step(double progress) override;
  bool exhausted() const override;
  bool nextStepIsSlow() const override {
    return attempt_ ? attempt_->steps == 0 || attempt_->prover->stepsAreSlow()
                    : heuristic_->nextStepIsSlow();
  }
  Plan current() const override { return heuristic_->current(); }
  double temperature() const override { return heuristic_->temperature(); }
  std::optional<StepReport> lastStep() const override {
    return proving() ? std::nullopt : heuristic_->lastStep();
  }
  Tally tally() const override { return heuristic_->tally(); }
  Plan best() const override { return heuristic_->best(); }
  Quality bestQuality() const override { return heuristic_->bestQuality(); }
  void offer(const Plan& plan) override { heuristic_->offer(plan); }

  /// No plan earns more; -1 if there is no plan.
  Profit bound() const { return bound_; }
  bool proving() const { return attempt_ != nullptr; }
  /// While there is no plan.
  Explanation explanation() const {
    return explanationOf(*problem_, heuristic_->shortestComplete(), evidence_, bound_ < 0);
  }

 private:
  struct Attempt {
    const ProofStage* stage;
    std::unique_ptr<exact::Prover> prover;
    exact::Incumbent incumbent;
    std::int64_t steps = 0;
  };

  void searchBeforeProofs(double progress);
  void prove(double progress);
  void startNextStage(double progress);
  bool isNeeded(const ProofStage& stage) const;
  bool settled() const { return bound_ == bestQuality().profit; }

  const Problem* problem_;
  bool thorough_;
  const Reach* reach_;
  std::unique_ptr<Search> heuristic_;
  std::vector<ProofStage> stages_;
  size_t nextStage_ = 0;
  std::unique_ptr<Attempt> attempt_;
  Profit bound_;
  exact::BudgetEvidence evidence_;

  bool opening_ = true;  // The heuristic has not yet been interrupted.
  std::int64_t openingSteps_ = 0;
  double interrupted_ = 0;  // The run's progress at that time.
  Phase heuristicPhase_;
};

}  // namespace sopmv
