#include "model/problem.hpp"

#include <algorithm>

#include "model/input_error.hpp"
#include "model/validate.hpp"

namespace sopmv {
namespace {

constexpr int kOpenEndId = -1;
constexpr Length kLongestVisit = 10 * kMaxDistance;

Length atMost(Wide value, Length limit) {
  return static_cast<Length>(std::min<Wide>(value, limit));
}

}  // namespace

Problem::Problem(Instance instance) : vehicles_(instance.vehicles), givenBudget_(instance.budget) {
  if (const auto defect = findDefect(instance)) throw InputError(defect->cause);
  const std::vector<int> order = takeSets(instance);
  std::vector<int> timed(nodeCount(), -1);
  for (const int node : nodes()) timed[node] = terminal(setOf(node)) ? -1 : order[node];
  timetable_ = std::make_shared<Timetable>(instance, timed);
  distances_ = std::make_shared<Distances>(DistanceRule(std::move(instance), order), scaleNeeds());
  scaleTimes();
}

std::vector<int> Problem::takeSets(const Instance& instance) {
  const IdTable places(instance.nodeIds);
  std::vector<std::pair<int, int>> sorted;  // Each set's id and index.
  sorted.reserve(instance.sets.size());
  for (const Set& set : instance.sets) sorted.emplace_back(set.id, sizeOf(sorted));
  if (!std::is_sorted(sorted.begin(), sorted.end())) std::sort(sorted.begin(), sorted.end());
  nodeById_.reserve(instance.nodeIds.size());

  std::vector<int> order;
  std::vector<double> profits;
  const auto addSet = [&](int id, double profit, bool isMandatory) {
    setIds_.push_back(id);
    profits.push_back(profit);
    mandatory_.push_back(static_cast<char>(isMandatory));
    firstNode_.push_back(nodeCount());
  };
  const auto addNode = [&](int id) {
    nodeIds_.push_back(id);
    setOf_.push_back(setCount() - 1);
  };
  for (const auto& entry : sorted) {
    const Set& set = instance.sets[entry.second];
    if (set.id == instance.startSetId) startSet_ = setCount();
    if (set.id == instance.endSetId) endSet_ = setCount();
    addSet(set.id, set.profit,
           set.mandatory && set.id != instance.startSetId && set.id != instance.endSetId);
    for (const int id : set.nodeIds) {
      nodeById_.add(id, nodeCount());
      addNode(id);
      order.push_back(places.find(id).value_or(0));
    }
  }
  if (instance.endAnywhere) {
    endSet_ = setCount();
    openEnd_ = nodeCount();
    addSet(kOpenEndId, 0, false);
    addNode(kOpenEndId);
  }
  firstNode_.push_back(nodeCount());
  profits_ = Profits(std::move(profits));
  return order;
}

ScaleNeeds Problem::scaleNeeds() const {
  const Timetable& times = *timetable_;
  ScaleNeeds needs;
  needs.budget = times.lengthOf(times.budget().high) * (1 + 1e-12);
  for (const int node : nodesOf(startSet_)) needs.starts.push_back(node);

  // The times that the scale should hold.
  std::vector<WideInterval> wanted;
  double longestWait = 0;
  for (const int node : times.hasVisits() || times.hasWindows() ? nodes() : IndexRange{}) {
    const double visit = times.lengthOf(times.visit(node).high);
    needs.idle += visit;
    needs.longestStop = std::max(needs.longestStop, visit);
    wanted.push_back(times.visit(node) / (halvesVisits() ? 2 : 1));
    if (!times.hasWindows()) continue;
    for (const auto& [earliest, latest] : times.windows(node)) {
      longestWait = std::max(longestWait, times.lengthOf(earliest.high));
      wanted.push_back(earliest);
      if (latest.high < times.budget().low) wanted.push_back(latest);
    }
  }
  needs.idle += longestWait;
  needs.longestStop = std::max(needs.longestStop, longestWait);
  // With no budget at all, the times must still serve to say what one would need.
  const double span = needs.budget > 0 ? needs.budget : needs.idle;
  needs.longestStop = std::min(span, needs.longestStop);

  Scale& scale = needs.least;
  const auto coarse = [&] {
    return span * scale.factor() < 1e6 || needs.longestStop * scale.factor() < 1e4;
  };
  for (const WideInterval& time : wanted) {
    scale.refineWhile([&] { return !times.scaled(time, scale).exact() && coarse(); },
                      std::max(needs.longestStop, 1e-4 * span), kMaxDistance);
  }
  return needs;
}

void Problem::scaleTimes() {
  const Timetable& times = *timetable_;
  const auto scaled = [&](const WideInterval& ticks) { return times.scaled(ticks, lengthScale()); };
  const Wide wholeBudget = scaled(times.budget()).low;
  budget_ = atMost(wholeBudget, distances_->usefulBudget());
  bool exact = true;
  const auto roundUp = [&](const WideInterval& time, Length limit) {
    if (time.high > limit && wholeBudget > limit / 2)
      throw InputError("the times are too long beside the distances; use a larger unit");
    exact = exact && time.exact();
    return atMost(time.high, limit);
  };

  for (const int node : times.hasVisits() ? nodes() : IndexRange{}) {
    visits_.push_back(halvesVisits() ? 2 * roundUp(scaled(times.visit(node) / 2), kLongestVisit)
                                     : roundUp(scaled(times.visit(node)), kLongestVisit));
    longestVisit_ = std::max(longestVisit_, visits_.back());
  }
  for (const int node : times.hasWindows() ? nodes() : IndexRange{}) {
    std::vector<TimeWindow>& own = windows_.emplace_back();
    for (const auto& [earliest, latest] : times.windows(node)) {
      const bool endless = latest.low >= WideInterval::kLargest;
      own.push_back({roundUp(scaled(earliest), kMaxBudget),
                     endless ? kNoDeadline : atMost(scaled(latest).low, kNoDeadline)});
    }
  }
  slack_ = (setCount() + 1) * (distances_->excess() + (exact ? 0 : 2));
}

std::vector<int> Problem::mandatorySets() const {
  std::vector<int> found;
  for (const int set : sets()) {
    if (mandatory(set)) found.push_back(set);
  }
  return found;
}

Problem Problem::forOneVehicle(const std::vector<bool>& takenSets) const {
  Problem own = *this;
  own.vehicles_ = 1;
  for (const int set : sets()) {
    if (takenSets[set]) own.mandatory_[set] = 0;
  }
  return own;
}

Problem Problem::ofIntegers(Instance instance, const std::vector<Length>& matrix, Length budget) {
  instance.points.resize(instance.nodeIds.size());
  Problem problem(std::move(instance));
  problem.distances_ =
      std::make_shared<Distances>(Distances::ofIntegers(matrix, problem.nodeCount()));
  problem.budget_ = budget;
  return problem;
}

}  // namespace sopmv
