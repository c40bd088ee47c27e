#pragma once

#include <cmath>

#include "model/instance.hpp"

namespace sopmv::fast {

/// What differs from leg to leg, since no one choice suits every problem.
struct Style {
  /// How far recreate overrates a profit. Scattered sets want much, compact ones little.
  double generosity = 1;
  /// From 0 to 1: how sharply the cost of length rises at the budget. A soft budget lets a long
  /// tour shift; a firm one finds tours that no single price of length would favour.
  double firmness = 0;
};

/// What the annealing maximises: rate * profit - cost(length). All of it is in units of length,
/// so the scale of the profits does not matter.
struct Objective {
  /// The length that one unit of profit is worth.
  double rate = 0;
  double temperature = 0;
  Length budget = 0;
  /// Length costs 1 - kink far below the budget, and 1 + kink far above.
  double kink = 0;
  /// The length over which that cost changes.
  double bend = 1;
  /// It shapes the candidates, and is no part of the score.
  double generosity = 1;

  double worth(Profit profit) const { return rate * static_cast<double>(profit); }

  /// The cost of one more unit of length.
  double slope(Length length) const {
    const auto excess = static_cast<double>(length - budget);
    return 1 + kink * excess / std::sqrt(excess * excess + bend * bend);
  }

  double gain(Profit profitChange, Length before, Length after) const {
    const auto was = static_cast<double>(before - budget);
    const auto is = static_cast<double>(after - budget);
    // The difference of two square roots, in a form that stays exact far from the budget.
    const double meanSlope =
        1 +
        kink * (is + was) / (std::sqrt(is * is + bend * bend) + std::sqrt(was * was + bend * bend));
    return worth(profitChange) - meanSlope * static_cast<double>(after - before);
  }
};

}  // namespace sopmv::fast
