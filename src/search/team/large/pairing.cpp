// How a level is made from the next finer one.
#include <algorithm>
#include <utility>

#include "search/team/large/level.hpp"
#include "search/team/large/tuning.hpp"

namespace sopmv::team {
namespace {

// A week of days stands for all types of shift.
constexpr int kComparedShiftTypes = 7;

Length widthOf(const Site& site) { return site.open.latest - site.open.earliest; }

// The share of each node's hours in which the other is closed. That of the narrower hours counts
// more, since they will stand for both.
double timeApart(const Problem& problem, int node, int other) {
  const auto hullOf = [&](int of, int type) {
    const auto windows = problem.windows(of, type);
    if (windows.empty()) return TimeWindow{};
    return TimeWindow{windows.front().earliest,
                      std::min(windows.back().latest, problem.shiftType(type).budget)};
  };
  Length both = 0;
  Length own = 0;
  Length others = 0;
  for (int type = 0; type < std::min(problem.shiftTypes().size(), kComparedShiftTypes); ++type) {
    const TimeWindow a = hullOf(node, type);
    const TimeWindow b = hullOf(other, type);
    both += std::max<Length>(0, std::min(a.latest, b.latest) - std::max(a.earliest, b.earliest));
    own += std::max<Length>(0, a.latest - a.earliest);
    others += std::max<Length>(0, b.latest - b.earliest);
  }
  const auto lost = [&](Length width) {
    return 1 - static_cast<double>(both + 1) / static_cast<double>(width + 1);
  };
  return lost(std::max(own, others)) +
         kLarge.pairs.narrowWindowWeight * lost(std::min(own, others));
}

}  // namespace

// -1 if none suits.
int Level::partnerFor(int site, const std::vector<char>& taken, double rate,
                      double meanEdge) const {
  const auto& tuning = kLarge.pairs;
  const Site& own = sites_[site];
  const double longest = tuning.longestShare * static_cast<double>(problem().budget());
  const auto timeOf = [&](const Site& of) {
    return static_cast<double>(of.visit) + tuning.edgeShare * meanEdge;
  };
  int partner = -1;
  auto within = static_cast<float>(std::min(longest, tuning.mostCost * (timeOf(own) + meanEdge)));
  scanAround(site, within, [&](int other, float travel) {
    const Site& near = sites_[other];
    if (taken[near.set] != 0 || near.mandatory != own.mandatory ||
        static_cast<double>(own.visit + near.visit) > longest)
      return;
    const double time = std::min(timeOf(own), timeOf(near));
    const double unlike = std::abs(own.profit / timeOf(own) - near.profit / timeOf(near)) / rate;
    double cost = travel + (own.mandatory ? 0 : tuning.rateWeight * unlike * time);
    if (cost < within && problem().hasWindows())
      cost += tuning.windowWeight * timeApart(problem(), own.node, near.node) * time;
    if (cost >= within) return;
    within = static_cast<float>(cost);
    partner = other;
  });
  return partner;
}

Level Level::coarser(const Plan& plan, double rate, double meanEdge) const {
  // The most rewarding sites choose first, and of one set the one in the plan.
  constexpr float kPreferred = 1.001F;
  std::vector<std::pair<float, int>> order;
  for (int site = 0; site < size(); ++site) {
    const double time = static_cast<double>(sites_[site].visit) + meanEdge;
    order.emplace_back(static_cast<float>(-sites_[site].profit / time), site);
  }
  for (const ShiftRoute& route : plan) {
    for (const int node : route.nodes) {
      if (const int site = siteOf_[node]; site >= 0 && site < size())
        order[site].first *= kPreferred;
    }
  }
  std::sort(order.begin(), order.end());

  Level coarse(*space_, marginalRate_);
  std::vector<char> taken(setCount());
  for (const auto& [rank, site] : order) {
    if (std::exchange(taken[sites_[site].set], 1) != 0) continue;
    coarse.firstOfSet_.push_back(sizeOf(coarse.sites_));
    const int partner = partnerFor(site, taken, rate, meanEdge);
    if (partner < 0) {
      coarse.add(sites_[site], nodesOf(site));
      continue;
    }
    taken[sites_[partner].set] = 1;
    // The one with the narrower hours stands for both, in the middle of their visit.
    const bool leads = widthOf(sites_[site]) <= widthOf(sites_[partner]);
    Site pair = sites_[leads ? site : partner];
    const Site& other = sites_[leads ? partner : site];
    const Length added =
        other.visit + static_cast<Length>(kLarge.pairs.wayShare * roughTravel(site, partner));
    pair.profit += other.profit;
    pair.visit += added;
    pair.lead += added / 2;
    coarse.add(pair, nodesOf(site), nodesOf(partner));
  }
  coarse.addEnds();
  coarse.coarseness_ = coarseness_ * (1.0 + setCount()) / (1.0 + coarse.setCount());
  return coarse;
}

}  // namespace sopmv::team
