#include "search/team/large/selection.hpp"

#include <algorithm>
#include <array>

#include "search/team/large/tuning.hpp"

namespace sopmv::team {

Candidates candidatesAt(const SearchState& state, double marginalRate) {
  const auto& tuning = kLarge.candidates;
  const Problem& problem = state.problem;
  const std::vector<bool> visited = visitedSets(problem, state.best.plan);
  const double edge = state.calibration.meanEdge();
  const auto visitAt = [&](int node) { return static_cast<double>(problem.visitTime(node)); };
  const auto cannotPay = [&](int node) {
    const int set = problem.setOf(node);
    const double cost = tuning.rateShare * marginalRate * (visitAt(node) + tuning.edgeShare * edge);
    return !visited[set] && !problem.mandatory(set) &&
           static_cast<double>(problem.profit(set)) < cost;
  };
  double demand = 0;
  for (const int type : problem.shiftTypes())
    demand += problem.shiftType(type).count() * static_cast<double>(problem.shiftType(type).budget);

  for (int tries = 1;; ++tries) {
    std::vector<int> nodes = visitableNodes(problem, state.reach);
    std::erase_if(nodes, cannotPay);
    double supply = 0;
    for (const int node : nodes)
      supply += (visitAt(node) + edge) / problem.nodesOf(problem.setOf(node)).size();
    if (marginalRate == 0 || supply >= tuning.leastSupply * demand) return {nodes, marginalRate};
    marginalRate *= tries < tuning.mostTries ? tuning.lowering : 0;
  }
}

std::vector<int> shortlistOf(const SearchState& state, const Level& level,
                             const std::vector<float>& timesVisited) {
  const Problem& problem = state.problem;
  std::array<std::vector<std::pair<float, int>>, 2> rankings;
  for (int site = 0; site < level.size(); ++site) {
    const double time = static_cast<double>(level[site].visit) + state.calibration.meanEdge();
    rankings[0].emplace_back(static_cast<float>(-level[site].profit / time), level[site].node);
    rankings[1].emplace_back(-timesVisited[level[site].node], level[site].node);
  }
  for (auto& ranking : rankings) std::sort(ranking.begin(), ranking.end());

  const auto& tuning = kLarge.shortlist;
  double room = std::max(tuning.leastNodes, tuning.nodesPerStop * state.calibration.stops());
  std::vector<bool> listed(problem.nodeCount());
  const auto list = [&](int node) {
    room -= listed[node] ? 0 : problem.mostWindows(node);
    listed[node] = true;
  };
  for (const ShiftRoute& route : state.best.plan) {
    for (const int node : route.nodes) list(node);
  }
  for (int index = 0; index < 2 * level.size() && room > 0; ++index)
    list(rankings[index % 2][index / 2].second);
  std::vector<int> nodes = visitableNodes(problem, state.reach);
  std::erase_if(nodes, [&](int node) { return !listed[node]; });
  return nodes;
}

}  // namespace sopmv::team
