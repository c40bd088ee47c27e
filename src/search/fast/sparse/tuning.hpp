#pragma once

namespace sopmv::fast {

/// Every value that tunes the sparse search. Tune on the shapes of docs/benchmarks.md, and judge on
/// other draws of them.
///
/// Temperatures are in typical edge lengths of the route that an annealing begins with. "Stops" in
/// a formula is the size of the fittest tour. A "skewed" draw is mostly near its least.
struct SparseTuning {
  /// Beyond either, the sparse search is ahead of the one over a full table. Nodes count only
  /// within reach.
  int aboveSets = 400;
  int aboveNodes = 1500;
  int neighbours = 20;
  /// A choice of nodes makes the edges short beside the changes that matter, so new tours and
  /// children begin hotter by (nodes / sets) to this power.
  double choiceExponent = 0.2;

  /// Each draw of fragments takes its values log-uniformly between a min and a max.
  struct Fragments {
    int count = 120;  // That the coarse problem gets.
    int linksPerNode = 6;
    /// No fragment is longer than the budget divided by this.
    double minPerTour = 10;
    double maxPerTour = 60;
    /// Links are made until they add up to this many budgets.
    double minCover = 1.5;
    double maxCover = 4;
    double skipChance = 0.1;  // Of a link, so that draws differ.
    /// A fragment's rank counts up to this share of the way there and back; skewed.
    double maxAccessShare = 0.1;
  } fragments;

  struct Coarse {
    int maxMandatory = 60;
    /// The budget is up to this share larger, since annealing will shorten the fragments.
    double maxExtraBudget = 0.1;
    double iterationShare = 0.25;  // Of the annealing that follows.
    double minIterations = 1000;
    double maxIterations = 8000;
  } coarse;

  /// The first phase: countFactor * sqrt(iterations of the run / stops) new tours.
  struct Starts {
    double share = 0.45;  // Of the run.
    double countFactor = 1.2;
    double minIterationsPerStop = 5;
    double minIterations = 500;
    double startTemperature = 0.7;
    double endTemperature = 0.1;
    double weightRate = 0.6;  // SparseAnnealing::weightRate times the stops.
    double firstFeasibleChance =
        0.3;  // Of beginning with the first tour, if that was hard to find.
    /// While mandatory sets are inserted, the tour is surveyed when it has grown by this factor.
    double growthPerSurvey = 1.05;
  } starts;

  /// The second phase: a child comes from crossover, and is then annealed.
  struct Offspring {
    /// The population shrinks from n, this share of the new tours, to n ^ (1 - shrinkage).
    double survivorShare = 0.9;
    double shrinkage = 0.35;
    /// The share of edges in which tours must differ. It falls to 0 over the phase.
    double initialDiversity = 0.015;
    double refillChance = 0.02;  // Of a new tour, while the population is below half its size.
    /// Of taking a segment of the donor at any cost. Above `graftStops` it falls with the stops,
    /// since all of the tour must then be annealed.
    double graftChance = 0.25;
    double graftStops = 150;
    /// The stops around a random one that are annealed. With wholeChance * focusStops / stops, all
    /// are.
    int focusStops = 50;
    double wholeChance = 0.4;
    double iterationsPerStop = 3;
    /// The start temperature is log-uniform between these.
    double minStartTemperature = 0.25;
    double maxStartTemperature = 0.8;
    double endTemperature = 0.1;
    double weightRate = 0.2;
  } offspring;

  /// The last phase: cold annealings of the best tour.
  struct Polish {
    double share = 0.05;
    double iterationsPerStop = 30;
    double startTemperature = 0.15;
    double endTemperature = 0.03;
  } polish;

  /// The cost of length around the budget. Its hardness rises from 0 to 1 over the second phase.
  struct Penalty {
    double softStrength = 0.18;
    double hardStrength = 0.6;
    /// Objective::penaltyWidth is widthInEdges * typical edge + widthInBudgets * softness^2 *
    /// budget.
    double widthInBudgets = 0.08;
    double widthInEdges = 0.3;
    /// The pressure on the profit weight is the slope plus this times (length - budget) / (length +
    /// budget).
    double excessPressure = 4;
  } penalty;

  /// How an iteration begins. What the chances leave is a ruin around a random stop.
  struct Perturbation {
    double forcedChance = 0.18;  // Of forcing in a node up to `maxHops` neighbours from a stop.
    int maxHops = 2;
    double relocationChance = 0.05;
    int maxRelocatedStops = 30;
    double endChance = 0.1;  // Of moving an end, where it has several nodes; less on a long tour.
    /// Of trying a node anywhere. That takes a look at every edge, so the chance is lowered until
    /// an iteration looks at no more than these on average, by positions or by lookup.
    double farChance = 0.1;
    double surveyedEdges = 200;
    double lookedUpEdges = 10;
    int redraws = 8;  // For a stop that is still on the tour.
  } perturbation;

  /// Counts are of sets, and are drawn from 1 to their maximum.
  struct Ruin {
    int maxRemoved = 14;
    int maxQueuedNear = 8;  // Unvisited sets near the centre that recreate tries.
    double largeChance = 0.03;
    int maxRemovedLarge = 40;
    double radialChance = 0.45;  // Of radial removal rather than string removal.
    /// A second string elsewhere, so that length saved in one place can be spent in another.
    double secondStringChance = 0.08;
    int maxSecondString = 3;
    int queuedNearSecondString = 2;
  } ruin;

  struct Recreate {
    /// Objective::profitBias is log-uniform from the least to `profitBiasRatio` times that, and
    /// each iteration multiplies it by 1 to 1 + biasSpread; skewed.
    double minProfitBias = 0.9;
    double profitBiasRatio = 2;
    double biasSpread = 1.5;
    int nearStops = 3;  // The neighbours of each queued node whose edges are looked at.
    int nodesPerSet = 8;
    double dropChance = 0.85;
    /// A reversal must save this share of what the candidate lacks to be accepted.
    double twoOptShare = 0.4;
    int maxOneWayReversal = 30;  // Stops, where direction matters.
  } recreate;

  struct Crossover {
    int donors = 4;
    int maxSwaps = 5;   // From each donor. More would make the population alike too soon.
    int nearJoins = 6;  // The neighbours of a subtour's nodes where it may be joined.
  } crossover;
};

inline constexpr SparseTuning kSparse{};

}  // namespace sopmv::fast
