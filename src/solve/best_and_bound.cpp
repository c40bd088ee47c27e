#include "solve/best_and_bound.hpp"

#include <stdexcept>

namespace sopmv {

BestAndBound bestAndBoundOf(const Problem& problem, const Plan& plan, const Quality& claimed,
                            std::optional<Profit> bound) {
  BestAndBound known;
  CheckedPlan checked = checkPlan(problem, plan);
  if (claimed.feasible() && checked.quality.rank() != claimed.rank()) {
    throw std::logic_error("the solver's tour failed the check: " +
                           (checked.feasible() ? "its profit or length differs" : checked.fault));
  }
  if (bound && *bound < claimed.profit) throw std::logic_error("a bound lies below a known tour");

  known.status = statusOf(claimed, bound);
  if (known.status == Status::Optimal)
    known.bound = checked.profit;
  else if (bound)
    known.bound = *bound < 0 ? -1 : problem.profitScale().value(*bound + problem.profits().slack());
  if (claimed.feasible())
    known.best = std::move(checked);
  else if (!plan.empty())
    known.missingSetIds = checked.missingSetIds;
  return known;
}

}  // namespace sopmv
