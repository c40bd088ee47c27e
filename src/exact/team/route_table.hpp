#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "exact/subsets/reachable_sets.hpp"

namespace sopmv::exact {

/// The best route through each choice of sets, for one type of shift. It goes through every choice
/// that a route can begin with. Every deadline is later by the problem's slack, so that it misses
/// no route.
class RouteTable {
 public:
  /// Between nodes of the problem.
  struct Travel {
    std::function<Length(int)> fromStart;
    std::function<Length(int, int)> between;
    std::function<Length(int)> toEnd;
  };
  struct Cost {
    Length travel = 0;  // 0 from a table that goes by the duration alone.
    Length duration = 0;

    bool operator<(const Cost& other) const {
      return travel != other.travel ? travel < other.travel : duration < other.duration;
    }
  };

  RouteTable() = default;
  RouteTable(const RouteTable&) = delete;
  RouteTable& operator=(const RouteTable&) = delete;
  virtual ~RouteTable() = default;

  /// Moves on to the next choice of sets, which is never empty. False when there is none.
  virtual bool advance() = 0;
  virtual Mask sets() const = 0;
  /// Of the best route through exactly the present sets, if one is back in time. In working time.
  virtual std::optional<Cost> cost() const = 0;

  /// The stops of the best route through sets that it has been through, as the problem's nodes.
  virtual std::vector<int> stopsThrough(Mask sets) const = 0;
  virtual std::int64_t labelCount() const = 0;
};

}  // namespace sopmv::exact
