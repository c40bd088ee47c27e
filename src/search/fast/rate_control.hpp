#pragma once

#include <algorithm>
#include <cmath>

#include "model/problem.hpp"

namespace sopmv::fast {

/// Steers the worth of profit against length, so that about half of the walk's states fit.
class RateControl {
 public:
  explicit RateControl(const Problem& problem)
      : inertia_(std::pow(std::max(1.0, problem.setCount() / 200.0), 2)) {
    for (const int set : problem.sets()) {
      if (problem.profit(set) > 0 && !problem.terminal(set))
        profits_.push_back(static_cast<double>(problem.profit(set)));
    }
    if (profits_.empty()) profits_.push_back(1);
    std::sort(profits_.begin(), profits_.end());
    lowest_ = 0.1 / profits_.back();
    highest_ = 16 * static_cast<double>(problem.distances().upperBound() + 1) / profits_.front();
  }

  /// At this rate any profit is worth any detour.
  double highest() const { return highest_; }
  /// At this rate a usual profit is worth a detour of this length.
  double rateFor(double detour) const { return detour / profits_[profits_.size() / 2]; }

  /// The rate after one more iteration. It hurries when the walk has long been on one side.
  double next(double rate, bool fits) {
    streak_ = fits == fitted_ ? streak_ + 1 : 0;
    fitted_ = fits;
    const double factor =
        1 + kDrift / inertia_ * (static_cast<double>(streak_) > kPatience * inertia_ ? 2 : 1);
    return std::clamp(fits ? rate * factor : rate / factor, lowest_, highest_);
  }

 private:
  static constexpr double kDrift = 0.005;
  static constexpr double kPatience = 300;

  double inertia_;  // A long tour answers slowly, and a quick rate would only swing.
  std::vector<double> profits_;
  double lowest_;
  double highest_;
  std::int64_t streak_ = 0;
  bool fitted_ = false;
};

}  // namespace sopmv::fast
