#pragma once

#include <vector>

#include "exact/cuts/cut.hpp"
#include "exact/cuts/nearest_used.hpp"
#include "exact/cuts/network.hpp"

namespace sopmv::exact {

/// Finds cuts for one flow after another.
class Separator {
 public:
  explicit Separator(const Problem& problem)
      : problem_(&problem), inFlow_(problem), inAverage_(problem) {}

  /// Cuts that the flow breaks, or the recent flows on average; of the former, none only if it
  /// breaks no cut on a set by more than a little. They hold for all tours that earn more than
  /// `profitToBeat`.
  std::vector<Cut> separate(const Flow& flow, Profit profitToBeat);

 private:
  const Problem* problem_;
  Flow average_;
  NearestUsed inFlow_;
  NearestUsed inAverage_;
};

}  // namespace sopmv::exact
