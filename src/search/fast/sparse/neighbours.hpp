#pragma once

#include <memory>
#include <span>
#include <vector>

#include "search/space.hpp"

namespace sopmv::fast {

/// For each of some nodes, the nearest of the others: one node a set, none of its own set, nearest
/// first. Points are searched in a k-d tree. In a matrix the shorter direction counts, and a
/// missing arc does not.
class Neighbours {
 public:
  /// The nodes must not include the open end. No list is longer than `count`.
  Neighbours(const Space& space, const std::vector<int>& nodes, int count)
      : Neighbours(space, nodes, count, count) {}
  /// Among points, a list has only its first `atOnce` until more are asked for. A tour comes near
  /// few of very many nodes, and the search should not wait for the lists of all.
  Neighbours(const Space& space, const std::vector<int>& nodes, int count, int atOnce);
  Neighbours(const Neighbours&) = delete;
  Neighbours& operator=(const Neighbours&) = delete;
  ~Neighbours();

  /// Empty for any other node.
  std::span<const int> of(int node) const { return nearest(node, count_); }
  std::span<const int> nearest(int node, size_t count) const {
    const List& list = lists_[node];
    if (count > list.size && list.unfinished >= 0) finish(node);
    return {neighbours_.data() + list.first, std::min(count, list.size)};
  }

 private:
  struct List {
    size_t first = 0;
    size_t size = 0;
    int unfinished = -1;  // While there may be more: the node's place in the tree.
  };
  struct Finder;

  void finish(int node) const;

  size_t count_;
  std::unique_ptr<Finder> finder_;
  mutable std::vector<List> lists_;
  mutable std::vector<int> neighbours_;  // With room for the whole of each list.
};

}  // namespace sopmv::fast
