#pragma once

#include <memory>
#include <optional>

#include "model/tour.hpp"
#include "search/search.hpp"
#include "solve/settings.hpp"

namespace sopmv {

struct Snapshot {
  std::optional<Tour> best;  // Has passed the tour check.
  std::vector<int>
      missingSetIds;  // Without a best: the mandatory sets that the nearest miss lacks.
  Tour current;
  double temperature = 0;
  double progress = 0;
  double secondsToBest = 0;
  std::int64_t iterations = 0;
};

/// One resumable solve. The caller keeps the clock, so that a pause costs the run nothing.
class Run {
 public:
  Run(Problem problem, const Settings& settings);
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  /// Works for about `slice` seconds, when the run is `elapsed` seconds old. With a limit on
  /// iterations, how the work is sliced has no effect on the walk.
  void advance(double elapsed, double slice);
  bool finished() const;
  /// Throws std::logic_error if the solver's best tour fails the check.
  Snapshot snapshot() const;

 private:
  double progress() const;
  void noteBest();

  Problem problem_;
  Settings settings_;
  std::unique_ptr<Search> search_;
  double elapsed_ = 0;
  std::int64_t iterations_ = 0;
  std::int64_t batch_ = 1;
  Profit bestProfit_ = -1;
  double secondsToBest_ = 0;
};

}  // namespace sopmv
