#include "generate/recipes.hpp"

#include <algorithm>
#include <cmath>

#include "model/input_error.hpp"
#include "model/random.hpp"

namespace sopmv {
namespace {

std::vector<int> shuffledInnerSets(const Problem& problem, std::uint64_t seed) {
  std::vector<int> sets;
  for (const int set : problem.sets()) {
    if (!problem.terminal(set)) sets.push_back(set);
  }
  Random(seed).shuffle(sets);
  return sets;
}

}  // namespace

std::vector<int> drawMandatory(const Problem& problem, double percent, std::uint64_t seed) {
  if (std::isnan(percent) || percent < 0 || percent > 100)
    throw InputError("the share of mandatory sets must be from 0 to 100");
  std::vector<int> sets = shuffledInnerSets(problem, seed);
  sets.resize(std::lround(sizeOf(sets) * percent / 100));
  std::sort(sets.begin(), sets.end());
  for (int& set : sets) set = problem.setId(set);
  return sets;
}

// A nearest-neighbour tour, which is about a quarter too long. Of many sets it takes a sample,
// since a tour's length grows with the root of its stops.
double estimateFullTour(const Problem& problem) {
  constexpr size_t kMostSets = 1500;
  std::vector<int> left = shuffledInnerSets(problem, 1);
  const double sampled = std::max(1.0, static_cast<double>(left.size()) / kMostSets);
  left.resize(std::min(left.size(), kMostSets));

  const DistanceRule& rule = problem.distances().rule();
  const int start = problem.nodesOf(problem.startSet()).first;
  int here = start;
  std::vector<double> steps;
  while (!left.empty()) {
    std::pair nearest{kMissingArc, problem.nodesOf(left.front()).first};
    for (const int set : left) {
      for (const int node : problem.nodesOf(set))
        nearest = std::min(nearest, {rule(here, node), node});
    }
    steps.push_back(nearest.first);
    here = nearest.second;
    std::erase(left, problem.setOf(here));
  }
  if (problem.nodesOf(problem.endSet()).first != problem.openEnd())
    steps.push_back(rule(here, problem.closed() ? start : problem.nodesOf(problem.endSet()).first));

  // Missing arcs, and huge numbers that stand for them, are left out.
  std::erase_if(steps, [](double step) { return step == 0 || step == kMissingArc; });
  std::sort(steps.begin(), steps.end());
  double length = 0;
  for (const double step : steps) length += step <= 1e5 * steps[(steps.size() - 1) / 2] ? step : 0;
  double visits = 0;
  for (const int set : problem.sets())
    visits += problem.timetable().ticks().lengthOf(
        problem.timetable().visit(problem.nodesOf(set).first).low);
  return problem.timetable().ticks().budgetOf(0.8 * std::sqrt(sampled) * length + visits);
}

}  // namespace sopmv
