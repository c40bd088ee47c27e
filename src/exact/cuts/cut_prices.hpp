#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "exact/cuts/cut_row.hpp"

namespace sopmv::exact {

/// For any link, the sum of its coefficients in the cuts times their duals.
class CutPrices {
 public:
  /// The cuts must outlive it.
  CutPrices(const Problem& problem, const std::vector<CutRow>& cuts, std::span<const double> duals)
      : problem_(&problem),
        across_(cuts.size() / kBits + 1),
        sides_(problem.nodeCount() * across_.size()),
        teeth_(problem.setCount()) {
    for (size_t cut = 0; cut < cuts.size(); ++cut) {
      if (duals[cut] != 0) add(cuts[cut], duals[cut]);
    }
  }

  double of(const Link& link) const {
    double sum = 0;
    for (size_t word = 0; word * kBits < prices_.size(); ++word) {
      const Word from = sides_[link.from * across_.size() + word];
      const Word to = sides_[link.to * across_.size() + word];
      Word counted = (from & to & ~across_[word]) | ((from ^ to) & across_[word]);
      for (; counted != 0; counted &= counted - 1)
        sum += prices_[word * kBits + std::countr_zero(counted)];
    }
    const Cut::Tooth sets = Cut::toothBetween(problem_->setOf(link.from), problem_->setOf(link.to));
    for (const auto& [otherSet, cut, dual] : teeth_[sets.first]) {
      if (otherSet == sets.second && cut->side[link.from] != cut->side[link.to]) sum += dual;
    }
    return sum;
  }

 private:
  using Word = std::uint64_t;
  static constexpr size_t kBits = 64;
  struct Tooth {
    int otherSet;
    const CutRow* cut;
    double dual;
  };

  void add(const CutRow& cut, double dual) {
    const size_t word = prices_.size() / kBits;
    const Word bit = Word{1} << prices_.size() % kBits;
    for (const int node : problem_->nodes())
      sides_[node * across_.size() + word] |= cut.side[node] ? bit : 0;
    across_[word] |= cut.across ? bit : 0;
    prices_.push_back(cut.across ? CutRow::kAcross * dual : dual);
    for (const auto& [lower, higher] : cut.teeth) teeth_[lower].push_back({higher, &cut, dual});
  }

  const Problem* problem_;
  std::vector<double> prices_;  // Of the cuts with a dual, which each have a bit in these:
  std::vector<Word> across_;
  std::vector<Word> sides_;                // By node.
  std::vector<std::vector<Tooth>> teeth_;  // By the lower set.
};

}  // namespace sopmv::exact
