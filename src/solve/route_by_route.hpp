#pragma once

#include <memory>
#include <optional>

#include "model/reach.hpp"
#include "search/team/team_search.hpp"

namespace sopmv {

/// The search for a few routes through many sets in equal shifts without windows. There the search
/// for a single tour is better at a long route than the team search. So that is interrupted
/// once, and each vehicle in turn gets the best single tour through what the others leave.
///
/// A turn cannot pass a mandatory set to another vehicle. Where there are many, they are first
/// shared out by splitting a short tour through them all.
class RouteByRoute final : public Search {
 public:
  using SearchMaker = std::unique_ptr<Search> (*)(const Problem&, const Reach&, std::uint64_t seed,
                                                  const Plan& start);

  /// The problem and its reach must outlive it.
  RouteByRoute(const Problem& problem, const Reach& reach, bool large, std::uint64_t seed,
               const Plan& start, SearchMaker makeTourSearch);

  void step(double progress) override;
  bool exhausted() const override { return !turn_ && team_.exhausted(); }
  bool nextStepIsSlow() const override { return stageIsOver() || active().nextStepIsSlow(); }
  Plan current() const override;
  double temperature() const override { return active().temperature(); }
  Tally tally() const override;
  std::optional<StepReport> lastStep() const override;
  Plan best() const override { return team_.best(); }
  Quality bestQuality() const override { return team_.bestQuality(); }
  void offer(const Plan& plan) override { team_.offer(plan); }
  void settleProfit() override { team_.settleProfit(); }

 private:
  static constexpr int kAllVehicles = -1;
  /// The search for one vehicle's route, or for the tour through the mandatory sets of them all.
  struct Turn {
    int vehicle;
    Problem problem;
    Reach reach;
    std::unique_ptr<Search> search;
    Quality passedOn;
    std::int64_t steps = 0;
  };

  const Search& active() const {
    return turn_ ? *turn_->search : static_cast<const Search&>(team_);
  }
  double ownProgress() const;
  bool turnsAreOfUse() const;
  bool stageIsOver() const;
  void beginNextStage();
  void beginMandatoryTurn();
  void beginTurn();
  void searchWithout(int vehicle, const std::vector<bool>& takenSets, const Route& start);
  void endTurn();
  void passOnRoute();
  Plan withRoute(int vehicle, const Plan& single) const;

  const Problem* problem_;
  const Reach* reach_;
  SearchMaker makeTourSearch_;
  Random random_;
  team::TeamSearch team_;  // It also keeps the best plan.
  std::unique_ptr<Turn> turn_;
  int turnsBegun_ = 0;
  Plan routes_;     // By vehicle; empty for one that is not in use.
  Plan sharedOut_;  // The mandatory sets, if that has been done and the routes fit.
  Tally ofEndedTurns_;

  double progress_ = 0;
  Phase phase_;  // Of the active search.
  enum class Stage { Beginning, TeamUntilInterruption, TeamUntilPlan, Turns, TeamToTheEnd };
  Stage stage_ = Stage::Beginning;
  double teamProgress_ = 0;
};

}  // namespace sopmv
