#include <algorithm>
#include <array>

#include "exact/cuts/cut_prices.hpp"
#include "exact/cuts/min_cut.hpp"
#include "exact/cuts/separation.hpp"
#include "model/random.hpp"
#include "support/catch.hpp"
#include "support/small_instances.hpp"

namespace sopmv::testing {
namespace {

using exact::Cut;
using exact::CutRow;
using exact::Flow;

Flow randomTour(const Problem& problem, Random& random) {
  const auto nodeOf = [&](int set) {
    return problem.nodesOf(set).first + random.below(problem.nodesOf(set).size());
  };
  Route route;
  for (const int set : problem.sets()) {
    if (!problem.terminal(set) && (route.empty() || random.chance(0.8)))
      route.push_back(nodeOf(set));
  }
  random.shuffle(route);
  route.insert(route.begin(), nodeOf(problem.startSet()));
  route.push_back(problem.closed() ? route.front() : nodeOf(problem.endSet()));
  Flow flow{std::vector(problem.nodeCount(), 0.0), std::vector(problem.setCount(), 0.0), {}};
  for (const int node : route) flow.nodes[node] = flow.sets[problem.setOf(node)] = 1;
  for (int stop = 1; stop < sizeOf(route); ++stop)
    flow.links.push_back({0, route[stop - 1], route[stop], 1});
  return flow;
}

/// A subtour cut, or a blossom if there are sets enough for its teeth.
Cut randomCut(const Problem& problem, const std::vector<int>& innerSets, Random& random) {
  Cut cut{{}, innerSets[random.below(sizeOf(innerSets))]};
  for (const int node : problem.nodes())
    cut.region.push_back(!problem.terminal(problem.setOf(node)) && random.chance(0.6));
  if (sizeOf(innerSets) < 3 || random.chance(0.5)) return cut;
  for (const int a : innerSets) {
    for (const int b : innerSets) {
      if (a < b) cut.teeth.emplace_back(a, b);
    }
  }
  random.shuffle(cut.teeth);
  cut.teeth.resize(3);
  std::sort(cut.teeth.begin(), cut.teeth.end());
  cut.set = Cut::kAlways;
  return cut;
}

TEST_CASE("separation cuts off a subtour, and leaves a tour alone") {
  const Problem problem(lineInstance(4, 1000));
  Flow flow{std::vector(5, 1.0),
            std::vector(5, 1.0),
            {{0, 0, 1, 2}, {1, 2, 3, 1}, {2, 3, 4, 1}, {3, 2, 4, 1}}};
  exact::Separator separator(problem);
  const std::vector<Cut> cuts = separator.separate(flow, -1);
  REQUIRE(cuts.size() == 1);
  CHECK(cuts[0].region == std::vector{false, false, true, true, true});
  flow.links = {{0, 0, 1, 1}, {1, 1, 2, 1}, {2, 2, 3, 1}, {3, 3, 4, 1}, {4, 0, 4, 1}};
  CHECK(separator.separate(flow, -1).empty());
}

TEST_CASE("two triangles of halves, joined by three paths, break a blossom") {
  const Problem problem(lineInstance(7, 1000));
  Flow flow{std::vector(8, 1.0), std::vector(8, 1.0), {}};
  for (const auto& [from, to] : {std::pair{1, 2}, {2, 3}, {1, 3}, {4, 5}, {5, 6}, {4, 6}})
    flow.links.push_back({0, from, to, 0.5});
  for (const auto& [from, to] : {std::pair{1, 4}, {2, 5}, {3, 7}, {0, 7}, {0, 6}})
    flow.links.push_back({0, from, to, 1});
  const std::vector<Cut> cuts = exact::Separator(problem).separate(flow, -1);
  REQUIRE(cuts.size() == 1);
  CHECK(cuts[0].teeth == std::vector<Cut::Tooth>{{1, 4}, {2, 5}, {3, 7}});
  CHECK(CutRow(problem, Reach(problem), cuts[0], {}).excess(flow) == 0.5);
}

TEST_CASE("every form of a cut's row says the same, holds for all tours, and is priced as it is") {
  int differentForms = 0;
  for (int seed = 0; seed < 200; ++seed) {
    const Problem problem(smallInstance(seed, 7));
    const Reach reach = Reach(problem).unlimited();
    const std::vector<int> sets = innerSetsWithin(problem, reach);
    if (sets.empty()) continue;
    CAPTURE(seed);
    Random random(seed);
    std::vector<CutRow> rows;
    std::vector<double> duals;
    for (int count = 0; count < 80; ++count) {
      const Cut cut = randomCut(problem, sets, random);
      const Flow tour = randomTour(problem, random);
      std::vector<exact::Link> links;
      for (const Flow::Share& share : tour.links) links.push_back({share.from, share.to, 0});
      const CutRow other(problem, reach, cut, {});
      const CutRow& row = rows.emplace_back(problem, reach, cut, links);
      duals.push_back(-random.below(8));
      differentForms += row.across == other.across ? 0 : 1;
      REQUIRE(row.excess(tour) <= 0);
      REQUIRE(row.excess(tour) == other.excess(tour));
    }
    const exact::CutPrices prices(problem, rows, duals);
    for (const Flow::Share& share : randomTour(problem, random).links) {
      double sum = 0;
      for (size_t row = 0; row < rows.size(); ++row)
        sum += duals[row] * rows[row].coefficient(share.from, share.to);
      REQUIRE(prices.of({share.from, share.to, 0}) == sum);
    }
  }
  CHECK(differentForms > 1000);
}

TEST_CASE("a minimum cut is the least of all, however many the graph has given before") {
  constexpr int kVertices = 7;
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    exact::CapacityGraph graph(kVertices);
    std::vector<std::array<int, 3>> edges(12);
    for (auto& [a, b, capacity] : edges) {
      a = random.below(kVertices);
      b = random.below(kVertices);
      capacity = random.between(1, 9);
      graph.connect(a, b, capacity);
    }
    const auto across = [&](unsigned side) {
      int sum = 0;
      for (const auto& [a, b, capacity] : edges) sum += ((side >> a ^ side >> b) & 1U) * capacity;
      return sum;
    };
    graph.setSink(0, true);
    for (int source = 1; source < kVertices; ++source) {
      int least = 1000;
      for (unsigned side = 0; side < 1U << kVertices; side += 2)
        least = (side >> source & 1U) != 0 ? std::min(least, across(side)) : least;
      unsigned found = 0;
      for (const int vertex : graph.minimumCut({{source, 1000}}, least + 0.5))
        found |= 1U << vertex;
      CAPTURE(seed, source);
      REQUIRE((found >> source & 1U) == 1);
      REQUIRE(across(found) == least);
      REQUIRE(graph.minimumCut({{source, 1000}}, least).empty());
    }
  }
}

}  // namespace
}  // namespace sopmv::testing
