#include "exact/subsets/subset_dp.hpp"

#include <algorithm>
#include <limits>
#include <unordered_set>

#include "exact/close_call.hpp"
#include "exact/subsets/completions.hpp"
#include "exact/subsets/mask_cursor.hpp"
#include "search/stagecoach.hpp"

namespace sopmv::exact {
namespace {

constexpr int kMaxNodes = 1000;
// Beyond this many, close calls are left in doubt.
constexpr size_t kMaxCloseCalls = 64;

template <class Cell>
class SubsetDp final : public Prover {
 public:
  SubsetDp(const Problem& problem, const Reach& reach, std::int64_t maxLabels)
      : problem_(&problem),
        reach_(&reach),
        reachable_(problem, reach, innerSetsWithin(problem, reach)),
        cases_(endCases(problem)),
        maxLabels_(maxLabels) {
    openCase();
  }

  Plan step(Incumbent& incumbent) override {
    const Quality before = incumbent.quality();
    switch (phase_) {
      case Phase::SecondHalves:
        extendSecondHalves();
        break;
      case Phase::Indexing:
        indexSecondHalves();
        break;
      case Phase::FirstHalves:
        extendFirstHalves(incumbent);
        break;
    }
    return incumbent.quality().betterThan(before) ? incumbent.plan() : Plan{};
  }

  bool finished() const override {
    return cases_.empty() ||
           backward_->labelCount() + (forward_ ? forward_->labelCount() : 0) > maxLabels_;
  }
  Profit openBound() const override { return cases_.empty() ? -1 : reach_->profitBound(); }
  bool stepsAreSlow() const override { return false; }

 private:
  using Paths = HalfPaths<Cell>;
  /// For each case of the tour's ends, in this order.
  enum class Phase { SecondHalves, Indexing, FirstHalves };

  Length budget() const { return problem_->proofBudget(); }
  Length half() const { return budget() / 2; }
  int original(int node) const { return reachable_.problemNode(node); }
  /// Where both ways are alike, the second halves serve as the first too.
  const Paths& firstHalves() const { return forward_ ? *forward_ : *backward_; }

  int startFor(int node) const {
    return cheapest(cases_.back().starts,
                    [&](int start) { return problem_->distance(start, node); });
  }
  int finishFor(int node) const {
    return cheapest(cases_.back().finishes,
                    [&](int finish) { return problem_->distance(node, finish); });
  }

  /// Moves to the table's next mask: the empty one if there is no cursor yet.
  bool advance(const Paths& paths) {
    if (cursor_) return cursor_->advance();
    cursor_ = std::make_unique<MaskCursor<Cell>>(paths);
    return true;
  }

  void openCase() {
    phase_ = Phase::SecondHalves;
    cursor_.reset();
    completions_.clear();
    forward_.reset();
    toFinish_.clear();
    for (int node = 0; node < reachable_.size(); ++node) {
      toFinish_.push_back(problem_->distance(original(node), finishFor(original(node))));
    }
    const typename Paths::Geometry fromEnd{
        [&](int a, int b) { return problem_->distance(original(b), original(a)); },
        [&](int node) { return toFinish_[node]; },
        [&](int node) { return reach_->fromStart(original(node)); }};
    backward_ = std::make_unique<Paths>(reachable_, fromEnd, budget(), half());
  }

  void extendSecondHalves() {
    if (advance(*backward_)) return backward_->extend(cursor_->sets(), cursor_->arrivals());
    cursor_.reset();
    phase_ = reachable_.size() > 0 ? Phase::Indexing : Phase::FirstHalves;
    if (problem_->closed() && problem_->symmetric()) return;
    const typename Paths::Geometry fromStart{
        [&](int a, int b) { return problem_->distance(original(a), original(b)); },
        [&](int node) { return problem_->distance(startFor(original(node)), original(node)); },
        [&](int node) { return reach_->toEnd(original(node)); }};
    forward_ = std::make_unique<Paths>(reachable_, fromStart, budget(), half());
  }

  void indexSecondHalves() {
    completions_.emplace_back(reachable_, backward_->labels(sizeOf(completions_)), budget());
    if (sizeOf(completions_) == reachable_.size()) phase_ = Phase::FirstHalves;
  }

  void extendFirstHalves(Incumbent& incumbent) {
    if (!advance(firstHalves())) {
      cases_.pop_back();
      if (!cases_.empty()) openCase();
      return;
    }
    if (forward_) forward_->extend(cursor_->sets(), cursor_->arrivals());
    closeDirectly(incumbent);
    join(incumbent);
  }

  /// Tours that pass the half of the budget on their last edge, or never.
  void closeDirectly(Incumbent& incumbent) {
    const Mask sets = cursor_->sets();
    if ((reachable_.mandatory() & ~sets) != 0) return;
    const Profit profit = problem_->terminalProfit() + reachable_.profit(sets);
    const auto promising = [&](Length length) {
      return length <= budget() && incumbent.mayBeBeatenBy({profit, length});
    };
    for (const int start : sets == 0 ? cases_.back().starts : IndexRange{}) {
      if (promising(problem_->distance(start, finishFor(start))))
        propose({start, finishFor(start)}, sets, incumbent);
    }
    for (const auto& [node, length] : cursor_->ends()) {
      if (!promising(length + toFinish_[node])) continue;
      propose(routeOf(firstHalves().traceBack(sets & ~reachable_.bit(node), node, length), {node}),
              sets, incumbent);
    }
  }

  void join(Incumbent& incumbent) {
    const Mask sets = cursor_->sets();
    const Profit profit = problem_->terminalProfit() + reachable_.profit(sets);
    const Paths& paths = firstHalves();
    int node = 0;
    Length arrival = 0;
    const Completions::Found found = [&](const Label& rest) {
      propose(routeOf(paths.traceBack(sets, node, arrival),
                      backward_->traceBack(rest.sets & ~reachable_.bit(node), node, rest.length)),
              sets | rest.sets, incumbent);
    };
    for (; node < reachable_.size(); ++node) {
      arrival = cursor_->arrivals()[node];
      if (arrival > half() && paths.mayGoOnTo(sets, node, arrival))
        completions_[node].forEachPromising({sets, profit, arrival}, incumbent, found);
    }
  }

  void propose(const Route& route, Mask sets, Incumbent& incumbent) {
    if (incumbent.consider(planOf(route)) != Incumbent::Outcome::Infeasible ||
        closeCalls_.contains(sets))
      return;
    if (closeCalls_.size() == kMaxCloseCalls)
      return incumbent.doubt(measure(*problem_, route).profit);
    closeCalls_.insert(sets);
    const CloseCall call = settleCloseCall(*problem_, *reach_, 0, innerSets(*problem_, route));
    if (call.undecided) incumbent.doubt(measure(*problem_, route).profit);
    if (!call.route.empty()) incumbent.consider(planOf(call.route));
  }

  /// Both halves begin with the node where they meet.
  Route routeOf(const std::vector<int>& toStart, const std::vector<int>& toFinish) const {
    Route route{startFor(original(toStart.back()))};
    for (int stop = sizeOf(toStart) - 1; stop > 0; --stop) route.push_back(original(toStart[stop]));
    for (const int node : toFinish) route.push_back(original(node));
    route.push_back(finishFor(route.back()));
    return route;
  }

  const Problem* problem_;
  const Reach* reach_;
  ReachableSets reachable_;
  std::vector<Ends> cases_;  // Still to do; the present one at the back.
  std::int64_t maxLabels_;
  Phase phase_ = Phase::SecondHalves;
  std::vector<Length> toFinish_;
  std::unique_ptr<Paths> backward_;
  std::unique_ptr<Paths> forward_;
  std::unique_ptr<MaskCursor<Cell>> cursor_;
  std::vector<Completions> completions_;
  std::unordered_set<Mask> closeCalls_;
};

}  // namespace

std::unique_ptr<Prover> makeSubsetDp(const Problem& problem, const Reach& reach,
                                     std::int64_t maxLabels) {
  const int sets = sizeOf(innerSetsWithin(problem, reach));
  int nodes = 0;
  for (const int node : problem.nodes()) nodes += reach.covers(node) ? 1 : 0;
  if (sets > ReachableSets::kMaxSets || nodes > kMaxNodes || reach.provesInfeasible())
    return nullptr;
  if (problem.proofBudget() < std::numeric_limits<std::int32_t>::max() / 2)
    return std::make_unique<SubsetDp<std::int32_t>>(problem, reach, maxLabels);
  return std::make_unique<SubsetDp<std::int64_t>>(problem, reach, maxLabels);
}

}  // namespace sopmv::exact
