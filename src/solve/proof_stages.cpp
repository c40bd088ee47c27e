#include "solve/proof_stages.hpp"

#include "exact/conflict/conflict_finder.hpp"
#include "exact/cuts/branch_and_cut.hpp"
#include "exact/subsets/subset_dp.hpp"
#include "exact/team/knapsack_bound.hpp"
#include "exact/team/team_conflicts.hpp"
#include "exact/team/team_dp.hpp"

namespace sopmv {
namespace {

// With more sets the subset DP seldom ends within these numbers of states.
constexpr int kMaxSetsForCheapProof = 33;
constexpr std::int64_t kCheapLabels = 2'000'000;
constexpr std::int64_t kThoroughLabels = 8'000'000;

// With several vehicles or wide windows, the team DP seldom ends in time beyond these.
constexpr int kMaxSetsForTeamProof = 19;

using Needed = ProofStage::Needed;

Needed neededForDp(const Problem& problem) {
  return provesShortest(problem) ? Needed::ForShortestToo : Needed::UntilProved;
}

std::vector<ProofStage> singleTourStages(const Problem& problem, const Reach& reach,
                                         const Search& heuristic, const Settings& settings,
                                         const exact::LpFactory& makeLp) {
  const bool thorough = settings.algorithm == Algorithm::Exact;
  const exact::LpFactory usableLp = thorough ? makeLp : nullptr;
  const auto conflicts = [&, usableLp] {
    const Route shortest = heuristic.shortestComplete().front().nodes;
    return std::make_unique<exact::ConflictFinder>(problem, reach, shortest, usableLp);
  };
  const auto subsets = [&, thorough] {
    return exact::makeSubsetDp(problem, reach, thorough ? kThoroughLabels : kCheapLabels);
  };
  const auto cuts = [&, usableLp] {
    return std::make_unique<exact::BranchAndCut>(problem, reach, exact::Goal::MostProfit,
                                                 usableLp());
  };

  std::vector<ProofStage> stages;
  if (!settings.only) stages.push_back({Needed::WithoutPlan, thorough, conflicts});
  if (settings.only != ExactMethod::Cuts &&
      (thorough || problem.setCount() <= kMaxSetsForCheapProof))
    stages.push_back({neededForDp(problem), false, subsets});
  if (settings.only != ExactMethod::Subsets && usableLp &&
      problem.nodeCount() <= exact::BranchAndCut::kMaxNodes)
    stages.push_back({Needed::UntilProved, true, cuts});
  return stages;
}

std::vector<ProofStage> teamStages(const Problem& problem, const Reach& reach,
                                   const Search& heuristic, const Settings& settings) {
  using exact::TeamGoal;
  const bool thorough = settings.algorithm == Algorithm::Exact;
  const auto conflicts = [&] {
    return std::make_unique<exact::TeamConflicts>(problem, reach, heuristic.best());
  };
  const auto knapsack = [&] { return std::make_unique<exact::KnapsackBound>(problem, reach); };
  const auto dpFor = [&, thorough](TeamGoal goal) {
    return [&, goal, thorough] {
      return exact::makeTeamDp(problem, reach, goal, thorough ? kThoroughLabels : kCheapLabels);
    };
  };
  const bool small = sizeOf(innerSetsWithin(problem, reach)) < kMaxSetsForTeamProof;

  std::vector<ProofStage> stages;
  if (!settings.only) {
    stages.push_back({Needed::WithoutPlan, false, conflicts});
    stages.push_back({Needed::WithoutPlan, false, dpFor(TeamGoal::AnyPlan)});
  }
  if (thorough && problem.nodeCount() <= exact::KnapsackBound::kMaxNodes)
    stages.push_back({Needed::UntilProved, false, knapsack});
  if (thorough || small || (problem.hasWindows() && problem.setCount() <= kMaxSetsForCheapProof)) {
    stages.push_back({neededForDp(problem), thorough && small,
                      dpFor(provesShortest(problem) ? TeamGoal::BestPlan : TeamGoal::MostProfit)});
  }
  return stages;
}

}  // namespace

bool provesShortest(const Problem& problem) {
  return problem.setCount() <= 13 && problem.nodeCount() <= 200;
}

std::vector<ProofStage> proofStages(const Problem& problem, const Reach& reach,
                                    const Search& heuristic, const Settings& settings,
                                    const exact::LpFactory& makeLp) {
  if (!settings.proves) return {};
  return problem.singleTour() ? singleTourStages(problem, reach, heuristic, settings, makeLp)
                              : teamStages(problem, reach, heuristic, settings);
}

}  // namespace sopmv
