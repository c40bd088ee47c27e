// What a Relaxation learns from a solution: the flow, the reduced costs and a safe bound.
#include <algorithm>
#include <cmath>

#include "exact/cuts/cut_prices.hpp"
#include "exact/cuts/relaxation.hpp"

namespace sopmv::exact {
namespace {

constexpr double kZero = 1e-7;

}  // namespace

LpSolver::Status Relaxation::solve() {
  // The LP's tolerance may hide a unit of profit.
  if (spareProfit() < 0 || reach_->provesInfeasible()) {
    leastLength_ = kInfinity;
    return LpSolver::Status::Infeasible;
  }
  const LpSolver::Solution solution = lp_->solve();
  const bool hasDuals = sizeOf(solution.duals) == firstCutRow() + sizeOf(cuts_);
  if (!hasDuals)
    leastLength_ = -kInfinity;
  else if (solution.status == LpSolver::Status::Infeasible)
    leastLength_ = provesInfeasible(solution.duals) ? kInfinity : -kInfinity;
  else
    price(solution.duals, Duals::OfSolution);
  if (solution.status == LpSolver::Status::Optimal) readFlow(solution);
  return solution.status;
}

// The same duals hold for any higher target, and each unit of that adds the target's reduced cost
// to the least length.
double Relaxation::bound() const {
  if (goal_ == Goal::LeastLength || std::isinf(leastLength_)) return leastLength_ * unit_;
  if (exceedsMaxLength(0)) return kInfinity;
  const auto spare = static_cast<double>(spareProfit());
  const double lengthPerProfit = reducedCosts_[targetColumn()] * unit_ / profitUnit_;
  const double affordable =
      lengthPerProfit > 0 ? (maxLength_ - leastLength_ * unit_) / lengthPerProfit : spare;
  return -(static_cast<double>(target_) + std::min(spare, affordable));
}

double Relaxation::gainOf(const Restriction& restriction) {
  return (lp_->probe(columnOf(restriction), restriction.lower, restriction.upper) - length_) *
         unit_;
}

// Farkas's lemma: without costs every tour costs 0, so a bound above 0 shows that there is none.
// Solvers differ in the ray's sign.
bool Relaxation::provesInfeasible(std::vector<double> ray) {
  double largest = 0;
  for (const double entry : ray) largest = std::max(largest, std::abs(entry));
  if (largest == 0) return false;
  for (const double divisor : {largest, -1.0}) {
    for (double& entry : ray) entry /= divisor;
    price(ray, Duals::OfRay);
    if (leastLength_ > 0) return true;
  }
  return false;
}

// Weak duality: with any duals of the right sign, a tour costs at least the duals times the limits
// plus each reduced cost times the better end of its variable's range.
void Relaxation::price(std::vector<double> duals, Duals kind) {
  for (int row = profitRow(); row < sizeOf(duals); ++row)
    duals[row] = duals[row] < -1e-12 ? duals[row] : 0;
  leastLength_ = 0;
  reducedCosts_.assign(visitColumns(), 0);
  for (int cut = 0; cut < sizeOf(cuts_); ++cut) {
    const double dual = duals[firstCutRow() + cut];
    if (dual == 0) continue;
    leastLength_ += dual * cuts_[cut].limit;
    if (kind == Duals::OfRay && cuts_[cut].across)
      leastLength_ += dual;  // The artificial crossing.
    for (const auto& [node, term] : cuts_[cut].nodeTerms) reducedCosts_[node] -= dual * term;
  }
  for (int column = 0; column < visitColumns(); ++column) {
    double& reduced = reducedCosts_[column];
    for (const int entry : IndexRange{visits_.starts[column], visits_.starts[column + 1]}) {
      reduced -= duals[visits_.indices[entry]] * visits_.values[entry];
    }
    leastLength_ += reduced * (reduced < 0 ? upper_[column] : lower_[column]);
  }
  priceLinks(duals, kind);
  // A ray speaks of the LP as it is, where artificial links stand in for those that it lacks.
  for (int row = 0; kind == Duals::OfRay && row < degreeRows(); ++row)
    leastLength_ -= 2 * std::max(0.0, duals[row]);

  // Far more than the rounding of these sums can have added.
  double magnitude = problem_->setCount();
  for (const double dual : duals) magnitude += std::abs(dual);
  leastLength_ -= 1e-11 * magnitude;
}

bool Relaxation::isRuledOut(const LinkState& state) const {
  const auto shut = [&](int node) {
    return upper_[node] == 0 || upper_[columnOfSet_[problem_->setOf(node)]] == 0;
  };
  return state.upper == 0 || shut(state.link.from) || shut(state.link.to);
}

void Relaxation::priceLinks(const std::vector<double>& duals, Duals kind) {
  const CutPrices cutPrices(*problem_, cuts_, std::span(duals).subspan(firstCutRow()));
  for (LinkState& state : links_) {
    if (kind == Duals::OfRay && state.column < 0) continue;
    const Link& link = state.link;
    double reduced = (kind == Duals::OfRay ? 0 : linkCost(link)) - duals[link.from] -
                     duals[rowInto(link.to)] - cutPrices.of(link);
    // No tour uses a link that is ruled out, whatever its price.
    if (reduced < 0 && isRuledOut(state)) reduced = 0;
    state.reducedCost = reduced;
    leastLength_ += reduced * (reduced < 0 ? state.upper : state.lower);
  }
}

void Relaxation::readFlow(const LpSolver::Solution& solution) {
  const auto values = solution.values.begin();
  flow_.nodes.assign(values, values + problem_->nodeCount());
  flow_.sets.clear();
  for (const int column : columnOfSet_) flow_.sets.push_back(values[column]);
  artificialCrossing_ = values[crossingColumn()];
  flow_.links.clear();
  length_ = 0;
  for (const int column : IndexRange{visitColumns(), firstLinkColumn()})
    length_ += values[column] * penalty_;
  for (const int index : linkOfColumn_) {
    LinkState& state = links_[index];
    const double amount = values[state.column];
    state.idle = state.reducedCost > kZero && amount <= kZero ? state.idle + 1 : 0;
    length_ += amount * linkCost(state.link);
    if (amount > kZero) flow_.links.push_back({index, state.link.from, state.link.to, amount});
  }
  for (int cut = 0; cut < sizeOf(cuts_); ++cut) {
    cuts_[cut].idle = solution.duals[firstCutRow() + cut] > -kZero ? cuts_[cut].idle + 1 : 0;
  }
}

bool Relaxation::addPromisingLinks() {
  std::vector<std::pair<double, int>> promising;
  for (int index = 0; index < sizeOf(links_); ++index) {
    if (links_[index].column < 0 && links_[index].reducedCost < -kZero)
      promising.emplace_back(links_[index].reducedCost, index);
  }
  std::sort(promising.begin(), promising.end());
  // A few for each node: one node with a wild dual would otherwise take them all.
  constexpr int kPerNode = 3;
  std::vector<int> added(problem_->nodeCount());
  std::vector<int> chosen;
  for (const auto& [reducedCost, index] : promising) {
    const Link& link = links_[index].link;
    if (added[link.from] == kPerNode || added[link.to] == kPerNode) continue;
    ++added[link.from];
    ++added[link.to];
    chosen.push_back(index);
  }
  addLinks(chosen);
  return !chosen.empty();
}

std::vector<Restriction> Relaxation::forced() const {
  std::vector<Restriction> found;
  const auto consider = [&](Restriction::Kind kind, int index) {
    const int column = columnOf({kind, index, 0, 0});
    const double reduced = reducedCosts_[column];
    const double value = reduced < 0 ? 1 : 0;
    if (lower_[column] < upper_[column] && exceedsMaxLength(std::abs(reduced)))
      found.push_back({kind, index, value, value});
  };
  for (const int node : problem_->nodes()) consider(Restriction::Kind::Node, node);
  for (const int set : problem_->sets()) {
    if (columnOfSet_[set] >= problem_->nodeCount()) consider(Restriction::Kind::Set, set);
  }
  return found;
}

}  // namespace sopmv::exact
