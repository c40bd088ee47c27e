#include "search/fast/annealer.hpp"

namespace sopmv::fast {
namespace {

/// Anneals a selection of every node within reach, and translates routes to and from its numbers.
class WholeProblemAnnealer final : public Annealer {
 public:
  WholeProblemAnnealer(const Problem& problem, const Reach& reach, Random& random)
      : toSelection_(problem.nodeCount(), -1) {
    Selection selection;
    selection.closed = problem.closed();
    for (const int set : problem.sets()) {
      if (!reach.coversSet(set)) continue;
      selection.addSet(problem.profit(set), roleOf(problem, set));
      for (const int node : problem.nodesOf(set)) {
        if (reach.covers(node)) toSelection_[node] = selection.addNode(node);
      }
    }
    toProblem_ = selection.nodes;
    inner_ = makeDenseAnnealer(problem, std::move(selection), random);
  }

  void load(const Route& route, const Objective& objective) override {
    inner_->load(renumbered(route, toSelection_), objective);
  }
  Verdict step(const Objective& objective) override { return inner_->step(objective); }
  Route current() const override { return renumbered(inner_->current(), toProblem_); }
  Length currentLength() const override { return inner_->currentLength(); }
  StepReport lastStep() const override {
    StepReport report = inner_->lastStep();
    for (Route* nodes :
         {&report.before.front().nodes, &report.candidate.front().nodes, &report.removedSets})
      *nodes = renumbered(*nodes, toProblem_);
    return report;
  }
  Route best() const override { return renumbered(inner_->best(), toProblem_); }
  Quality bestQuality() const override { return inner_->bestQuality(); }

 private:
  static Route renumbered(Route route, const std::vector<int>& numbers) {
    for (int& node : route) node = numbers[node];
    return route;
  }

  std::vector<int> toSelection_;
  std::vector<int> toProblem_;
  std::unique_ptr<Annealer> inner_;
};

}  // namespace

std::unique_ptr<Annealer> makeWholeProblemAnnealer(const Problem& problem, const Reach& reach,
                                                   Random& random) {
  return std::make_unique<WholeProblemAnnealer>(problem, reach, random);
}

}  // namespace sopmv::fast
