#include "solve/search_choice.hpp"

#include "search/fast/fast_search.hpp"
#include "search/fast/sparse/sparse_search.hpp"
#include "search/fast/sparse/tuning.hpp"
#include "search/team/tuning.hpp"
#include "solve/route_by_route.hpp"

namespace sopmv {
namespace {

using Engine = SearchChoice::Engine;

// With more, setting up the turns would take the time.
constexpr int kMostVehiclesInTurns = 24;

// Only ruin and recreate finds ways round missing arcs.
bool lacksManyArcs(const Problem& problem, const Reach& reach) {
  constexpr int kDraws = 500;
  Random random(0);
  int arcs = 0;
  int missing = 0;
  for (int draw = 0; draw < kDraws; ++draw) {
    const int from = random.below(problem.nodeCount());
    const int to = random.below(problem.nodeCount());
    if (!reach.covers(from) || !reach.covers(to)) continue;
    ++arcs;
    missing += problem.travel(from, to) >= problem.distances().far() ? 1 : 0;
  }
  return 4 * missing > arcs;
}

}  // namespace

std::string_view SearchChoice::name() const {
  if (engine == Engine::Paper) return "paper";
  if (engine == Engine::RouteByRoute) return "route-by-route";
  if (engine == Engine::Tour) return large ? "large-tour" : "tour";
  return large ? "large-team" : "team";
}

SearchChoice chooseSearch(const Problem& problem, const Reach& reach, Algorithm algorithm) {
  if (algorithm == Algorithm::PaperSa) return {Engine::Paper};
  if (problem.singleTour()) {
    int nodes = 0;
    for (const int node : problem.nodes())
      nodes += reach.covers(node) || reach.provesInfeasible() ? 1 : 0;
    return {Engine::Tour,
            problem.setCount() > fast::kSparse.aboveSets || nodes > fast::kSparse.aboveNodes};
  }
  const int sets = sizeOf(innerSetsWithin(problem, reach));
  const bool takesTurns = !problem.hasWindows() && !problem.shiftsDiffer() &&
                          problem.shiftCount() <= kMostVehiclesInTurns &&
                          sets > fast::kSparse.aboveSets;
  return {takesTurns ? Engine::RouteByRoute : Engine::Team,
          !team::fitsTables(problem, reach) ||
              (sets > team::kTuning.large.sets && !takesTurns && !lacksManyArcs(problem, reach))};
}

std::unique_ptr<Search> makeSearch(SearchChoice choice, const Problem& problem, const Reach& reach,
                                   std::uint64_t seed, const Plan& start) {
  const auto [engine, large] = choice;
  if (engine == Engine::RouteByRoute)
    return std::make_unique<RouteByRoute>(problem, reach, large, seed, start, makeFastSearch);
  if (engine == Engine::Team)
    return std::make_unique<team::TeamSearch>(problem, reach, large, seed, start);
  const Route route = start.empty() ? Route{} : start.front().nodes;
  if (large) return std::make_unique<fast::SparseSearch>(problem, reach, seed, route);
  return std::make_unique<fast::FastSearch>(problem, reach, seed, route);
}

std::unique_ptr<Search> makeFastSearch(const Problem& problem, const Reach& reach,
                                       std::uint64_t seed, const Plan& start) {
  return makeSearch(chooseSearch(problem, reach, Algorithm::Fast), problem, reach, seed, start);
}

}  // namespace sopmv
