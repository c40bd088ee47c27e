#pragma once

#include <vector>

#include "model/problem.hpp"

namespace sopmv {

/// Why a shift cannot visit a node even by itself. Each comes nearer to a visit than the one
/// before.
enum class Hindrance : unsigned char {
  ClosedAllDay,  // Or pinned to other shifts.
  ClosedDuringShift,
  VisitTooLong,  // For the hours in which it is open, or for the budget.
  TooFar,
  NotInTime,  // To be there while it is open, and at the end within the budget.
};

/// Which nodes any route within the budget and the windows could visit. It errs only towards
/// "could", also where distances break the triangle inequality or were rounded, so proofs may rest
/// on it.
class Reach {
 public:
  /// The problem must outlive it.
  explicit Reach(const Problem& problem);

  /// The same, for a search that must still say how long a tour would have to be.
  Reach unlimited() const;
  /// The same for a vehicle that must leave these sets to others. The start and the end stay.
  Reach without(const std::vector<bool>& takenSets) const;

  /// No walk from the start of any shift to the node is shorter.
  Length fromStart(int node) const { return fromStart_[node]; }
  /// No walk from the node to the end of any shift is shorter.
  Length toEnd(int node) const { return toEnd_[node]; }
  /// The same without the half of the node's own visit that a distance holds.
  Length beforeVisit(int node) const { return fromStart_[node] - problem_->visitTime(node) / 2; }
  Length afterVisit(int node) const { return toEnd_[node] - problem_->visitTime(node) / 2; }
  /// No route through the node is quicker; at least kNoDeadline if none is there while it is open.
  Length leastDuration(int node) const { return leastDurations_[node]; }
  bool covers(int node) const { return coveredNodes_[node]; }
  bool coversSet(int set) const { return coveredSets_[set]; }
  /// For a set that is not covered: that of the node and shift that come nearest to a visit.
  Hindrance hindrance(int set) const { return hindrances_[set]; }

  /// The profit of all covered sets: no tour earns more.
  Profit profitBound() const { return profitBound_; }
  /// Whether some set that every tour needs is out of reach.
  bool provesInfeasible() const { return provesInfeasible_; }

 private:
  /// Returns whether the shifts may get from their start to their end.
  bool addShiftType(int type, const std::vector<Length>& fromStart,
                    const std::vector<Length>& toEnd);

  const Problem* problem_;
  std::vector<Length> fromStart_;
  std::vector<Length> toEnd_;
  std::vector<Length> leastDurations_;
  std::vector<Hindrance> hindrances_;
  std::vector<bool> coveredSets_;
  std::vector<bool> coveredNodes_;
  Profit profitBound_ = 0;
  bool provesInfeasible_ = false;
};

struct LeftOut {
  int setId = 0;
  Hindrance hindrance = Hindrance::TooFar;
};
/// The sets that no plan can visit.
std::vector<LeftOut> leftOutOf(const Problem& problem, const Reach& reach);

/// The covered sets but for the starts and the ends.
std::vector<int> innerSetsWithin(const Problem& problem, const Reach& reach);

}  // namespace sopmv
