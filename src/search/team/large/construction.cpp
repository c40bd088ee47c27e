#include "search/team/large/construction.hpp"

#include <limits>

namespace sopmv::team {
namespace {

// Beside its neighbours, a greedy step looks at so many sites anywhere.
constexpr int kDrawnSites = 100;

Splice insertion(SitePlan& plan, SitePlan::Place after, int site) {
  return Splice(after.route, after.position, after.position + 1).add(plan.piece(site));
}

void insert(SitePlan& plan, SitePlan::Place after, int site) {
  const Splice splice = insertion(plan, after, site);
  plan.costOf(splice, std::numeric_limits<double>::max(), 0);
  plan.apply(splice, 0);
}

// Beside a neighbour, or in any route at the time when it opens or closes.
void insertSet(const Level& level, SitePlan& plan, int set, bool onlyInTime = false) {
  double least = std::numeric_limits<double>::max();
  SitePlan::Place best;
  int bestSite = -1;
  for (const int site : level.sitesOf(set)) {
    const auto tryBefore = [&](int route, int position) {
      const SitePlan::Place after{route, position - 1};
      const double cost = plan.costOf(insertion(plan, after, site), least, 0);
      if (cost >= least || (onlyInTime && !plan.staysInTime(insertion(plan, after, site)))) return;
      least = cost;
      best = after;
      bestSite = site;
    };
    for (const int near : level.neighbours(site)) {
      const auto [route, position] = plan.placeOf(level[near].set);
      if (route < 0) continue;
      tryBefore(route, position);
      tryBefore(route, position + 1);
    }
    for (int route = 0; route < plan.size(); ++route) {
      tryBefore(route, plan[route].positionAt(level[site].open.earliest));
      tryBefore(route, plan[route].positionAt(level[site].open.latest));
    }
  }
  if (bestSite >= 0) insert(plan, best, bestSite);
}

// -1 if none fits.
int greedyStep(const Level& level, SitePlan& plan, SitePlan::Place after, Random& random) {
  const Stop& from = plan[after.route].stops[after.position];
  const Stop& to = plan[after.route].stops[after.position + 1];
  const std::span<const int> near = level.neighbours(from.site);
  int best = -1;
  double bestRate = 0;
  for (int index = 0; index < sizeOf(near) + kDrawnSites; ++index) {
    const int site = index < sizeOf(near) ? near[index] : level.drawSite(random);
    const Site& next = level[site];
    if (plan.placeOf(next.set).route >= 0) continue;
    const Length arrival = from.leave + static_cast<Length>(level.roughTravel(from.site, site));
    const Length leave = std::max(arrival, next.open.earliest) + next.visit;
    const double rate = next.profit / static_cast<double>(leave - from.leave + 1);
    if (rate <= bestRate || arrival > next.open.latest || leave > to.latestArrival) continue;
    if (!plan.staysInTime(insertion(plan, after, site))) continue;
    best = site;
    bestRate = rate;
  }
  return best;
}

}  // namespace

void insertMandatory(const Level& level, SitePlan& plan, Random& random) {
  std::vector<int> missing;
  for (int set = 0; set < level.setCount(); ++set) {
    if (level[level.sitesOf(set).first].mandatory && plan.placeOf(set).route < 0)
      missing.push_back(set);
  }
  random.shuffle(missing);
  for (const int set : missing) insertSet(level, plan, set);
}

void dissolveRoute(const Level& level, SitePlan& plan, int route, Random& random) {
  std::vector<int> sets;
  for (int position = 1; position < plan[route].end(); ++position)
    sets.push_back(plan[route].stops[position].set);
  const Splice splice(route, 0, plan[route].end());
  plan.costOf(splice, std::numeric_limits<double>::max(), 0);
  plan.apply(splice, 0);
  for (const int set : sets) plan.forget(set);
  random.shuffle(sets);
  for (const int set : sets) insertSet(level, plan, set);
}

void fillGreedily(const Level& level, SitePlan& plan, Random& random) {
  int setsLeft = level.setCount();
  for (int route = 0; route < plan.size() && level.size() > 0; ++route) {
    for (SitePlan::Place after{route, 0}; after.position < plan[route].end(); ++after.position) {
      if (const int site = greedyStep(level, plan, after, random); site >= 0)
        insert(plan, after, site);
    }
    setsLeft -= plan[route].end() - 1;
  }
  // If all may fit, the search should soon know that only the preference is left to serve.
  if (setsLeft > level.setCount() / 10) return;
  for (int set = 0; set < level.setCount(); ++set) {
    if (plan.placeOf(set).route < 0) insertSet(level, plan, set, true);
  }
}

}  // namespace sopmv::team
