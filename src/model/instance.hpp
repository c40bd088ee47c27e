#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace sopmv {

using Length = std::int64_t;
using Profit = std::int64_t;

// With these limits every sum stays below 2^53, so JavaScript holds it exactly.
inline constexpr int kMaxNodes = 50'000;
inline constexpr int kMaxMatrixNodes = 5'000;
inline constexpr Length kMaxDistance = 100'000'000'000;
inline constexpr Profit kMaxProfit = 100'000'000'000;
inline constexpr Length kMaxBudget = 9'000'000'000'000'000;

struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

/// TSPLIB's rules, and two of our own: Exact2d is unrounded, and Haversine is the great circle in
/// km, with x the longitude and y the latitude.
enum class Metric { Ceil2d, Euc2d, Explicit, Man2d, Max2d, Att, Geo, Exact2d, Haversine };

inline bool isOnGlobe(Metric metric) {
  return metric == Metric::Geo || metric == Metric::Haversine;
}

struct Set {
  int id = 0;
  std::string name;
  double profit = 0;
  bool mandatory = false;
  std::vector<int> nodeIds;
  std::optional<Point> centre;  // Only for drawing.
  bool operator==(const Set&) const = default;
};

/// What a file says, in the file's own ids and units. Solvers see a Problem instead.
struct Instance {
  std::string name;
  std::string comment;
  Metric metric = Metric::Ceil2d;
  std::vector<int> nodeIds;
  std::vector<std::string> nodeNames;  // In the order of nodeIds, or empty.
  std::vector<Point> points;           // In the order of nodeIds; optional beside a matrix.
  std::vector<double> matrix;          // Row by row, in the order of nodeIds; only for Explicit.
  std::vector<Set> sets;
  int startSetId = 0;
  int endSetId = 0;
  double budget = 0;
  bool operator==(const Instance&) const = default;
};

}  // namespace sopmv
