#include "exact/subsets/completions.hpp"

#include <algorithm>

namespace sopmv::exact {
namespace {

constexpr int kFanOut = 8;
constexpr int kBands = 256;

}  // namespace

Completions::Completions(const Universe& universe, const std::deque<Label>& labels, Length budget)
    : universe_(&universe),
      labels_(&labels),
      budget_(budget),
      bandWidth_(budget / kBands + 1),
      mostProfitByBand_(kBands, -1) {
  const auto addTo = [](std::vector<Summary>& level, int index, const Summary& part) {
    if (index % kFanOut == 0) level.push_back(part);
    Summary& sum = level.back();
    sum = {sum.inAll & part.inAll, sum.inAny | part.inAny,
           std::max(sum.mostProfit, part.mostProfit), std::min(sum.leastLength, part.leastLength)};
  };
  std::vector<Summary> level;
  level.reserve(labels.size() / kFanOut + 1);
  int index = 0;
  for (const Label& label : labels) {
    const Profit profit = universe.profit(label.sets);
    addTo(level, index++, {label.sets, label.sets, profit, label.length});
    Profit& most = mostProfitByBand_[bandOf(label.length)];
    most = std::max(most, profit);
  }
  for (int band = 1; band < kBands; ++band) {
    mostProfitByBand_[band] = std::max(mostProfitByBand_[band], mostProfitByBand_[band - 1]);
  }
  levels_.push_back(std::move(level));
  while (levels_.back().size() > 1) {
    std::vector<Summary> above;
    for (int part = 0; part < sizeOf(levels_.back()); ++part)
      addTo(above, part, levels_.back()[part]);
    levels_.push_back(std::move(above));
  }
}

const Label* Completions::improve(const FirstHalf& first, Quality& best) const {
  const Profit most = mostProfitByBand_[bandOf(budget_ - first.length)];
  if (most < 0 || first.profit + most < best.profit) return nullptr;
  return search(sizeOf(levels_) - 1, 0, first, best);
}

bool Completions::promising(const Summary& summary, const FirstHalf& first,
                            const Quality& best) const {
  const Length length = first.length + summary.leastLength;
  const auto beatsBestWith = [&](Profit profit) {
    return Quality{first.profit + profit, length}.betterThan(best);
  };
  return (summary.inAll & first.sets) == 0 && length <= budget_ &&
         beatsBestWith(summary.mostProfit) &&
         (universe_->mandatory() & ~(first.sets | summary.inAny)) == 0 &&
         beatsBestWith(universe_->profit(summary.inAny & ~first.sets));
}

const Label* Completions::search(int level, int index, const FirstHalf& first,
                                 Quality& best) const {
  if (!promising(levels_[level][index], first, best)) return nullptr;
  const int count = level > 0 ? sizeOf(levels_[level - 1]) : sizeOf(*labels_);
  const Label* found = nullptr;
  for (const int part : IndexRange{index * kFanOut, std::min(count, (index + 1) * kFanOut)}) {
    if (level > 0) {
      if (const Label* better = search(level - 1, part, first, best)) found = better;
    } else if (const Label& label = (*labels_)[part];
               promising({label.sets, label.sets, kMaxBudget, label.length}, first, best)) {
      best = {first.profit + universe_->profit(label.sets), first.length + label.length};
      found = &label;
    }
  }
  return found;
}

}  // namespace sopmv::exact
