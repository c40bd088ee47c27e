#include "search/team/large/site_cooling.hpp"

#include <algorithm>
#include <utility>

#include "search/team/large/construction.hpp"
#include "search/team/portable_math.hpp"

namespace sopmv::team {
namespace {

// Shares of a cooling.
constexpr double kBetweenPublishing = 0.04;
constexpr double kLastRounds = 0.9;

double between(double from, double to, double share) { return from + (to - from) * share; }

// The hardness rises from 0 to 1. All routes are to be in time a little before the end.
SiteAnnealer::Climate hardened(SiteAnnealer::Climate climate, double hardness) {
  const auto& tuning = kLarge.warpPrice;
  if (hardness == 0) return climate;
  climate.inTimeShare = between(climate.inTimeShare, 1, std::min(1.0, 1.3 * hardness));
  climate.priceRate += tuning.hardRate * hardness * hardness;
  climate.leastPrice =
      std::max(climate.leastPrice, interpolate(tuning.hardFrom, tuning.hardTo, hardness));
  return climate;
}

}  // namespace

SiteCooling::SiteCooling(SearchState& state, const Level& level, const Task& task,
                         const Entrant& entrant)
    : state_(state),
      level_(level),
      task_(task),
      annealer_(level, built(entrant.plan), state.random, state.tally),
      timePrice_(entrant.timePrice) {
  if (task.opens || task.goal == CoolingGoal::VisitMandatory) publish();
  if (entrant.plan.empty() || task.opens || state.expectedSteps == 0) return;
  const double steps = std::min(task.steps, state.expectedSteps * task.phase.length());
  const double share = steps / (kLarge.stepsPerStopForHeat * (1 + annealer_.stopCount()));
  auto& [hot, cold, hardening, farChance] = task_.schedule;
  if (task.goal != CoolingGoal::VisitMandatory)
    hot = std::clamp(hot * std::sqrt(share), std::min(hot, 2 * cold), hot);
}

SitePlan SiteCooling::built(const Plan& plan) const {
  SitePlan sites(level_, plan, kLarge.warpPrice.ofConstruction);
  // Where the mandatory sets make most of the plan, a first plan with few routes saves much
  // waiting.
  if (state_.problem.preference() == Preference::Time &&
      task_.goal == CoolingGoal::VisitMandatory &&
      level_.setCount() > state_.problem.setCount() / 2)
    sites.setPrices({.waiting = kLarge.shortening.waitingPrice});
  insertMandatory(level_, sites, state_.random);
  if (task_.opens) fillGreedily(level_, sites, state_.random);
  const bool forProfit = task_.goal == CoolingGoal::MaximiseProfit;
  for (int route = 0; route < sites.size(); ++route)
    sites.setWarpPrice(route, forProfit ? kLarge.warpPrice.initial : kLarge.shortening.warpPrice);
  return sites;
}

double SiteCooling::share() const {
  const double share = std::max(steps_ / task_.steps, task_.phase.progressAt(state_.progress));
  if (!task_.opens) return share;
  const auto& tuning = kLarge.opening;
  const double leastSteps = tuning.leastSteps + tuning.stepsPerStop * annealer_.stopCount();
  return std::max(std::min(share, steps_ / leastSteps),
                  (state_.progress - task_.phase.begins) / tuning.mostShare);
}

void SiteCooling::step() {
  if (steps_++ >= nextRound_) beginRound();
  annealer_.sweep(kLarge.moves.stopsPerStep);
}

void SiteCooling::beginRound() {
  if (!offered_.empty()) annealer_.walkFrom(built(std::exchange(offered_, {})));
  const int extraSteps = annealer_.stopCount() / kLarge.moves.stopsPerRound;
  nextRound_ = steps_ + extraSteps;
  const double share = std::clamp(this->share(), 0.0, 1.0);
  const Survey now = survey();
  if (inTime_ || share > kLastRounds) keepIfBest(now);
  if (level_.isFinest() && share > publishedAt_ + kBetweenPublishing) publish();

  if (const auto& tuning = kLarge.timePrice; share < tuning.adaptsUntil) {
    timePrice_ *= 1 + tuning.rate * (tuning.idleStops - now.idleStops);
    timePrice_ = std::clamp(timePrice_, tuning.least, tuning.most);
  }
  const SiteAnnealer::Climate climate = climateAt(share);
  temperature_ = climate.temperature;
  annealer_.adapt(climate);
  if (task_.goal == CoolingGoal::Shorten && share < 1 - task_.schedule.hardening &&
      state_.random.chance(kLarge.shortening.dissolvingChance))
    annealer_.tryWithoutRoute();
}

SiteCooling::Survey SiteCooling::survey() {
  // A route that nothing more suits must not outweigh all the others.
  constexpr double kMostIdleStops = 2;
  const bool countsTravel = state_.problem.preference() == Preference::Travel;
  Survey survey;
  inTime_ = true;
  for (int index = 0; index < plan().size(); ++index) {
    const SiteRoute& route = plan()[index];
    inTime_ = inTime_ && route.warp() <= state_.problem.slack();
    survey.warp += static_cast<double>(route.warp());
    survey.time += static_cast<double>(countsTravel ? route.spent() : route.stops.back().leave);
    const double idle = static_cast<double>(route.budget() - route.spent()) / meanTime();
    survey.idleStops += std::clamp(idle, 0.0, kMostIdleStops) / plan().size();
  }
  return survey;
}

void SiteCooling::keepIfBest(const Survey& survey) {
  // Time only decides among equal profits.
  constexpr double kTimeWeight = 1e-6;
  const double lost = kLarge.warpPrice.initial * survey.warp + kTimeWeight * survey.time;
  const double score = annealer_.profit() - lost * state_.calibration.rate();
  lastScore_ = score;
  if (score <= best_.score) return;
  const bool isReal = inTime_ && level_.isFinest();
  if (isReal) publish();
  // A late plan must not keep one that is in time from being published.
  if (isReal || !level_.isFinest()) best_ = {plan().routes(), timePrice_, score};
}

SiteCooling::Entrant SiteCooling::result() const {
  return best_.plan.empty() ? Entrant{plan().routes(), timePrice_, lastScore_} : best_;
}

SiteAnnealer::Climate SiteCooling::climateAt(double share) const {
  const auto& warp = kLarge.warpPrice;
  const auto& [hot, cold, hardening, farChance] = task_.schedule;
  const double heat = interpolate(hot, cold, share) * level_.coarseness();
  const double hardness = std::max(0.0, 1 - (1 - share) / hardening);
  SiteAnnealer::Climate climate{.farChance = farChance};
  if (task_.goal == CoolingGoal::VisitMandatory) {
    climate.temperature = heat * meanTime();
    climate.inTimeShare = kLarge.feasibility.inTimeShare;
    climate.priceRate = kLarge.feasibility.priceRate;
    climate.leastPrice = kLarge.feasibility.warpPrice;
    return hardened(climate, hardness);
  }

  const bool forProfit = task_.goal == CoolingGoal::MaximiseProfit;
  const double price = timePrice_ * between(1, kLarge.timePrice.finalShare, share);
  const Cooling cooling = forProfit ? state_.calibration.maximisingProfit(1, heat, heat, price)
                                    : state_.calibration.shortening(1, heat, heat);
  climate.temperature = cooling.startTemperature;
  climate.profitWeight = cooling.objective.profitWeight;
  climate.prices.squaredWarp = warp.squared / meanTime();
  if (forProfit) {
    // The first stop of a route seldom pays for the way there.
    climate.prices.unusedShift = static_cast<double>(state_.problem.budget());
    climate.prices.lateness = warp.lateness * meanTime();
  } else {
    // Here a site is worth more than any detour, so the walk would take in all that are left.
    if (!state_.collectedAll()) climate.prices.squaredWarp = cooling.objective.warpPrice;
    climate.visitDiscount = cooling.objective.visitDiscount;
    climate.prices.waiting = cooling.objective.chargesWaiting ? kLarge.shortening.waitingPrice : 0;
  }

  climate.inTimeShare =
      forProfit ? between(warp.firstShare, warp.lastShare, share) : kLarge.shortening.inTimeShare;
  climate.priceRate = warp.rate;
  climate.leastPrice = warp.least;
  return hardened(climate, hardness);
}

void SiteCooling::publish() {
  const RankedPlan ranked = judge(state_.problem, trimmed(state_.problem, plan().routes()));
  state_.consider(ranked);
  if (task_.opens || task_.goal == CoolingGoal::VisitMandatory)
    state_.calibration.calibrate(ranked);
  published_ = ranked.rank;
  publishedAt_ = share();
}

void SiteCooling::offer(const RankedPlan& ranked) {
  const auto& tuning = kLarge.offers;
  const bool earnsMore = static_cast<double>(ranked.rank.sums.profit) >
                         tuning.factor * static_cast<double>(published_.sums.profit);
  if (!ranked.cooled && (!earnsMore || share() < tuning.earliest)) return;
  if (ranked.cooled) task_.schedule.hot = std::min(task_.schedule.hot, tuning.reheating);
  published_ = ranked.rank;
  offered_ = ranked.plan;
  nextRound_ = 0;
}

}  // namespace sopmv::team
