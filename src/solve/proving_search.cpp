#include "solve/proving_search.hpp"

#include <algorithm>
#include <cstdlib>

#include "exact/subsets/subset_programme.hpp"

namespace sopmv {
namespace {

// Shares of the run.
constexpr double kOpening = 0.3;
constexpr double kCheapProof = 0.25;

// With more sets the subset programme seldom ends within these numbers of states.
constexpr int kMaxSetsForCheapProof = 33;
constexpr std::int64_t kCheapLabels = 2'000'000;
constexpr std::int64_t kThoroughLabels = 8'000'000;

}  // namespace

ProvingSearch::ProvingSearch(const Problem& problem, const Settings& settings,
                             exact::ProgrammeFactory programmes)
    : problem_(&problem),
      thorough_(settings.algorithm == Algorithm::Exact && settings.proves),
      proves_(settings.proves),
      programmes_(thorough_ ? std::move(programmes) : nullptr),
      reach_(problem),
      search_(problem, reach_, settings.seed, routeOf(problem, settings.startNodeIds)),
      bound_(reach_.provesInfeasible() ? -1 : reach_.profitBound()) {
  if (!settings.only) return;
  stage_ = settings.only == ExactMethod::Subsets ? Stage::Conflict : Stage::Subsets;
  advanceStage(0);
  programmes_ = nullptr;
}

bool ProvingSearch::exhausted() const {
  if (stage_ == Stage::Closing && settled())
    return bound_ != reach_.profitBound() || search_.exhausted();
  return search_.exhausted();
}

void ProvingSearch::step(double progress) {
  if (stage_ == Stage::Opening) return open(progress);
  if (proving()) return prove(progress);
  // The search's own run is what the proof left of this one.
  search_.step((progress - resumed_ + interrupted_) / (1 - resumed_ + interrupted_));
}

// Long enough that the incumbent is most likely optimal, or that a tour is found if one is easy to
// find.
void ProvingSearch::open(double progress) {
  const double sets = problem_->setCount();
  const bool hasTour = bestQuality().feasible();
  const double wanted = (thorough_ && hasTour ? 40 * sets : 600) * sets;
  const double share = std::max(static_cast<double>(++openingSteps_) / wanted, progress / kOpening);
  search_.step(thorough_ ? std::min(share, 0.999) : progress);
  if (hasTour && settled() ? !provesLength() : share < 1) return;
  interrupted_ = progress;
  advanceStage(progress);
}

void ProvingSearch::prove(double progress) {
  fresh_ = false;
  if (const Route found = prover_->step(bestQuality()); !found.empty()) search_.offer(found);
  bound_ = std::min(bound_, prover_->bound());
  if (stage_ == Stage::Conflict) {
    const auto& finder = static_cast<const exact::ConflictFinder&>(*prover_);
    lowerBound_ = finder.lowerBound();
    conflict_ = finder.conflict();
  }
  const bool outOfTime =
      progress > interrupted_ + kCheapProof && (!thorough_ || stage_ == Stage::Subsets);
  if (prover_->finished() || outOfTime || (stage_ == Stage::Conflict && bestQuality().feasible()))
    advanceStage(progress);
}

void ProvingSearch::advanceStage(double progress) {
  prover_.reset();
  while (!prover_ && stage_ != Stage::Closing) {
    stage_ = static_cast<Stage>(static_cast<int>(stage_) + 1);
    if (proves_ &&
        (!settled() || stage_ == Stage::Conflict || (stage_ == Stage::Subsets && provesLength())))
      prover_ = proverFor(stage_);
  }
  fresh_ = prover_ != nullptr;
  resumed_ = std::min(progress, 0.999);
}

std::unique_ptr<exact::Prover> ProvingSearch::proverFor(Stage stage) {
  const Problem& problem = *problem_;
  if (stage == Stage::Conflict && !bestQuality().feasible()) {
    return std::make_unique<exact::ConflictFinder>(problem, reach_, search_.leader(), programmes_);
  }
  if (stage == Stage::Subsets && (thorough_ || problem.setCount() <= kMaxSetsForCheapProof)) {
    return exact::makeSubsetProgramme(problem, reach_, thorough_ ? kThoroughLabels : kCheapLabels);
  }
  if (stage == Stage::Cuts && programmes_ &&
      problem.nodeCount() <= exact::BranchAndCut::kMaxNodes) {
    return std::make_unique<exact::BranchAndCut>(problem, reach_, exact::Goal::MostProfit,
                                                 programmes_());
  }
  return nullptr;
}

Obstacle ProvingSearch::obstacle() const {
  Obstacle obstacle{checkRoute(*problem_, search_.leader()), lowerBound_, conflict_};
  if (bound_ >= 0) return obstacle;
  obstacle.lowerBound = std::max(lowerBound_, problem_->budget() + 1);
  // A proof that went through every tour names no smaller group than all.
  if (!conflict_) obstacle.conflict = {problem_->mandatorySets(), obstacle.lowerBound};
  for (int& set : obstacle.conflict->sets) set = problem_->setId(set);
  return obstacle;
}

}  // namespace sopmv
