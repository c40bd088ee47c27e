// Building and changing the LP. pricing.cpp reads its solutions.
#include "exact/cuts/relaxation.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace sopmv::exact {
namespace {

using Kind = Restriction::Kind;

constexpr int kNearSets = 3;
constexpr int kMaxIdleCut = 5;
constexpr int kMaxIdleLink = 30;

}  // namespace

Relaxation::Relaxation(const Problem& problem, const Reach& reach, Goal goal,
                       std::unique_ptr<LpSolver> lp)
    : problem_(&problem),
      reach_(&reach),
      goal_(goal),
      lp_(std::move(lp)),
      symmetric_(problem.symmetric()),
      unit_(static_cast<double>(std::max<Length>(problem.proofBudget(), 1)) / problem.setCount()),
      profitUnit_(static_cast<double>(std::max<Profit>(reach.profitBound(), 1)) /
                  problem.setCount()),
      penalty_(3.0 * problem.setCount()),
      maxLength_(static_cast<double>(problem.proofBudget())) {
  for (const Link& link : usableLinks(problem, reach))
    links_.push_back({link, -1, 0, 0, mostUses(link), 0});
  for (const int set : problem.sets()) {
    const IndexRange nodes = problem.nodesOf(set);
    columnOfSet_.push_back(nodes.size() == 1 ? nodes.first : problem.nodeCount() + largerSets_++);
  }

  SparseLines rows;
  for (int row = 0; row < profitRow(); ++row) rows.close(0, 0);
  rows.close(-kInfinity, 0);
  lp_->addRows(rows);
  addVisitColumns();

  SparseLines artificial;
  for (int row = 0; row < degreeRows(); ++row) {
    artificial.add(row, 1);
    artificial.close(0, 2);
  }
  artificial.close(0, 1);
  lp_->addColumns(std::vector(artificial.size(), penalty_), artificial);
  addNearLinks();
}

// A visited set has one node, and the sets earn the target.
void Relaxation::addVisitColumns() {
  const Problem& problem = *problem_;
  const auto rowOfSet = [&](int set) {
    return degreeRows() + columnOfSet_[set] - problem.nodeCount();
  };
  for (const int node : problem.nodes()) {
    const int set = problem.setOf(node);
    addDegreeEntries(node);
    if (columnOfSet_[set] == node) {
      closeSetColumn(set);
    } else {
      visits_.add(rowOfSet(set), 1);
      visits_.close(0, 1);
    }
    if (!reach_->covers(node)) visits_.upper[node] = visits_.lower[node];
  }
  for (const int set : problem.sets()) {
    if (columnOfSet_[set] < problem.nodeCount()) continue;
    visits_.add(rowOfSet(set), -1);
    closeSetColumn(set);
  }
  visits_.add(profitRow(), 1);
  visits_.close(0, 0);
  lower_ = visits_.lower;
  upper_ = visits_.upper;
  lp_->addColumns(std::vector(visitColumns(), 0.0), visits_);
}

// A visited node has two link ends, or one at an end of an open path.
void Relaxation::addDegreeEntries(int node) {
  const int set = problem_->setOf(node);
  const double leaving = problem_->closed() || set != problem_->endSet() ? 1 : 0;
  const double entering = problem_->closed() || set != problem_->startSet() ? 1 : 0;
  if (symmetric_ || leaving > 0) visits_.add(node, symmetric_ ? -leaving - entering : -1);
  if (!symmetric_ && entering > 0) visits_.add(rowInto(node), -1);
}

void Relaxation::closeSetColumn(int set) {
  if (earnings(set) > 0)
    visits_.add(profitRow(), -static_cast<double>(earnings(set)) / profitUnit_);
  visits_.close(problem_->mandatory(set) || problem_->terminal(set) ? 1 : 0, 1);
}

Profit Relaxation::earnings(int set) const {
  return goal_ == Goal::MostProfit && reach_->coversSet(set) ? problem_->profit(set) : 0;
}

// What a tour within the restrictions can do without, and still earn the target.
Profit Relaxation::spareProfit() const {
  Profit spare = -target_;
  for (const int set : problem_->sets()) spare += upper_[columnOfSet_[set]] > 0 ? earnings(set) : 0;
  return spare;
}

void Relaxation::setCutoff(double cutoff) {
  if (goal_ == Goal::LeastLength) {
    maxLength_ = cutoff;
  } else if (const auto target = static_cast<Profit>(-cutoff); target != target_) {
    target_ = target;
    const double value = static_cast<double>(target) / profitUnit_;
    lower_[targetColumn()] = upper_[targetColumn()] = value;
    lp_->setBounds({targetColumn()}, {value}, {value});
    restrict(std::vector(restrictions_));
  }
}

// For each node, the shortest link to each of its nearest few sets.
void Relaxation::addNearLinks() {
  std::vector<std::vector<int>> nearest(problem_->nodeCount());
  const auto shorter = [&](int a, int b) { return links_[a].link.length < links_[b].link.length; };
  for (int index = 0; index < sizeOf(links_); ++index) {
    const Link& link = links_[index].link;
    for (const int node : {link.from, link.to}) {
      const auto farSet = [&](int other) {
        return problem_->setOf(links_[other].link.from + links_[other].link.to - node);
      };
      std::vector<int>& list = nearest[node];
      auto rival = std::find_if(list.begin(), list.end(),
                                [&](int other) { return farSet(other) == farSet(index); });
      if (rival == list.end() && sizeOf(list) < kNearSets) {
        list.push_back(index);
        continue;
      }
      if (rival == list.end()) rival = std::max_element(list.begin(), list.end(), shorter);
      if (shorter(index, *rival)) *rival = index;
    }
  }
  std::vector<int> chosen;
  for (const std::vector<int>& list : nearest)
    chosen.insert(chosen.end(), list.begin(), list.end());
  addLinks(chosen);
}

void Relaxation::addLinks(const std::vector<int>& links) {
  SparseLines columns;
  std::vector<double> costs;
  for (const int index : links) {
    LinkState& state = links_[index];
    if (state.column >= 0) continue;
    state.column = firstLinkColumn() + sizeOf(linkOfColumn_);
    state.idle = 0;
    linkOfColumn_.push_back(index);
    const Link& link = state.link;
    columns.add(link.from, 1);
    columns.add(rowInto(link.to), 1);
    for (int cut = 0; cut < sizeOf(cuts_); ++cut) {
      if (const double value = cuts_[cut].coefficient(link.from, link.to); value != 0)
        columns.add(firstCutRow() + cut, value);
    }
    columns.close(state.lower, state.upper);
    costs.push_back(linkCost(link));
  }
  if (!costs.empty()) lp_->addColumns(costs, columns);
}

// A tour to one set and back uses the same edge twice.
float Relaxation::mostUses(const Link& link) const {
  const bool atDepot = problem_->terminal(problem_->setOf(link.from)) ||
                       problem_->terminal(problem_->setOf(link.to));
  return symmetric_ && problem_->closed() && atDepot ? 2 : 1;
}

bool Relaxation::addCuts(const std::vector<Cut>& cuts) {
  std::vector<Link> held;
  held.reserve(linkOfColumn_.size());
  for (const int index : linkOfColumn_) held.push_back(links_[index].link);
  SparseLines rows;
  for (const Cut& cut : cuts) {
    CutRow row(*problem_, *reach_, cut, held);
    // Artificial links can make a cut look broken whose row is met.
    if (row.excess(flow_) < 1e-3 + (row.across ? artificialCrossing_ : 0)) continue;
    for (const auto& [node, term] : row.nodeTerms) rows.add(node, term);
    if (row.across) rows.add(crossingColumn(), -1);
    for (int place = 0; place < sizeOf(held); ++place) {
      if (const double value = row.coefficient(held[place].from, held[place].to); value != 0)
        rows.add(firstLinkColumn() + place, value);
    }
    rows.close(-kInfinity, row.limit);
    cuts_.push_back(std::move(row));
  }
  if (rows.size() > 0) lp_->addRows(rows);
  return rows.size() > 0;
}

void Relaxation::tidy() {
  std::vector<int> rows;
  for (int cut = 0; cut < sizeOf(cuts_); ++cut) {
    if (cuts_[cut].idle > kMaxIdleCut) rows.push_back(firstCutRow() + cut);
  }
  if (sizeOf(rows) > sizeOf(cuts_) / 8) {
    lp_->deleteRows(rows);
    std::erase_if(cuts_, [](const CutRow& cut) { return cut.idle > kMaxIdleCut; });
  }

  const auto stale = [&](int index) {
    return links_[index].idle > kMaxIdleLink && links_[index].lower == 0;
  };
  if (std::count_if(linkOfColumn_.begin(), linkOfColumn_.end(), stale) <= sizeOf(linkOfColumn_) / 5)
    return;
  std::vector<int> columns;
  for (const int index : linkOfColumn_) {
    if (stale(index)) columns.push_back(std::exchange(links_[index].column, -1));
  }
  lp_->deleteColumns(columns);
  std::erase_if(linkOfColumn_, stale);
  for (int place = 0; place < sizeOf(linkOfColumn_); ++place)
    links_[linkOfColumn_[place]].column = firstLinkColumn() + place;
}

void Relaxation::discardUselessLinks() {
  // The flow's links are all in the LP, so their columns outlast the renumbering.
  for (Flow::Share& share : flow_.links) share.link = links_[share.link].column - firstLinkColumn();
  std::erase_if(links_, [&](const LinkState& state) {
    return state.column < 0 && exceedsMaxLength(state.reducedCost);
  });
  for (int index = 0; index < sizeOf(links_); ++index) {
    if (links_[index].column >= 0) linkOfColumn_[links_[index].column - firstLinkColumn()] = index;
  }
  for (Flow::Share& share : flow_.links) share.link = linkOfColumn_[share.link];
}

int Relaxation::columnOf(const Restriction& restriction) const {
  if (restriction.kind == Kind::Link) return links_[restriction.index].column;
  return restriction.kind == Kind::Set ? columnOfSet_[restriction.index] : restriction.index;
}

Restriction Relaxation::boundsOf(Kind kind, int index) const {
  if (kind == Kind::Link) return {kind, index, links_[index].lower, links_[index].upper};
  const int column = columnOf({kind, index, 0, 0});
  return {kind, index, lower_[column], upper_[column]};
}

void Relaxation::restrict(const std::vector<Restriction>& restrictions) {
  std::map<int, Restriction> changed;
  const auto apply = [&](const Restriction& restriction) {
    if (restriction.kind == Kind::Link) {
      links_[restriction.index].lower = static_cast<float>(restriction.lower);
      links_[restriction.index].upper = static_cast<float>(restriction.upper);
      if (restriction.lower > 0) addLinks({restriction.index});
    } else {
      lower_[columnOf(restriction)] = restriction.lower;
      upper_[columnOf(restriction)] = restriction.upper;
    }
    if (const int column = columnOf(restriction); column >= 0)
      changed.insert_or_assign(column, restriction);
  };
  for (const Restriction& old : restrictions_) {
    const bool isLink = old.kind == Kind::Link;
    apply({old.kind, old.index, isLink ? 0 : visits_.lower[columnOf(old)],
           isLink ? mostUses(links_[old.index].link) : visits_.upper[columnOf(old)]});
  }
  for (const Restriction& restriction : restrictions) apply(restriction);
  restrictions_ = restrictions;
  // The profit row would let a flow leave out a part of a set that no tour can do without.
  const Profit spare = spareProfit();
  for (const int set : problem_->sets()) {
    if (earnings(set) > spare && lower_[columnOfSet_[set]] < upper_[columnOfSet_[set]])
      apply(restrictions_.emplace_back(Restriction{Kind::Set, set, 1, 1}));
  }

  std::vector<int> columns;
  std::vector<double> lower;
  std::vector<double> upper;
  for (const auto& [column, restriction] : changed) {
    columns.push_back(column);
    lower.push_back(restriction.lower);
    upper.push_back(restriction.upper);
  }
  if (!columns.empty()) lp_->setBounds(columns, lower, upper);
}

}  // namespace sopmv::exact
