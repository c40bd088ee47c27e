#pragma once

#include <memory>
#include <string_view>

#include "model/reach.hpp"
#include "search/search.hpp"
#include "solve/algorithms.hpp"

namespace sopmv {

struct SearchChoice {
  enum class Engine { Paper, Tour, Team, RouteByRoute };

  Engine engine = Engine::Tour;
  /// Too large for full tables: it is searched through lists of neighbours.
  bool large = false;

  /// As a result names it.
  std::string_view name() const;
};

/// The one place that decides which search runs.
SearchChoice chooseSearch(const Problem& problem, const Reach& reach, Algorithm algorithm);

/// Any engine but the paper's. It begins with what is usable of `start`. The problem and its reach
/// must outlive it.
std::unique_ptr<Search> makeSearch(SearchChoice choice, const Problem& problem, const Reach& reach,
                                   std::uint64_t seed, const Plan& start);

/// The search that `fast` chooses.
std::unique_ptr<Search> makeFastSearch(const Problem& problem, const Reach& reach,
                                       std::uint64_t seed, const Plan& start = {});

}  // namespace sopmv
