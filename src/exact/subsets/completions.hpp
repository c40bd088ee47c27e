#pragma once

#include <deque>
#include <vector>

#include "exact/subsets/half_paths.hpp"
#include "model/tour.hpp"

namespace sopmv::exact {

/// The second halves of tours that start at one node, in a tree that sums up each branch, so that
/// a first half meets few of them.
class Completions {
 public:
  struct FirstHalf {
    Mask sets;
    Profit profit;
    Length length;
  };

  Completions(const Universe& universe, const std::deque<Label>& labels, Length budget);

  /// The second half that makes the best tour, if that beats `best`, which it then replaces.
  const Label* improve(const FirstHalf& first, Quality& best) const;

 private:
  struct Summary {
    Mask inAll;
    Mask inAny;
    Profit mostProfit;
    Length leastLength;
  };

  bool promising(const Summary& summary, const FirstHalf& first, const Quality& best) const;
  const Label* search(int level, int index, const FirstHalf& first, Quality& best) const;
  int bandOf(Length length) const { return static_cast<int>(length / bandWidth_); }

  const Universe* universe_;
  const std::deque<Label>* labels_;
  Length budget_;
  Length bandWidth_;
  /// The most profit of a second half whose length is in this band or a lower one.
  std::vector<Profit> mostProfitByBand_;
  std::vector<std::vector<Summary>> levels_;  // From the leaves up.
};

}  // namespace sopmv::exact
