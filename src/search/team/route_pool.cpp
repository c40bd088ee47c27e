#include "search/team/route_pool.hpp"

#include <algorithm>
#include <numeric>

#include "search/team/tuning.hpp"

namespace sopmv::team {

/// The state of a depth-first search over the entries with the best reduced profits.
struct RoutePool::Packing {
  int vehicles = 0;
  int mandatory = 0;
  double totalPrice = 0;
  int words = 0;
  std::vector<std::uint64_t> bits;           // The sets of each entry.
  std::vector<std::vector<int>> candidates;  // By depth: the entries that share no set with `path`.
  std::vector<int> path;
  std::vector<int> best;
  Profit bestProfit = 0;
  int testsLeft = 0;

  bool disjoint(int a, int b) const {
    std::uint64_t shared = 0;
    for (int word = 0; word < words; ++word)
      shared |= bits[a * words + word] & bits[b * words + word];
    return shared == 0;
  }
};

RoutePool::RoutePool(const PartProblem& problem) : problem_(&problem) {
  // A power of two, so that finding a bucket needs no division.
  keys_.rehash(1U << 15U);
  Random random(1);
  for (const PartProblem::Set& set : problem.sets) {
    setKeys_.push_back(random.next());
    prices_.push_back(static_cast<float>(set.profit) / 4);
  }
}

void RoutePool::add(const TimedRoute& route) {
  if (route.warp() > 0 || route.stopCount() == 0 || sizeOf(nodes_) > kTuning.packing.pooledStops)
    return;
  const auto stops = route.nodes().subspan(1, route.stopCount());
  Entry entry;
  for (const int node : stops) entry.key += setKeys_[problem_->setOf[node]];
  if (!keys_.insert(entry.key).second) return;
  entry.stops = {sizeOf(nodes_), sizeOf(nodes_) + route.end() + 1};
  for (const int node : route.nodes()) {
    nodes_.push_back(node);
    sets_.push_back(problem_->setOf[node]);
  }
  for (const int node : stops) {
    entry.profit += problem_->sets[problem_->setOf[node]].profit;
    entry.mandatory += problem_->sets[problem_->setOf[node]].mandatory ? 1 : 0;
  }
  entries_.push_back(entry);
}

Plan RoutePool::pack(int vehicles, Profit toBeat) {
  const auto& tuning = kTuning.packing;
  if (entries_.empty()) return {};
  for (int round = 0; round < tuning.rounds; ++round) {
    sortEntries();
    for (int step = 0; step < tuning.stepsPerRound; ++step)
      adjustPrices(vehicles, static_cast<double>(toBeat), 1.0 / (1 + round));
  }
  sortEntries();

  Packing packing;
  packing.vehicles = vehicles;
  for (const PartProblem::Set& set : problem_->sets) packing.mandatory += set.mandatory ? 1 : 0;
  packing.totalPrice = std::accumulate(prices_.begin(), prices_.end(), 0.0);
  packing.words = sizeOf(prices_) / 64 + 1;
  packing.bestProfit = toBeat;
  packing.testsLeft = tuning.tests;
  packing.candidates.resize(vehicles + 1);
  const int count = std::min(sizeOf(entries_), tuning.searchedRoutes);
  packing.bits.resize(count * packing.words);
  for (int entry = 0; entry < count; ++entry) {
    packing.candidates[0].push_back(entry);
    const auto [first, last] = entries_[entry].stops;
    for (int stop = first + 1; stop + 1 < last; ++stop)
      packing.bits[entry * packing.words + sets_[stop] / 64] |= 1ULL << (sets_[stop] % 64);
  }
  extend(packing, 0, 0, 0, 0);

  Plan plan;
  for (const int entry : packing.best) {
    Route& route = plan.emplace_back().nodes;
    for (const int stop : entries_[entry].stops) route.push_back(problem_->original[nodes_[stop]]);
  }
  keepBest(tuning.pooledStops / 2);
  return plan;
}

void RoutePool::reprice(int count) {
  for (Entry& entry : std::span(entries_).first(count)) {
    // Two sums, so that each addition need not wait for the last.
    float even = 0;
    float odd = 0;
    int stop = entry.stops.first + 1;
    for (; stop + 2 < entry.stops.last; stop += 2) {
      even += prices_[sets_[stop]];
      odd += prices_[sets_[stop + 1]];
    }
    if (stop + 1 < entry.stops.last) even += prices_[sets_[stop]];
    entry.reducedProfit = static_cast<float>(entry.profit) - even - odd;
  }
}

void RoutePool::sortEntries() {
  reprice(sizeOf(entries_));
  const auto better = [](const Entry& a, const Entry& b) {
    return a.reducedProfit != b.reducedProfit ? a.reducedProfit > b.reducedProfit : a.key < b.key;
  };
  std::sort(entries_.begin(), entries_.end(), better);
}

// One subgradient step, over the entries that were best at the last sorting. Under the prices, the
// best route taken by all vehicles bounds every packing.
void RoutePool::adjustPrices(int vehicles, double target, double stepShare) {
  const int count = std::min(sizeOf(entries_), kTuning.packing.pricedRoutes);
  reprice(count);
  float top = entries_[0].reducedProfit;
  for (int entry = 0; entry < count; ++entry) top = std::max(top, entries_[entry].reducedProfit);
  const double bound = std::accumulate(prices_.begin(), prices_.end(), 0.0) + vehicles * top;
  const double gap = std::max(bound - target, 0.002 * target);

  // The routes near the best share the vehicles, which makes the steps far steadier.
  std::vector<double> excess(prices_.size());
  double total = 0;
  for (const Entry& entry : std::span(entries_).first(count)) {
    const double weight = 1 - (top - entry.reducedProfit) * vehicles / gap;
    if (weight <= 0) continue;
    total += weight * weight;
    for (int stop = entry.stops.first + 1; stop + 1 < entry.stops.last; ++stop)
      excess[sets_[stop]] += weight * weight;
  }
  double norm = 1;
  for (int set = 0; set < sizeOf(prices_); ++set) {
    excess[set] = excess[set] * vehicles / total - 1;
    if (prices_[set] <= 0 && excess[set] < 0 && !problem_->sets[set].mandatory) excess[set] = 0;
    norm += excess[set] * excess[set];
  }
  for (int set = 0; set < sizeOf(prices_); ++set) {
    prices_[set] += static_cast<float>(stepShare * gap * excess[set] / norm);
    if (!problem_->sets[set].mandatory) prices_[set] = std::max(0.0F, prices_[set]);
  }
}

void RoutePool::extend(Packing& packing, int depth, double reducedProfit, Profit profit,
                       int mandatory) const {
  if (profit > packing.bestProfit && mandatory == packing.mandatory) {
    packing.bestProfit = profit;
    packing.best = packing.path;
  }
  const std::vector<int>& candidates = packing.candidates[depth];
  const int left = packing.vehicles - depth;
  // Entries come in falling order, so none that follows adds more than this one.
  const auto mayImprove = [&](int entry) {
    const double each = entries_[entry].reducedProfit;
    return packing.totalPrice + reducedProfit + std::max(each, left * each) >
           static_cast<double>(packing.bestProfit);
  };
  for (int index = 0; index < sizeOf(candidates) && packing.testsLeft > 0; ++index) {
    const int chosen = candidates[index];
    if (!mayImprove(chosen)) return;
    const Entry& entry = entries_[chosen];
    const double sum = reducedProfit + entry.reducedProfit;
    std::vector<int>& rest = packing.candidates[depth + 1];
    rest.clear();

    for (int later = index + 1; left > 1 && later < sizeOf(candidates); ++later) {
      --packing.testsLeft;
      if (packing.disjoint(chosen, candidates[later])) rest.push_back(candidates[later]);
    }
    packing.testsLeft -= 4;
    packing.path.push_back(chosen);
    extend(packing, depth + 1, sum, profit + entry.profit, mandatory + entry.mandatory);
    packing.path.pop_back();
  }
}

void RoutePool::keepBest(int stops) {
  if (sizeOf(nodes_) > stops) {
    std::vector<std::uint16_t> nodes;
    std::vector<std::uint16_t> sets;
    int kept = 0;
    for (; sizeOf(nodes) < stops; ++kept) {
      const auto [first, last] = entries_[kept].stops;
      entries_[kept].stops = {sizeOf(nodes), sizeOf(nodes) + last - first};
      nodes.insert(nodes.end(), nodes_.begin() + first, nodes_.begin() + last);
      sets.insert(sets.end(), sets_.begin() + first, sets_.begin() + last);
    }
    for (const Entry& entry : std::span(entries_).subspan(kept)) keys_.erase(entry.key);
    entries_.resize(kept);
    nodes_ = std::move(nodes);
    sets_ = std::move(sets);
  }
}

}  // namespace sopmv::team
