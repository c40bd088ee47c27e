#include "search/fast/annealer.hpp"
#include "search/fast/moves/choose_nodes.hpp"
#include "search/fast/moves/drop.hpp"
#include "search/fast/moves/recreate.hpp"
#include "search/fast/moves/relocate.hpp"
#include "search/fast/moves/ruin.hpp"
#include "search/fast/moves/two_opt.hpp"
#include "search/fast/tuning.hpp"

namespace sopmv::fast {
namespace {

template <class Cell>
class DenseAnnealer final : public Annealer {
 public:
  DenseAnnealer(const Problem& problem, Selection selection, Random& random)
      : problem_(problem, std::move(selection)),
        context_(problem_, random),
        chooser_(problem_),
        best_(problem_),
        hasChoices_(problem_.nodeCount() > problem_.setCount()) {}

  void load(const Route& route, const Objective& objective) override {
    context_.objective = objective;
    context_.candidate.assign(route);
    bestQuality_ = {};
    updateBest();
    accept();
  }

  Verdict step(const Objective& objective) override {
    DenseRoute<Cell>& candidate = context_.candidate;
    context_.objective = objective;
    candidate.copy(context_.current);
    context_.insertionQueue.clear();
    ++context_.iteration;

    verdict_ = {0, objective.temperature, std::nullopt, false};
    const int forcedSet = perturb();
    recreate(context_);
    context_.findNewEdges();
    if (context_.newEdges.empty()) return verdict_;
    twoOpt(context_);
    chooseNodes();
    updateBest();
    bool dropped = false;
    while (candidate.length() > context_.objective.budget && dropWorst(context_, forcedSet))
      dropped = true;
    if (dropped) {
      chooseNodes();
      updateBest();
    }
    assert(candidate.consistent());

    const double gain = context_.objective.gain(candidate.profit() - context_.current.profit(),
                                                context_.current.length(), candidate.length());
    verdict_.gain = gain;
    if (gain < 0) verdict_.draw = context_.random.unit();
    verdict_.accepted = !verdict_.draw || *verdict_.draw < verdict_.probability();
    if (verdict_.accepted) accept();
    return verdict_;
  }

  Route current() const override { return context_.current.nodes(); }
  Length currentLength() const override { return context_.current.length(); }
  StepReport lastStep() const override {
    StepReport report;
    report.verdict = verdict_;
    const Route before = (verdict_.accepted ? context_.candidate : context_.current).nodes();
    report.before = planOf(before);
    report.candidate = planOf((verdict_.accepted ? context_.current : context_.candidate).nodes());
    std::copy_if(before.begin(), before.end(), std::back_inserter(report.removedSets),
                 [&](int node) { return context_.queued(problem_.setOf(node)); });
    return report;
  }
  Route best() const override { return best_.nodes(); }
  Quality bestQuality() const override { return bestQuality_; }

 private:
  static constexpr Tuning::Perturbation kParams = kTuning.perturbation;

  /// Changes the candidate before recreate. Returns the set that it forced in, or -1.
  int perturb() {
    Random& random = context_.random;
    const double kind = random.unit();
    if (kind < kParams.forcedInsertionChance) return forceInsertion();
    if (kind < kParams.forcedInsertionChance + kParams.relocationChance) {
      relocate();
    } else {
      ruin(context_, context_.candidate.node(random.below(context_.candidate.size())));
    }
    return -1;
  }

  /// Ruins around a random node and inserts its set at any cost: an unvisited set to try a new
  /// region, or a visited one to serve it elsewhere. Returns the set, or -1 if it is fixed.
  int forceInsertion() {
    Random& random = context_.random;
    DenseRoute<Cell>& candidate = context_.candidate;
    int node = random.below(problem_.nodeCount());
    for (int left = kParams.unvisitedRedraws; left > 0 && candidate.visits(problem_.setOf(node));
         --left)
      node = random.below(problem_.nodeCount());
    const int set = problem_.setOf(node);
    if (candidate.visits(set) && !problem_.fixed(set)) {
      int position = 1;
      while (candidate.set(position) != set) ++position;
      candidate.erase({position, position + 1});
      context_.enqueue(set);
    }
    ruin(context_, node);
    if (candidate.visits(set)) return -1;
    const IndexRange nodes =
        random.chance(kParams.exactNodeChance) ? IndexRange{node, node + 1} : problem_.nodesOf(set);
    insert(context_, cheapestInsertion(context_, nodes));
    return set;
  }

  void relocate() {
    Random& random = context_.random;
    const bool depotCanMove =
        problem_.selection().closed && problem_.nodesOf(context_.candidate.set(0)).size() > 1;
    const int centre = depotCanMove && random.chance(kParams.depotChance)
                           ? relocateDepot(context_)
                           : relocateSegment(context_);
    if (random.chance(kParams.ruinAfterRelocationChance)) ruin(context_, centre);
  }

  void chooseNodes() {
    if (!hasChoices_) return;
    context_.findNewEdges();
    chooser_.improve(context_);
  }

  void updateBest() {
    const DenseRoute<Cell>& candidate = context_.candidate;
    const Quality quality =
        Quality::ofTour(candidate.profit(), candidate.length(), context_.objective.budget);
    if (!quality.betterThan(bestQuality_)) return;
    bestQuality_ = quality;
    best_.copy(candidate);
  }

  void accept() {
    std::swap(context_.current, context_.candidate);
    context_.indexCurrentEdges(context_.candidate);
  }

  DenseProblem<Cell> problem_;
  MoveContext<Cell> context_;
  NodeChooser<Cell> chooser_;
  DenseRoute<Cell> best_;
  Quality bestQuality_;
  Verdict verdict_;
  bool hasChoices_;  // Whether any set has several nodes.
};

}  // namespace

std::unique_ptr<Annealer> makeDenseAnnealer(const Problem& problem, Selection selection,
                                            Random& random) {
  const Length longest = problem.longestDistance();
  assert(2 * longest < kFar<std::int64_t>);
  if (longest <= kFar<std::int16_t>) {
    return std::make_unique<DenseAnnealer<std::int16_t>>(problem, std::move(selection), random);
  }
  if (2 * longest < kFar<std::int32_t>) {
    return std::make_unique<DenseAnnealer<std::int32_t>>(problem, std::move(selection), random);
  }
  return std::make_unique<DenseAnnealer<std::int64_t>>(problem, std::move(selection), random);
}

}  // namespace sopmv::fast
