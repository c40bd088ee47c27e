#pragma once

namespace sopmv::team {

/// Every value that tunes ruin and recreate in the team search. Tune on the sample of
/// docs/benchmarks.md, and judge on all problems.
///
/// A stop's "worth" is its profit as a length (see PlanObjective).
struct TeamTuning {
  /// In mean worths of a stop.
  struct Temperature {
    double hot = 1.3;   // A new plan begins here,
    double warm = 0.2;  // and a child of elite plans here.
    double cold = 0.06;
  } temperature;

  /// What a unit of travel costs, as a share of the profit that the best plan earns in that time.
  struct TravelPrice {
    double least = 0.17;  // A new plan draws it log-uniformly, and its children inherit it.
    double most = 0.5;
    double finalShare = 0.5;  // Of that, at the end of a restart.
    double visitShare = 0.6;  // The price of a visit's time beside that of travel.
  } travelPrice;

  /// The adaptation of PlanObjective::warpPrice.
  struct WarpPrice {
    double initial = 10;
    double least = 0.5;
    double feasibleShare = 0.27;  // Of the iterations, which it aims at.
    double step = 0.008;          // The relative change in one iteration.
  } warpPrice;

  /// How a run is divided into restarts. More iterations buy both more and longer ones.
  struct Restarts {
    double firstIterationsPerSet = 8;  // It measures the pace and the price of travel.
    double newPlanShare = 0.45;        // Of the run. The rest recombines the elite plans.
    /// The number of new plans is newPlansFactor * sqrt(iterations) / stops.
    double newPlansFactor = 3.5;
    double leastNewPlans = 3;
    double childrenPerNewPlan = 13;
    double mostIterationsPerSetPair = 3;  // Of one restart.
    double leastIterations = 50;
    /// The share of stops at which elite plans must differ. It falls to 0 over the run.
    double initialDiversity = 0.45;
    double wholeRouteChance = 0.5;  // Of a child inheriting routes rather than a stretch of one.
  } restarts;

  /// Restarts while a mandatory set is missing. They grow longer, since the difficulty is unknown.
  struct Feasibility {
    double baseIterations = 200;
    double stepsPerExtraIteration = 8;  // Steps of the run so far.
    /// In mean edges.
    double hot = 3;     // For a soft walk,
    double warm = 0.7;  // and for a hard one.
    double cold = 0.1;
    double hardWarpPrice = 1e5;  // With which a hard walk begins.
  } feasibility;

  /// Restarts that give up no profit for time: at the end of a run, or once all is collected.
  struct Shortening {
    double share = 0.015;          // Of the run.
    double shareForTravel = 0.05;  // Where that is preferred.
    /// In mean edges.
    double hot = 1;  // Only once all is collected.
    double warm = 0.2;
    double cold = 0.01;
    double baseIterations = 4000;
    double iterationsPerSet = 200;
  } shortening;

  /// The last phase where balance is preferred. Each part asks its longest route to be shorter by a
  /// share, which doubles after a success and halves after a failure.
  struct Balancing {
    double share = 0.15;    // Of the run.
    double earliest = 0.3;  // The progress at which it may begin once the profit is settled.
    double largestCut = 0.3;
    double leastCut = 0.0005;
    double failuresPerPart = 30;    // In a row, for each part's worth of stops, before it ends.
    double iterationsPerStop = 30;  // Of a part, up to Parts::iterations.
    double warm = 0.5;              // In mean edges.
    double highestWarpPrice = 100;
  } balancing;

  /// How an iteration begins, before its ruin.
  struct Perturbation {
    double forcedInsertionChance = 0.25;
    double otherNodeChance = 0.3;    // Of its being allowed to be in a visited set.
    double forcedFocusChance = 0.5;  // Of its being sought where a child has changed.
    int focusDraws = 6;              // For a stop there, to begin any other iteration at.
    double tailSwapChance = 0.2;
    double reversalChance = 0.08;
    double relocationChance = 0.04;
    int maxRelocatedStops = 30;
    double randomEndsChance = 0.1;
    double blinkChance = 0.2;     // Of passing over the best partner of an edge.
    double warpPriceShare = 0.2;  // The ruin that follows may mend a little lateness.
  } perturbation;

  /// Counts are drawn from 1 to their maximum.
  struct Ruin {
    int maxStrings = 2;
    int maxRemoved = 8;  // Over all strings.
    double largeChance = 0.03;
    int maxRemovedLarge = 40;
    double splitChance = 0.3;  // Of leaving some stops in the middle of a string.
    /// Another string anywhere, so that time saved in one place can be spent in another.
    double farStringChance = 0.3;
    int maxFarString = 4;
  } ruin;

  struct Recreate {
    int maxQueuedPerGap = 6;     // Unvisited sets that suit a gap best.
    double leastGapRatio = 0.3;  // Of such a set's worth to its cost there.
    int otherEdges = 1;          // Edges of the ruined routes that are treated as gaps too.
    int queuedAtRandom = 1;
    int maxQueuedMandatory = 8;
    double blinkChance = 0.015;  // Of passing over a position.
    /// An iteration multiplies all worths, and the price of warp, by log-uniform draws.
    double leastWorthFactor = 0.7;
    double mostWorthFactor = 4;
    double leastWarpFactor = 0.3;
    double mostWarpFactor = 2;
    double randomOrderChance = 0.15;  // Otherwise by noisy worth.
    int maxSteppingStones = 24;       // Put into one route in place of missing arcs.
    double newFirstChance = 0.2;      // Of trying unvisited sets before the removed ones.
  } recreate;

  /// The set packing over pooled routes.
  struct Packing {
    double profitShare = 0.9;  // Of the best plan's, from which a plan's routes are pooled.
    double maxLoss = 4;  // In temperatures. The routes of a rejected candidate are pooled up to it.
    int pooledStops = 200'000;  // Over all routes.
    double stepsBetween = 20'000;
    /// The search for the prices of sets.
    int rounds = 4;
    int stepsPerRound = 20;
    int pricedRoutes = 800;
    /// The search for disjoint routes.
    int searchedRoutes = 2000;
    int tests = 1'000'000;  // Of two routes for a shared set.
  } packing;

  /// What is annealed of a problem that is too large for full tables.
  struct Parts {
    /// For balancing.
    int maxSubroutes = 5;
    int stops = 130;
    int nodesPerSet = 6;  // Of a start or an end.
    int iterations = 1200;
    int endsPerSet = 45;  // Beside a shortlist.
  } parts;

  /// A problem is large above either, within reach. A node counts once for each of its windows.
  struct Large {
    int sets = 400;
    int nodes = 2000;
  } large;
};

inline constexpr TeamTuning kTuning{};

}  // namespace sopmv::team
