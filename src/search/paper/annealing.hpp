#pragma once

#include <limits>
#include <vector>

#include "model/random.hpp"
#include "search/paper/layer_decoder.hpp"
#include "search/paper/move.hpp"
#include "search/paper/parameters.hpp"
#include "search/search.hpp"
#include "search/stagecoach.hpp"

namespace sopmv::paper {

/// The simulated annealing of Lin, Guo and Wu (2024). Any correct Decoder gives the same walk;
/// the tests run it with a plain one.
template <class Decoder = LayerDecoder>
class Annealing final : public Search {
 public:
  Annealing(const Problem& problem, const Parameters& parameters, std::uint64_t seed)
      : problem_(&problem),
        parameters_(parameters),
        random_(seed),
        decoder_(problem),
        order_(problem.mandatorySets()),
        mandatoryCount_(sizeOf(order_)),
        temperature_(parameters.startTemperature) {
    for (const int set : problem.sets()) {
      if (!problem.mandatory(set) && !problem.terminal(set)) order_.push_back(set);
    }
    moveTo(decoder_.decode(order_, 0));
  }

  void step(double /*progress*/) override {
    if (exhausted()) return;
    ++moves_;
    movesMissingSets_ += current_.missing > 0 ? 1 : 0;
    if (buildingStart()) return tryStartSwap();

    const bool onlyMandatory = !foundFeasible() && mandatoryCount_ >= 2;
    const Move move = Move::draw(random_, onlyMandatory ? mandatoryCount_ : sizeOf(order_));
    attempt(move, false);
    if (++iterationsAtLevel_ == parameters_.iterationsPerLevel) {
      iterationsAtLevel_ = 0;
      if (!steering_.temperature) temperature_ *= parameters_.cooling;
    }
  }

  void steer(const Steering& steering) {
    steering_ = steering;
    temperature_ = steering.temperature.value_or(temperature_);
  }

  bool exhausted() const override { return order_.size() < 2; }
  Plan current() const override { return planOf(routeOf(order_, current_.served)); }
  double temperature() const override { return temperature_; }
  Tally tally() const override { return tally_; }
  Plan best() const override { return planOf(routeOf(bestSets_, sizeOf(bestSets_))); }
  Quality bestQuality() const override { return bestQuality_; }

  std::optional<StepReport> lastStep() const override {
    if (last_.move.from == last_.move.to) return std::nullopt;
    StepReport report;
    report.kind =
        last_.greedy ? StepReport::Kind::StartSwap : static_cast<StepReport::Kind>(last_.move.kind);
    report.verdict = last_.verdict;
    report.from = last_.move.from;
    report.to = last_.move.to;
    report.order = report.orderBefore = order_;
    if (last_.verdict.accepted)
      last_.move.undo(report.orderBefore);
    else
      last_.move.apply(report.order);
    report.before = planOf(routeOf(report.orderBefore, last_.servedBefore));
    report.candidate = planOf(routeOf(report.order, last_.served));
    return report;
  }

  const std::vector<int>& order() const { return order_; }
  const Decoding& decoding() const { return current_; }
  /// The move that first reached the best profit, from 1; 0 for the start.
  std::int64_t movesToBest() const { return movesToBest_; }
  /// How many moves began from a tour that misses a mandatory set.
  std::int64_t movesMissingSets() const { return movesMissingSets_; }

 private:
  struct Attempt {
    Move move{Move::Kind::Swap, 0, 0};
    bool greedy = false;
    int servedBefore = 0;
    int served = 0;
    Verdict verdict;
  };

  // The start swaps pairs of mandatory sets until a whole round of pairs brings no gain. It goes
  // a swap at a time, since with many mandatory sets it can outlast the time limit.
  bool buildingStart() const {
    return fruitlessSwaps_ < std::int64_t{mandatoryCount_} * (mandatoryCount_ - 1) / 2;
  }

  void tryStartSwap() {
    fruitlessSwaps_ = attempt(startSwap_, true) ? 0 : fruitlessSwaps_ + 1;
    if (++startSwap_.to < mandatoryCount_) return;
    startSwap_.from = (startSwap_.from + 1) % (mandatoryCount_ - 1);
    startSwap_.to = startSwap_.from + 1;
  }

  Verdict judge(double gain, bool greedy) {
    if (greedy || gain >= 0) return {gain, temperature_, std::nullopt, !greedy || gain > 0};
    Verdict verdict{gain, temperature_, random_.unit()};
    verdict.accepted = verdict.draw < verdict.probability();
    return verdict;
  }

  bool attempt(const Move& move, bool greedy) {
    move.apply(order_);
    const Decoding candidate = decoder_.decode(order_, move.firstChanged());
    last_ = {move, greedy, current_.served, candidate.served,
             judge(objective(candidate) - objective(current_), greedy)};
    tally_.count(last_.verdict);
    if (!last_.verdict.accepted) {
      // The penalty steers the walk, but never keeps a feasible tour from being reported.
      remember(candidate);
      move.undo(order_);
      return false;
    }
    moveTo(candidate);
    return true;
  }

  void moveTo(const Decoding& decoding) {
    decoder_.accept();
    current_ = decoding;
    remember(decoding);
  }

  void remember(const Decoding& decoding) {
    const Quality quality =
        Quality::ofTour(decoding.profit, decoding.length, problem_->budget(), decoding.missing);
    if (quality.feasible()) {
      if (!quality.betterThan(bestQuality_)) return;
      if (quality.profit != bestQuality_.profit) movesToBest_ = moves_;
      bestQuality_ = quality;
    } else {
      if (foundFeasible() || decoding.missing >= fewestMissing_) return;
      fewestMissing_ = decoding.missing;
    }
    bestSets_.assign(order_.begin(), order_.begin() + decoding.served);
  }

  double objective(const Decoding& decoding) const {
    const double penalty = steering_.penalty.value_or(parameters_.penalty);
    return problem_->profitScale().value(decoding.profit) - penalty * decoding.missing;
  }

  bool foundFeasible() const { return bestQuality_.feasible(); }

  Route routeOf(const std::vector<int>& sets, int count) const {
    return shortestRouteThrough(*problem_, {sets.data(), static_cast<size_t>(count)});
  }

  const Problem* problem_;
  Parameters parameters_;
  Steering steering_;
  Random random_;
  Decoder decoder_;
  std::vector<int> order_;
  int mandatoryCount_;
  Decoding current_;
  Attempt last_;
  Tally tally_;
  double temperature_;
  std::int64_t moves_ = 0;
  std::int64_t movesToBest_ = 0;
  std::int64_t movesMissingSets_ = 0;
  std::int64_t iterationsAtLevel_ = 0;
  Move startSwap_{Move::Kind::Swap, 0, 1};
  std::int64_t fruitlessSwaps_ = 0;
  std::vector<int> bestSets_;
  Quality bestQuality_;
  int fewestMissing_ = std::numeric_limits<int>::max();
};

}  // namespace sopmv::paper
