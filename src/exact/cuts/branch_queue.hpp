#pragma once

#include <optional>
#include <vector>

#include "exact/cuts/branching.hpp"

namespace sopmv::exact {

/// A node of the branch-and-bound tree.
struct Branch {
  std::vector<Restriction> restrictions;
  double bound = 0;  // No tour within the restrictions costs less.
  /// How it came from its parent, for the pseudo-costs.
  std::optional<Split> origin;
  int side = 0;
  double parentLength = 0;
};

/// The open branches. Depth first, the LP changes little from one to the next, but the least bound
/// stays as it is; so now and then the search starts afresh from the branch with the least. That
/// ends once they fill the memory given: depth first adds at most one for each level of the tree.
class BranchQueue {
 public:
  explicit BranchQueue(size_t maxBytes) : maxBytes_(maxBytes) {}

  void push(Branch branch);
  /// The next branch with a bound of at most `cutoff`. Those above it are dropped.
  std::optional<Branch> pop(double cutoff);

  /// Infinity without a branch.
  double leastBound() const;
  size_t bytes() const { return bytes_; }

 private:
  size_t maxBytes_;
  size_t bytes_ = 0;
  int pushedInDive_ = 0;
  std::vector<Branch> heap_;
  std::vector<Branch> stack_;
};

}  // namespace sopmv::exact
