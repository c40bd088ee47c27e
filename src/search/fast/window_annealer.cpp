#include "search/fast/annealer.hpp"
#include "search/fast/window.hpp"

namespace sopmv::fast {
namespace {

class WindowAnnealer final : public Annealer {
 public:
  WindowAnnealer(const Problem& problem, const Reach& reach, Random& random)
      : problem_(&problem), reach_(&reach), random_(&random) {}

  void load(const Route& route, const Objective& objective) override {
    bestQuality_ = {};
    open(route, objective);
  }

  Verdict step(const Objective& objective) override {
    if (stepsLeft_ == 0) {
      if (windowLeads()) {
        best_ = best();
        bestQuality_ = bestQuality();
      }
      open(withBestEnds(current()), objective);
    }
    --stepsLeft_;
    return inner_->step(forWindow(objective));
  }

  Route current() const override { return window_->splice(inner_->current()); }
  Length currentLength() const override { return inner_->currentLength() + outside_.length; }
  StepReport lastStep() const override {
    StepReport report = inner_->lastStep();
    for (Route* path : {&report.before, &report.candidate}) *path = window_->splice(*path);
    for (int& node : report.removedSets) node = window_->selection().nodes[node];
    return report;
  }
  Route best() const override { return windowLeads() ? window_->splice(inner_->best()) : best_; }
  Quality bestQuality() const override { return windowLeads() ? windowBest() : bestQuality_; }

 private:
  void open(const Route& route, const Objective& objective) {
    // Now and then away from the tour, where a whole cluster may be worth a detour.
    const int centre = random_->chance(0.03) ? random_->below(problem_->nodeCount())
                                             : route[random_->below(sizeOf(route))];
    window_ = std::make_unique<Window>(*problem_, *reach_, route, centre, *random_);
    const Selection& selection = window_->selection();
    inner_ = makeArenaAnnealer(*problem_, selection, window_->longest(), *random_);

    Objective unlimited = objective;
    unlimited.budget = kMaxBudget;
    inner_->load(window_->path(), unlimited);
    const Quality whole = measure(*problem_, route);
    outside_ = {whole.profit - inner_->bestQuality().profit,
                whole.length - inner_->currentLength()};
    inner_->load(window_->path(), forWindow(objective));
    // Building the table takes time by the node, and must be worth it.
    stepsLeft_ = 80 + sizeOf(selection.nodes);
  }

  /// A window holds the ends fixed, so they get their nodes here.
  Route withBestEnds(Route route) const {
    const Problem& problem = *problem_;
    if (problem.closed() && route.size() == 2) return route;
    const auto next = [&](int node) { return problem.distance(node, route[1]); };
    const auto previous = [&](int node) { return problem.distance(route.end()[-2], node); };
    const auto improve = [&](int& end, auto cost) {
      for (const int node : problem.nodesOf(problem.setOf(end))) {
        if (reach_->covers(node) && cost(node) < cost(end)) end = node;
      }
    };
    if (problem.closed()) {
      improve(route.front(), [&](int node) { return next(node) + previous(node); });
      route.back() = route.front();
    } else {
      improve(route.front(), next);
      improve(route.back(), previous);
    }
    return route;
  }

  Objective forWindow(Objective objective) const {
    objective.budget -= outside_.length;
    return objective;
  }

  Quality windowBest() const {
    const Quality inside = inner_->bestQuality();
    return {inside.feasible() ? inside.profit + outside_.profit : -1,
            inside.length + outside_.length};
  }
  bool windowLeads() const { return windowBest().betterThan(bestQuality_); }

  const Problem* problem_;
  const Reach* reach_;
  Random* random_;
  std::unique_ptr<Window> window_;
  std::unique_ptr<Annealer> inner_;
  Quality outside_;
  int stepsLeft_ = 0;
  Route best_;  // Of the windows before this one.
  Quality bestQuality_;
};

}  // namespace

std::unique_ptr<Annealer> makeWindowAnnealer(const Problem& problem, const Reach& reach,
                                             Random& random) {
  return std::make_unique<WindowAnnealer>(problem, reach, random);
}

}  // namespace sopmv::fast
