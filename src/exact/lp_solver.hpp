#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <vector>

#include "model/index_range.hpp"

namespace sopmv::exact {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// Rows or columns of a sparse matrix, with their bounds.
struct SparseLines {
  /// Adds an entry to the line that the next `close` ends.
  void add(int index, double value) {
    indices.push_back(index);
    values.push_back(value);
  }
  void close(double low, double high) {
    lower.push_back(low);
    upper.push_back(high);
    starts.push_back(sizeOf(indices));
  }
  int size() const { return sizeOf(lower); }

  std::vector<int> starts{0};
  std::vector<int> indices;
  std::vector<double> values;
  std::vector<double> lower;
  std::vector<double> upper;
};

/// A solver that minimises, and keeps its basis through changes. The core has none of its own.
class LpSolver {
 public:
  enum class Status { Optimal, Infeasible, Unfinished, Failed };
  struct Solution {
    Status status = Status::Failed;
    std::vector<double> values;
    /// Reduced costs are cost - duals * column. If infeasible, a dual ray, or else empty.
    std::vector<double> duals;
  };

  virtual ~LpSolver() = default;
  virtual void addRows(const SparseLines& rows) = 0;
  virtual void addColumns(const std::vector<double>& costs, const SparseLines& columns) = 0;
  /// Indices are in rising order; later lines move up.
  virtual void deleteRows(const std::vector<int>& rows) = 0;
  virtual void deleteColumns(const std::vector<int>& columns) = 0;
  virtual void setBounds(const std::vector<int>& columns, const std::vector<double>& lower,
                         const std::vector<double>& upper) = 0;
  /// Does a limited amount of work; after Unfinished, another call goes on.
  virtual Solution solve() = 0;
  /// After Optimal: the cost that a few iterations reach if the column has these bounds; infinite
  /// if that seems infeasible. The LP and its basis stay as they were.
  virtual double probe(int column, double lower, double upper) = 0;
};

using LpFactory = std::function<std::unique_ptr<LpSolver>()>;

}  // namespace sopmv::exact
