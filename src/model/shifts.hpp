#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/day.hpp"
#include "model/instance.hpp"

namespace sopmv {

/// One vehicle on one day, in the instance's ids and units.
struct Shift {
  std::string name;
  std::optional<Day> day;
  int startSetId = 0;
  std::optional<int> endSetId;      // Nothing if its route ends anywhere.
  std::optional<double> departure;  // Minutes after midnight.
  double budget = 0;
  std::optional<Interval> breakTime;
};

/// The rows of the instance's table, or else its vehicles, day by day.
std::vector<Shift> shiftsOf(const Instance& instance);

double longestBudget(const Instance& instance);

/// Throws InputError for an unknown name.
Preference preferenceNamed(std::string_view name);

/// By shift: whether the pin names it. A pin is a shift's name, or else its number from 1, its date
/// or its weekday.
std::vector<bool> shiftsNamedBy(const std::string& pin, const std::vector<Shift>& shifts);

/// Every pin of the instance once, in rising order.
std::vector<std::string> distinctPins(const Instance& instance);

}  // namespace sopmv
