#include "exact/cuts/cut_row.hpp"

#include <algorithm>
#include <array>

namespace sopmv::exact {
namespace {

double limitOf(const Cut& cut) {
  if (!cut.teeth.empty()) return (sizeOf(cut.teeth) - 1) / 2.0;
  return cut.set == Cut::kAlways ? -1 : 0;
}

}  // namespace

CutRow::CutRow(const Problem& problem, const Reach& reach, const Cut& cut,
               std::span<const Link> links)
    : side(cut.region), teeth(cut.teeth), limit(limitOf(cut)), problem_(&problem) {
  std::array<int, 3> entries{};  // Of each form: outside, across, inside.
  for (const Link& link : links) ++entries.at((side[link.from] ? 1 : 0) + (side[link.to] ? 1 : 0));
  for (const int node : problem.nodes())
    entries.at(side[node] ? 2 : 0) += reach.covers(node) ? 1 : 0;
  across = entries[1] < std::min(entries[0], entries[2]);
  if (entries[0] < entries[2]) side.flip();

  for (const int node : problem.nodes()) {
    const int set = problem.setOf(node);
    const double halfDegree = !problem.closed() && problem.terminal(set) ? 0.5 : 1;
    const double term =
        (cut.region[node] && set == cut.set ? 1 : 0) - (side[node] && !across ? halfDegree : 0);
    if (term != 0 && reach.covers(node)) nodeTerms.emplace_back(node, term);
  }
}

bool CutRow::isTooth(int from, int to) const {
  return std::binary_search(teeth.begin(), teeth.end(),
                            Cut::toothBetween(problem_->setOf(from), problem_->setOf(to)));
}

double CutRow::excess(const Flow& flow) const {
  double sum = -limit;
  for (const auto& [node, term] : nodeTerms) sum += term * flow.nodes[node];
  for (const Flow::Share& share : flow.links)
    sum += coefficient(share.from, share.to) * share.amount;
  return sum;
}

}  // namespace sopmv::exact
