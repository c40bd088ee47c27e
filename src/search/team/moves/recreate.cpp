#include <array>

#include "search/team/insertion.hpp"
#include "search/team/kernels.hpp"
#include "search/team/moves/moves.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

using Ranked = std::pair<float, int>;

// Keeps the items in falling order. Unlike std::sort, it leaves ties the same on every platform.
void insertRanked(Ranked* items, int count, Ranked item) {
  for (; count > 0 && items[count - 1].first < item.first; --count) items[count] = items[count - 1];
  items[count] = item;
}

void enqueue(PlanContext& context, int set) {
  if (context.queued[set] != 0 || context.plan.visited(set)) return;
  context.queued[set] = 1;
  context.queue.emplace_back(0, set);
}

// The unvisited sets with the best noisy ratio of worth to cost in the gap.
void enqueueForGap(PlanContext& context, const Gap& gap, float warpPrice) {
  constexpr int kMost = 16;
  const PartProblem& problem = context.problem;
  const int wanted = context.random.between(1, std::min(kMost, kTuning.recreate.maxQueuedPerGap));
  const GapCosts costs(problem, gap, warpPrice);
  const Time* unvisited = context.plan.unvisitedMask();
  const float* worths = context.worths.data();
  const float* noise = &context.noise[context.random.below(problem.nodeCount())];
  // Added to both sides, so that neither a set without profit nor a shortcut is left out.
  const auto base = static_cast<float>(context.meanEdge / 2);

  std::array<Ranked, kMost + 1> best;
  int count = 0;
  auto bar = static_cast<float>(kTuning.recreate.leastGapRatio);
  const auto promising = [&](int first) {
    const Costs value = (load(worths + first) + base) * load(noise + first);
    return lanesOf(load(unvisited + first) & (value > (costs.ofVector(first) + base) * bar));
  };
  scan({0, problem.visitableCount}, promising, [&](int node) {
    if (unvisited[node] == 0 || context.queued[problem.setOf[node]] != 0) return;
    const float value = (worths[node] + base) * noise[node];
    const float cost = costs.of(node) + base;
    if (value <= cost * bar) return;
    insertRanked(best.data(), count, {value / std::max(cost, base), node});
    count = std::min(count + 1, wanted);
    if (count == wanted) bar = std::max(bar, best[count - 1].first);
  });
  for (int index = 0; index < count; ++index) enqueue(context, problem.setOf[best[index].second]);
}

void enqueueUnvisited(PlanContext& context, float warpPrice) {
  const auto& tuning = kTuning.recreate;
  Random& random = context.random;
  const TimedPlan& plan = context.plan;
  for (const Gap& gap : context.gaps) enqueueForGap(context, gap, warpPrice);
  for (int count = 0; count < tuning.otherEdges; ++count) {
    const std::vector<int>& touched = plan.touched();
    const TimedRoute& route = plan[touched.empty() ? 0 : touched[random.below(sizeOf(touched))]];
    enqueueForGap(context, route.edge(random.below(route.end())), warpPrice);
  }
  for (int count = 0; count < tuning.queuedAtRandom; ++count)
    enqueue(context, random.below(sizeOf(context.problem.sets)));
}

void enqueueMissing(PlanContext& context) {
  const std::vector<PartProblem::Set>& sets = context.problem.sets;
  int missing = context.plan.missing();
  for (const auto& [rank, set] : context.queue) missing -= sets[set].mandatory ? 1 : 0;
  const int wanted = sizeOf(context.queue) + std::min(missing, kTuning.recreate.maxQueuedMandatory);
  for (int set = context.random.below(sizeOf(sets)); sizeOf(context.queue) < wanted;) {
    if (sets[set].mandatory) enqueue(context, set);
    set = set + 1 < sizeOf(sets) ? set + 1 : 0;
  }
}

// Mandatory sets come first. The queue begins with `removedCount` sets that the ruin took out.
void orderQueue(PlanContext& context, int removedCount) {
  Random& random = context.random;
  const bool atRandom = random.chance(kTuning.recreate.randomOrderChance);
  const bool newFirst = random.chance(kTuning.recreate.newFirstChance);
  for (int index = 0; index < sizeOf(context.queue); ++index) {
    const int set = context.queue[index].second;
    const PartProblem::Set& own = context.problem.sets[set];
    double rank = 0.5 + random.unit();
    if (own.mandatory) {
      rank *= 1e30;
    } else {
      if (!atRandom) rank *= static_cast<double>(own.profit) / (own.leastVisit + context.meanEdge);
      if (newFirst && index >= removedCount) rank *= 4;
    }
    insertRanked(context.queue.data(), index, {static_cast<float>(rank), set});
  }
}

void insertQueue(PlanContext& context, double worthFactor, double warpPrice) {
  const PartProblem& problem = context.problem;
  InsertionFinder finder(problem, context.plan, context.random, warpPrice);
  // The cost of an insertion leaves out waiting, which a new route may have much of.
  if (context.objective.chargesWaiting && context.random.chance(0.5)) finder.keepToUsedRoutes();
  for (const auto& [rank, set] : context.queue) {
    context.queued[set] = 0;
    const IndexRange nodes = problem.sets[set].nodes;
    const PlanInsertion best = finder.cheapest(nodes, worthFactor * context.worths[nodes.first]);
    if (!best.found()) continue;
#ifndef NDEBUG
    const Gap gap = context.plan[best.after.route].edge(best.after.position);
    const Detour<Time> detour = GapCosts(problem, gap, 0).detour(best.node);
    const TimedDeltaCheck check(context.plan[best.after.route], detour.length() - gap.length,
                                detour.warp() - gap.warp);
#endif
    context.plan.insert(best.after, best.node);
    context.inserted.push_back(best.node);
  }
  context.queue.clear();
}

}  // namespace

void recreate(PlanContext& context) {
  const auto& tuning = kTuning.recreate;
  if (context.problem.sets.empty()) return;
  const double worthFactor =
      drawBetween(context.random, tuning.leastWorthFactor, tuning.mostWorthFactor);
  const double warpPrice =
      worthFactor * context.objective.warpPrice *
      drawBetween(context.random, tuning.leastWarpFactor, tuning.mostWarpFactor);
  for (const int set : context.removed) enqueue(context, set);
  const int removedCount = sizeOf(context.queue);
  enqueueMissing(context);
  enqueueUnvisited(context, static_cast<float>(warpPrice / worthFactor));
  orderQueue(context, removedCount);
  insertQueue(context, worthFactor, warpPrice);
}

void fill(PlanContext& context) {
  constexpr double kProhibitive = 1e6;
  for (int set = 0; set < sizeOf(context.problem.sets); ++set) enqueue(context, set);
  orderQueue(context, sizeOf(context.queue));
  insertQueue(context, 1, context.objective.warpPrice * kProhibitive);
}

}  // namespace sopmv::team
