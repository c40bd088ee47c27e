#include "search/team/part.hpp"

#include <algorithm>
#include <utility>

#include "search/team/ranked_plan.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

std::vector<int> visitableNodes(const Problem& problem, const Reach& reach) {
  std::vector<int> nodes;
  for (const int node : problem.nodes()) {
    if (reach.covers(node) && !problem.terminal(problem.setOf(node))) nodes.push_back(node);
  }
  return nodes;
}

std::vector<int> listOf(IndexRange range) {
  std::vector<int> list;
  for (const int index : range) list.push_back(index);
  return list;
}

void keepSample(std::vector<int>& items, int count, Random& random) {
  if (sizeOf(items) <= count) return;
  for (int kept = 0; kept < count; ++kept)
    std::swap(items[kept], items[random.between(kept, sizeOf(items) - 1)]);
  items.resize(count);
}

void sortUniquely(std::vector<int>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// By position.
std::vector<Length> departures(const Problem& problem, const Route& route) {
  std::vector<Length> times{0};
  for (int position = 1; position < sizeOf(route); ++position) {
    const int node = route[position];
    Length time = times.back() + problem.travel(route[position - 1], node);
    for (const auto& [earliest, latest] : problem.windows(node)) {
      if (time > latest + problem.slack()) continue;
      time = std::max(time, earliest);
      break;
    }
    times.push_back(time + problem.visitTime(node));
  }
  return times;
}

/// The latest arrival at a position that keeps the rest of the route in time.
Length latestArrival(const Problem& problem, const Route& route, int position) {
  Length time = problem.budget();
  for (int stop = sizeOf(route) - 2; stop >= position; --stop) {
    const int node = route[stop];
    const Length begin = time - problem.travel(node, route[stop + 1]) - problem.visitTime(node);
    time = 0;
    for (const auto& [earliest, latest] : problem.windows(node)) {
      if (earliest <= begin) time = std::max(time, std::min(begin, latest));
    }
  }
  return time;
}

/// A stop, and when it is left.
struct Anchor {
  int node = 0;
  Length time = 0;
};

/// Chooses one part.
class PartChooser {
 public:
  PartChooser(const Problem& problem, const Reach& reach, const Plan& plan, Random& random)
      : problem_(problem), reach_(reach), plan_(plan), random_(random) {}

  Part choose() {
    const std::vector<bool> visited = visitedSets(problem_, plan_);
    std::vector<int> unvisited = visitableNodes(problem_, reach_);
    std::erase_if(unvisited, [&](int node) { return visited[problem_.setOf(node)]; });
    std::vector<int> missing = unvisited;
    std::erase_if(missing, [&](int node) { return !problem_.mandatory(problem_.setOf(node)); });
    std::erase_if(unvisited, [&](int node) { return problem_.mandatory(problem_.setOf(node)); });
    keepSample(unvisited, kTuning.parts.sampledNodes, random_);
    keepSample(missing, kTuning.parts.sampledNodes, random_);

    const int centre = chooseCentre(missing.empty() ? unvisited : missing, !missing.empty());
    chooseSubroutes(centre);
    addStops();
    random_.shuffle(anchors_);
    anchors_.resize(std::min(sizeOf(anchors_), kTuning.parts.anchors));
    anchors_.push_back({centre, -1});
    const int before = sizeOf(part_.nodes);
    const bool few = sizeOf(missing) < kTuning.parts.unvisitedNodes / 4 &&
                     random_.chance(kTuning.parts.fewMissingChance);
    addNearest(missing, few ? random_.between(1, kTuning.parts.fewMissing)
                            : kTuning.parts.unvisitedNodes / 2);
    part_.missing = sizeOf(part_.nodes) - before;
    addNearest(unvisited, kTuning.parts.unvisitedNodes / (missing.empty() ? 1 : 2));
    for (auto* nodes : {&part_.starts, &part_.ends, &part_.fixedEnds, &part_.nodes})
      sortUniquely(*nodes);
    return std::move(part_);
  }

 private:
  // The travel, and how far the time of arrival is from the node's windows.
  Length remoteness(const Anchor& anchor, int node) const {
    const Length travel = problem_.travel(anchor.node, node);
    if (anchor.time < 0) return travel;
    Length least = Problem::kNoDeadline;
    for (const auto& [earliest, latest] : problem_.windows(node)) {
      const Length arrival = anchor.time + travel;
      least = std::min(least, std::max<Length>({0, earliest - arrival, arrival - latest}));
    }
    return travel + least / 4;
  }

  int chooseCentre(const std::vector<int>& unvisited, bool urgent) {
    const Route& route = plan_[random_.below(sizeOf(plan_))];
    if (!unvisited.empty() && (urgent || route.size() == 2 || random_.chance(0.3)))
      return unvisited[random_.below(sizeOf(unvisited))];
    return route[random_.below(sizeOf(route) - 1)];
  }

  void chooseSubroutes(int centre) {
    std::vector<std::tuple<double, int, int>> nearest;  // Remoteness, route and position.
    for (int route = 0; route < sizeOf(plan_); ++route) {
      const std::vector<Length>& times = times_.emplace_back(departures(problem_, plan_[route]));
      std::pair<Length, int> least{Problem::kNoDeadline, 0};
      for (int position = 0; position + 1 < sizeOf(times); ++position) {
        const Anchor stop{plan_[route][position], times[position]};
        least = std::min(least, {remoteness(stop, centre), position});
      }
      const double noise = 1 + 3 * random_.skewedUnit();
      nearest.emplace_back(static_cast<double>(least.first + 1) * noise, route, least.second);
    }
    std::sort(nearest.begin(), nearest.end());

    int stopsLeft = kTuning.parts.stops;
    const int wanted = std::min(sizeOf(plan_), random_.between(2, kTuning.parts.maxSubroutes));
    for (int count = 0; count < sizeOf(nearest) && stopsLeft > kTuning.parts.stops / 8; ++count) {
      const auto [distance, route, position] = nearest[count];
      addSubroute(route, position, stopsLeft / std::max(1, wanted - count));
      stopsLeft -= part_.subroutes.back().last - part_.subroutes.back().first;
    }
    if (sizeOf(plan_) < problem_.vehicles())
      part_.subroutes.push_back({.deadline = problem_.budget()});
  }

  void addSubroute(int route, int position, int edges) {
    const int end = sizeOf(plan_[route]) - 1;
    const int first = std::clamp(position - edges / 2, 0, std::max(0, end - edges));
    const int last = std::min(end, first + edges);
    part_.subroutes.push_back({route, first, last, times_[route][first],
                               latestArrival(problem_, plan_[route], last),
                               first == 0 && last == end});
  }

  void addStops() {
    part_.starts = listOf(problem_.nodesOf(problem_.startSet()));
    part_.ends = listOf(problem_.nodesOf(problem_.endSet()));
    keepSample(part_.starts, kTuning.parts.nodesPerSet, random_);
    keepSample(part_.ends, kTuning.parts.nodesPerSet, random_);
    for (const Subroute& subroute : part_.subroutes) {
      if (subroute.route < 0) continue;
      const Route& route = plan_[subroute.route];
      (subroute.whole ? part_.starts : part_.fixedEnds).push_back(route[subroute.first]);
      (subroute.whole ? part_.ends : part_.fixedEnds).push_back(route[subroute.last]);
      for (int position = subroute.first + 1; position < subroute.last; ++position) {
        anchors_.push_back({route[position], times_[subroute.route][position]});
        part_.nodes.push_back(route[position]);
        const IndexRange others = problem_.nodesOf(problem_.setOf(route[position]));
        for (int draw = 0; draw < std::min(others.size() - 1, 2); ++draw)
          part_.nodes.push_back(others.first + random_.below(others.size()));
      }
    }
  }

  void addNearest(const std::vector<int>& nodes, int count) {
    std::vector<std::pair<double, int>> ranked;
    for (const int node : nodes) {
      Length least = Problem::kNoDeadline;
      for (const Anchor& anchor : anchors_) least = std::min(least, remoteness(anchor, node));
      ranked.emplace_back(static_cast<double>(least + 1) * (0.2 + random_.unit()), node);
    }
    std::sort(ranked.begin(), ranked.end());
    std::vector<int> taken(problem_.setCount());
    for (const auto& [distance, node] : ranked) {
      if (++taken[problem_.setOf(node)] > kTuning.parts.nodesPerSet) continue;
      part_.nodes.push_back(node);
      if ((count -= sizeOf(problem_.windows(node))) <= 0) return;
    }
  }

  const Problem& problem_;
  const Reach& reach_;
  const Plan& plan_;
  Random& random_;
  std::vector<std::vector<Length>> times_;  // The departures of each route.
  std::vector<Anchor> anchors_;
  Part part_;
};

}  // namespace

Plan Part::cut(const Problem& problem, const Plan& plan) const {
  Plan routes;
  for (const Subroute& subroute : subroutes) {
    if (subroute.route < 0) {
      routes.push_back({starts.front(), problem.closed() ? starts.front() : ends.front()});
    } else {
      const auto begin = plan[subroute.route].begin();
      routes.emplace_back(begin + subroute.first, begin + subroute.last + 1);
    }
  }
  return routes;
}

Plan Part::paste(Plan plan, const Plan& routes) const {
  for (int index = 0; index < sizeOf(subroutes); ++index) {
    const Subroute& subroute = subroutes[index];
    if (subroute.route < 0) {
      plan.push_back(routes[index]);
    } else {
      Route& route = plan[subroute.route];
      const auto rest =
          route.erase(route.begin() + subroute.first, route.begin() + subroute.last + 1);
      route.insert(rest, routes[index].begin(), routes[index].end());
    }
  }
  return withoutEmptyRoutes(std::move(plan));
}

Part wholePart(const Problem& problem, const Reach& reach) {
  const auto usableEnds = [&](int set) {
    std::vector<int> nodes = listOf(problem.nodesOf(set));
    std::erase_if(nodes, [&](int node) { return !reach.covers(node); });
    return nodes.empty() ? std::vector{problem.nodesOf(set).first} : nodes;
  };
  Part part;
  part.starts = usableEnds(problem.startSet());
  part.ends = usableEnds(problem.endSet());
  part.nodes = visitableNodes(problem, reach);
  part.subroutes.assign(std::clamp(sizeOf(part.nodes), 1, problem.vehicles()),
                        {.deadline = problem.budget()});
  return part;
}

Part samplePart(const Problem& problem, const Reach& reach, Random& random) {
  const auto& tuning = kTuning.parts;
  Part part = wholePart(problem, reach);
  for (auto* ends : {&part.starts, &part.ends}) keepSample(*ends, tuning.sampleNodes / 20, random);
  if (problem.closed()) part.ends = part.starts;

  // Mandatory sets first, and in each kind the first node of every set before the second of any.
  std::vector<std::tuple<bool, double, int>> ranked;
  std::vector<int> taken(problem.setCount());
  random.shuffle(part.nodes);
  for (const int node : part.nodes) {
    const int set = problem.setOf(node);
    const int rank = ++taken[set];
    const bool urgent = problem.mandatory(set) && rank <= tuning.nodesPerSet;
    const double value = urgent ? 1
                                : static_cast<double>(problem.profit(set)) *
                                      (1 - tuning.sampleNoise * random.unit());
    ranked.emplace_back(!urgent, -value / rank, node);
  }
  std::sort(ranked.begin(), ranked.end());
  part.nodes.clear();
  int size = 0;
  for (const auto& [optional, value, node] : ranked) {
    if (size >= (optional ? tuning.sampleNodes : tuning.aboveNodes)) break;
    size += sizeOf(problem.windows(node));
    part.nodes.push_back(node);
  }
  sortUniquely(part.nodes);
  return part;
}

Part randomPart(const Problem& problem, const Reach& reach, const Plan& plan, Random& random) {
  return PartChooser(problem, reach, plan, random).choose();
}

}  // namespace sopmv::team
