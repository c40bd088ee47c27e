#pragma once

#include "search/fast/construction.hpp"
#include "search/fast/restart_policy.hpp"
#include "search/fast/sparse/edge_assembly.hpp"
#include "search/fast/sparse/fragments.hpp"
#include "search/fast/sparse/population.hpp"
#include "search/phase.hpp"

namespace sopmv::fast {

/// One annealing of the sparse search, with geometric cooling.
struct SparseAnnealing {
  Restart::Goal goal = Restart::Goal::MaximiseProfit;
  Route start;
  std::vector<int> focus;  // See SparseAnnealer::load.
  Objective objective;     // As it begins.
  double endTemperature = 0;
  double iterations = 0;
  /// In each iteration the profit weight falls by this share times the pressure of the budget.
  double weightRate = 0;
};

/// Decides what to anneal next: a memetic algorithm. It first races many new tours, then crosses
/// and mutates the fittest while the population shrinks, and last fits the best to the budget.
class Evolution {
 public:
  Evolution(const SparseProblem& sparse, Random& random);

  /// Takes a route from elsewhere, if it is the best so far and visits every mandatory set. One
  /// must be taken before `next`.
  void adopt(const Route& route);
  /// Takes the tour and the profit weight with which the last annealing ended.
  void finish(const Route& route, double profitWeight);
  /// `totalSteps` is the expected number of iterations in the whole run, or 0 if that is not known.
  SparseAnnealing next(double progress, double totalSteps);

  /// Keeps the route if it is the best so far.
  void record(const Route& route, const Quality& quality);
  /// The best tour or, while none fits, the shortest way through all mandatory sets.
  const Route& best() const { return best_; }
  const Quality& bestQuality() const { return bestQuality_; }
  const RouteConstructor& constructor() const { return constructor_; }

 private:
  enum class Origin { New, Child, Best };

  Individual assess(Route route);
  SparseAnnealing plan(Route start, double startTemperature, double endTemperature,
                       double iterations);
  bool leads(const Individual& tour) const;
  Route newRoute(double iterations);
  double firstWeight(const Route& route) const;
  SparseAnnealing newTour(double totalSteps);
  SparseAnnealing child();
  SparseAnnealing polish(double stepsLeft);
  SparseAnnealing shorten();
  void beginWithProfit(double progress);
  void harden(double progress);
  double affordableStarts(double totalSteps) const;
  std::vector<int> stopsAround(const Route& route, int centre) const;
  double typicalEdge(const Route& route) const;

  const SparseProblem* sparse_;
  const Problem* problem_;
  Random* random_;
  RouteConstructor constructor_;
  FragmentBuilder fragments_;
  EdgeAssembly crossover_;
  Population population_;
  Route best_;
  Quality bestQuality_;
  Route adopted_;  // Joins the population after the annealing under way.
  /// The first tour that fitted. Empty while there is none.
  Route skeleton_;
  Phase withProfit_;  // From that time on.

  Objective objective_;  // By which the population is ranked.
  double minDiversity_ = 0;
  int starts_ = 0;
  /// Of the annealing under way:
  Origin origin_ = Origin::New;
  int parent_ = -1;
  Individual unannealed_;
};

}  // namespace sopmv::fast
