#include "model/profits.hpp"

#include <algorithm>
#include <numeric>

#include "model/decimal.hpp"
#include "model/index_range.hpp"

namespace sopmv {

Profits::Profits(std::vector<double> given) : given_(std::move(given)) {
  constexpr double kLargestSum = 1e15;
  const double sum = std::accumulate(given_.begin(), given_.end(), 0.0);
  for (const double profit : given_)
    scale_.refineWhile([&] { return !scale_.holds(profit); }, sum, kLargestSum);
  for (const double profit : given_) {
    scaled_.push_back(std::max<Profit>(scale_.nearest(profit), profit > 0 ? 1 : 0));
    slack_ += scale_.holds(profit) ? 0 : 1;
  }
}

double Profits::total(const std::vector<bool>& visited) const {
  Profit sum = 0;
  double lost = 0;
  for (const int set : IndexRange{0, sizeOf(given_)}) {
    if (!visited[set]) continue;
    sum += scaled_[set];
    if (slack_ > 0) lost += given_[set] - scale_.value(scaled_[set]);
  }
  if (slack_ == 0 || std::abs(lost) < 1e-3 * scale_.value(sum)) return scale_.value(sum) + lost;
  // Profits far below one unit, where adding what was lost would cancel most digits.
  double plain = 0;
  for (const int set : IndexRange{0, sizeOf(given_)}) plain += visited[set] ? given_[set] : 0;
  return plain;
}

bool Profits::mayEarnMore(const std::vector<bool>& visited, const std::vector<bool>& others) const {
  double largest = 0;
  for (const int set : IndexRange{0, sizeOf(given_)})
    largest = visited[set] == others[set] ? largest : std::max(largest, given_[set]);
  if (largest == 0) return false;
  const int digits = 32 - magnitudeOf(decimalOf(largest));
  Wide lead = 0;
  for (const int set : IndexRange{0, sizeOf(given_)}) {
    if (visited[set] == others[set]) continue;
    const WideInterval profit = intervalAround(decimalOf(given_[set]), digits);
    lead += visited[set] ? profit.high : -profit.low;
  }
  return lead > 0;
}

}  // namespace sopmv
