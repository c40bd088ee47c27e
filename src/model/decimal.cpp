#include "model/decimal.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace sopmv {
namespace {

Wide absolute(Wide value) { return value < 0 ? -value : value; }

// For 16 or 17 digits, or an extreme size. Printing is slow in WebAssembly.
Decimal decimalByPrinting(double value) {
  std::array<char, 32> text{};
  int places = 14;
  for (;; ++places) {
    std::snprintf(text.data(), text.size(), "%.*e", places, std::abs(value));
    if (places == 16 || std::strtod(text.data(), nullptr) == std::abs(value)) break;
  }
  Wide digits = text[0] - '0';
  for (int place = 0; place < places; ++place) digits = 10 * digits + (text.at(2 + place) - '0');
  const auto exponent = static_cast<int>(std::strtol(&text.at(3 + places), nullptr, 10));
  return {value < 0 ? -digits : digits, exponent - places};
}

Wide floorOfRoot(Wide square) {
  if (square == 0) return 0;
  // One step of Newton's method doubles the 53 bits of the estimate.
  auto root = static_cast<Wide>(std::sqrt(static_cast<double>(square)));
  root = (root + square / root) / 2;
  while (root * root > square) --root;
  return root;
}

WideInterval sizeOfDifference(double a, double b, int digits) {
  if (a == b) return {};
  const WideInterval difference = intervalAround(decimalOf(std::max(a, b)), digits) -
                                  intervalAround(decimalOf(std::min(a, b)), digits);
  return {std::max<Wide>(0, difference.low), difference.high};
}

}  // namespace

Decimal decimalOf(double value) {
  double factor = 1;
  for (int places = 0; places <= 22 && std::abs(value) * factor < 1e15; ++places) {
    const double digits = std::round(value * factor);
    if (digits / factor == value) return {static_cast<std::int64_t>(digits), -places};
    factor *= 10;
  }
  return decimalByPrinting(value);
}

Decimal operator*(const Decimal& a, const Decimal& b) {
  return {a.digits * b.digits, a.exponent + b.exponent};
}

int magnitudeOf(const Decimal& decimal) {
  int magnitude = decimal.exponent;
  for (Wide rest = decimal.digits; rest != 0; rest /= 10) ++magnitude;
  return magnitude;
}

WideInterval intervalAround(const Decimal& decimal, int digits) {
  int shift = decimal.exponent + digits;
  Wide value = decimal.digits;
  // Nine digits at a time while there is surely room: a wide product is slow in WebAssembly.
  for (; shift >= 9 && absolute(value) < WideInterval::kLargest / 1'000'000'000; shift -= 9)
    value *= 1'000'000'000;
  for (; shift > 0 && absolute(value) < WideInterval::kLargest; --shift) value *= 10;
  WideInterval interval{value, value};
  for (; shift < 0; ++shift) interval = interval / 10;
  return {std::clamp(interval.low, -WideInterval::kLargest, WideInterval::kLargest),
          std::clamp(interval.high, -WideInterval::kLargest, WideInterval::kLargest)};
}

WideInterval operator-(const WideInterval& a, const WideInterval& b) {
  return {a.low - b.high, a.high - b.low};
}

WideInterval operator/(const WideInterval& interval, Wide divisor) {
  return {interval.low / divisor - (interval.low % divisor < 0 ? 1 : 0),
          interval.high / divisor + (interval.high % divisor > 0 ? 1 : 0)};
}

DecimalRange distanceBetween(double x1, double y1, double x2, double y2) {
  const double longer = std::max(std::abs(x1 - x2), std::abs(y1 - y2));
  if (longer == 0) return {};
  // Two different numbers agree in at most 17 digits, so these intervals are not cut down.
  const int digits = 17 - static_cast<int>(std::floor(std::log10(longer)));
  const WideInterval dx = sizeOfDifference(x1, x2, digits);
  const WideInterval dy = sizeOfDifference(y1, y2, digits);
  const Wide highSquare = dx.high * dx.high + dy.high * dy.high;
  const Wide high = floorOfRoot(highSquare);
  return {{floorOfRoot(dx.low * dx.low + dy.low * dy.low), -digits},
          {high * high == highSquare ? high : high + 1, -digits}};
}

}  // namespace sopmv
