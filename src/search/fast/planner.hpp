#pragma once

#include <cstdint>

#include "search/fast/construction.hpp"
#include "search/fast/pool.hpp"

namespace sopmv::fast {

// Temperatures, in mean edges of the route.
inline constexpr double kHot = 1.2;   // Forgets all of a route but its region.
inline constexpr double kWarm = 0.3;  // Keeps its shape.
inline constexpr double kCold = 0.04;

/// One cooling of the walk.
struct Leg {
  enum class Aim {
    Connect,  // No tour fits yet: shorten the way through the mandatory sets.
    Collect,
    Shorten,  // All profit is collected: only the length is left to improve.
  };
  Aim aim = Aim::Collect;
  Member start;  // With a rate of 0 where none is known.
  double hot = 0;
  double cold = 0;
  double iterations = 0;
};

/// Decides where each leg starts and how long it lasts: first from fresh routes in many regions,
/// then from the pool's members and their crossings, while the pool narrows to the best.
class Planner {
 public:
  Planner(const Problem& problem, const Reach& reach, Random& random)
      : problem_(&problem),
        reach_(&reach),
        random_(&random),
        builder_(problem, reach, random),
        pool_(problem) {}

  void record(const Member& member);
  /// `total` is the number of iterations that the whole run should have, or 0 if that is not known.
  Leg plan(std::int64_t steps, double progress, double total);

  const Member& best() const { return best_; }
  const Builder& builder() const { return builder_; }

 private:
  Leg connect(std::int64_t steps);
  Leg explore(double iterations, double breadth);
  Leg breed(double iterations);

  const Problem* problem_;
  const Reach* reach_;
  Random* random_;
  Builder builder_;
  Pool pool_;
  Member best_;
  /// The first tour that fitted, where the mandatory sets alone made that hard.
  Route skeleton_;
  int connectingLegs_ = 0;
  double apart_ = 0;
};

}  // namespace sopmv::fast
