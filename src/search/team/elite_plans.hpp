#pragma once

#include <vector>

#include "model/random.hpp"
#include "search/team/ranked_plan.hpp"

namespace sopmv::team {

struct Child {
  RankedPlan ranked;
  /// By set: whether its neighbours differ from those in the plan that it mostly comes from.
  std::vector<bool> changed;
};

/// Good plans that differ from one another, best first.
class ElitePlans {
 public:
  explicit ElitePlans(const Problem& problem) : problem_(&problem) {}

  void add(RankedPlan ranked);
  /// Keeps at most `size`, of which each differs from all better ones in this share of its edges.
  void thin(int size, double diversity);

  int size() const { return sizeOf(plans_); }
  const RankedPlan& operator[](int rank) const { return plans_[rank]; }

  /// A plan of the pool with routes, or a stretch of one, from another. It may be late.
  Child recombine(Random& random) const;

 private:
  const Problem* problem_;
  std::vector<RankedPlan> plans_;
};

}  // namespace sopmv::team
