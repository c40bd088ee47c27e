#pragma once

#include "search/team/part_annealer.hpp"

namespace sopmv::team {

enum class CoolingGoal {
  VisitMandatory,
  MaximiseProfit,
  /// Less time or travel, and more profit if that comes its way.
  Shorten,
};

/// Sets the prices and temperatures for each goal, by the sizes that a problem and its plans have.
class Calibration {
 public:
  Calibration(const Problem& problem, const Reach& reach);

  /// Takes the mean edge, profit and time of a stop from a plan that is in time.
  void calibrate(const RankedPlan& ranked);
  double stops() const { return stops_; }
  double meanEdge() const { return meanEdge_; }
  /// Of a stop, with the travel to it.
  double meanTime() const { return meanTime_; }
  /// The profit that a unit of time earns.
  double rate() const { return meanProfit_ / meanTime_; }

  /// A soft walk begins by being late rather than leave a set out, and a hard one the other way.
  Cooling visitingMandatory(double iterations, bool soft) const;
  /// The temperatures are in mean worths of a stop; see TeamTuning::TravelPrice for the price.
  Cooling maximisingProfit(double iterations, double from, double to, double travelPrice) const;
  /// The temperatures are in mean edges.
  Cooling shortening(double iterations, double from, double to) const;
  /// Shortening that may be late on its way, since its deadlines are meant to be hard to keep.
  Cooling balancing(double iterations) const;

 private:
  const Problem* problem_;
  double totalProfit_ = 0;
  double leastProfit_ = 0;
  double longestRoute_ = 0;
  double stops_ = 1;
  double meanEdge_ = 1;
  double meanTime_ = 1;
  double meanProfit_ = 1;
};

}  // namespace sopmv::team
