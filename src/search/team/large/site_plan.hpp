#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "search/team/large/level.hpp"

namespace sopmv::team {

/// A visit or an end of a route, with its times. A route may be late, as a TimedRoute may.
struct Stop {
  int site = 0;
  int set = 0;
  Length visit = 0;
  TimeWindow window{};  // The one of the site's that the visit is to keep.
  Length spent = 0;     // On travel and visits, until it is left.
  Length leave = 0;
  Length warp = 0;  // Up to here.
  /// A later arrival adds as much warp to `warpAhead`, which the rest of the route has anyway.
  Length latestArrival = 0;
  Length warpAhead = 0;
};

struct SiteRoute {
  std::vector<Stop> stops;
  int shiftType = 0;
  double warpPrice = 0;
  double cost = 0;  // As SitePlan last worked it out.

  /// The position of the end. The start has 0.
  int end() const { return sizeOf(stops) - 1; }
  Length warp() const { return stops.back().warp; }
  Length spent() const { return stops.back().spent; }
  Length budget() const { return stops.back().window.latest; }
  /// The first stop that is left after the time, or else the end.
  int positionAt(Length time) const;
};

/// Consecutive stops of any route, forwards or backwards.
struct Piece {
  const Stop* first;
  const Stop* last;
  int shiftType;  // Whose windows they have; -1 for a site that is not visited.
};

/// A change to one route: the stops between two positions give way to some pieces.
struct Splice {
  Splice(int changed, int lastKept, int nextKept)
      : route(changed), head(lastKept), tail(nextKept) {}
  Splice& add(const Piece& piece) {
    pieces[count++] = piece;
    return *this;
  }

  int route;
  int head;
  int tail;
  int count = 0;
  std::array<Piece, 3> pieces;
};

/// A route for each shift through the sites of a level. Every move is one splice, or two in two
/// routes. It is priced in constant time if it is hopeless, as most are, and otherwise by a walk
/// along its pieces.
class SitePlan {
 public:
  struct Place {
    int route = -1;  // -1 for a set that is not visited.
    int position = 0;
  };
  /// A route costs its travel and visits, its warp at its own price, and these.
  struct Prices {
    double waiting = 0;
    double unusedShift = 0;
    /// The warp that is added to any, so that being a moment late is not nearly free.
    double lateness = 0;
    double squaredWarp = 0;  // It keeps a route from running far late while its price is low.
  };

  /// Takes the sites of a well-formed plan's nodes, but for those that are closed to their shift.
  SitePlan(const Level& level, const Plan& plan, double warpPrice);
  /// A route for each shift, of the problem's own nodes.
  Plan routes() const;

  int size() const { return sizeOf(routes_); }
  const SiteRoute& operator[](int route) const { return routes_[route]; }
  Place placeOf(int set) const { return places_[set]; }
  Piece piece(int route, int first, int last) const {
    const SiteRoute& of = routes_[route];
    return {&of.stops[first], &of.stops[last], of.shiftType};
  }
  /// Valid until the next call.
  Piece piece(int site) {
    loose_.site = site;
    loose_.set = (*level_)[site].set;
    loose_.visit = (*level_)[site].visit;
    return {&loose_, &loose_, -1};
  }

  void setPrices(Prices prices);
  void setWarpPrice(int route, double price);
  /// Whether a visit that just misses a window is late for it, or waits for the next.
  void allowLateness(bool allowed) { allowsLateness_ = allowed; }

  bool takesAll(const Splice& splice) const {
    return splice.tail - splice.head == routes_[splice.route].end();
  }
  /// About the least that the splice can add to the cost.
  double leastCostOf(const Splice& splice) const;
  /// What it adds, or infinity if that is above the limit. The new stops are kept in one of two
  /// drafts.
  double costOf(const Splice& splice, double limit, int draft);
  /// Whether the route would have no warp after it. It uses the first draft.
  bool staysInTime(const Splice& splice);
  /// Call once all splices of the move have been drafted.
  void apply(const Splice& splice, int draft);
  /// Call for each set that a move has taken out of the plan.
  void forget(int set) { places_[set].route = -1; }
  /// Gives a route these ends, which are sites.
  void setEnds(int route, int start, int end);

 private:
  /// The stops that a splice puts in, and what it does to the rest of its route.
  struct Draft {
    std::vector<Stop> stops;
    Length addedTime = 0;
    Length warp = 0;
  };

  double costOfWarp(const SiteRoute& route, Length warp) const {
    const auto late = static_cast<double>(warp);
    return (route.warpPrice + prices_.squaredWarp * late) *
           (warp > 0 ? late + prices_.lateness : 0);
  }
  double costOf(const SiteRoute& route, Length spent, Length duration, Length warp) const;
  bool chooseWindow(Stop& stop, int shiftType, Length arrival) const;
  bool walk(const Piece& piece, int shiftType, Length mostWarp, Stop& stop,
            std::vector<Stop>& stops) const;
  void retime(int index, int head, int tail, Length addedTime);

  const Level* level_;
  bool allowsLateness_ = false;
  Prices prices_;
  std::vector<SiteRoute> routes_;
  std::vector<Place> places_;  // By set.
  Stop loose_;
  std::array<Draft, 2> drafts_;
};

[[gnu::always_inline]] inline double SitePlan::leastCostOf(const Splice& splice) const {
  const SiteRoute& route = routes_[splice.route];
  const Stop& head = route.stops[splice.head];
  const Stop& tail = route.stops[splice.tail];
  if (splice.count == 0 && takesAll(splice)) return prices_.unusedShift - route.cost;
  Length spent = head.spent + route.spent() - tail.spent + tail.visit;
  float arcs = 0;
  int from = head.site;
  for (int index = 0; index < splice.count; ++index) {
    const auto& [first, last, type] = splice.pieces[index];
    arcs += level_->roughTravel(from, first->site);
    spent += std::abs(last->spent - first->spent) + std::min(first, last)->visit;
    from = last->site;
  }
  spent += static_cast<Length>(arcs + level_->roughTravel(from, tail.site));
  const Length warp = std::max(spent - route.budget(), head.warp + tail.warpAhead);
  return static_cast<double>(spent) + costOfWarp(route, warp) - route.cost;
}

}  // namespace sopmv::team
