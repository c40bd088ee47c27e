#include "exact/subsets/subset_programme.hpp"

#include <algorithm>
#include <limits>

#include "exact/subsets/completions.hpp"
#include "search/stagecoach.hpp"

namespace sopmv::exact {
namespace {

constexpr int kMaxNodes = 1000;

template <class Cell>
class SubsetProgramme final : public Prover {
 public:
  SubsetProgramme(const Problem& problem, const Reach& reach, std::int64_t maxLabels)
      : problem_(&problem),
        reach_(&reach),
        universe_(problem, reach),
        cases_(endCases(problem)),
        maxLabels_(maxLabels),
        bound_(reach.profitBound()) {
    openCase();
  }

  Route step(const Quality& incumbent) override {
    Quality best = incumbent;
    Route found;
    if (forward_ == nullptr) {
      if (!backward_->advance()) startForward();
    } else if (sizeOf(completions_) < universe_.size()) {
      completions_.emplace_back(universe_, backward_->labels(sizeOf(completions_)),
                                problem_->budget());
    } else if (forward_->advance()) {
      found = closeDirectly(best);
      if (Route joined = join(best); !joined.empty()) found = std::move(joined);
    } else {
      cases_.pop_back();
      if (cases_.empty())
        bound_ = incumbent.profit;
      else
        openCase();
    }
    const std::int64_t ahead =
        forward_ == nullptr || forward_ == backward_ ? 0 : forward_->labelCount();
    if (backward_->labelCount() + ahead > maxLabels_) cases_.clear();
    return found;
  }

  bool finished() const override { return cases_.empty(); }
  Profit bound() const override { return bound_; }

 private:
  using Paths = HalfPaths<Cell>;

  Length half() const { return problem_->budget() / 2; }
  int original(int node) const { return universe_.problemNode(node); }

  /// The node of this range with the least `cost`.
  template <class Cost>
  static int cheapest(IndexRange nodes, Cost cost) {
    int best = nodes.first;
    for (const int node : nodes) best = cost(node) < cost(best) ? node : best;
    return best;
  }
  int startFor(int node) const {
    return cheapest(cases_.back().starts,
                    [&](int start) { return problem_->distance(start, node); });
  }
  int finishFor(int node) const {
    return cheapest(cases_.back().finishes,
                    [&](int finish) { return problem_->distance(node, finish); });
  }

  void openCase() {
    completions_.clear();
    forward_ = nullptr;
    toFinish_.clear();
    for (int node = 0; node < universe_.size(); ++node) {
      toFinish_.push_back(problem_->distance(original(node), finishFor(original(node))));
    }
    const typename Paths::Geometry fromEnd{
        [&](int a, int b) { return problem_->distance(original(b), original(a)); },
        [&](int node) { return toFinish_[node]; },
        [&](int node) { return reach_->fromStart(original(node)); }};
    backward_ = std::make_shared<Paths>(universe_, fromEnd, problem_->budget(), half());
  }

  void startForward() {
    if (problem_->closed() && problem_->distances().symmetric()) {
      forward_ = backward_;
      return forward_->rewind();
    }
    const typename Paths::Geometry fromStart{
        [&](int a, int b) { return problem_->distance(original(a), original(b)); },
        [&](int node) { return problem_->distance(startFor(original(node)), original(node)); },
        [&](int node) { return reach_->toEnd(original(node)); }};
    forward_ = std::make_shared<Paths>(universe_, fromStart, problem_->budget(), half());
  }

  /// Tours that pass the half of the budget on their last edge, or never.
  Route closeDirectly(Quality& best) const {
    const Mask sets = forward_->sets();
    Route found;
    const Profit profit = problem_->terminalProfit() + universe_.profit(sets);
    const auto improves = [&](Length length) {
      const bool better = (universe_.mandatory() & ~sets) == 0 && length <= problem_->budget() &&
                          Quality{profit, length}.betterThan(best);
      if (better) best = {profit, length};
      return better;
    };
    for (const int start : sets == 0 ? cases_.back().starts : IndexRange{}) {
      if (improves(problem_->distance(start, finishFor(start)))) found = {start, finishFor(start)};
    }
    for (const auto& [node, length] : forward_->ends()) {
      if (!improves(length + toFinish_[node])) continue;
      found = routeOf(forward_->traceBack(sets & ~universe_.bit(node), node, length), {node});
    }
    return found;
  }

  Route join(Quality& best) const {
    const Mask sets = forward_->sets();
    const Profit profit = problem_->terminalProfit() + universe_.profit(sets);
    Route found;
    for (const int node : forward_->nodes()) {
      const Length arrival = forward_->arrival(node);
      if (arrival <= half() || !forward_->mayGoOnTo(node)) continue;
      if (const Label* rest = completions_[node].improve({sets, profit, arrival}, best)) {
        found =
            routeOf(forward_->traceBack(sets, node, arrival),
                    backward_->traceBack(rest->sets & ~universe_.bit(node), node, rest->length));
      }
    }
    return found;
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
  Universe universe_;
  std::vector<Ends> cases_;  // Still to do; the present one at the back.
  std::int64_t maxLabels_;
  Profit bound_;
  std::vector<Length> toFinish_;
  std::shared_ptr<Paths> backward_;
  std::shared_ptr<Paths> forward_;  // The same paths, where both ways are alike.
  std::vector<Completions> completions_;
};

}  // namespace

std::unique_ptr<Prover> makeSubsetProgramme(const Problem& problem, const Reach& reach,
                                            std::int64_t maxLabels) {
  int sets = 0;
  for (const int set : problem.sets())
    sets += !problem.terminal(set) && reach.coversSet(set) ? 1 : 0;
  int nodes = 0;
  for (const int node : problem.nodes()) nodes += reach.covers(node) ? 1 : 0;
  if (sets > Universe::kMaxSets || nodes > kMaxNodes || reach.provesInfeasible()) return nullptr;
  if (problem.budget() < std::numeric_limits<std::int32_t>::max() / 2) {
    return std::make_unique<SubsetProgramme<std::int32_t>>(problem, reach, maxLabels);
  }
  return std::make_unique<SubsetProgramme<std::int64_t>>(problem, reach, maxLabels);
}

}  // namespace sopmv::exact
