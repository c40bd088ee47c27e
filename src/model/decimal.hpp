#pragma once

// Exact arithmetic on a file's own decimals, for the few questions that rounded integers leave
// open.
namespace sopmv {

__extension__ using Wide = __int128;

/// digits * 10^exponent.
struct Decimal {
  Wide digits = 0;
  int exponent = 0;
};

/// The shortest decimal that reads back as this finite number: what a file wrote for it.
Decimal decimalOf(double value);
/// Exact for two results of decimalOf.
Decimal operator*(const Decimal& a, const Decimal& b);
/// The least n for which the decimal is below 10^n in size. It must not be zero.
int magnitudeOf(const Decimal& decimal);

/// Two integers between which a number lies; equal if it is known exactly.
struct WideInterval {
  /// Larger sizes are cut down to this, which leaves room to add a few.
  static constexpr Wide kLargest = Wide{1'000'000'000'000'000'000} * 1'000'000'000'000'000'000;

  Wide low = 0;
  Wide high = 0;

  bool exact() const { return low == high; }
};

/// The decimal times 10^digits.
WideInterval intervalAround(const Decimal& decimal, int digits);
WideInterval operator-(const WideInterval& a, const WideInterval& b);
/// The divisor must be positive.
WideInterval operator/(const WideInterval& interval, Wide divisor);
/// The length of the vector from (x1, y1) to (x2, y2), as two decimals of 18 digits around it.
struct DecimalRange {
  Decimal low;
  Decimal high;
};
DecimalRange distanceBetween(double x1, double y1, double x2, double y2);

}  // namespace sopmv
