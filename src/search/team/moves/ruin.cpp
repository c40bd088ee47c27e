#include <algorithm>
#include <array>
#include <limits>

#include "search/team/moves/moves.hpp"
#include "search/team/tuning.hpp"

namespace sopmv::team {
namespace {

void removeStops(PlanContext& context, int route, int first, int last) {
  if (first == last) return;
  for (int position = first; position < last; ++position)
    context.removed.push_back(context.problem.setOf[context.plan[route][position]]);
  context.plan.erase(route, first, last);
  context.gaps.push_back(context.plan[route].edge(first - 1));
}

// A string through the place. A split one has stops in its middle that stay.
void removeString(PlanContext& context, Place place, int maxCount, bool keepsPlace) {
  Random& random = context.random;
  const int stops = context.plan[place.route].stopCount();
  if (stops == 0) return;
  const int position = std::clamp(place.position, 1, stops);
  const int count = random.between(1, std::min(stops, maxCount));
  const bool split = !keepsPlace && count > 1 && random.chance(kTuning.ruin.splitChance);
  const int kept = keepsPlace ? 1 : split ? random.between(1, maxCount) : 0;
  const int span = std::min(stops, count + kept);
  const int first =
      random.between(std::max(1, position - span + 1), std::min(position, stops - span + 1));
  const int keptFirst = keepsPlace ? position : first + (split ? random.between(1, count - 1) : 0);
  const int keptLast = keepsPlace ? position + 1 : keptFirst + span - count;
  removeStops(context, place.route, keptLast, first + span);
  removeStops(context, place.route, first, keptFirst);
}

// The stop nearest to the node, in space and to its window, among the routes not yet ruined.
Place nearestStop(PlanContext& context, int node, std::span<const int> ruined) {
  const PartProblem& problem = context.problem;
  const Time* travel = problem.from(node);
  Place nearest;
  float least = std::numeric_limits<float>::max();
  for (int route = 0; route < context.plan.size(); ++route) {
    const TimedRoute& stops = context.plan[route];
    if (stops.stopCount() == 0 || std::count(ruined.begin(), ruined.end(), route) > 0) continue;
    const Time earliest = stops.shift().earliest[node];
    const Time latest = stops.shift().latest[node];
    // The position is in the low bits, so that the least is found without a branch.
    Length own = std::numeric_limits<Length>::max();
    for (int position = 1; position < stops.end(); ++position) {
      Length distance = travel[stops[position]];
      if (problem.hasWindows) {
        const Time time = stops.leaves()[position];
        distance += std::max({0, earliest - time, time - latest}) / 2;
      }
      own = std::min(own, distance << 20U | position);
    }
    const auto noisy = static_cast<float>(static_cast<double>(own) * (0.5 + context.random.unit()));
    if (noisy >= least) continue;
    least = noisy;
    nearest = {route, static_cast<int>(own & 0xFFFFF)};
  }
  return nearest;
}

}  // namespace

void ruin(PlanContext& context, Place centre, bool keepsCentre) {
  const auto& tuning = kTuning.ruin;
  Random& random = context.random;
  const int node = context.plan[centre.route][centre.position];
  const int strings = random.between(1, std::min(tuning.maxStrings, context.plan.size()));
  const int maxRemoved =
      random.chance(tuning.largeChance) ? tuning.maxRemovedLarge : tuning.maxRemoved;
  const int maxCount = (maxRemoved + strings - 1) / strings;

  std::vector<int>& ruined = context.nodes;
  ruined.clear();
  for (Place place = centre; place.route >= 0;) {
    removeString(context, place, maxCount, keepsCentre && ruined.empty());
    ruined.push_back(place.route);
    place = sizeOf(ruined) < strings ? nearestStop(context, node, ruined) : Place{};
  }
  if (random.chance(tuning.farStringChance)) {
    const int route = ruined[random.below(sizeOf(ruined))];
    removeString(context, {route, random.below(context.plan[route].end())}, tuning.maxFarString,
                 false);
  }
}

}  // namespace sopmv::team
