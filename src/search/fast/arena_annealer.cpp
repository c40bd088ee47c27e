#include "search/fast/annealer.hpp"
#include "search/fast/moves/choose_nodes.hpp"
#include "search/fast/moves/drop.hpp"
#include "search/fast/moves/recreate.hpp"
#include "search/fast/moves/relocate.hpp"
#include "search/fast/moves/ruin.hpp"
#include "search/fast/moves/two_opt.hpp"

namespace sopmv::fast {
namespace {

constexpr double kForceChance = 0.3;
constexpr double kRelocateChance = 0.05;

template <class Cell>
class ArenaAnnealer final : public Annealer {
 public:
  ArenaAnnealer(const Problem& problem, Selection selection, Random& random)
      : arena_(problem, std::move(selection)),
        shop_(arena_, random),
        chooser_(arena_),
        best_(arena_),
        lockLength_(Length{kFar<Cell>} * sizeOf(arena_.selection().locks)),
        hasChoices_(arena_.nodeCount() > arena_.setCount()) {}

  void load(const Route& route, const Objective& objective) override {
    setObjective(objective);
    shop_.trial.assign(route);
    bestQuality_ = {};
    noteBest();
    accept();
  }

  Verdict step(const Objective& objective) override {
    Walk<Cell>& trial = shop_.trial;
    setObjective(objective);
    trial.copy(shop_.current);
    shop_.candidates.clear();
    ++shop_.iteration;

    verdict_ = {0, objective.temperature, std::nullopt, false};
    const int forcedSet = perturb();
    recreate(shop_);
    shop_.findNewEdges();
    if (shop_.touched.empty()) return verdict_;
    twoOpt(shop_);
    chooseNodes();
    noteBest();
    bool dropped = false;
    while (trial.length() > shop_.objective.budget && dropWorst(shop_, forcedSet)) dropped = true;
    if (dropped) {
      chooseNodes();
      noteBest();
    }
    assert(trial.consistent());

    const double gain = shop_.objective.gain(trial.profit() - shop_.current.profit(),
                                             shop_.current.length(), trial.length());
    verdict_.gain = gain;
    if (gain < 0) verdict_.draw = shop_.random.unit();
    verdict_.accepted = !verdict_.draw || *verdict_.draw < verdict_.probability();
    if (verdict_.accepted) accept();
    return verdict_;
  }

  Route current() const override { return shop_.current.nodes(); }
  Length currentLength() const override { return shop_.current.length() + lockLength_; }
  StepReport lastStep() const override {
    StepReport report;
    report.verdict = verdict_;
    report.before = (verdict_.accepted ? shop_.trial : shop_.current).nodes();
    report.candidate = (verdict_.accepted ? shop_.current : shop_.trial).nodes();
    std::copy_if(report.before.begin(), report.before.end(), std::back_inserter(report.removedSets),
                 [&](int node) { return shop_.offeredIn[arena_.setOf(node)] == shop_.iteration; });
    return report;
  }
  Route best() const override { return best_.nodes(); }
  Quality bestQuality() const override { return bestQuality_; }

 private:
  void setObjective(const Objective& objective) {
    shop_.objective = objective;
    shop_.objective.budget -= lockLength_;
  }

  /// Ruins the trial around some node. Returns the set that it forced in, or -1.
  int perturb() {
    Random& random = shop_.random;
    Walk<Cell>& trial = shop_.trial;
    const double kind = random.unit();
    if (kind < kForceChance) {
      // Any node: of an unvisited set, to try a new region, or of a visited one, to serve it
      // elsewhere.
      int node = random.below(arena_.nodeCount());
      for (int tries = 2; tries > 0 && trial.visits(arena_.setOf(node)); --tries)
        node = random.below(arena_.nodeCount());
      const int set = arena_.setOf(node);
      if (trial.visits(set) && !arena_.fixed(set)) {
        int position = 1;
        while (trial.set(position) != set) ++position;
        trial.erase({position, position + 1});
        shop_.offer(set);
      }
      ruin(shop_, node);
      if (trial.visits(set)) return -1;
      insert(shop_, cheapestInsertion(shop_, random.chance(0.8) ? IndexRange{node, node + 1}
                                                                : arena_.nodesOf(set)));
      return set;
    }
    if (kind < kForceChance + kRelocateChance) {
      const bool depotMoves = arena_.selection().closed && arena_.nodesOf(trial.set(0)).size() > 1;
      const int centre =
          depotMoves && random.chance(0.5) ? relocateDepot(shop_) : relocateStretch(shop_);
      if (random.chance(0.5)) ruin(shop_, centre);
    } else {
      ruin(shop_, trial.node(random.below(trial.size())));
    }
    return -1;
  }

  void chooseNodes() {
    if (!hasChoices_) return;
    shop_.findNewEdges();
    chooser_.improve(shop_);
  }

  void noteBest() {
    const Walk<Cell>& trial = shop_.trial;
    const Quality quality{trial.length() <= shop_.objective.budget ? trial.profit() : -1,
                          trial.length() + lockLength_};
    if (!quality.betterThan(bestQuality_)) return;
    bestQuality_ = quality;
    best_.copy(trial);
  }

  void accept() {
    std::swap(shop_.current, shop_.trial);
    shop_.noteCurrent(shop_.trial);
  }

  Arena<Cell> arena_;
  Workshop<Cell> shop_;
  NodeChooser<Cell> chooser_;
  Walk<Cell> best_;
  Quality bestQuality_;
  Verdict verdict_;
  Length lockLength_;
  bool hasChoices_;
};

}  // namespace

std::unique_ptr<Annealer> makeArenaAnnealer(const Problem& problem, Selection selection,
                                            Length longest, Random& random) {
  // A lock must outweigh the two edges that would replace it.
  const Length room = 2 * longest + 1;
  if ((selection.locks.empty() ? longest : room) <= kFar<std::int16_t>) {
    return std::make_unique<ArenaAnnealer<std::int16_t>>(problem, std::move(selection), random);
  }
  if (room <= kFar<std::int32_t>) {
    return std::make_unique<ArenaAnnealer<std::int32_t>>(problem, std::move(selection), random);
  }
  return std::make_unique<ArenaAnnealer<std::int64_t>>(problem, std::move(selection), random);
}

}  // namespace sopmv::fast
