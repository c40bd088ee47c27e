#pragma once

#include <cstdint>
#include <unordered_set>
#include <vector>

#include "search/team/timed_route.hpp"

namespace sopmv::team {

/// Routes that the walk has met, and the search for the best of them that share no set: a set
/// packing. It joins routes that never were in one plan. The shifts must not differ.
class RoutePool {
 public:
  explicit RoutePool(const PartProblem& problem);

  /// Keeps a route that is in time, unless one through the same sets is kept or the pool is full.
  void add(const TimedRoute& route);

  /// A plan of the problem's own nodes with all mandatory sets, whose stops earn more than
  /// `toBeat`. Empty if a limited search finds none. It also makes room in the pool.
  Plan pack(int vehicles, Profit toBeat);

 private:
  struct Entry {
    std::uint64_t key = 0;
    IndexRange stops;  // In nodes_ and sets_, with both ends.
    Profit profit = 0;
    int mandatory = 0;
    float reducedProfit = 0;  // Less the prices of its sets.
  };
  struct Packing;
  /// The keys are random already.
  struct LowBits {
    size_t operator()(std::uint64_t key) const { return static_cast<size_t>(key); }
  };

  void reprice(int count);
  void sortEntries();
  void adjustPrices(int vehicles, double target, double stepShare);
  void extend(Packing& packing, int depth, double reducedProfit, Profit profit,
              int mandatory) const;
  void keepBest(int stops);

  const PartProblem* problem_;
  std::vector<std::uint64_t> setKeys_;
  std::vector<float> prices_;  // The Lagrange multipliers, by set.
  std::unordered_set<std::uint64_t, LowBits> keys_;
  std::vector<Entry> entries_;
  std::vector<std::uint16_t> nodes_;
  std::vector<std::uint16_t> sets_;
};

}  // namespace sopmv::team
