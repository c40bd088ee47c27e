#pragma once

#include <optional>
#include <string>

#include "model/instance.hpp"

namespace sopmv {

/// Why an instance is not a problem that can be solved. The part lets a reader name the line.
struct Defect {
  enum class Part { Whole, Node, Set, StartSet, EndSet, Shift };
  Part part = Part::Whole;
  int index = 0;  // Into nodeIds, sets or shifts.
  std::string cause;
};

std::optional<Defect> findDefect(const Instance& instance);

/// Whether it can be a budget or a time. NaN cannot.
inline bool isAmount(double value) {
  return value >= 0 && value <= static_cast<double>(kMaxBudget);
}

// Parts of findDefect: on vehicles, days and shifts, and then on the nodes' times and pins.
std::optional<Defect> findShiftDefect(const Instance& instance);
std::optional<Defect> findTimeDefect(const Instance& instance);

}  // namespace sopmv
