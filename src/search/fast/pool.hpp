#pragma once

#include <vector>

#include "model/tour.hpp"
#include "search/fast/objective.hpp"

namespace sopmv::fast {

/// A leg's best route, with the settings that led to it, which its offspring inherit.
struct Member {
  Route route;
  Quality quality;
  double rate = 0;
  Style style;
};

/// The best routes so far that differ enough from one another, best first.
class Pool {
 public:
  explicit Pool(const Problem& problem) : problem_(&problem) {}

  /// Of two members that share all but `apart` of their edges between sets, the worse one leaves.
  void admit(const Member& newcomer, double apart);
  void keepBest(int count);

  int size() const { return sizeOf(members_); }
  const Member& operator[](int rank) const { return members_[rank]; }

 private:
  const Problem* problem_;
  std::vector<Member> members_;
};

}  // namespace sopmv::fast
