#include "exact/cuts/network.hpp"

#include <algorithm>
#include <map>

namespace sopmv::exact {

std::vector<Link> usableLinks(const Problem& problem, const Reach& reach) {
  const auto usable = [&](int from, int to) {
    const bool wrongWay = !problem.closed() && (problem.setOf(from) == problem.endSet() ||
                                                problem.setOf(to) == problem.startSet());
    return !wrongWay && reach.fromStart(from) + problem.distance(from, to) + reach.toEnd(to) <=
                            problem.proofBudget();
  };
  const bool symmetric = problem.symmetric();
  std::vector<Link> links;
  for (const int from : problem.nodes()) {
    for (const int to : IndexRange{symmetric ? from : 0, problem.nodeCount()}) {
      if (problem.setOf(from) == problem.setOf(to) || !reach.covers(from) || !reach.covers(to))
        continue;
      if (usable(from, to) || (symmetric && usable(to, from)))
        links.push_back({from, to, problem.distance(from, to)});
    }
  }
  return links;
}

bool Flow::isWhole() const {
  return std::all_of(nodes.begin(), nodes.end(), [](double amount) { return isWhole(amount); }) &&
         std::all_of(links.begin(), links.end(),
                     [](const Share& share) { return isWhole(share.amount); });
}

void Flow::moveTowards(const Flow& other, double share) {
  for (size_t node = 0; node < nodes.size(); ++node)
    nodes[node] += share * (other.nodes[node] - nodes[node]);
  for (size_t set = 0; set < sets.size(); ++set) sets[set] += share * (other.sets[set] - sets[set]);
  std::map<std::pair<int, int>, double> amounts;
  for (const Share& own : links) amounts[{own.from, own.to}] += (1 - share) * own.amount;
  for (const Share& its : other.links) amounts[{its.from, its.to}] += share * its.amount;
  links.clear();
  for (const auto& [ends, amount] : amounts) {
    // Each trickle would cost a minimum cut another augmenting path.
    if (amount > 1e-3) links.push_back({-1, ends.first, ends.second, amount});
  }
}

Route routeOf(const Problem& problem, const Flow& flow) {
  Route route;
  for (const int node : problem.nodesOf(problem.startSet())) {
    if (flow.nodes[node] > 0.5) route = {node};
  }
  const bool symmetric = problem.symmetric();
  std::vector<Flow::Share> unused = flow.links;
  while (!route.empty()) {
    const int here = route.back();
    const auto next = std::find_if(unused.begin(), unused.end(), [&](const Flow::Share& share) {
      return share.amount > 0.5 && (share.from == here || (symmetric && share.to == here));
    });
    if (next == unused.end()) break;
    next->amount -= 1;
    route.push_back(next->from == here ? next->to : next->from);
  }
  const auto visited =
      std::count_if(flow.nodes.begin(), flow.nodes.end(), [](double share) { return share > 0.5; });
  const bool whole = route.size() >= 2 && problem.setOf(route.back()) == problem.endSet() &&
                     sizeOf(route) == visited + (problem.closed() ? 1 : 0);
  return whole ? route : Route{};
}

}  // namespace sopmv::exact
