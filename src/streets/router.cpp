#include "streets/router.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "streets/islands.hpp"

namespace sopmv::streets {
namespace {

std::vector<int> edgesWithDoors(const Network& network, const std::vector<bool>& onIsland) {
  std::vector<int> edges;
  for (const int edge : IndexRange{0, sizeOf(network.edges)}) {
    if (network.edges[edge].hasDoors && !onIsland[edge]) edges.push_back(edge);
  }
  return edges;
}

/// A segment beyond one end of an edge.
int segmentBeyond(const Edge& edge, bool isStart) { return isStart ? -1 : edge.pointCount - 1; }

/// Adds the points that lie between two segments of an edge, in whichever direction that is.
void appendBetween(std::vector<Point>& line, std::span<const Point> points, int from, int to) {
  for (int segment = from; segment < to; ++segment) line.push_back(points[segment + 1]);
  for (int segment = from; segment > to; --segment) line.push_back(points[segment]);
}

}  // namespace

Router::Router(const Extract& extract, const Profile& profile)
    : isTimed_(profile.isTimed()),
      network_(networkOf(extract, profile)),
      outgoing_(network_, false),
      incoming_(network_, true),
      snapper_(network_, edgesWithDoors(network_, findIslands(network_, outgoing_, incoming_))),
      lastEdges_(network_.junctionCount) {}

std::optional<Effort> Router::along(const Edge& edge, Effort from, Effort to, Direction direction) {
  if (from == to) return Effort{};
  const bool isOnward = from.cost <= to.cost && from.decimetres <= to.decimetres;
  const bool isOpen = isOnward == (direction == Direction::Outward) ? edge.forward : edge.backward;
  return isOpen ? std::optional(isOnward ? to - from : from - to) : std::nullopt;
}

void Router::search(const Anchor& origin, std::span<const Place> targets, Direction direction) {
  efforts_.assign(network_.junctionCount, {kUnreached, 0});
  isAwaited_.assign(network_.junctionCount, 0);
  int awaited = 0;
  for (const Place& target : targets) {
    if (!target) continue;
    for (const int end : {network_.edges[target->edge].from, network_.edges[target->edge].to})
      awaited += 1 - std::exchange(isAwaited_[end], 1);
  }

  queue_.clear();
  const auto offer = [&](int junction, Effort effort, int lastEdge) {
    if (!(effort < efforts_[junction])) return;
    efforts_[junction] = effort;
    lastEdges_[junction] = lastEdge;
    queue_.push(junction, effort.cost);
  };
  const Edge& home = network_.edges[origin.edge];
  if (const auto effort = along(home, origin.fromStart, {}, direction))
    offer(home.from, *effort, kFromEdgeStart);
  if (const auto effort = along(home, origin.fromStart, home.effort, direction))
    offer(home.to, *effort, kFromEdgeEnd);

  const Adjacency& arcs = direction == Direction::Outward ? outgoing_ : incoming_;
  const auto leave = [&](int junction, std::uint32_t cost) {
    const Effort effort = efforts_[junction];
    if (cost > effort.cost) return;
    awaited -= std::exchange(isAwaited_[junction], 0);
    for (const Adjacency::Arc& arc : arcs[junction]) offer(arc.to, effort + arc.effort, arc.edge);
  };
  while (awaited > 0 && !queue_.empty()) queue_.takeBucket(leave);
}

Router::Arrival Router::arrivalAt(const Anchor& origin, const Anchor& target,
                                  Direction direction) const {
  const Edge& edge = network_.edges[target.edge];
  Arrival best;
  const auto consider = [&](Effort before, Effort from, Arrival::Via via) {
    const std::optional<Effort> rest = along(edge, from, target.fromStart, direction);
    if (rest && before + *rest < best.effort) best = {before + *rest, via};
  };
  if (origin.edge == target.edge) consider({}, origin.fromStart, Arrival::Via::SameEdge);
  consider(efforts_[edge.from], {}, Arrival::Via::EdgeStart);
  consider(efforts_[edge.to], edge.effort, Arrival::Via::EdgeEnd);
  return best;
}

std::vector<Leg> Router::legs(const Place& place, std::span<const Place> others,
                              Direction direction) {
  std::vector<Leg> found(others.size());
  if (!place) return found;
  search(*place, others, direction);
  for (size_t index = 0; index < others.size(); ++index) {
    const Place& other = others[index];
    if (!other) continue;
    const auto [cost, decimetres] = arrivalAt(*place, *other, direction).effort;
    if (cost >= kUnreached) continue;
    found[index].kilometres = std::round(decimetres / 10.0) / 1000;
    if (isTimed_) found[index].minutes = std::round(cost / 60.0) / 100;
  }
  return found;
}

std::vector<Point> Router::path(const Place& from, const Place& to) {
  if (!from || !to) return {};
  search(*from, {&to, 1}, Direction::Outward);
  const auto [effort, via] = arrivalAt(*from, *to, Direction::Outward);
  if (effort.cost >= kUnreached) return {};

  // From the end back to the beginning.
  std::vector<Point> line{to->at};
  const Edge* edge = &network_.edges[to->edge];
  int segment = to->segment;
  if (via != Arrival::Via::SameEdge) {
    bool isAtStart = via == Arrival::Via::EdgeStart;
    for (int before = 0; before >= 0;) {
      appendBetween(line, network_.pointsOf(*edge), segment, segmentBeyond(*edge, isAtStart));
      const int junction = isAtStart ? edge->from : edge->to;
      before = lastEdges_[junction];
      edge = &network_.edges[before >= 0 ? before : from->edge];
      isAtStart = before >= 0 ? edge->to == junction : before == kFromEdgeEnd;
      segment = segmentBeyond(*edge, !isAtStart);
    }
  }
  appendBetween(line, network_.pointsOf(*edge), segment, from->segment);
  line.push_back(from->at);
  line.erase(std::unique(line.begin(), line.end()), line.end());
  std::reverse(line.begin(), line.end());
  return line;
}

}  // namespace sopmv::streets
