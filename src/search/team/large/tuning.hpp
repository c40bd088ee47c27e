#pragma once

namespace sopmv::team {

/// Every value that tunes the search of large problems. Tune on the sample of docs/benchmarks.md,
/// and judge on all problems.
struct LargeTuning {
  /// The temperatures of a cooling, and the share at its end in which lateness is driven out.
  struct Schedule {
    double hot;
    double cold;
    double hardening;
    double farChance = 0.02;  // Of a move with any site in place of a neighbour.
  };

  /// In mean times of a stop. Each cooling that fails is followed by a longer one.
  struct Feasibility {
    Schedule schedule{0.7, 0.1, 0.2};
    double warpPrice = 10;  // The least.
    double inTimeShare = 0.7;
    double priceRate = 0.01;
    double stepsPerSet = 2;
    double growth = 2;  // Extra steps for each step of the run so far.
  } feasibility;

  // Temperatures for profit are in mean worths of a site (see PlanObjective).

  /// The first cooling, of a greedy plan. It measures the sizes that all later ones go by.
  struct Opening {
    Schedule schedule{0.1, 0.02, 0.25, 0.05};
    double stepsPerStop = 2;
    double leastSteps = 100;
    /// It takes this share of the run, if that has no more steps than this.
    double share = 0.02;
    double stepsForShare = 5000;
    double mostShare = 0.08;
    /// A plan from the caller that earns this share of the opening's is only improved.
    double goodStart = 0.95;
  } opening;

  /// A cooling of a given plan with fewer steps than this for each stop begins colder.
  double stepsPerStopForHeat = 30;

  /// After the opening, sites that earn less than a share of the marginal rate are left out.
  struct Candidates {
    double rateShare = 0.6;
    double edgeShare = 0.1;  // A site that lies on the way costs little more than its visit.
    /// The rate is lowered until the others would fill the shifts so many times.
    double leastSupply = 1.5;
    double lowering = 0.7;
    int mostTries = 6;
  } candidates;

  /// New plans on the coarsest level, of which the better half goes on to each finer one.
  struct Race {
    Schedule start{0.6, 0.05, 0.05, 0.15};
    Schedule middle{0.2, 0.05, 0.05};
    Schedule last{0.15, 0.01, 0.2};
    double share = 0.4;       // Of the time, before the last cooling,
    double startShare = 0.5;  // and of that, for the new plans.
    double latestBegin = 0.25;
    /// A level is coarse enough once its routes are this short, or its plans this small.
    double stopsPerRoute = 14;
    double stops = 40;
    double leastShrinking = 0.15;  // Of the sites, from one level to the next.
    double stepsPerStop = 30;      // Of a new plan.
    double mostStarts = 200;
  } race;

  /// The last cooling walks on from an offered plan if that earns more by a factor.
  struct Offers {
    double factor = 1.01;
    double earliest = 0.55;    // Of the cooling. While plans are warm, their profits say little.
    double reheating = 0.025;  // The most for a cooled plan, which is taken at any time.
  } offers;

  /// A plan of few stops is left to ruin and recreate, over the nodes that seem to matter.
  struct Shortlist {
    double belowStops = 300;
    double share = 0.17;  // Of the run, for the race and the last cooling.
    double nodesPerStop = 3.5;
    double leastNodes = 600;
  } shortlist;

  /// In mean edges.
  struct Shortening {
    Schedule last{0.05, 0.02, 1};
    double share = 0.01;  // Of the run.
    /// Once all profit is collected.
    Schedule whole{0.7, 0.02, 0.2};
    double stepsPerStop = 1000;
    double shareBeforeHandOver = 0.35;  // Where time is preferred and full tables fit.
    double inTimeShare = 0.8;
    double warpPrice = 10;  // The first.
    /// Below 1, so that travel is saved even where that only leads to waiting.
    double waitingPrice = 0.9;
    double dissolvingChance = 0.1;  // In each round, for the shortest of a few routes.
    int drawsForShortRoute = 3;
    int mostDissolvedStops = 200;
  } shortening;

  /// What time costs, as a share of the profit that it earns in the mean. It is best just below
  /// what the last stop earns, so it rises until the routes leave a little time unused.
  struct TimePrice {
    double initial = 0.7;  // Below it, the marginal rate is taken to be as much below the mean.
    double least = 0.1;
    double most = 0.9;
    double finalShare = 0.7;  // Of that, at the end of a cooling.
    double idleStops = 0.2;   // The time that it aims to leave in each route.
    double rate = 0.01;
    double adaptsUntil = 0.8;  // Of a cooling.
  } timePrice;

  /// Each route's own adapts, so that it is in time in a share of the rounds.
  struct WarpPrice {
    double initial = 3;
    double ofConstruction = 1000;
    double least = 0.5;
    double most = 1e5;
    double firstShare = 0.2;
    double lastShare = 0.45;
    double rate = 0.02;
    double ratePerLateRound = 0.02;  // It grows by this share while a route stays late.
    /// Hardening raises the least price from one to the other, and the rate by so much.
    double hardFrom = 3;
    double hardTo = 100;
    double hardRate = 0.16;
    /// See SitePlan::Prices. In mean times of a site.
    double squared = 0.15;
    double lateness = 0.03;
  } warpPrice;

  struct Moves {
    int stopsPerStep = 20;
    int stopsPerRound = 40;  // Prices adapt once for each step's worth of so many stops of a plan.
    int partners = 2;        // For each stop.
    double farChanceAtEnds = 0.25;
    /// Of a stop that another route makes at the same time, for a late route or one of its ends.
    double sameTimeChance = 0.05;
    double sameTimeChanceAtEnds = 0.25;
    double visitedShareForAnySite = 0.5;
    double otherSiteChance = 0.3;  // Of any site of a neighbour's set.
  } moves;

  /// A neighbour is ranked by the travel and the lateness, and by these.
  struct Neighbours {
    int count = 32;
    float waitingWeight = 0.2F;
    double wasteWeight = 0.8;  // Of the part of its visit that its profit does not pay for,
    double wasteRate = 1.3;    // at this multiple of the marginal rate.
  } neighbours;

  /// A partner is ranked by the travel, and by the time that is lost where two sites differ.
  struct Pairs {
    double rateWeight = 2;
    double windowWeight = 1;
    double narrowWindowWeight = 3;
    double mostCost = 3;         // In times of the site, with an edge.
    double longestShare = 0.17;  // Of the budget, for a pair's visit.
    double edgeShare = 0.3;      // Of a mean edge, which counts in the time of a site.
    double wayShare = 0.2;       // Of the way between the two, which the pair's visit includes.
  } pairs;
};

inline constexpr LargeTuning kLarge{};

}  // namespace sopmv::team
