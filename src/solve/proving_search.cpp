#include "solve/proving_search.hpp"

#include <algorithm>

namespace sopmv {
namespace {

// Shares of the run.
constexpr double kOpening = 0.3;
constexpr double kHurriedProofs = 0.25;

}  // namespace

ProvingSearch::ProvingSearch(const Problem& problem, const Reach& reach, SearchChoice choice,
                             const Settings& settings, const exact::LpFactory& makeLp)
    : problem_(&problem),
      thorough_(settings.algorithm == Algorithm::Exact && settings.proves),
      reach_(&reach),
      heuristic_(makeSearch(choice, problem, reach, settings.seed,
                            assignShifts(problem, settings.start).plan)),
      stages_(proofStages(problem, reach, *heuristic_, settings, makeLp)),
      bound_(reach.provesInfeasible() ? -1 : reach.profitBound()) {
  if (settings.only) startNextStage(0);
}

bool ProvingSearch::exhausted() const {
  if (proving()) return false;
  // The heuristic still shortens a plan that has all profit, or where that was asked for.
  const bool shortens = bound_ == reach_->profitBound() ||
                        (bound_ >= 0 && problem_->preference() != Preference::Time);
  return heuristic_->exhausted() || (!opening_ && settled() && !shortens);
}

void ProvingSearch::step(double progress) {
  if (opening_) return searchBeforeProofs(progress);
  if (proving()) return prove(progress);
  heuristic_->step(heuristicPhase_.progressAt(progress));
}

// Long enough that the best plan is most likely optimal, or that a plan is found if one is easy to
// find.
void ProvingSearch::searchBeforeProofs(double progress) {
  const double sets = problem_->setCount();
  const bool hasPlan = bestQuality().feasible();
  const double wanted = (thorough_ && hasPlan ? std::min(40 * sets, 5000.0) : 600) * sets;
  const double share = std::max(static_cast<double>(++openingSteps_) / wanted, progress / kOpening);
  heuristic_->step(thorough_ ? std::min(share, 0.999) : progress);
  if (hasPlan && settled() ? !provesShortest(*problem_) : share < 1) return;
  interrupted_ = progress;
  startNextStage(progress);
}

void ProvingSearch::prove(double progress) {
  auto& [stage, prover, incumbent, steps] = *attempt_;
  if (bestQuality().feasible() && bestQuality().betterThan(incumbent.quality()))
    incumbent.consider(best());
  heuristic_->offer(prover->step(incumbent));
  ++steps;
  bound_ = std::min(bound_, incumbent.bound(prover->openBound()));
  prover->explain(evidence_);

  const bool outOfTime = !stage->unhurried && progress > interrupted_ + kHurriedProofs;
  const bool overtaken = stage->needed == ProofStage::Needed::WithoutPlan && !isNeeded(*stage);
  if (prover->finished() || outOfTime || overtaken) startNextStage(progress);
}

void ProvingSearch::startNextStage(double progress) {
  opening_ = false;
  // The heuristic's phase is the run without the proofs.
  heuristicPhase_.begins = std::min(progress, 0.999) - interrupted_;
  attempt_.reset();
  while (!attempt_ && nextStage_ < stages_.size()) {
    const ProofStage& stage = stages_[nextStage_++];
    if (auto prover = isNeeded(stage) ? stage.start() : nullptr)
      attempt_ = std::make_unique<Attempt>(
          Attempt{&stage, std::move(prover), exact::Incumbent(*problem_)});
  }
  if (bound_ >= 0 && settled()) heuristic_->settleProfit();
}

bool ProvingSearch::isNeeded(const ProofStage& stage) const {
  if (stage.needed == ProofStage::Needed::WithoutPlan) return !bestQuality().feasible();
  return !settled() || (stage.needed == ProofStage::Needed::ForShortestToo && bound_ >= 0);
}

}  // namespace sopmv
