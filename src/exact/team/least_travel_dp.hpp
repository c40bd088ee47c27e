#pragma once

#include "exact/team/route_table.hpp"

namespace sopmv::exact {

/// The routes of least travel. The shortest path to a node may be too late for what follows, so the
/// DP keeps each one that no other beats in both travel and time. It goes through all masks, and so
/// suits only a dozen sets.
class LeastTravelDp final : public RouteTable {
 public:
  LeastTravelDp(const Problem& problem, int shiftType, const ReachableSets& reachable,
                const Travel& travel);

  bool advance() override;
  Mask sets() const override { return firstPath_.size() - 2; }
  std::optional<Cost> cost() const override { return bestThrough(sets()).second; }
  std::vector<int> stopsThrough(Mask sets) const override;
  std::int64_t labelCount() const override { return 2 * static_cast<std::int64_t>(paths_.size()); }

 private:
  struct Path {
    Cost cost;  // Its duration is until it leaves the node.
    int node;   // The start has the number after the last.
    int previous;
  };

  void extendTo(int node, Mask before);
  /// The path that makes the best route, and that route's cost.
  std::pair<int, std::optional<Cost>> bestThrough(Mask sets) const;

  const Problem* problem_;
  int shiftType_;
  const ReachableSets* reachable_;
  std::vector<Length> travel_;  // A row for each node, and one for the start.
  std::vector<Length> toEnd_;
  std::vector<Path> paths_;
  std::vector<int> firstPath_{0, 1};  // By mask, and one beyond.
};

}  // namespace sopmv::exact
