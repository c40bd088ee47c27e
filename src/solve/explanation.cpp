#include "solve/explanation.hpp"

#include <algorithm>
#include <cmath>

#include "model/format_number.hpp"

namespace sopmv {
namespace {

double budgetFor(const Problem& problem, const Plan& plan, const CheckedPlan& checked) {
  if (plan.empty()) return kMissingArc;
  double needs = 0;
  for (int route = 0; route < sizeOf(plan); ++route) {
    // The rounded duration is enough for a search to find the route, unless an arc or a visit was
    // too long for the integers.
    const double rounded = problem.inBudgetUnit(timingOf(problem, plan[route]).duration);
    const CheckedRoute& own = checked.routes[route];
    const double given = problem.timetable().isTimed() ? own.duration : own.length;
    const bool converted = problem.timetable().isTimed() && problem.timetable().ticks().hasSpeed();
    const double withMargin = withoutNoise(std::max(given, rounded) * (1 + 2e-11));
    needs = std::max(needs, given > rounded || converted ? withMargin : rounded);
  }
  return needs;
}

double leastBudget(const Problem& problem, Length rounded) {
  // Hours that come again are known only as far as the trip goes, and a longer one may meet others.
  if (const auto known = problem.timetable().budgetCovered())
    return std::min(*known, problem.inBudgetUnit(std::max<Length>(0, rounded - problem.slack())));
  const Length longest = problem.distances().longestRoute();
  if (rounded >= Problem::kNoDeadline || (rounded > longest && longest < kMaxBudget))
    return kMissingArc;
  return problem.inBudgetUnit(std::max<Length>(0, rounded - problem.slack()));
}

}  // namespace

Explanation explanationOf(const Problem& problem, const Plan& shortest,
                          const exact::BudgetEvidence& evidence, bool provedInfeasible) {
  Explanation explanation;
  if (!shortest.empty()) explanation.shortest = checkPlan(problem, shortest);
  explanation.shortestNeeds = budgetFor(problem, shortest, explanation.shortest);
  explanation.lowerBound = leastBudget(problem, evidence.lowerBound);
  if (!provedInfeasible) return explanation;

  const ShiftType& shortestShift = problem.shiftType(cheapest(
      problem.shiftTypes(), [&](int type) { return problem.shiftType(type).givenBudget; }));
  // Where digits were lost, the proof leaves room for any length above the budget.
  const double aboveBudget = problem.slack() > 0 || problem.shiftsDiffer()
                                 ? 0
                                 : leastBudget(problem, problem.budget() + 1);
  explanation.lowerBound =
      std::max({explanation.lowerBound, aboveBudget, shortestShift.givenBudget});
  // A proof that went through every plan names no smaller group than all.
  const auto& found = evidence.conflict;
  explanation.conflict = {found ? found->sets : problem.mandatorySets(), explanation.lowerBound};
  if (found && found->shifts > 0) {
    explanation.conflict->shifts = found->shifts;
  } else if (found) {
    explanation.conflict->needs = leastBudget(problem, found->needs);
    explanation.conflict->closed = problem.hasWindows() && found->needs >= Problem::kNoDeadline;
  }
  for (int& set : explanation.conflict->setIds) set = problem.setId(set);
  return explanation;
}

}  // namespace sopmv
