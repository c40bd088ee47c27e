#include "search/team/part.hpp"

#include <algorithm>
#include <utility>

#include "model/schedule.hpp"
#include "search/team/ranked_plan.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

/// Adds the nodes of a set that `choose` leaves, unless the list has some already.
void addEndsOf(const Problem& problem, int set, std::vector<int>& ends, auto choose) {
  if (std::any_of(ends.begin(), ends.end(), [&](int node) { return problem.setOf(node) == set; }))
    return;
  std::vector<int> nodes;
  for (const int node : problem.nodesOf(set)) nodes.push_back(node);
  choose(nodes);
  ends.insert(ends.end(), nodes.begin(), nodes.end());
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
std::vector<Length> departures(const Problem& problem, const ShiftRoute& whole) {
  const auto& [route, type] = whole;
  std::vector<Length> times{0};
  for (int position = 1; position < sizeOf(route); ++position) {
    const int node = route[position];
    Length time = times.back() + problem.travel(route[position - 1], node);
    for (const auto& [earliest, latest] : problem.windows(node, type)) {
      if (time > latest + problem.slack()) continue;
      time = std::max(time, earliest);
      break;
    }
    times.push_back(time + problem.visitTime(node));
  }
  return times;
}

/// The latest arrival at a position that keeps the rest of the route in time.
Length latestArrival(const Problem& problem, const ShiftRoute& whole, int position,
                     Length deadline) {
  const auto& [route, type] = whole;
  Length time = deadline;
  for (int stop = sizeOf(route) - 2; stop >= position; --stop) {
    const int node = route[stop];
    const Length begin = time - problem.travel(node, route[stop + 1]) - problem.visitTime(node);
    time = 0;
    for (const auto& [earliest, latest] : problem.windows(node, type)) {
      if (earliest <= begin) time = std::max(time, std::min(begin, latest));
    }
  }
  return time;
}

/// A stop, and when it is left.
struct Anchor {
  int node = 0;
  Length time = 0;
  int shiftType = 0;
};

/// Chooses one part for balancing.
class PartChooser {
 public:
  PartChooser(const Problem& problem, const Plan& plan, Random& random)
      : problem_(problem), plan_(plan), random_(random) {}

  Part choose(double cut) {
    const auto shortness = [&](int route) { return -timingOf(problem_, plan_[route]).duration; };
    const int longest = cheapest({0, sizeOf(plan_)}, shortness);
    limit_ = static_cast<Length>(static_cast<double>(-shortness(longest)) * (1 - cut));
    if (cut > 0) longest_ = longest;
    const Route& route = plan_[cut > 0 ? longest : random_.below(sizeOf(plan_))].nodes;
    // With windows, often only the last stops can bring the end forward.
    const int lastStop = sizeOf(route) - 2;
    chooseSubroutes(route[cut > 0 && random_.chance(0.5) ? lastStop : random_.below(lastStop + 1)]);
    addStops();
    for (auto* nodes : {&part_.starts, &part_.ends, &part_.fixedEnds, &part_.nodes})
      sortUniquely(*nodes);
    return std::move(part_);
  }

 private:
  // The travel, and how far the time of arrival is from the node's windows.
  Length remoteness(const Anchor& anchor, int node) const {
    const Length travel = problem_.travel(anchor.node, node);
    Length least = Problem::kNoDeadline;
    for (const auto& [earliest, latest] : problem_.windows(node, anchor.shiftType)) {
      const Length arrival = anchor.time + travel;
      least = std::min(least, std::max<Length>({0, earliest - arrival, arrival - latest}));
    }
    return travel + least / 4;
  }

  void chooseSubroutes(int centre) {
    std::vector<std::tuple<double, int, int>> nearest;  // Remoteness, route and position.
    for (int route = 0; route < sizeOf(plan_); ++route) {
      const std::vector<Length>& times = times_.emplace_back(departures(problem_, plan_[route]));
      std::pair<Length, int> least{Problem::kNoDeadline, 0};
      for (int position = 0; position + 1 < sizeOf(times); ++position) {
        const Anchor stop{plan_[route].nodes[position], times[position], plan_[route].shiftType};
        least = std::min(least, {remoteness(stop, centre), position});
      }
      const double noise = 1 + 3 * random_.skewedUnit();
      nearest.emplace_back(route == longest_ ? 0 : static_cast<double>(least.first + 1) * noise,
                           route, least.second);
    }
    std::sort(nearest.begin(), nearest.end());

    int stopsLeft = kTuning.parts.stops;
    const int wanted = std::min(sizeOf(plan_), random_.between(2, kTuning.parts.maxSubroutes));
    for (int count = 0; count < sizeOf(nearest) && stopsLeft > kTuning.parts.stops / 8; ++count) {
      const auto [distance, route, position] = nearest[count];
      addSubroute(route, position, stopsLeft / std::max(1, wanted - count));
      stopsLeft -= part_.subroutes.back().last - part_.subroutes.back().first;
    }
    if (sizeOf(plan_) < problem_.shiftCount()) addUnusedShift();
  }

  void addUnusedShift() {
    const int types = problem_.shiftTypes().size();
    int type = types > 1 ? random_.below(types) : 0;
    while (!hasFreeShift(problem_, plan_, type)) type = (type + 1) % types;
    part_.subroutes.push_back({.deadline = deadlineOf(type, limit_), .shiftType = type});
  }

  Length deadlineOf(int type, Length duration) const {
    const ShiftType& shift = problem_.shiftType(type);
    return std::min(shift.budget, shift.withoutBreaks(duration));
  }

  void addSubroute(int route, int position, int edges) {
    const int end = sizeOf(plan_[route].nodes) - 1;
    const int first = std::clamp(position - edges / 2, 0, std::max(0, end - edges));
    const int last = std::min(end, first + edges);
    const int type = plan_[route].shiftType;
    const Length limit =
        route == longest_
            ? limit_
            : std::max(limit_, problem_.shiftType(type).withBreaks(times_[route].back()));
    part_.subroutes.push_back({route, first, last, times_[route][first],
                               latestArrival(problem_, plan_[route], last, deadlineOf(type, limit)),
                               first == 0 && last == end, type});
  }

  void addStops() {
    const auto sample = [&](std::vector<int>& nodes) {
      keepSample(nodes, kTuning.parts.nodesPerSet, random_);
    };
    for (const Subroute& subroute : part_.subroutes) {
      addEndsOf(problem_, problem_.shiftType(subroute.shiftType).startSet, part_.starts, sample);
      addEndsOf(problem_, problem_.shiftType(subroute.shiftType).endSet, part_.ends, sample);
    }
    for (const Subroute& subroute : part_.subroutes) {
      if (subroute.route < 0) continue;
      const Route& route = plan_[subroute.route].nodes;
      (subroute.whole ? part_.starts : part_.fixedEnds).push_back(route[subroute.first]);
      (subroute.whole ? part_.ends : part_.fixedEnds).push_back(route[subroute.last]);
      for (int position = subroute.first + 1; position < subroute.last; ++position) {
        part_.nodes.push_back(route[position]);
        const IndexRange others = problem_.nodesOf(problem_.setOf(route[position]));
        for (int draw = 0; draw < std::min(others.size() - 1, 2); ++draw)
          part_.nodes.push_back(others.first + random_.below(others.size()));
      }
    }
  }

  const Problem& problem_;
  const Plan& plan_;
  Random& random_;
  std::vector<std::vector<Length>> times_;  // The departures of each route.
  Length limit_ = Problem::kNoDeadline;  // For the duration of a route that is not longer already,
  int longest_ = -1;                     // and of this one.
  Part part_;
};

}  // namespace

std::vector<int> visitableNodes(const Problem& problem, const Reach& reach) {
  std::vector<int> nodes;
  for (const int node : problem.nodes()) {
    if (reach.covers(node) && !problem.terminal(problem.setOf(node))) nodes.push_back(node);
  }
  return nodes;
}

bool fitsTables(const Problem& problem, const Reach& reach) {
  int size = 0;
  for (const int node : problem.nodes()) size += reach.covers(node) ? problem.mostWindows(node) : 0;
  return size <= kTuning.large.nodes;
}

Plan Part::cut(const Plan& plan) const {
  Plan routes;
  for (const Subroute& subroute : subroutes) {
    if (subroute.route < 0) continue;
    const auto begin = plan[subroute.route].nodes.begin();
    routes.push_back({{begin + subroute.first, begin + subroute.last + 1}, subroute.shiftType});
  }
  return routes;
}

Plan Part::paste(const Problem& problem, Plan plan, const Plan& routes) const {
  for (int index = 0; index < sizeOf(subroutes); ++index) {
    const Subroute& subroute = subroutes[index];
    if (subroute.route < 0) {
      plan.push_back(routes[index]);
    } else {
      Route& route = plan[subroute.route].nodes;
      const auto rest =
          route.erase(route.begin() + subroute.first, route.begin() + subroute.last + 1);
      route.insert(rest, routes[index].nodes.begin(), routes[index].nodes.end());
    }
  }
  return withoutEmptyRoutes(problem, std::move(plan));
}

Part wholePart(const Problem& problem, const Reach& reach) {
  const auto keepUsable = [&](std::vector<int>& nodes) {
    const int first = nodes.front();
    std::erase_if(nodes, [&](int node) { return !reach.covers(node); });
    if (nodes.empty()) nodes.push_back(first);
  };
  Part part;
  part.nodes = visitableNodes(problem, reach);
  for (const int type : problem.shiftTypes()) {
    const ShiftType& shift = problem.shiftType(type);
    addEndsOf(problem, shift.startSet, part.starts, keepUsable);
    addEndsOf(problem, shift.endSet, part.ends, keepUsable);
    part.subroutes.insert(part.subroutes.end(), std::clamp(sizeOf(part.nodes), 1, shift.count()),
                          {.deadline = shift.budget, .shiftType = type});
  }
  return part;
}

void narrow(const Problem& problem, Part& part, std::vector<int> nodes, const Plan& plan) {
  part.nodes = std::move(nodes);
  std::vector<bool> inPlan(problem.nodeCount());
  for (const ShiftRoute& route : plan)
    inPlan[route.nodes.front()] = inPlan[route.nodes.back()] = true;
  for (auto* ends : {&part.starts, &part.ends}) {
    std::vector<int> kept(problem.setCount());
    std::erase_if(*ends, [&](int node) {
      return !inPlan[node] && ++kept[problem.setOf(node)] > kTuning.parts.endsPerSet;
    });
  }
}

Part balancingPart(const Problem& problem, const Plan& plan, double cut, Random& random) {
  return PartChooser(problem, plan, random).choose(cut);
}

}  // namespace sopmv::team
