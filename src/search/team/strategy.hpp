#pragma once

#include <memory>

#include "search/team/goals.hpp"

namespace sopmv::team {

/// What a Strategy works with.
struct SearchState {
  SearchState(const Problem& original, const Reach& within, std::uint64_t seed)
      : problem(original),
        reach(within),
        random(seed),
        calibration(original, within),
        profitBound(within.profitBound()) {}

  /// Keeps the plan if it is the best so far.
  void consider(const RankedPlan& ranked) {
    if (best.plan.empty() || ranked.rank.betterThan(best.rank)) best = ranked;
  }
  bool collectedAll() const { return best.rank.feasible() && best.rank.sums.profit >= profitBound; }

  const Problem& problem;
  Reach reach;
  Random random;
  Calibration calibration;
  Profit profitBound;  // No plan earns more.
  RankedPlan best;
  Tally tally;
  std::int64_t steps = 0;
  double progress = 0;
  double expectedSteps = 0;  // Of the whole run; 0 while that is unknown.
};

/// Divides a run into coolings, and says where each begins.
class Strategy {
 public:
  virtual ~Strategy() = default;

  /// Whether the cooling is over, or none has begun.
  virtual bool wantsRestart() const = 0;
  virtual void restart() = 0;
  /// One step of the annealer.
  virtual void step() = 0;
  virtual bool exhausted() const = 0;
  /// A plan from elsewhere, well formed and in time.
  virtual void offer(const RankedPlan& ranked) = 0;
  /// Empty, unless it now leaves the rest of the run to elite restarts over these nodes.
  virtual std::vector<int> shortlist() const { return {}; }

  /// Only once a cooling has begun.
  virtual Plan current() const = 0;
  /// In the problem's integers.
  virtual double temperature() const = 0;
  virtual std::optional<StepReport> lastStep() const = 0;
};

/// A strategy whose steps are those of a PartAnnealer.
class PartStrategy : public Strategy {
 public:
  Plan current() const final { return planWith(annealer().current()); }
  double temperature() const final { return annealer().temperature(); }
  std::optional<StepReport> lastStep() const final {
    StepReport report;
    report.before = planWith(annealer().before());
    report.candidate = planWith(annealer().candidate());
    report.verdict = annealer().verdict();
    report.removedSets = annealer().removedSets();
    return report;
  }

 private:
  virtual const PartAnnealer& annealer() const = 0;
  /// The plan in which the annealer's subroutes have these routes.
  virtual Plan planWith(const Plan& routes) const = 0;
};

/// Anneals whole plans: new ones at first, and then children of the best.
std::unique_ptr<Strategy> makeEliteRestarts(SearchState& state, Part part);
/// Anneals a large problem from coarse to fine.
std::unique_ptr<Strategy> makeMultilevel(SearchState& state);
/// Shortens the longest route of the best plan, which must be feasible, and keeps its sets.
std::unique_ptr<Strategy> makeBalancing(SearchState& state);

}  // namespace sopmv::team
