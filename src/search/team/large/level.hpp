#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "model/random.hpp"
#include "search/space.hpp"

namespace sopmv::team {

/// A node, or on a coarse level several that are visited in a row as if they were one.
struct Site {
  int node = 0;  // Whose place and windows stand for the site.
  int set = 0;   // Of the level. The ends of routes share one set, which is the last.
  bool mandatory = false;
  double profit = 0;
  Length visit = 0;   // With the ways between its nodes.
  Length lead = 0;    // The part of that before the visit at `node`.
  TimeWindow open{};  // From its first opening in any shift to its last closing.
  IndexRange members{};
};

/// Some nodes of a large problem as sites, at one degree of coarseness. Plans go in and out in the
/// problem's own nodes, so that any level can take over from any other.
class Level {
 public:
  /// The finest level. The nodes must be in rising order, and no ends of routes. `marginalRate` is
  /// the profit that one more unit of time would earn, or 0 while that is unknown.
  Level(const Space& space, const std::vector<int>& nodes, double marginalRate);
  /// Joins sites in pairs that are near, open at the same times and about as rewarding, so that a
  /// good plan would visit both in a row or neither. Of each set it takes one site, if possible the
  /// one in `plan`. `rate` is the profit that a unit of time earns.
  Level coarser(const Plan& plan, double rate, double meanEdge) const;

  const Problem& problem() const { return space_->problem(); }
  bool isFinest() const { return coarseness_ == 1; }
  /// How many sets of the finest level stand in one of this level, in the mean.
  double coarseness() const { return coarseness_; }
  /// Whether any site has several windows in one shift.
  bool hasChoiceOfWindows() const { return hasChoiceOfWindows_; }
  const Site& operator[](int site) const { return sites_[site]; }
  /// Those that can be visited. The ends of routes come after them.
  int size() const { return firstOfSet_.back(); }
  int setCount() const { return sizeOf(firstOfSet_) - 1; }
  IndexRange sitesOf(int set) const { return {firstOfSet_[set], firstOfSet_[set + 1]}; }
  /// -1 if the level leaves the node out.
  int siteOf(int node) const { return siteOf_[node]; }
  std::span<const int> nodesOf(int site) const {
    return std::span(members_).subspan(sites_[site].members.first, sites_[site].members.size());
  }

  Length travel(int from, int to) const {
    return problem().travel(sites_[from].node, sites_[to].node);
  }
  /// Quicker, and near enough to rule a move out.
  [[gnu::always_inline]] float roughTravel(int from, int to) const {
    if (to >= firstByRule_) return travelByRule(from, to);
    return space_->rounded(std::sqrt(Space::squaredDistance(positions_[from], positions_[to])));
  }

  /// Any site, but more often one with much profit.
  int drawSite(Random& random) const {
    if (random.chance(0.5)) return random.below(size());
    return byProfit_[static_cast<int>(size() * random.skewedUnit() * random.skewedUnit())].second;
  }
  /// The sites of other sets that could best come just before or after this one, best first. A list
  /// is made when it is first asked for, since a plan comes near few of very many sites.
  std::span<const int> neighbours(int site) const {
    if (lists_[site].first < 0) findNeighbours(site);
    return std::span(neighbours_).subspan(lists_[site].first, lists_[site].size());
  }

 private:
  Level(const Space& space, double marginalRate)
      : space_(&space), marginalRate_(marginalRate), siteOf_(space.problem().nodeCount(), -1) {}

  float travelByRule(int from, int to) const;
  Site siteFor(int node) const;
  void add(Site site, std::span<const int> nodes, std::span<const int> moreNodes = {});
  void addEnds();
  float radiusOf(int site) const;
  IndexRange widen(IndexRange& scanned, float radius, float within, bool upwards) const;
  template <class Visit>
  void scanAround(int site, const float& within, Visit visit) const;
  std::vector<std::pair<float, int>> bestNeighbours(int site, float within) const;
  void findNeighbours(int site) const;
  int partnerFor(int site, const std::vector<char>& taken, double rate, double meanEdge) const;

  const Space* space_;
  double marginalRate_ = 0;
  double coarseness_ = 1;
  bool hasChoiceOfWindows_ = false;
  std::vector<Site> sites_;
  std::vector<int> firstOfSet_;
  std::vector<int> members_;
  std::vector<int> siteOf_;
  std::vector<Space::Position> positions_;
  int firstByRule_ = 0;  // The way to a site from here on is not told by the positions.
  /// Each site with its distance from a start, in rising order.
  std::vector<std::pair<float, int>> byRadius_;
  std::vector<Space::Position> positionsByRadius_;
  std::vector<std::pair<float, int>> byProfit_;  // Negated.
  mutable std::vector<IndexRange> lists_;
  mutable std::vector<int> neighbours_;
  mutable float lastReach_ = 0;  // The worst rank in the last list.
};

// Gives `visit` every other site and its distance, if that is below `within`, which it may lower.
// By the triangle inequality, sites whose radii differ by more are too far apart.
template <class Visit>
void Level::scanAround(int site, const float& within, Visit visit) const {
  const bool symmetric = problem().symmetric();
  const bool straight = !positions_.empty();
  const Space::Position centre = straight ? positions_[site] : Space::Position{};
  const float radius = radiusOf(site);
  const auto nearest = static_cast<int>(
      std::lower_bound(byRadius_.begin(), byRadius_.end(), std::pair{radius, site}) -
      byRadius_.begin());
  IndexRange scanned{nearest, nearest};
  for (bool upwards = true;; upwards = !upwards) {
    const IndexRange block = widen(scanned, radius, within, upwards);
    if (block.size() == 0) return;
    for (const int index : block) {
      if (straight && Space::squaredDistance(centre, positionsByRadius_[index]) > within * within)
        continue;
      const int other = byRadius_[index].second;
      float travel = roughTravel(site, other);
      if (!symmetric) travel = std::min(travel, roughTravel(other, site));
      if (travel < within && other != site) visit(other, travel);
    }
  }
}

}  // namespace sopmv::team
