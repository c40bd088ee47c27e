#include "search/team/large/level.hpp"

#include <algorithm>
#include <limits>

#include "search/team/large/tuning.hpp"

namespace sopmv::team {
namespace {

// How late or, at a lower price, how early a vehicle must be that goes from one site to the other.
float untimeliness(const Site& from, const Site& to, float travel) {
  const Length way = from.visit + static_cast<Length>(travel);
  const Length late = std::max<Length>(0, from.open.earliest + way - to.open.latest);
  const Length early = std::max<Length>(0, to.open.earliest - way - from.open.latest);
  return static_cast<float>(late) + kLarge.neighbours.waitingWeight * static_cast<float>(early);
}

// The part of a visit that its profit does not pay for.
float wasteOf(const Site& site, double marginalRate) {
  const auto& tuning = kLarge.neighbours;
  if (site.mandatory || marginalRate == 0) return 0;
  const double paid = site.profit / (tuning.wasteRate * marginalRate);
  return static_cast<float>(tuning.wasteWeight *
                            std::max(0.0, static_cast<double>(site.visit) - paid));
}

}  // namespace

Level::Level(const Space& space, const std::vector<int>& nodes, double marginalRate)
    : Level(space, marginalRate) {
  for (const int node : nodes) {
    if (sites_.empty() || problem().setOf(sites_.back().node) != problem().setOf(node))
      firstOfSet_.push_back(sizeOf(sites_));
    add(siteFor(node), {&node, 1});
  }
  addEnds();
}

float Level::travelByRule(int from, int to) const {
  const int openEnd = problem().openEnd();
  if (sites_[from].node == openEnd || sites_[to].node == openEnd) return 0;
  const Distances& distances = problem().distances();
  const double travel = distances.rule()(sites_[from].node, sites_[to].node);
  return static_cast<float>(
      std::min(travel * distances.scale().factor(), static_cast<double>(distances.far())));
}

Site Level::siteFor(int node) const {
  const int set = problem().setOf(node);
  Site site{node};
  site.mandatory = problem().mandatory(set);
  site.profit = static_cast<double>(problem().profit(set));
  site.visit = problem().visitTime(node);
  site.open = {problem().budget(), 0};
  for (const int type : problem().shiftTypes()) {
    const auto windows = problem().windows(node, type);
    if (windows.empty()) continue;
    site.open = {std::min(site.open.earliest, windows.front().earliest),
                 std::clamp(windows.back().latest, site.open.latest, problem().budget())};
  }
  return site;
}

void Level::add(Site site, std::span<const int> nodes, std::span<const int> moreNodes) {
  site.set = sizeOf(firstOfSet_) - 1;
  site.members.first = sizeOf(members_);
  for (const std::span<const int> list : {nodes, moreNodes}) {
    for (const int node : list) {
      members_.push_back(node);
      siteOf_[node] = sizeOf(sites_);
    }
  }
  site.members.last = sizeOf(members_);
  sites_.push_back(site);
}

void Level::addEnds() {
  firstOfSet_.push_back(sizeOf(sites_));
  for (const int node : problem().nodes()) {
    if (problem().terminal(problem().setOf(node))) add(siteFor(node), {&node, 1});
  }
  if (space_->straight()) {
    for (const Site& site : sites_) positions_.push_back(space_->position(site.node));
    firstByRule_ = problem().openEnd() >= 0 ? size() : sizeOf(sites_);
  }
  for (int site = 0; site < size(); ++site) {
    hasChoiceOfWindows_ = hasChoiceOfWindows_ || problem().mostWindows(sites_[site].node) > 1;
    byRadius_.emplace_back(radiusOf(site), site);
    byProfit_.emplace_back(static_cast<float>(-sites_[site].profit), site);
  }
  for (auto* order : {&byRadius_, &byProfit_}) std::sort(order->begin(), order->end());
  if (space_->straight()) {
    for (const auto& [radius, site] : byRadius_) positionsByRadius_.push_back(positions_[site]);
  }
  lists_.assign(sites_.size(), {-1, -1});
}

// A matrix need not obey the triangle inequality.
float Level::radiusOf(int site) const {
  return space_->hasPositions() ? roughTravel(size(), site) : 0;
}

// Adds a block of `byRadius_` at one end of the range, or else at the other, and returns it. It is
// empty once the radii at both ends differ by `within`.
IndexRange Level::widen(IndexRange& scanned, float radius, float within, bool upwards) const {
  constexpr int kBlock = 16;
  const auto [first, last] = scanned;
  const bool nearAbove = last < size() && byRadius_[last].first - radius < within;
  const bool nearBelow = first > 0 && radius - byRadius_[first - 1].first < within;
  if (nearAbove && (upwards || !nearBelow)) {
    scanned.last = std::min(last + kBlock, size());
    return {last, scanned.last};
  }
  if (nearBelow) scanned.first = std::max(first - kBlock, 0);
  return {scanned.first, first};
}

// Those that rank below `within`, with their ranks.
std::vector<std::pair<float, int>> Level::bestNeighbours(int site, float within) const {
  const Site& own = sites_[site];
  std::vector<std::pair<float, int>> best;
  scanAround(site, within, [&](int other, float travel) {
    const Site& near = sites_[other];
    if (near.set == own.set) return;
    const std::pair entry{
        travel + wasteOf(near, marginalRate_) +
            std::min(untimeliness(own, near, travel), untimeliness(near, own, travel)),
        other};
    if (entry.first >= within) return;
    // One site stands for its set.
    if (sitesOf(near.set).size() > 1) {
      const auto same = std::find_if(best.begin(), best.end(), [&](const auto& listed) {
        return sites_[listed.second].set == near.set;
      });
      if (same != best.end() && *same < entry) return;
      if (same != best.end()) best.erase(same);
    }
    best.insert(std::upper_bound(best.begin(), best.end(), entry), entry);
    if (sizeOf(best) > kLarge.neighbours.count) best.pop_back();
    if (sizeOf(best) == kLarge.neighbours.count) within = best.back().first;
  });
  return best;
}

// Lists are asked for along routes, so the last one tells how far this one is likely to reach.
void Level::findNeighbours(int site) const {
  constexpr float kMargin = 1.5F;
  auto best = bestNeighbours(site, kMargin * lastReach_);
  if (sizeOf(best) < kLarge.neighbours.count)
    best = bestNeighbours(site, std::numeric_limits<float>::max());
  if (!best.empty()) lastReach_ = best.back().first;
  lists_[site] = {sizeOf(neighbours_), sizeOf(neighbours_) + sizeOf(best)};
  for (const auto& [cost, other] : best) neighbours_.push_back(other);
}

}  // namespace sopmv::team
