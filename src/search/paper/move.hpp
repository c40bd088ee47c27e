#pragma once

#include <algorithm>
#include <vector>

#include "model/random.hpp"

namespace sopmv::paper {

/// One of the paper's three changes to a permutation, between two different positions.
struct Move {
  enum class Kind { Insert, Swap, Reverse };
  Kind kind;
  int from;
  int to;

  /// A uniform move among the first `count` positions, of which there must be two.
  static Move draw(Random& random, int count) {
    const auto kind = static_cast<Kind>(random.below(3));
    const int from = random.below(count);
    const int other = random.below(count - 1);
    return {kind, from, other < from ? other : other + 1};
  }

  int firstChanged() const { return std::min(from, to); }

  void apply(std::vector<int>& order) const {
    const auto at = order.begin();
    if (kind == Kind::Swap) {
      std::swap(order[from], order[to]);
    } else if (kind == Kind::Reverse) {
      std::reverse(at + firstChanged(), at + std::max(from, to) + 1);
    } else {
      const int moved = order[from];
      order.erase(at + from);
      order.insert(order.begin() + landing(), moved);
    }
  }

  void undo(std::vector<int>& order) const {
    if (kind != Kind::Insert) return apply(order);
    const int moved = order[landing()];
    order.erase(order.begin() + landing());
    order.insert(order.begin() + from, moved);
  }

 private:
  // An inserted element stands right before the one that was at `to`.
  int landing() const { return from < to ? to - 1 : to; }
};

}  // namespace sopmv::paper
