#include "search/fast/construction.hpp"

#include <algorithm>
#include <limits>
#include <set>
#include <span>

#include "search/fast/shortcut.hpp"
#include "search/fast/tuning.hpp"

namespace sopmv::fast {
namespace {

struct Placement {
  int before = 1;  // The position that the new stops take.
  Length detour = std::numeric_limits<Length>::max();
};

Placement cheapestPlacement(const Problem& problem, const Route& route, int head, int tail) {
  Placement best;
  for (int position = 1; position < sizeOf(route); ++position) {
    const int a = route[position - 1];
    const int b = route[position];
    const Length detour =
        problem.distance(a, head) + problem.distance(tail, b) - problem.distance(a, b);
    if (detour < best.detour) best = {position, detour};
  }
  return best;
}

}  // namespace

int RouteConstructor::randomNode() const {
  for (;;) {
    if (const int node = random_->below(problem_->nodeCount()); reach_->covers(node)) return node;
  }
}

int RouteConstructor::nearestNode(int set, int to) const {
  int nearest = -1;
  for (const int node : problem_->nodesOf(set)) {
    if (!reach_->covers(node)) continue;
    if (nearest < 0 || problem_->distance(to, node) < problem_->distance(to, nearest))
      nearest = node;
  }
  return nearest;
}

Route RouteConstructor::usablePart(const Route& nodes) const {
  const Problem& problem = *problem_;
  const auto endAt = [&](int set, int given) {
    const bool usable = given >= 0 && problem.setOf(given) == set && reach_->covers(given);
    return usable ? given : nearestNode(set, randomNode());
  };
  Route route{endAt(problem.startSet(), nodes.empty() ? -1 : nodes.front())};
  std::vector<bool> visited(problem.setCount());
  for (const int node : nodes) {
    const int set = problem.setOf(node);
    if (visited[set] || problem.terminal(set) || !reach_->covers(node)) continue;
    visited[set] = true;
    route.push_back(node);
  }
  route.push_back(problem.closed() ? route.front()
                                   : endAt(problem.endSet(), nodes.empty() ? -1 : nodes.back()));
  return route;
}

Route RouteConstructor::repair(const Route& nodes) const {
  const Problem& problem = *problem_;
  Route route = usablePart(nodes);
  const std::vector<bool> visited = visitedSets(problem, planOf(route));
  std::vector<int> mandatory = problem.mandatorySets();
  random_->shuffle(mandatory);
  for (const int set : mandatory) {
    if (visited[set]) continue;
    const int node = nearestNode(set, route[random_->below(sizeOf(route))]);
    route.insert(route.begin() + cheapestPlacement(problem, route, node, node).before, node);
  }
  return route;
}

Route RouteConstructor::insertAround(Route route, int centre, double overshoot) const {
  const Problem& problem = *problem_;
  const std::vector<bool> visited = visitedSets(problem, planOf(route));
  std::vector<std::pair<Length, int>> outwards;
  for (const int set : problem.sets()) {
    if (visited[set] || !reach_->coversSet(set) || problem.profit(set) == 0) continue;
    const int node = nearestNode(set, centre);
    outwards.emplace_back(problem.distance(centre, node), node);
  }
  std::sort(outwards.begin(), outwards.end());

  const double target = overshoot * static_cast<double>(problem.budget());
  Length length = measure(problem, route).length;
  // In rings of random order: inserting strictly outwards winds a poor spiral.
  for (int done = 0; done < sizeOf(outwards) && static_cast<double>(length) <= target;) {
    std::span ring(outwards.data() + done,
                   std::min(sizeOf(outwards) - done, 1 + done / kTuning.construction.ringDivisor));
    random_->shuffle(ring);
    for (const auto& [distance, node] : ring) {
      const Placement placement = cheapestPlacement(problem, route, node, node);
      route.insert(route.begin() + placement.before, node);
      length += placement.detour;
    }
    done += sizeOf(ring);
  }
  return dropUntilFits(random_->chance(kTuning.construction.shortcutChance)
                           ? shortcutSegments(problem, route)
                           : route);
}

Route RouteConstructor::dropUntilFits(const Route& route, bool evenMandatory) const {
  const Problem& problem = *problem_;
  const int last = sizeOf(route) - 1;
  std::vector<int> previous(route.size());
  std::vector<int> next(route.size());
  for (int stop = 0; stop <= last; ++stop) {
    previous[stop] = stop - 1;
    next[stop] = stop + 1;
  }
  const auto saving = [&](int stop) {
    const int a = route[previous[stop]];
    const int b = route[next[stop]];
    return problem.distance(a, route[stop]) + problem.distance(route[stop], b) -
           problem.distance(a, b);
  };
  const auto entry = [&](int stop) {
    const auto profit = static_cast<double>(problem.profit(problem.setOf(route[stop])));
    return std::pair{static_cast<double>(saving(stop)) / (profit + 1e-9), stop};
  };
  const auto optional = [&](int stop) {
    return stop > 0 && stop < last &&
           (evenMandatory || !problem.mandatory(problem.setOf(route[stop])));
  };

  std::set<std::pair<double, int>, std::greater<>> worstFirst;
  for (int stop = 0; stop <= last; ++stop) {
    if (optional(stop)) worstFirst.insert(entry(stop));
  }
  for (Length length = measure(problem, route).length;
       length > problem.budget() && !worstFirst.empty();) {
    const int stop = worstFirst.begin()->second;
    length -= saving(stop);
    for (const int changed : {previous[stop], stop, next[stop]}) {
      if (optional(changed)) worstFirst.erase(entry(changed));
    }
    next[previous[stop]] = next[stop];
    previous[next[stop]] = previous[stop];
    for (const int changed : {previous[stop], next[stop]}) {
      if (optional(changed)) worstFirst.insert(entry(changed));
    }
  }
  Route kept;
  for (int stop = 0; stop <= last; stop = next[stop]) kept.push_back(route[stop]);
  return kept;
}

Route RouteConstructor::crossover(const Route& route, const Route& donor) const {
  const Problem& problem = *problem_;
  const int inner = sizeOf(donor) - 2;
  if (inner < 1) return route;
  constexpr auto& params = kTuning.construction;
  const double share = params.minDonorShare + params.donorShareRange * random_->unit();
  const int count = 1 + static_cast<int>(inner * share);
  const auto first = donor.begin() + random_->between(1, std::max(1, inner - count + 1));
  Route segment(first, first + std::min(count, inner));
  const std::vector<bool> taken = visitedSets(problem, planOf(segment));

  Route rest;
  for (const int node : route) {
    if (!taken[problem.setOf(node)]) rest.push_back(node);
  }
  Placement placement = cheapestPlacement(problem, rest, segment.front(), segment.back());
  const Placement reversed = cheapestPlacement(problem, rest, segment.back(), segment.front());
  if (problem.symmetric() && reversed.detour < placement.detour) {
    placement = reversed;
    std::reverse(segment.begin(), segment.end());
  }
  rest.insert(rest.begin() + placement.before, segment.begin(), segment.end());
  return rest;
}

}  // namespace sopmv::fast
