#include "search/team/large/site_plan.hpp"

#include <limits>
#include <utility>

namespace sopmv::team {
namespace {

constexpr double kRuledOut = std::numeric_limits<double>::infinity();

// When the route ends if it gets to a position at this time. It looks only as far as times change.
Length endAfter(const SiteRoute& route, int position, Length arrival) {
  for (const Stop* stop = &route.stops[position];; ++stop) {
    const Length leave =
        std::clamp(arrival, stop->window.earliest, stop->window.latest) + stop->visit;
    if (stop == &route.stops.back()) return leave;
    if (leave == stop->leave) return route.stops.back().leave;
    arrival = leave + stop[1].spent - stop[1].visit - stop->spent;
  }
}

}  // namespace

int SiteRoute::positionAt(Length time) const {
  const auto isEarlier = [&](const Stop& stop) { return stop.leave <= time; };
  return static_cast<int>(std::partition_point(stops.begin() + 1, stops.end() - 1, isEarlier) -
                          stops.begin());
}

SitePlan::SitePlan(const Level& level, const Plan& plan, double warpPrice)
    : level_(&level), places_(level.setCount() + 1) {
  const Problem& problem = level.problem();
  for (const int type : problem.shiftTypes()) {
    const ShiftType& shift = problem.shiftType(type);
    auto given = plan.begin();
    for (int count = std::clamp(level.setCount(), 1, shift.count()); count > 0; --count) {
      while (given != plan.end() && given->shiftType != type) ++given;
      const Route nodes = given != plan.end() ? (given++)->nodes
                                              : Route{problem.nodesOf(shift.startSet).first,
                                                      problem.nodesOf(shift.endSet).first};
      std::vector<Stop>& stops = routes_.emplace_back(SiteRoute{{}, type, warpPrice}).stops;
      stops.push_back({level.siteOf(nodes.front()), level.setCount()});
      for (const int node : nodes) {
        Stop stop{level.siteOf(node)};
        if (stop.site < 0 || stop.site >= level.size()) continue;
        stop.set = level[stop.site].set;
        Place& place = places_[stop.set];
        const Length travel = level.travel(stops.back().site, stop.site);
        const Length arrival = stops.back().leave + travel;
        if (place.route >= 0 || !chooseWindow(stop, type, arrival)) continue;
        place.route = size() - 1;
        stop.visit = level[stop.site].visit;
        stop.leave = std::clamp(arrival, stop.window.earliest, stop.window.latest) + stop.visit;
        stops.push_back(stop);
      }
      stops.push_back({0, level.setCount(), 0, {0, shift.budget}});
      setEnds(size() - 1, stops.front().site, level.siteOf(nodes.back()));
    }
  }
}

Plan SitePlan::routes() const {
  Plan plan;
  for (const SiteRoute& route : routes_) {
    Route& nodes = plan.emplace_back(ShiftRoute{{}, route.shiftType}).nodes;
    for (const Stop& stop : route.stops) {
      for (const int node : level_->nodesOf(stop.site)) nodes.push_back(node);
    }
  }
  return plan;
}

void SitePlan::setEnds(int route, int start, int end) {
  std::vector<Stop>& stops = routes_[route].stops;
  const int last = routes_[route].end();
  stops.front().site = start;
  stops.back().site = end;
  for (int position = 1; position <= last; ++position) {
    const Stop& before = stops[position - 1];
    const Length travel = last == 1 ? 0 : level_->travel(before.site, stops[position].site);
    stops[position].spent = before.spent + travel + stops[position].visit;
  }
  retime(route, 0, last, 0);
}

void SitePlan::setPrices(Prices prices) {
  prices_ = prices;
  for (int route = 0; route < size(); ++route) setWarpPrice(route, routes_[route].warpPrice);
}

void SitePlan::setWarpPrice(int route, double price) {
  SiteRoute& priced = routes_[route];
  priced.warpPrice = price;
  const Stop& end = priced.stops.back();
  priced.cost = priced.end() == 1 ? prices_.unusedShift
                                  : costOf(priced, end.spent, end.leave + end.warp, end.warp);
}

double SitePlan::costOf(const SiteRoute& route, Length spent, Length duration, Length warp) const {
  return static_cast<double>(spent) + prices_.waiting * static_cast<double>(duration - spent) +
         costOfWarp(route, warp);
}

// The first window that is still open, or the one before if that is nearer.
bool SitePlan::chooseWindow(Stop& stop, int shiftType, Length arrival) const {
  const Site& site = (*level_)[stop.site];
  const std::span<const TimeWindow> windows = level_->problem().windows(site.node, shiftType);
  if (windows.empty()) return false;
  const Length begin = arrival + site.lead;
  const Length lastBegin = begin - level_->problem().slack();
  auto window = windows.begin();
  while (window + 1 != windows.end() && window->latest < lastBegin) ++window;
  if (allowsLateness_ && window != windows.begin() &&
      begin - window[-1].latest < window->earliest - begin)
    --window;
  // Rounding may have turned a window of one moment inside out.
  const Length earliest = std::min(window->earliest, window->latest);
  stop.window = {earliest - site.lead, std::max<Length>(0, window->latest - site.lead)};
  return true;
}

// Drafts the piece's stops after `stop`, which becomes the last of them. False if one is closed to
// the shift, or if the warp grows too large.
inline bool SitePlan::walk(const Piece& piece, int shiftType, Length mostWarp, Stop& stop,
                           std::vector<Stop>& stops) const {
  const auto& [first, last, type] = piece;
  const int step = first <= last ? 1 : -1;
  const bool keepsArcs = step > 0 || level_->problem().symmetric();
  const bool keepsWindows = type == shiftType && !level_->hasChoiceOfWindows();
  Length travel = level_->travel(stop.site, first->site);
  for (const Stop* next = first;; next += step) {
    const Length arrival = stop.leave + travel;
    stop.site = next->site;
    stop.set = next->set;
    stop.visit = next->visit;
    stop.window = next->window;
    if (!keepsWindows && !chooseWindow(stop, shiftType, arrival)) return false;
    const Length inTime = std::min(arrival, stop.window.latest);
    stop.warp += arrival - inTime;
    if (stop.warp > mostWarp) return false;
    stop.leave = std::max(inTime, stop.window.earliest) + stop.visit;
    stop.spent += travel + stop.visit;
    stops.push_back(stop);
    if (next == last) return true;
    const Stop* later = std::max(next, next + step);
    travel = keepsArcs ? later->spent - later->visit - later[-1].spent
                       : level_->travel(stop.site, next[step].site);
  }
}

double SitePlan::costOf(const Splice& splice, double limit, int draft) {
  const SiteRoute& route = routes_[splice.route];
  const Stop& tail = route.stops[splice.tail];
  std::vector<Stop>& stops = drafts_[draft].stops;
  stops.clear();
  if (splice.count == 0 && takesAll(splice)) {
    drafts_[draft].addedTime = -route.spent();
    return prices_.unusedShift - route.cost;
  }

  // The walk ends as soon as warp alone costs more than the limit.
  Stop stop = route.stops[splice.head];
  const auto mostWarp =
      static_cast<Length>(std::clamp((limit + route.cost) / route.warpPrice, -1.0, 1e18));
  for (int index = 0; index < splice.count; ++index) {
    if (!walk(splice.pieces[index], route.shiftType, mostWarp, stop, stops)) return kRuledOut;
  }
  const Length travel = level_->travel(stop.site, tail.site);
  drafts_[draft].addedTime = stop.spent + travel + tail.visit - tail.spent;
  const Length arrival = stop.leave + travel;
  const Length warp =
      stop.warp + tail.warpAhead + std::max<Length>(0, arrival - tail.latestArrival);
  if (warp > mostWarp) return kRuledOut;
  drafts_[draft].warp = warp;

  const Length ends = prices_.waiting > 0 ? endAfter(route, splice.tail, arrival) : 0;
  const double cost =
      costOf(route, route.spent() + drafts_[draft].addedTime, ends + warp, warp) - route.cost;
  return cost > limit ? kRuledOut : cost;
}

bool SitePlan::staysInTime(const Splice& splice) {
  return costOf(splice, std::numeric_limits<double>::max(), 0) < kRuledOut && drafts_[0].warp == 0;
}

void SitePlan::apply(const Splice& splice, int draft) {
  std::vector<Stop>& stops = routes_[splice.route].stops;
  const std::vector<Stop>& drafted = drafts_[draft].stops;
  const int tail = splice.head + 1 + sizeOf(drafted);
  if (tail < splice.tail) stops.erase(stops.begin() + tail, stops.begin() + splice.tail);
  if (tail > splice.tail) stops.insert(stops.begin() + splice.tail, tail - splice.tail, Stop{});
  std::copy(drafted.begin(), drafted.end(), stops.begin() + splice.head + 1);
  retime(splice.route, splice.head, tail, drafts_[draft].addedTime);
}

// After a change to the stops between the two positions, which adds a time to those that follow.
void SitePlan::retime(int index, int head, int tail, Length addedTime) {
  SiteRoute& route = routes_[index];
  Stop* stops = route.stops.data();
  const int end = route.end();
  Length time = stops[head].leave;
  Length warp = stops[head].warp;
  Length spent = stops[head].spent;
  for (int position = head + 1; position <= end; ++position) {
    Stop& stop = stops[position];
    stop.spent += position >= tail ? addedTime : 0;
    const Length arrival = time + stop.spent - stop.visit - std::exchange(spent, stop.spent);
    const Length inTime = std::min(arrival, stop.window.latest);
    stop.warp = warp += arrival - inTime;
    stop.leave = time = std::max(inTime, stop.window.earliest) + stop.visit;
    places_[stop.set] = {index, position};
  }

  stops[end].latestArrival = route.budget();
  time = stops[tail].latestArrival;
  warp = stops[tail].warpAhead;
  for (int position = tail - 1; position > 0; --position) {
    Stop& stop = stops[position];
    const Stop& next = stops[position + 1];
    const Length begin = time - (next.spent - next.visit - stop.spent) - stop.visit;
    const Length inTime = std::max(begin, stop.window.earliest);
    warp += inTime - begin;
    time = std::min(inTime, stop.window.latest);
    if (position <= head && time == stop.latestArrival && warp == stop.warpAhead) break;
    stop.latestArrival = time;
    stop.warpAhead = warp;
  }
  setWarpPrice(index, route.warpPrice);
}

}  // namespace sopmv::team
