#pragma once

#include "exact/lp_solver.hpp"
#include "values.hpp"

namespace sopmv::bindings {

inline val linesValue(const exact::SparseLines& lines) {
  return object({{"starts", typedArray(lines.starts)},
                 {"indices", typedArray(lines.indices)},
                 {"values", typedArray(lines.values)},
                 {"lower", typedArray(lines.lower)},
                 {"upper", typedArray(lines.upper)}});
}

/// Passes each call on to a LpSolver of highs/lp-solver.ts.
class JsLpSolver final : public exact::LpSolver {
 public:
  explicit JsLpSolver(val lp) : lp_(std::move(lp)) {}
  JsLpSolver(const JsLpSolver&) = delete;
  JsLpSolver& operator=(const JsLpSolver&) = delete;
  ~JsLpSolver() override { lp_.call<void>("dispose"); }

  void addRows(const exact::SparseLines& rows) override {
    lp_.call<void>("addRows", linesValue(rows));
  }
  void addColumns(const std::vector<double>& costs, const exact::SparseLines& columns) override {
    lp_.call<void>("addColumns", typedArray(costs), linesValue(columns));
  }
  void deleteRows(const std::vector<int>& rows) override {
    lp_.call<void>("deleteRows", typedArray(rows));
  }
  void deleteColumns(const std::vector<int>& columns) override {
    lp_.call<void>("deleteColumns", typedArray(columns));
  }
  void setBounds(const std::vector<int>& columns, const std::vector<double>& lower,
                 const std::vector<double>& upper) override {
    lp_.call<void>("setBounds", typedArray(columns), typedArray(lower), typedArray(upper));
  }
  Solution solve() override {
    const val solution = lp_.call<val>("solve");
    return {static_cast<Status>(solution["status"].as<int>()), numbers<double>(solution["values"]),
            numbers<double>(solution["duals"])};
  }
  double probe(int column, double lower, double upper) override {
    return lp_.call<double>("probe", column, lower, upper);
  }

 private:
  val lp_;
};

}  // namespace sopmv::bindings
