#include "search/fast/sparse/coarse_route.hpp"

#include <algorithm>
#include <cmath>

#include "search/fast/fast_search.hpp"

namespace sopmv::fast {
namespace {

// Small enough for the dense search's 16-bit cells.
constexpr double kLongestCoarseDistance = 16000;
constexpr double kLargestCoarseProfit = 1e6;

// From a node to the fragment's head, or to its nearer end if it may be walked either way.
Length gapTo(const Problem& problem, int node, const Fragment& to) {
  const Length forward = problem.distance(node, to.nodes.front());
  return problem.symmetric() ? std::min(forward, problem.distance(node, to.nodes.back())) : forward;
}

// The gap, and half of each fragment's own length.
double coarseDistance(const Problem& problem, const Fragment& from, const Fragment& to) {
  Length gap = gapTo(problem, from.nodes.back(), to);
  if (problem.symmetric()) gap = std::min(gap, gapTo(problem, from.nodes.front(), to));
  return static_cast<double>(gap) + static_cast<double>(from.length + to.length) / 2;
}

// The last `required` fragments are mandatory, and end with the start and any other end.
Problem coarseProblem(const Problem& problem, const std::vector<Fragment>& fragments, int required,
                      double budget) {
  const int count = sizeOf(fragments);
  Profit richest = 1;
  for (const Fragment& fragment : fragments) richest = std::max(richest, fragment.profit);
  Instance instance;
  for (int index = 0; index < count; ++index) {
    instance.nodeIds.push_back(index + 1);
    Set& set = instance.sets.emplace_back();
    set.id = index;
    set.nodeIds = {index + 1};
    set.mandatory = index >= count - required;
    set.profit = std::ceil(kLargestCoarseProfit * static_cast<double>(fragments[index].profit) /
                           static_cast<double>(richest));
  }
  instance.startSetId = count - (problem.closed() ? 1 : 2);
  instance.endSetId = count - 1;

  std::vector<double> distances(fragments.size() * count);
  double longest = 1;
  for (int from = 0; from < count; ++from) {
    for (int to = 0; to < count; ++to) {
      double& distance = distances[from * count + to];
      distance =
          to < from && problem.symmetric()
              ? distances[to * count + from]
              : std::min(coarseDistance(problem, fragments[from], fragments[to]), 2 * budget);
      longest = std::max(longest, distance);
    }
  }
  const double factor = kLongestCoarseDistance / longest;
  std::vector<Length> matrix;
  matrix.reserve(distances.size());
  for (const double distance : distances) matrix.push_back(static_cast<Length>(distance * factor));
  return Problem::ofIntegers(
      std::move(instance), matrix,
      static_cast<Length>(std::min(budget * factor, count * kLongestCoarseDistance)));
}

Route throughFragments(const Problem& problem, const std::vector<Fragment>& fragments,
                       const Route& order) {
  Route route = fragments[order.front()].nodes;
  for (int place = 1; place + 1 < sizeOf(order); ++place) {
    const Route& nodes = fragments[order[place]].nodes;
    const auto cost = [&](int in, int out) {
      return problem.distance(route.back(), in) + gapTo(problem, out, fragments[order[place + 1]]);
    };
    if (problem.symmetric() &&
        cost(nodes.back(), nodes.front()) < cost(nodes.front(), nodes.back()))
      route.insert(route.end(), nodes.rbegin(), nodes.rend());
    else
      route.insert(route.end(), nodes.begin(), nodes.end());
  }
  route.push_back(fragments[order.back()].nodes.front());
  return route;
}

}  // namespace

Route coarseRoute(const Problem& problem, const Route& skeleton, std::vector<Fragment> fragments,
                  int iterations, Random& random) {
  constexpr auto& params = kSparse.coarse;
  const int optional = sizeOf(fragments);
  const int inner = sizeOf(skeleton) - 2;
  const int sampled = std::min(inner, params.maxMandatory);
  Route sample{skeleton.front()};
  for (int taken = 0; taken < sampled; ++taken) {
    sample.push_back(skeleton[1 + taken * inner / sampled]);
    fragments.push_back({{sample.back()}});
  }
  sample.push_back(skeleton.back());
  fragments.push_back({{skeleton.front()}});
  if (!problem.closed()) fragments.push_back({{skeleton.back()}});

  // The mandatory sets outside the sample need their share of the budget.
  const auto reserved = static_cast<double>(
      std::max<Length>(0, measure(problem, skeleton).length - measure(problem, sample).length));
  const double budget = (static_cast<double>(problem.budget()) - reserved) *
                        (1 + params.maxExtraBudget * random.unit());
  const Problem coarse =
      coarseProblem(problem, fragments, sizeOf(fragments) - optional, std::max(1.0, budget));
  FastSearch search(coarse, Reach(coarse), random.next());
  for (int step = 0; step < iterations; ++step) search.step(static_cast<double>(step) / iterations);
  return throughFragments(problem, fragments, search.shortestComplete().front().nodes);
}

}  // namespace sopmv::fast
