#pragma once

#include <optional>

#include "model/decimal.hpp"
#include "model/instance.hpp"
#include "model/scale.hpp"

namespace sopmv {

/// One unit for an instance's lengths and times, without loss: a time counts as the length that
/// could be travelled in it.
///
/// A tick is a sixtieth of a power of ten, so that minutes at any speed are whole numbers, and so
/// fine that the longest budget has about 30 digits, unless another time is far larger.
class Ticks {
 public:
  explicit Ticks(const Instance& instance);

  bool hasSpeed() const { return speed_.has_value(); }

  /// From the unit of the instance's budget, from that of its times, and from minutes.
  WideInterval ofBudget(double budget) const;
  WideInterval ofTime(double time) const;
  WideInterval ofMinutes(double minutes) const;
  WideInterval ofLength(const DecimalRange& length) const;
  /// The same in floating point, which is quicker and a little off.
  Wide roughlyOfLength(double length) const;

  double lengthOf(Wide ticks) const { return static_cast<double>(ticks) / perLength_; }
  /// In the solvers' integers.
  WideInterval scaled(const WideInterval& ticks, const Scale& scale) const;

  /// From a length, to the instance's unit of time.
  double timeOf(double length) const { return speed_ ? length * 60 / *speed_ : length; }
  /// From a length, to the unit of the instance's budget.
  double budgetOf(double length) const { return timeBudget_ ? timeOf(length) : length; }

 private:
  std::optional<double> speed_;
  bool timeBudget_;
  // In sixtieths of a length.
  Decimal timeUnit_;
  Decimal minute_;
  int digits_;  // A length of 1 is 60 * 10^digits ticks.
  double perLength_;
};

}  // namespace sopmv
