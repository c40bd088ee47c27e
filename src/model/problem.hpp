#pragma once

#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "model/distances.hpp"
#include "model/index_range.hpp"
#include "model/instance.hpp"

namespace sopmv {

/// Nodes of a Problem in visiting order, both ends included. Empty stands for "no tour".
using Route = std::vector<int>;

/// A valid instance as solvers see it: nameless, with sets numbered from 0 in the order of their
/// ids and the nodes of each set numbered consecutively. Copies share the distances.
class Problem {
 public:
  /// Throws InputError if the instance has a defect.
  explicit Problem(const Instance& instance);

  int nodeCount() const { return sizeOf(setOf_); }
  int setCount() const { return sizeOf(profit_); }
  IndexRange nodes() const { return {0, nodeCount()}; }
  IndexRange sets() const { return {0, setCount()}; }
  IndexRange nodesOf(int set) const { return {firstNode_[set], firstNode_[set + 1]}; }
  int setOf(int node) const { return setOf_[node]; }
  Profit profit(int set) const { return profit_[set]; }

  int startSet() const { return startSet_; }
  int endSet() const { return endSet_; }
  /// A closed tour ends at the very node where it starts.
  bool closed() const { return startSet_ == endSet_; }
  bool terminal(int set) const { return set == startSet_ || set == endSet_; }
  /// What every tour earns from its ends.
  Profit terminalProfit() const { return profit(startSet_) + (closed() ? 0 : profit(endSet_)); }

  /// False for the start and end sets, which are visited anyway.
  bool mandatory(int set) const { return mandatory_[set] != 0; }
  std::vector<int> mandatorySets() const;

  Length budget() const { return budget_; }
  const Distances& distances() const { return *distances_; }
  Length distance(int from, int to) const { return (*distances_)(from, to); }

  /// Between this problem's integers and the instance's units.
  const Scale& lengthScale() const { return distances_->scale(); }
  const Scale& profitScale() const { return profitScale_; }

  int nodeId(int node) const { return nodeIds_[node]; }
  int setId(int set) const { return setIds_[set]; }
  std::optional<int> findNode(int id) const;

 private:
  std::shared_ptr<const Distances> distances_;
  std::vector<int> firstNode_;
  std::vector<int> setOf_;
  std::vector<Profit> profit_;
  std::vector<char> mandatory_;
  int startSet_ = 0;
  int endSet_ = 0;
  Length budget_ = 0;
  Scale profitScale_;
  std::vector<int> nodeIds_;
  std::vector<int> setIds_;
  std::unordered_map<int, int> nodeById_;
};

}  // namespace sopmv
