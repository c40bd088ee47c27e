#pragma once

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string>

namespace sopmv {

/// A short text that reads back as the same number.
inline std::string formatNumber(double value) {
  // Whole numbers are the bulk of a matrix, and snprintf is slow in WebAssembly.
  if (std::abs(value) < 1e16 && value == std::floor(value))
    return std::to_string(static_cast<long long>(value));
  std::array<char, 32> text{};
  for (const int digits : {15, 16, 17}) {
    std::snprintf(text.data(), text.size(), "%.*g", digits, value);
    if (std::strtod(text.data(), nullptr) == value) break;
  }
  return text.data();
}

}  // namespace sopmv
