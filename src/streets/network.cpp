#include "streets/network.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "streets/globe.hpp"
#include "streets/squares.hpp"

namespace sopmv::streets {
namespace {

class NetworkBuilder {
 public:
  NetworkBuilder(const Extract& extract, const Profile& profile)
      : extract_(extract),
        profile_(profile),
        uses_(extract.nodes.size()),
        junctionOf_(extract.nodes.size(), -1) {
    for (const Tags& tags : extract.tags) {
      passages_.push_back(passageOf(profile, tags));
      blocking_.push_back(blocks(profile, tags));
    }
  }

  Network build() && {
    findStreets();
    for (const Street& street : streets_) countUses(extract_.ways.membersOf(street.way));
    for (const Street& street : streets_) addEdges(street);
    for (const Square& square : squares_) addCrossings(square);
    return std::move(network_);
  }

 private:
  struct Street {
    int way;
    Passage passage;
  };
  struct Square {
    std::vector<std::span<const int>> rim;
    Passage passage;
  };

  void findStreets() {
    const Elements& ways = extract_.ways;
    for (const int way : ways.all()) {
      const Passage& passage = passages_[ways.tags[way]];
      const std::span<const int> nodes = ways.membersOf(way);
      if (!passage.isOpen() || nodes.size() < 2) continue;
      streets_.push_back({way, passage});
      if (passage.isArea && nodes.front() == nodes.back()) squares_.push_back({{nodes}, passage});
    }
    for (const int area : extract_.areas.all()) {
      Square square{{}, passages_[extract_.areas.tags[area]]};
      if (!square.passage.isOpen()) continue;
      const std::span<const int> members = extract_.areas.membersOf(area);
      for (const int way : members) {
        if (way == Elements::kMissing) continue;
        square.rim.push_back(ways.membersOf(way));
        if (!passages_[ways.tags[way]].isOpen()) streets_.push_back({way, square.passage});
      }
      if (square.rim.size() == members.size()) squares_.push_back(std::move(square));
    }
  }

  void countUses(std::span<const int> nodes) {
    for (const int node : nodes) {
      if (node != Elements::kMissing) ++uses_[node];
    }
  }

  bool isBarrier(int node) const { return blocking_[extract_.nodeTags[node]]; }

  /// Each edge that meets a barrier ends at a junction of its own, so that none leads on.
  int junctionAt(int node) {
    if (junctionOf_[node] < 0 || isBarrier(node)) junctionOf_[node] = network_.junctionCount++;
    return junctionOf_[node];
  }

  void addEdges(const Street& street) {
    const std::span<const int> nodes = extract_.ways.membersOf(street.way);
    size_t first = 0;
    for (size_t last = 0; last < nodes.size(); ++last) {
      // A way that leaves the extract is not joined to where it comes back.
      if (nodes[last] == Elements::kMissing) {
        first = last + 1;
        continue;
      }
      const bool isEnd = last + 1 == nodes.size() || nodes[last + 1] == Elements::kMissing;
      if (last == first || !(isEnd || uses_[nodes[last]] > 1 || isBarrier(nodes[last]))) continue;
      addEdge(nodes.subspan(first, last + 1 - first), street.passage);
      first = last;
    }
  }

  void addEdge(std::span<const int> nodes, const Passage& passage) {
    Edge edge{junctionAt(nodes.front()),
              junctionAt(nodes.back()),
              sizeOf(network_.points),
              sizeOf(nodes),
              {},
              passage.forward,
              passage.backward,
              passage.hasDoors};
    double metres = 0;
    for (const int node : nodes) {
      if (sizeOf(network_.points) > edge.firstPoint)
        metres += metresBetween(network_.points.back(), extract_.nodes[node]);
      network_.points.push_back(extract_.nodes[node]);
    }
    const double cost =
        profile_.isTimed()
            ? 100 * (3.6 * metres / passage.kilometresAnHour + profile_.junctionSeconds)
            : 10 * metres;
    edge.effort = {whole(cost), whole(10 * metres)};
    network_.edges.push_back(edge);
  }

  /// A search adds a few of these to a sum that is less than 2^31.
  static std::uint32_t whole(double value) {
    return static_cast<std::uint32_t>(std::min(std::round(value), 0x1p29));
  }

  void addCrossings(Square square) {
    std::vector<int> entrances;
    for (const std::span<const int> nodes : square.rim) {
      for (const int node : nodes) {
        // The inside of a clipped square is not known.
        if (node == Elements::kMissing) return;
        if (uses_[node] > 1 && !isBarrier(node)) entrances.push_back(node);
      }
    }
    square.passage.hasDoors = false;
    for (const auto& crossing : crossingsOf(extract_.nodes, square.rim, std::move(entrances)))
      addEdge(crossing, square.passage);
  }

  const Extract& extract_;
  const Profile& profile_;
  std::vector<Passage> passages_;  // By entry of the extract's tags, as is the next.
  std::vector<bool> blocking_;
  std::vector<int> uses_;  // By node, as is the next.
  std::vector<int> junctionOf_;
  std::vector<Street> streets_;
  std::vector<Square> squares_;
  Network network_;
};

}  // namespace

Network networkOf(const Extract& extract, const Profile& profile) {
  return NetworkBuilder(extract, profile).build();
}

Adjacency::Adjacency(const Network& network, bool isReversed) : first_(network.junctionCount + 2) {
  const auto forEachArc = [&](auto visit) {
    for (const int index : IndexRange{0, sizeOf(network.edges)}) {
      const Edge& edge = network.edges[index];
      if (isReversed ? edge.backward : edge.forward)
        visit(edge.from, Arc{edge.to, index, edge.effort});
      if (isReversed ? edge.forward : edge.backward)
        visit(edge.to, Arc{edge.from, index, edge.effort});
    }
  };
  forEachArc([&](int from, const Arc&) { ++first_[from + 2]; });
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  arcs_.resize(first_.back());
  forEachArc([&](int from, const Arc& arc) { arcs_[first_[from + 1]++] = arc; });
}

}  // namespace sopmv::streets
