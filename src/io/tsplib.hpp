#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"
#include "model/profit_rule.hpp"

namespace sopmv {

/// The version of our additions to the .sop format, written as SOPMV_FORMAT.
inline constexpr int kSopFormatVersion = 4;

/// What GTSPLIB and plain TSPLIB files leave open.
struct Completion {
  std::optional<int> depotId;  // By default the first node.
  /// Whether the depot stays in its set, any node of which may then be the tour's end.
  bool keepDepotSet = false;
  ProfitRule profits = ProfitRule::Size;
};

struct TsplibFile {
  Instance instance;
  bool hasBudget = true;       // If not, the instance's is 0.
  bool completed = false;      // Whether its depot and profits come from the Completion.
  bool assumesDepot = false;   // Neither names a depot, so it is the first node.
  bool lacksVehicles = false;  // Its kind is solved for several, but does not say how many.
  std::vector<std::string> unusedKeys;
  std::vector<int> cutOffWindows;  // The lines of those that open after the budget and end at it.
  /// In VRPLIB: when routes leave and must be back. All windows count from its begin.
  std::optional<Interval> depotWindow;
};

/// Reads the bytes of a .sop, OPLib, GTSPLIB, VRPLIB or TSPLIB file, or of one in io/columns.hpp,
/// telling which from the content. The instance is free of defects; otherwise InputError names the
/// line and the cause.
TsplibFile readTsplib(std::string_view bytes, const Completion& completion = {});

/// A .sop file that readTsplib reads back as the same instance.
std::string writeSop(const Instance& instance);

}  // namespace sopmv
