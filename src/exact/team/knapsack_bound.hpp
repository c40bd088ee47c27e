#pragma once

#include <vector>

#include "exact/prover.hpp"
#include "model/reach.hpp"

namespace sopmv::exact {

/// A bound for problems of any size. A set takes at least its visit and half of the shortest ways
/// to and from it, and all shifts together have only so much time: a fractional knapsack.
class KnapsackBound final : public Prover {
 public:
  /// It looks at every pair of nodes.
  static constexpr int kMaxNodes = 10'000;

  KnapsackBound(const Problem& problem, const Reach& reach);

  Plan step(Incumbent& incumbent) override;
  bool finished() const override { return nextNode_ == problem_->nodeCount(); }
  Profit openBound() const override { return bound_; }

 private:
  double leastTimeAt(int node) const;
  Profit fillKnapsack() const;

  const Problem* problem_;
  const Reach* reach_;
  std::vector<double> leastTime_;  // By set.
  int nextNode_ = 0;
  Profit bound_;
};

}  // namespace sopmv::exact
