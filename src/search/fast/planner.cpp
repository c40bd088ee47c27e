#include "search/fast/planner.hpp"

#include <algorithm>
#include <cmath>

namespace sopmv::fast {
namespace {

constexpr double kExploring = 0.45;  // The share of the run that starts from fresh routes.
constexpr double kCrossing = 0.85;
constexpr double kFirstApart = 0.4;

}  // namespace

void Planner::record(const Member& member) {
  if (member.quality.feasible() && !best_.quality.feasible() && connectingLegs_ > 0) {
    skeleton_ = member.route;
    pool_.keepBest(0);
  }
  if (member.quality.betterThan(best_.quality)) best_ = member;
  pool_.admit(member, apart_);
}

Leg Planner::plan(std::int64_t steps, double progress, double total) {
  if (!best_.quality.feasible()) return connect(steps);
  const double sets = problem_->setCount();
  if (best_.quality.profit == reach_->profitBound()) {
    // A small tour has time to be melted and built anew.
    return {Leg::Aim::Shorten, best_, sets < 50 ? kHot : kWarm, kCold / 2,
            std::min(3000 + 60 * sets, 1e5)};
  }

  // More iterations buy more legs and longer legs alike. Large problems need the length first.
  const double breadth =
      std::max(1.0, 0.8 * std::sqrt(total / sets) / std::pow(std::max(1.0, sets / 200), 1.5));
  apart_ = kFirstApart * std::max(0.0, 1 - progress);
  if (progress < kExploring) {
    return explore(std::max(std::min(2 * sets, 1000.0), total * kExploring / breadth), breadth);
  }
  const double bred = (progress - kExploring) / (1 - kExploring);
  pool_.keepBest(static_cast<int>(std::pow(breadth, 1 - 0.7 * bred)));
  const double wanted = std::max(0.03 * sets * sets, total / breadth / 6);
  return breed(std::max(20.0, std::min(wanted, total * (1 - progress))));
}

Leg Planner::connect(std::int64_t steps) {
  constexpr int kPoolSize = 12;
  const double stops = sizeOf(problem_->mandatorySets()) + 2;
  // Longer and longer legs, since there is no telling how hard this is.
  const double iterations = 200 + 5 * stops + static_cast<double>(steps) / 50;
  apart_ = 0.1;
  pool_.keepBest(kPoolSize);
  Leg leg = breed(iterations);
  leg.aim = Leg::Aim::Connect;
  if (++connectingLegs_ % 2 == 0) {
    leg.start.route = builder_.mend({});
    leg.hot = kHot / 2;
  }
  return leg;
}

Leg Planner::explore(double iterations, double breadth) {
  // A long leg is worth the best of several starts. Building one takes a step for each pair of
  // sets.
  const double sets = problem_->setCount();
  const auto tries =
      static_cast<int>(std::clamp(60 * iterations / (sets * sets + 3000), 1.0, 1 + 20 / breadth));
  Route start;
  for (int tried = 0; tried < tries; ++tried) {
    const Route base = builder_.mend(random_->chance(0.5) ? skeleton_ : Route{});
    const double overshoot = 1 + 1 / breadth + 3 * random_->skewedUnit();
    Route grown = builder_.growAround(base, builder_.randomNode(), overshoot);
    if (start.empty() || measure(*problem_, grown).betterThan(measure(*problem_, start)))
      start = std::move(grown);
  }
  // With few legs there is no room to gamble on a firm budget.
  const Style style{0.7 * std::pow(3, random_->unit()),
                    random_->unit() * std::min(1.0, breadth / 16)};
  return {Leg::Aim::Collect, {start, {}, 0, style}, kHot, 2.5 * kCold, iterations};
}

Leg Planner::breed(double iterations) {
  const int first = random_->below(pool_.size());
  Leg leg{Leg::Aim::Collect, pool_[first], kWarm, kCold, iterations};
  if (pool_.size() > 1 && random_->chance(kCrossing)) {
    const int second = (first + 1 + random_->below(pool_.size() - 1)) % pool_.size();
    leg.start.route = builder_.graft(leg.start.route, pool_[second].route);
  }
  return leg;
}

}  // namespace sopmv::fast
