#include "search/team/large/site_annealer.hpp"

#include <cmath>
#include <utility>

#include "search/team/large/construction.hpp"
#include "search/team/large/tuning.hpp"

namespace sopmv::team {
namespace {

// Quantiles of the exponential distribution. A move is accepted if its loss, in temperatures, is
// below a draw from them, which is known before the move is priced.
const std::vector<float> kTolerances = [] {
  std::vector<float> quantiles(2048);
  for (int index = 0; index < sizeOf(quantiles); ++index)
    quantiles[index] = static_cast<float>(-std::log((index + 0.5) / sizeOf(quantiles)));
  return quantiles;
}();

}  // namespace

SiteAnnealer::SiteAnnealer(const Level& level, SitePlan plan, Random& random, Tally& tally)
    : level_(level),
      random_(random),
      tally_(tally),
      plan_(std::move(plan)),
      lateRounds_(plan_.size()) {
  countStops();
}

void SiteAnnealer::walkFrom(SitePlan plan) {
  for (int route = 0; route < plan.size(); ++route)
    plan.setWarpPrice(route, plan_[route].warpPrice);
  plan_ = std::move(plan);
  countStops();
}

void SiteAnnealer::countStops() {
  stopCount_ = 0;
  profit_ = 0;
  for (int route = 0; route < plan_.size(); ++route) {
    for (int position = 1; position < plan_[route].end(); ++position)
      enter(plan_[route].stops[position].site);
  }
}

void SiteAnnealer::adapt(const Climate& climate) {
  constexpr double kHighestRate = 0.5;
  const auto& tuning = kLarge.warpPrice;
  climate_ = climate;
  plan_.setPrices(climate.prices);
  for (int route = 0; route < plan_.size(); ++route) {
    const bool late = plan_[route].warp() > 0;
    lateRounds_[route] = late ? lateRounds_[route] + 1 : 0;
    const double rate = std::min(
        kHighestRate, climate.priceRate * (1 + tuning.ratePerLateRound * lateRounds_[route]));
    const double price =
        plan_[route].warpPrice * (1 + rate * (climate.inTimeShare - (late ? 0 : 1)));
    plan_.setWarpPrice(route, std::clamp(price, climate.leastPrice, tuning.most));
    tryOtherEnds(route);
  }
}

void SiteAnnealer::tryWithoutRoute() {
  int route = -1;
  int fewest = kLarge.shortening.mostDissolvedStops + 1;
  for (int draw = 0; draw < kLarge.shortening.drawsForShortRoute; ++draw) {
    const int other = random_.below(plan_.size());
    const int stops = plan_[other].end() - 1;
    if (stops == 0 || stops >= fewest) continue;
    route = other;
    fewest = stops;
  }
  if (route < 0) return;
  SitePlan without = plan_;
  dissolveRoute(level_, without, route, random_);
  double cost = 0;
  for (int index = 0; index < plan_.size(); ++index)
    cost += without[index].cost - plan_[index].cost;
  if (cost < 0) plan_ = std::move(without);
}

void SiteAnnealer::tryOtherEnds(int route) {
  const Problem& problem = level_.problem();
  const ShiftType& shift = problem.shiftType(plan_[route].shiftType);
  const bool atStart = shift.closed() || random_.chance(0.5);
  const IndexRange nodes = problem.nodesOf(atStart ? shift.startSet : shift.endSet);
  if (nodes.size() == 1) return;
  const int other = level_.siteOf(nodes.first + random_.below(nodes.size()));
  const int start = plan_[route].stops.front().site;
  const int end = plan_[route].stops.back().site;
  const double cost = plan_[route].cost;
  plan_.setEnds(route, atStart ? other : start, atStart && !shift.closed() ? end : other);
  if (plan_[route].cost > cost) plan_.setEnds(route, start, end);
}

// A site that lies apart is in no list of neighbours but has one of its own.
void SiteAnnealer::tryAnySite() {
  const int site = random_.below(level_.size());
  if (plan_.placeOf(level_[site].set).route >= 0) return;
  const std::span<const int> near = level_.neighbours(site);
  if (near.empty()) return;
  const auto [route, position] = plan_.placeOf(level_[near[random_.below(sizeOf(near))]].set);
  if (route >= 0) link({route, position, random_.chance(0.5)}, site);
}

void SiteAnnealer::sweep(int stops) {
  // Where few sites are visited, those apart are not worth their lists.
  if (stopCount_ > kLarge.moves.visitedShareForAnySite * level_.setCount()) {
    for (int count = 0; count < stops / 4; ++count) tryAnySite();
  }
  for (; stops > 0 && level_.size() > 0; --stops) {
    if (++cursor_.position > plan_[cursor_.route].end())
      cursor_ = {(cursor_.route + 1) % plan_.size(), 0};
    plan_.allowLateness(random_.chance(0.5));
    const auto [route, position] = cursor_;
    for (int count = 0; count < kLarge.moves.partners && position <= plan_[route].end(); ++count) {
      const bool before = position == plan_[route].end() || (position > 0 && count % 2 == 1);
      const Anchor anchor{route, position, before};
      if (const int site = drawPartner(anchor); site >= 0) link(anchor, site);
    }
    if (position > 0 && position < plan_[route].end()) drop(cursor_);
  }
}

// Tries the moves that make the site the anchor's neighbour, until one is accepted.
bool SiteAnnealer::link(const Anchor& anchor, int site) {
  const Place place = plan_.placeOf(level_[site].set);
  if (place.route < 0) {
    return insert(anchor, site) || replace(anchor, site, anchor.position) ||
           replace(anchor, site, anchor.across()) ||
           replace(anchor, site, random_.below(plan_[anchor.route].end()));
  }
  if (plan_[place.route].stops[place.position].site != site && bringInFor(anchor, site, place))
    return true;
  if (place.route != anchor.route) {
    const int length = drawLength();
    return exchange(anchor, place, length, 0) ||
           exchange(anchor, place, length, random_.chance(0.5) ? length : random_.between(1, 4)) ||
           swapTails(anchor, place);
  }
  if (place.position == anchor.position || place.position == anchor.across()) return false;
  return shift(anchor, place.position) || reverse(anchor, place.position);
}

// -1 if the draw finds none.
int SiteAnnealer::drawPartner(const Anchor& anchor) {
  const auto& tuning = kLarge.moves;
  const Stop& stop = plan_[anchor.route].stops[anchor.position];
  const double draw = random_.unit();
  const bool atEnd = stop.site >= level_.size();
  if (draw < (atEnd ? tuning.farChanceAtEnds : climate_.farChance)) return level_.drawSite(random_);
  if (draw > 1 - (atEnd ? tuning.sameTimeChanceAtEnds : tuning.sameTimeChance) &&
      (atEnd || plan_[anchor.route].warp() > 0)) {
    const int route = random_.below(plan_.size());
    const int site = plan_[route].stops[plan_[route].positionAt(stop.leave)].site;
    return site < level_.size() ? site : -1;
  }
  const std::span<const int> near = level_.neighbours(stop.site);
  if (near.empty()) return -1;
  // The nearer half comes more often.
  const int site = near[random_.below(sizeOf(near) - random_.below(sizeOf(near) / 2 + 1))];
  if (level_.size() == level_.setCount() || !random_.chance(tuning.otherSiteChance)) return site;
  const IndexRange sites = level_.sitesOf(level_[site].set);
  return sites.first + random_.below(sites.size());
}

// Of a stretch that moves. Most are of one stop, and a few are long.
int SiteAnnealer::drawLength() {
  const int drawn = random_.below(64);
  return drawn < 32 ? 1 : drawn < 48 ? 2 + drawn % 2 : drawn - 47;
}

bool SiteAnnealer::insert(const Anchor& anchor, int site) {
  Splice splice(anchor.route, anchor.edge(), anchor.edge() + 1);
  if (!attempt(splice.add(plan_.piece(site)), worthOf(site))) return false;
  enter(site);
  return true;
}

// Puts an unvisited site on the anchor's edge, and gives up an optional stop of the same route.
bool SiteAnnealer::replace(const Anchor& anchor, int site, int position) {
  const int left = plan_[anchor.route].stops[position].site;
  if (left >= level_.size() || level_[left].mandatory ||
      !bringInFor(anchor, site, {anchor.route, position}))
    return false;
  leave(left);
  enter(site);
  return true;
}

// Puts the site on the anchor's edge, and takes out the stop at a place.
bool SiteAnnealer::bringInFor(const Anchor& anchor, int site, Place leaving) {
  const auto [route, position] = leaving;
  const int edge = anchor.edge();
  const double gain = worthOf(site) - worthOf(plan_[route].stops[position].site);
  if (route != anchor.route) {
    return attempt(Splice(anchor.route, edge, edge + 1).add(plan_.piece(site)),
                   Splice(route, position - 1, position + 1), gain);
  }
  Splice splice(route, std::min(edge, position - 1), std::max(edge, position) + 1);
  if (position < edge) splice.add(plan_.piece(route, position + 1, edge));
  splice.add(plan_.piece(site));
  if (position > edge + 1) splice.add(plan_.piece(route, edge + 1, position - 1));
  return attempt(splice, gain);
}

void SiteAnnealer::drop(Place place) {
  const auto [route, position] = place;
  const int site = plan_[route].stops[position].site;
  if (!level_[site].mandatory && attempt(Splice(route, position - 1, position + 1), -worthOf(site)))
    leave(site);
}

// Takes a stretch that ends with a stop of another route, and gives so many stops from beyond the
// anchor for it (cross exchange).
bool SiteAnnealer::exchange(const Anchor& anchor, Place other, int taken, int given) {
  const bool reversed = taken > 1 && random_.below(3) == 0;
  const int first = anchor.before != reversed ? other.position - taken + 1 : other.position;
  const int head = anchor.edge() - (anchor.before ? given : 0);
  Splice own(anchor.route, head, head + given + 1);
  Splice its(other.route, first - 1, first + taken);
  if (own.head < 0 || own.tail > plan_[own.route].end() || its.head < 0 ||
      its.tail > plan_[its.route].end())
    return false;
  own.add(reversed ? plan_.piece(its.route, its.tail - 1, first)
                   : plan_.piece(its.route, first, its.tail - 1));
  if (given > 0) its.add(plan_.piece(own.route, head + 1, head + given));
  return attempt(own, its, 0);
}

// 2-opt*. Each route keeps its own end.
bool SiteAnnealer::swapTails(const Anchor& anchor, Place other) {
  Splice own(anchor.route, anchor.edge(), plan_[anchor.route].end());
  Splice its(other.route, other.position - (anchor.before ? 0 : 1), plan_[other.route].end());
  if (its.tail > its.head + 1) own.add(plan_.piece(its.route, its.head + 1, its.tail - 1));
  if (own.tail > own.head + 1) its.add(plan_.piece(own.route, own.head + 1, own.tail - 1));
  return attempt(own, its, 0);
}

// Or-opt: a stretch that ends with another stop of the route moves to the anchor's edge.
bool SiteAnnealer::shift(const Anchor& anchor, int other) {
  const int route = anchor.route;
  const int edge = anchor.edge();
  const int length = drawLength();
  const bool reversed = length > 1 && random_.below(3) == 0;
  const int first = anchor.before != reversed ? other - length + 1 : other;
  const int last = first + length - 1;
  if (first < 1 || last >= plan_[route].end() || (last >= edge && first <= edge + 1)) return false;
  Splice splice(route, std::min(edge, first - 1), std::max(edge, last) + 1);
  if (last < edge) splice.add(plan_.piece(route, last + 1, edge));
  splice.add(reversed ? plan_.piece(route, last, first) : plan_.piece(route, first, last));
  if (last > edge) splice.add(plan_.piece(route, edge + 1, first - 1));
  return attempt(splice, 0);
}

// 2-opt.
bool SiteAnnealer::reverse(const Anchor& anchor, int other) {
  const int first = std::min(anchor.position, other) + (anchor.before ? 0 : 1);
  const int last = std::max(anchor.position, other) - (anchor.before ? 1 : 0);
  Splice splice(anchor.route, first - 1, last + 1);
  return first < last && attempt(splice.add(plan_.piece(anchor.route, last, first)), 0);
}

double SiteAnnealer::worthOf(int site) const {
  return climate_.profitWeight * level_[site].profit +
         climate_.visitDiscount * static_cast<double>(level_[site].visit);
}

// The most that a move with this gain in worth may cost.
double SiteAnnealer::drawLimit(double gain) {
  ++tally_.worse;
  return gain + climate_.temperature * kTolerances[random_.below(sizeOf(kTolerances))];
}

bool SiteAnnealer::attempt(const Splice& splice, double gain) {
  const double limit = drawLimit(gain);
  if (plan_.leastCostOf(splice) > limit) return false;
  const double cost = plan_.costOf(splice, limit, 0);
  if (cost > limit) return false;
  plan_.apply(splice, 0);
  countAccepted(cost > gain);
  return true;
}

bool SiteAnnealer::attempt(const Splice& splice, const Splice& other, double gain) {
  // Equal shifts would exchange all their stops only to be late at the other's price.
  if (plan_.takesAll(splice) && plan_.takesAll(other) &&
      plan_[splice.route].shiftType == plan_[other.route].shiftType)
    return false;
  const double limit = drawLimit(gain);
  const double ownLimit = limit - plan_.leastCostOf(other);
  if (plan_.leastCostOf(splice) > ownLimit) return false;
  const double ownCost = plan_.costOf(splice, ownLimit, 0);
  if (ownCost > ownLimit) return false;
  const double cost = ownCost + plan_.costOf(other, limit - ownCost, 1);
  if (cost > limit) return false;
  plan_.apply(splice, 0);
  plan_.apply(other, 1);
  countAccepted(cost > gain);
  return true;
}

// Each move has been counted as worse, since nearly all are.
void SiteAnnealer::countAccepted(bool isWorse) {
  if (isWorse)
    ++tally_.worseAccepted;
  else
    --tally_.worse;
}

void SiteAnnealer::enter(int site) {
  ++stopCount_;
  profit_ += level_[site].profit;
}

void SiteAnnealer::leave(int site) {
  --stopCount_;
  plan_.forget(level_[site].set);
  profit_ -= level_[site].profit;
}

}  // namespace sopmv::team
