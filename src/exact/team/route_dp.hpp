#pragma once

#include "exact/subsets/mask_cursor.hpp"
#include "exact/team/route_table.hpp"

namespace sopmv::exact {

/// The quickest routes, by a DP over (visited sets, last node).
class RouteDp final : public RouteTable {
 public:
  RouteDp(const Problem& problem, const Reach& reach, int shiftType, const ReachableSets& reachable,
          const Travel& travel);

  bool advance() override;
  Mask sets() const override { return cursor_.sets(); }
  std::optional<Cost> cost() const override;
  std::vector<int> stopsThrough(Mask sets) const override;
  std::int64_t labelCount() const override { return paths_.labelCount(); }

 private:
  Length leave(int node, Length arrival) const;

  const Problem* problem_;
  int shiftType_;
  const ReachableSets* reachable_;
  HalfPaths<Length> paths_;  // Its lengths are the times of leaving.
  MaskCursor<Length> cursor_;
  std::vector<Length> toEnd_;
  std::vector<Length> leaving_;
};

}  // namespace sopmv::exact
