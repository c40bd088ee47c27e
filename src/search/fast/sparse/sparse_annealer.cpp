#include "search/fast/sparse/sparse_annealer.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace sopmv::fast {

SparseAnnealer::SparseAnnealer(const SparseProblem& sparse, Random& random)
    : sparse_(&sparse),
      problem_(&sparse.problem),
      random_(&random),
      tour_(sparse.problem),
      site_(sparse, tour_, random),
      survey_(sparse.space) {
  double sum = 0;
  for (const int node : sparse.nodes) {
    sum += static_cast<double>(problem_->profit(problem_->setOf(node)));
    profitUpTo_.push_back(sum);
    const int set = problem_->setOf(node);
    if (problem_->terminal(set) && problem_->nodesOf(set).size() > 1) endChoices_.push_back(node);
  }
}

void SparseAnnealer::load(const Route& route, std::vector<int> focus) {
  tour_.undo();
  tour_.assign(route);
  insertMandatory();
  focus_ = std::move(focus);
  sums_ = {tour_.profit(), tour_.length()};
  verdict_ = {};
  stepsToSurvey_ = 0;
}

void SparseAnnealer::survey() {
  survey_.clear();
  for (int stop = tour_.first(); stop != tour_.last(); stop = tour_.next(stop))
    survey_.add(tour_, stop);
  stepsToSurvey_ = tour_.size();
}

// Random insertion. Only a node without a visited neighbour needs a look at the whole tour.
void SparseAnnealer::insertMandatory() {
  std::vector<int> missing;
  for (const int node : sparse_->nodes) {
    const int set = problem_->setOf(node);
    if (problem_->mandatory(set) && !tour_.visits(set)) missing.push_back(node);
  }
  random_->shuffle(missing);
  survey_.clear();
  for (const int node : missing) {
    if (tour_.visits(problem_->setOf(node))) continue;
    site_.clear();
    site_.queue(node);
    bool hasNeighbour = false;
    for (const int near : sparse_->neighbours.of(node)) {
      site_.include(problem_->setOf(near));
      hasNeighbour = hasNeighbour || tour_.visits(problem_->setOf(near));
    }
    if (!hasNeighbour) {
      if (tour_.size() > survey_.size() * kSparse.starts.growthPerSurvey) survey();
      const EdgeList::Edge& edge = survey_[survey_.cheapest(node, node).index];
      site_.include(edge.stop);
      site_.include(edge.nextStop);
    }
    site_.recreate({}, -1);
    tour_.commit();
  }
}

// A node of the focus that has left the tour gives way to a neighbour on it.
int SparseAnnealer::randomStop() {
  for (int tries = 0; tries < kSparse.perturbation.redraws; ++tries) {
    if (focus_.empty()) {
      const int stop = survey_[random_->below(survey_.size())].stop;
      if (tour_.visits(stop)) return stop;
      continue;
    }
    int& node = focus_[random_->below(sizeOf(focus_))];
    if (tour_.visits(problem_->setOf(node))) return problem_->setOf(node);
    for (const int near : sparse_->neighbours.of(node)) {
      if (tour_.visits(problem_->setOf(near))) return problem_->setOf(node = near);
    }
  }
  return tour_.first();
}

void SparseAnnealer::ruin(int stop, int centre) {
  constexpr auto& params = kSparse.ruin;
  Random& random = *random_;
  const bool large = random.chance(params.largeChance);
  const int count = random.between(1, large ? params.maxRemovedLarge : params.maxRemoved);
  site_.include(stop);
  if (!large && random.chance(params.radialChance)) {
    site_.removeRadially(centre, count);
  } else {
    site_.removeString(stop, count);
  }
  site_.queueNear(centre, random.between(1, large ? kSparse.neighbours : params.maxQueuedNear));
  if (!random.chance(params.secondStringChance)) return;
  const int other = randomStop();
  const int node = tour_.node(other);
  site_.removeString(other, random.between(1, params.maxSecondString));
  site_.queueNear(node, params.queuedNearSecondString);
}

// A short random walk leads to the node, so the tour can move sideways.
int SparseAnnealer::forceNear(int stop) {
  int node = tour_.node(stop);
  for (int hops = random_->between(1, kSparse.perturbation.maxHops); hops > 0; --hops) {
    const auto near = sparse_->neighbours.of(node);
    if (!near.empty()) node = near[random_->below(sizeOf(near))];
  }
  const bool forces = !tour_.visits(problem_->setOf(node));
  if (forces) site_.queue(node);
  ruin(stop, node);
  return forces ? node : -1;
}

// For what no neighbour list leads to: a rich node far off, or one beside a long edge.
int SparseAnnealer::forceAnywhere(const Objective& objective) {
  const auto byProfit = [&] {
    return std::lower_bound(profitUpTo_.begin(), profitUpTo_.end(),
                            random_->unit() * profitUpTo_.back()) -
           profitUpTo_.begin();
  };
  const std::vector<int>& nodes = sparse_->nodes;
  size_t place = random_->chance(0.5) ? byProfit() : random_->below(sizeOf(nodes));
  for (int left = survey_.size(); tour_.visits(problem_->setOf(nodes[place])); --left) {
    if (left == 0) return -1;
    place = (place + 1) % nodes.size();
  }
  const int node = nodes[place];
  const auto [index, detour] = survey_.cheapest(node, node);
  Profit around = problem_->profit(problem_->setOf(node));
  for (const int near : sparse_->neighbours.nearest(node, kSparse.ruin.maxQueuedNear))
    around += problem_->profit(problem_->setOf(near));
  const int stop = survey_[index].stop;
  if (detour > objective.weighted(around) || !tour_.visits(stop)) return -1;
  site_.queue(node);
  site_.include(survey_[index].nextStop);
  ruin(stop, node);
  return node;
}

// A closed tour is also turned, so that it begins at the edge nearest to its new depot.
void SparseAnnealer::moveEnd() {
  const int node = endChoices_[random_->below(sizeOf(endChoices_))];
  tour_.replaceEnd(node);
  const int cut = survey_[survey_.cheapest(node, node).index].stop;
  const int tail = tour_.previous(tour_.last());
  site_.include(tail);
  if (problem_->closed() && tour_.visits(cut) && !tour_.isEnd(cut) && cut != tail)
    tour_.move(tour_.next(tour_.first()), cut, tail);
  site_.include(tour_.first());
  if (random_->chance(0.5)) ruin(problem_->setOf(node), node);
}

// Returns the node to force in, or -1.
int SparseAnnealer::perturb(const Objective& objective) {
  constexpr auto& params = kSparse.perturbation;
  const double surveyed = sparse_->space.straight() ? params.surveyedEdges : params.lookedUpEdges;
  if (focus_.empty() && random_->chance(std::min(params.farChance, surveyed / survey_.size()))) {
    if (const int node = forceAnywhere(objective); node >= 0) return node;
  }
  if (focus_.empty() && !endChoices_.empty() &&
      random_->chance(std::min(params.endChance, 1.0 / tour_.size()))) {
    moveEnd();
    return -1;
  }
  const int stop = randomStop();
  const double kind = random_->unit();
  if (kind < params.forcedChance) return forceNear(stop);
  if (kind < params.forcedChance + params.relocationChance) {
    site_.relocate(stop, random_->between(1, params.maxRelocatedStops));
    if (random_->chance(0.5)) return -1;
  }
  ruin(stop, tour_.node(stop));
  return -1;
}

Verdict SparseAnnealer::step(const Objective& objective) {
  if (verdict_.accepted) tour_.commit();
  tour_.undo();
  if (focus_.empty() && --stepsToSurvey_ < 0) survey();
  const auto gain = [&] {
    return objective.gain(tour_.profit() - sums_.profit, sums_.length, tour_.length());
  };
  const double draw = 1 - random_->unit();
  const double leastGain = objective.temperature * std::log(draw);

  site_.clear();
  const int forced = perturb(objective);
  site_.recreate(objective, forced);
  site_.twoOpt(kSparse.recreate.twoOptShare * (leastGain - gain()));
  if (random_->chance(kSparse.recreate.dropChance)) site_.dropUnprofitable(objective, forced);

  verdict_ = {gain(), objective.temperature, std::nullopt, false};
  if (verdict_.gain < 0) verdict_.draw = draw;
  verdict_.accepted = verdict_.gain >= leastGain;
  if (verdict_.accepted) sums_ = {tour_.profit(), tour_.length()};
  assert(measure(*problem_, tour_.route()).length == tour_.length());
  return verdict_;
}

Route SparseAnnealer::current() const {
  return verdict_.accepted ? tour_.route() : tour_.committedRoute();
}

StepReport SparseAnnealer::lastStep() const {
  StepReport report;
  report.verdict = verdict_;
  report.before = planOf(tour_.committedRoute());
  report.candidate = planOf(tour_.route());
  for (const int node : report.before.front().nodes) {
    if (site_.queued(problem_->setOf(node))) report.removedSets.push_back(problem_->setOf(node));
  }
  return report;
}

}  // namespace sopmv::fast
