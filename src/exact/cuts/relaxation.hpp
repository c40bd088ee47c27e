#pragma once

#include <memory>
#include <vector>

#include "exact/cuts/cut_row.hpp"
#include "exact/lp_solver.hpp"

namespace sopmv::exact {

enum class Goal { MostProfit, LeastLength };

/// Bounds on one variable: of a node, a set or a link.
struct Restriction {
  enum class Kind { Node, Set, Link };
  Kind kind;
  int index;
  double lower;
  double upper;
};

/// The linear relaxation. A tour's cost is its length, or its profit negated.
///
/// For either goal the LP finds the least length: for MostProfit, of a flow that earns enough to be
/// worth finding. Asked for the most profit, it would see no difference between links for as long
/// as a flow can collect everything.
///
/// It holds only the links and cuts that matter so far. An artificial link at each node, at a
/// penalty, keeps it feasible meanwhile. Its bound comes from the duals, over all links, and is
/// computed here: it holds however inexact the LP solver was.
class Relaxation {
 public:
  /// The problem and its reach must outlive it.
  Relaxation(const Problem& problem, const Reach& reach, Goal goal, std::unique_ptr<LpSolver> lp);

  /// Only tours that cost this or less are worth finding. It must not rise.
  void setCutoff(double cutoff);
  /// Replaces the earlier restrictions.
  void restrict(const std::vector<Restriction>& restrictions);
  /// Gives a new bound, which is infinite only where infeasibility is verified; after Optimal, a
  /// new flow too.
  LpSolver::Status solve();

  /// No tour worth finding within the restrictions costs less.
  double bound() const;
  const Flow& flow() const { return flow_; }
  double length() const { return length_ * unit_; }
  /// Of a tour worth finding.
  double maxLength() const { return maxLength_; }
  double room() const { return maxLength_ - length(); }
  /// About how much longer the flow would be under one more restriction, on a variable that it
  /// uses.
  double gainOf(const Restriction& restriction);
  Restriction boundsOf(Restriction::Kind kind, int index) const;

  /// Adds links that could lower the cost. Returns whether there were any.
  bool addPromisingLinks();
  /// Returns whether any was broken by enough to add.
  bool addCuts(const std::vector<Cut>& cuts);
  /// Takes out of the LP what has long been idle.
  void tidy();

  /// What the reduced costs force on nodes and sets in any tour worth finding.
  std::vector<Restriction> forced() const;
  /// Forgets the links that no such tour uses. Only for when there are no restrictions.
  void discardUselessLinks();

 private:
  struct LinkState {
    Link link;
    int column = -1;
    int idle = 0;
    float lower = 0;
    float upper = 1;
    double reducedCost = 0;
  };

  // Rows: degrees, sets of several nodes, the profit, cuts.
  int degreeRows() const { return (symmetric_ ? 1 : 2) * problem_->nodeCount(); }
  int rowInto(int node) const { return symmetric_ ? node : problem_->nodeCount() + node; }
  int profitRow() const { return degreeRows() + largerSets_; }
  int firstCutRow() const { return profitRow() + 1; }
  // Columns: nodes, sets of several nodes, the profit to earn, artificial links, links.
  int targetColumn() const { return problem_->nodeCount() + largerSets_; }
  int visitColumns() const { return targetColumn() + 1; }
  /// One artificial link that crosses every border.
  int crossingColumn() const { return visitColumns() + degreeRows(); }
  int firstLinkColumn() const { return crossingColumn() + 1; }
  int columnOf(const Restriction& restriction) const;
  double linkCost(const Link& link) const { return static_cast<double>(link.length) / unit_; }
  Profit earnings(int set) const;
  Profit spareProfit() const;
  bool exceedsMaxLength(double extra) const { return (leastLength_ + extra) * unit_ > maxLength_; }
  float mostUses(const Link& link) const;
  bool isRuledOut(const LinkState& state) const;

  void addVisitColumns();
  void addDegreeEntries(int node);
  void closeSetColumn(int set);
  void addNearLinks();
  void addLinks(const std::vector<int>& links);
  /// Of an LP's duals, or of a ray that shows it infeasible.
  enum class Duals { OfSolution, OfRay };
  void price(std::vector<double> duals, Duals kind);
  void priceLinks(const std::vector<double>& duals, Duals kind);
  bool provesInfeasible(std::vector<double> ray);
  void readFlow(const LpSolver::Solution& solution);

  const Problem* problem_;
  const Reach* reach_;
  Goal goal_;
  std::unique_ptr<LpSolver> lp_;
  bool symmetric_;
  /// Of length and of profit, so that the LP's numbers are near 1.
  double unit_;
  double profitUnit_;
  double penalty_;
  /// A tour worth finding keeps to both.
  double maxLength_;
  Profit target_ = 0;

  std::vector<int> columnOfSet_;  // A set of one node shares that node's.
  int largerSets_ = 0;
  SparseLines visits_;  // The visit columns in the fixed rows, with unrestricted bounds.
  std::vector<double> lower_;
  std::vector<double> upper_;
  std::vector<double> reducedCosts_;
  std::vector<Restriction> restrictions_;

  std::vector<LinkState> links_;
  std::vector<int> linkOfColumn_;
  std::vector<CutRow> cuts_;

  Flow flow_;
  double artificialCrossing_ = 0;
  double length_ = 0;
  double leastLength_ = -kInfinity;  // Of a tour within the restrictions that earns the target.
};

}  // namespace sopmv::exact
