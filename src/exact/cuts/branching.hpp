#pragma once

#include <array>
#include <map>
#include <optional>
#include <vector>

#include "exact/cuts/relaxation.hpp"

namespace sopmv::exact {

/// Two restrictions on one variable, of which every tour meets one.
struct Split {
  std::array<Restriction, 2> sides;  // Down, then up.
  double fraction;                   // Where the flow lies between them.
};

/// Chooses what to branch on: sets and their order before the nodes within them. Among those it
/// goes by pseudo-costs, which are what earlier branches on a variable gained, and tries a few new
/// variables in the LP first (reliability branching).
class Branching {
 public:
  explicit Branching(const Problem& problem) : problem_(&problem) {}

  /// The relaxation's flow must not be whole.
  Split choose(Relaxation& relaxation);
  /// A split that parts a whole-numbered flow from the rest; nothing if there is no rest.
  static std::optional<Split> isolateLinks(const Relaxation& relaxation);
  /// The same, but the rest is only what visits other sets.
  static std::optional<Split> isolateSets(const Relaxation& relaxation);

  /// That side of the split made the relaxation longer by `gain`.
  void learn(const Split& split, int side, double gain);

 private:
  struct Mean {
    double sum = 0;
    double count = 0;
  };
  using Gains = std::array<Mean, 2>;

  std::vector<Split> candidates(const Relaxation& relaxation) const;
  Gains gainsOf(const Split& split) const;
  std::array<double, 2> expectedGains(const Split& split, double room) const;

  const Problem* problem_;
  std::map<std::pair<Restriction::Kind, int>, Gains> gains_;
  std::array<Gains, 3> overall_{};  // By kind.
};

}  // namespace sopmv::exact
