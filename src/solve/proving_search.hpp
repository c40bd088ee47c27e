#pragma once

#include <memory>
#include <optional>

#include "exact/conflict/conflict_finder.hpp"
#include "search/fast/fast_search.hpp"
#include "solve/settings.hpp"

namespace sopmv {

/// Why no tour has been found.
struct Obstacle {
  Tour shortest;  // The shortest known way through the mandatory sets.
  Length lowerBound = 0;
  /// With a proof of infeasibility. Its sets are the file's ids.
  std::optional<exact::Conflict> conflict;
};

/// The fast search, interrupted once to try for a proof. `fast` tries only what is cheap, and then
/// searches on; `exact` goes on to branch and cut.
class ProvingSearch final : public Search {
 public:
  ProvingSearch(const Problem& problem, const Settings& settings,
                exact::ProgrammeFactory programmes);

  void step(double progress) override;
  bool exhausted() const override;
  bool nextStepIsSlow() const override {
    return stage_ == Stage::Conflict || stage_ == Stage::Cuts || fresh_;
  }
  Route current() const override { return search_.current(); }
  double temperature() const override { return search_.temperature(); }
  std::optional<StepReport> lastStep() const override {
    return proving() ? std::nullopt : search_.lastStep();
  }
  Tally tally() const override { return search_.tally(); }
  Route best() const override { return search_.best(); }
  Quality bestQuality() const override { return search_.bestQuality(); }
  void offer(const Route& route) override { search_.offer(route); }

  /// No tour earns more; -1 if there is no tour.
  Profit bound() const { return bound_; }
  bool proving() const { return stage_ != Stage::Opening && stage_ != Stage::Closing; }
  /// While there is no tour.
  Obstacle obstacle() const;

 private:
  enum class Stage { Opening, Conflict, Subsets, Cuts, Closing };

  void open(double progress);
  void prove(double progress);
  void advanceStage(double progress);
  std::unique_ptr<exact::Prover> proverFor(Stage stage);
  /// Whether the problem is so small that the shortest tour of the best profit is a moment's work.
  bool provesLength() const {
    return problem_->setCount() <= 13 && problem_->nodeCount() <= 200 && bound_ >= 0;
  }
  bool settled() const { return bound_ == bestQuality().profit; }

  const Problem* problem_;
  bool thorough_;
  bool proves_;
  exact::ProgrammeFactory programmes_;
  Reach reach_;
  fast::FastSearch search_;
  Stage stage_ = Stage::Opening;
  std::unique_ptr<exact::Prover> prover_;
  bool fresh_ = false;
  Profit bound_;
  Length lowerBound_ = 0;
  std::optional<exact::Conflict> conflict_;
  std::int64_t openingSteps_ = 0;
  /// The shares of the run at which the search was interrupted and resumed.
  double interrupted_ = 0;
  double resumed_ = 0;
};

}  // namespace sopmv
