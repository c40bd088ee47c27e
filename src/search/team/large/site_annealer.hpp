#pragma once

#include "model/random.hpp"
#include "search/step_report.hpp"
#include "search/team/large/site_plan.hpp"

namespace sopmv::team {

/// Simulated annealing on one level, by small moves between a stop and one of its neighbours.
/// Only a move that is nearly or wholly accepted takes longer on a longer route. The walk may be
/// late, but it never gives up a mandatory set.
class SiteAnnealer {
 public:
  /// Lengths are in the problem's integers.
  struct Climate {
    double temperature = 0;
    /// A site is worth its profit by this weight, and this share of its visit.
    double profitWeight = 0;
    double visitDiscount = 0;
    SitePlan::Prices prices{};
    /// Each route's price of warp adapts, at this rate, so that it is in time this often.
    double inTimeShare = 0;
    double priceRate = 0;
    double leastPrice = 0;
    double farChance = 0;  // Of a move with any site in place of a neighbour.
  };

  SiteAnnealer(const Level& level, SitePlan plan, Random& random, Tally& tally);

  /// Goes on from another plan of the same level, at the same prices of warp. Call `adapt` next.
  void walkFrom(SitePlan plan);
  /// Begins a round, which should last for about half a sweep over the plan.
  void adapt(const Climate& climate);
  /// Small moves seldom empty a route, which may save all its waiting or its way there and back.
  void tryWithoutRoute();
  /// Tries moves at so many more stops, along one route after another.
  void sweep(int stops);

  const SitePlan& plan() const { return plan_; }
  int stopCount() const { return stopCount_; }
  double profit() const { return profit_; }

 private:
  /// Where a move begins: a stop, and the edge before or after it.
  struct Anchor {
    int route = 0;
    int position = 0;
    bool before = false;

    /// The position at which the edge begins, and that of its other end.
    int edge() const { return position - (before ? 1 : 0); }
    int across() const { return position + (before ? -1 : 1); }
  };
  using Place = SitePlan::Place;

  void tryOtherEnds(int route);
  void tryAnySite();
  int drawPartner(const Anchor& anchor);
  int drawLength();

  bool link(const Anchor& anchor, int site);
  bool insert(const Anchor& anchor, int site);
  bool replace(const Anchor& anchor, int site, int position);
  bool bringInFor(const Anchor& anchor, int site, Place leaving);
  void drop(Place place);
  bool exchange(const Anchor& anchor, Place other, int taken, int given);
  bool swapTails(const Anchor& anchor, Place other);
  bool shift(const Anchor& anchor, int other);
  bool reverse(const Anchor& anchor, int other);

  double worthOf(int site) const;
  double drawLimit(double gain);
  bool attempt(const Splice& splice, double gain);
  bool attempt(const Splice& splice, const Splice& other, double gain);
  void countAccepted(bool isWorse);
  void countStops();
  void enter(int site);
  void leave(int site);

  const Level& level_;
  Random& random_;
  Tally& tally_;
  SitePlan plan_;
  std::vector<int> lateRounds_;  // By route, in a row.
  Climate climate_;
  Place cursor_{0, 0};
  int stopCount_ = 0;
  double profit_ = 0;
};

}  // namespace sopmv::team
