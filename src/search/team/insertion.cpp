#include "search/team/insertion.hpp"

#include <utility>

#include "search/team/kernels.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

constexpr float kLongestTime = 1 << 30;

Time asTime(float cost) { return static_cast<Time>(std::clamp(cost, 0.0F, kLongestTime)); }

}  // namespace

InsertionFinder::InsertionFinder(const PartProblem& problem, const TimedPlan& plan, Random& random,
                                 double warpPrice)
    : problem_(problem),
      plan_(plan),
      random_(random),
      warpPrice_(static_cast<float>(warpPrice)),
      warpPerCost_(1 / warpPrice_),
      lateShare_(1 / (1 + warpPrice_)) {}

PlanInsertion InsertionFinder::cheapest(IndexRange nodes, double limit) {
  best_ = {{}, -1, static_cast<float>(limit)};
  const PartProblem::Outline outline = problem_.outlineOf(nodes);
  const PartProblem::ShiftTimes* shift = nullptr;
  Window window;
  bool isClosed = false;
  bool triedUnused = false;
  for (int route = 0; route < plan_.size(); ++route) {
    if (shift != &plan_[route].shift()) {
      shift = &plan_[route].shift();
      window = windowOf(*shift, nodes);
      isClosed = problem_.shiftsDiffer && window.earliest > problem_.horizon;
      triedUnused = !opensRoutes_;
    }
    if (isClosed || (plan_[route].unused() && std::exchange(triedUnused, true))) continue;
    const Time longest = longestDetour(plan_[route]) - outline.visit;
    if (longest < 0 && !problem_.hasShortcuts) continue;
    if (plan_[route].unused())
      scanNodes({route, 0}, plan_[route].edge(0), nodes);
    else
      scanPositions(route, nodes, outline, window, longest);
  }
  return best_;
}

InsertionFinder::Window InsertionFinder::windowOf(const PartProblem::ShiftTimes& shift,
                                                  IndexRange nodes) const {
  if (nodes.size() == 1) return {shift.earliest[nodes.first], shift.latest[nodes.first]};
  const int set = problem_.setOf[nodes.first];
  return {shift.setEarliest[set], shift.setLatest[set]};
}

// What a detour adds beyond the route's idle time is warp, so a longer one than this costs too
// much.
Time InsertionFinder::longestDetour(const TimedRoute& route) const {
  const auto idle = static_cast<float>(route.idle());
  return 1 + asTime(std::min(best_.cost, idle + (best_.cost - idle) * lateShare_));
}

// Without the edges at either end of the route that are too far from the window.
IndexRange InsertionFinder::timelyEdges(const TimedRoute& route, Time earliest, Time latest) const {
  IndexRange edges{0, route.end()};
  if (!problem_.hasWindows) return edges;
  const Time tolerance = asTime(best_.cost * warpPerCost_);
  while (edges.size() > kLanes && route.latests()[edges.first + kLanes] < earliest - tolerance)
    edges.first += kLanes;
  int last = edges.first + kLanes;
  while (last < edges.last && route.leaves()[last] <= latest + tolerance) last += kLanes;
  return {edges.first, std::min(last, edges.last)};
}

// The vectors run along the route. `longest` bounds the travel that an insertion may add.
void InsertionFinder::scanPositions(int route, IndexRange choices,
                                    const PartProblem::Outline& outline, Window window,
                                    Time longest) {
  const TimedRoute& stops = plan_[route];
  const int* nodes = stops.nodes().data();
  const Time* arcs = stops.arcs();
  const Time* in = outline.in;
  const Time* out = outline.out;
  const Time earliest = window.earliest;
  const Time latest = window.latest;
  const Time visit = outline.visit;
  const IndexRange edges = timelyEdges(stops, earliest + visit, latest);
  const bool symmetric = problem_.symmetric;
  const bool hasWindows = problem_.hasWindows;

  Times travelOut = splat(out[nodes[edges.first]]);
  const auto promising = [&](int first) {
    const Times previous = std::exchange(travelOut, gather(out, nodes + first + 1));
    const Times travelIn = symmetric ? __builtin_shufflevector(previous, travelOut, 3, 4, 5, 6)
                                     : gather(in, nodes + first);
    const Times arc = load(arcs + first);
    const Times isShort = travelIn + travelOut - arc < longest;
    if (!hasWindows) return lanesOf(isShort);
    const Detour<Times> detours{load(stops.leaves() + first),
                                travelIn,
                                splat(earliest),
                                splat(latest),
                                splat(visit),
                                travelOut,
                                load(stops.latests() + first + 1)};
    const Times warp = greater(detours.leave + arc - detours.latestAfter, Times{});
    return lanesOf(isShort & (detours.cost(arc, warp, warpPrice_) < best_.cost));
  };
  scan(edges, promising, [&](int position) {
    const Time travelIn = in[nodes[position]];
    const Time onward = out[nodes[position + 1]];
    if (travelIn + onward - arcs[position] >= longest) return;
    const Gap gap = stops.edge(position);
    const Detour<Time> detour{gap.leave, travelIn, earliest, latest, visit, onward, gap.latest};
    const float cost = detour.cost(gap.length, gap.warp, warpPrice_);
    if (cost >= best_.cost) return;
    const Place after{route, position};
    if (choices.size() == 1 ? take(after, choices.first, cost) : scanNodes(after, gap, choices))
      longest = longestDetour(stops) - visit;
  });
}

// The vectors run over the nodes of the set.
bool InsertionFinder::scanNodes(Place after, const Gap& gap, IndexRange nodes) {
  const GapCosts costs(problem_, gap, warpPrice_);
  bool taken = false;
  scan(
      nodes, [&](int first) { return lanesOf(costs.ofVector(first) < best_.cost); },
      [&](int node) { taken = take(after, node, costs.of(node)) || taken; });
  return taken;
}

bool InsertionFinder::take(Place after, int node, float cost) {
  if (cost >= best_.cost || random_.chance(kTuning.recreate.blinkChance)) return false;
  best_ = {after, node, cost};
  return true;
}

}  // namespace sopmv::team
