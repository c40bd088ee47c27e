#pragma once

#include <cmath>
#include <vector>

#include "model/reach.hpp"

namespace sopmv::exact {

/// An edge, or an arc where distances are asymmetric.
struct Link {
  int from;
  int to;
  Length length;
};

/// The links that a tour within the budget could use.
std::vector<Link> usableLinks(const Problem& problem, const Reach& reach);

/// A point of the relaxation: how much of each node, and of each link in use.
struct Flow {
  struct Share {
    int link;
    int from;
    int to;
    double amount;
  };
  std::vector<double> nodes;
  std::vector<double> sets;
  std::vector<Share> links;

  static constexpr double kUnused = 1e-6;
  bool uses(int node) const { return nodes[node] > kUnused; }
  static bool isWhole(double amount) { return std::abs(amount - std::round(amount)) < 1e-5; }
  bool isWhole() const;
  /// Moves this share of the way to the other flow. Links lose their numbers, and the faintest go.
  void moveTowards(const Flow& other, double share);
};

/// The tour of a whole-numbered flow; empty unless the flow is one tour and nothing else.
Route routeOf(const Problem& problem, const Flow& flow);

}  // namespace sopmv::exact
