#include "exact/conflict/subset_lengths.hpp"

#include <algorithm>

#include "search/stagecoach.hpp"

namespace sopmv::exact {
namespace {

constexpr Length kNever = 2 * kMaxBudget;

void lowerByCase(const Problem& problem, const std::vector<int>& sets, const Ends& ends,
                 std::vector<Length>& shortest) {
  const size_t count = problem.nodeCount();
  std::vector<Length> paths(shortest.size() * count, kNever);
  for (const int start : ends.starts) paths[start] = 0;
  std::vector<int> lasts;
  for (size_t mask = 0; mask < shortest.size(); ++mask) {
    const Length* own = &paths[mask * count];
    lasts.clear();
    for (const int node : problem.nodes()) {
      if (own[node] < kNever) lasts.push_back(node);
    }
    const auto arrival = [&](int node) {
      Length least = kNever;
      for (const int last : lasts)
        least = std::min(least, own[last] + problem.distance(last, node));
      return least;
    };
    for (const int finish : ends.finishes)
      shortest[mask] = std::min(shortest[mask], arrival(finish));
    for (size_t bit = 0; bit < sets.size(); ++bit) {
      const size_t wider = mask | size_t{1} << bit;
      for (const int node : wider == mask ? IndexRange{} : problem.nodesOf(sets[bit]))
        paths[wider * count + node] = arrival(node);
    }
  }
}

}  // namespace

std::vector<Length> subsetLengths(const Problem& problem, const std::vector<int>& sets) {
  std::vector<Length> shortest(size_t{1} << sets.size(), kNever);
  for (const Ends& ends : endCases(problem)) lowerByCase(problem, sets, ends, shortest);
  return shortest;
}

}  // namespace sopmv::exact
