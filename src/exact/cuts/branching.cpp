#include "exact/cuts/branching.hpp"

#include <algorithm>
#include <cmath>

namespace sopmv::exact {
namespace {

using Kind = Restriction::Kind;

constexpr int kMaxProbedSplits = 4;
// The mean over all variables counts as this many observations of each.
constexpr double kPriorCount = 0.3;

// Both sides must gain, and neither gains by exceeding the room that is left.
double scoreOf(const std::array<double, 2>& gains, double room) {
  const auto share = [&](double gain) { return std::clamp(gain / room, 0.0, 1.0) + 0.01; };
  return share(gains[0]) * share(gains[1]);
}

Split splitAt(const Restriction& bounds, double value) {
  const double down = std::floor(value);
  return {{{{bounds.kind, bounds.index, bounds.lower, down},
            {bounds.kind, bounds.index, down + 1, bounds.upper}}},
          value - down};
}

}  // namespace

std::vector<Split> Branching::candidates(const Relaxation& relaxation) const {
  const Flow& flow = relaxation.flow();
  std::vector<Split> splits;
  const auto add = [&](Kind kind, int index, double amount) {
    if (!Flow::isWhole(amount)) splits.push_back(splitAt(relaxation.boundsOf(kind, index), amount));
  };
  const auto isAlone = [&](int node) {
    return problem_->nodesOf(problem_->setOf(node)).size() == 1;
  };
  for (const int set : problem_->sets()) add(Kind::Set, set, flow.sets[set]);
  for (const Flow::Share& share : flow.links) {
    if (isAlone(share.from) && isAlone(share.to)) add(Kind::Link, share.link, share.amount);
  }
  if (!splits.empty()) return splits;
  for (const int node : problem_->nodes()) add(Kind::Node, node, flow.nodes[node]);
  if (!splits.empty()) return splits;
  for (const Flow::Share& share : flow.links) add(Kind::Link, share.link, share.amount);
  return splits;
}

Branching::Gains Branching::gainsOf(const Split& split) const {
  const auto found = gains_.find({split.sides[0].kind, split.sides[0].index});
  return found == gains_.end() ? Gains{} : found->second;
}

std::array<double, 2> Branching::expectedGains(const Split& split, double room) const {
  const Kind kind = split.sides[0].kind;
  const Gains own = gainsOf(split);
  std::array<double, 2> gains{split.fraction, 1 - split.fraction};
  for (const int side : {0, 1}) {
    const Mean& overall = overall_.at(static_cast<size_t>(kind)).at(side);
    const double prior =
        overall.count > 0 ? overall.sum / overall.count : room * (kind == Kind::Link ? 0.05 : 0.2);
    gains.at(side) *= (own.at(side).sum + kPriorCount * prior) / (own.at(side).count + kPriorCount);
  }
  return gains;
}

Split Branching::choose(Relaxation& relaxation) {
  const double room = std::max(1e-9, relaxation.room());
  const std::vector<Split> splits = candidates(relaxation);
  std::vector<std::pair<double, int>> ranked;
  ranked.reserve(splits.size());
  for (const Split& split : splits)
    ranked.emplace_back(-scoreOf(expectedGains(split, room), room), sizeOf(ranked));
  std::sort(ranked.begin(), ranked.end());

  std::pair<double, int> best{kInfinity, 0};
  int probed = 0;
  for (auto [rank, index] : ranked) {
    const Split& split = splits[index];
    if (const Gains own = gainsOf(split); own[0].count == 0 || own[1].count == 0) {
      if (++probed > kMaxProbedSplits) continue;
      std::array<double, 2> gains{};
      for (const int side : {0, 1}) {
        gains.at(side) = std::min(room, relaxation.gainOf(split.sides.at(side)));
        learn(split, side, gains.at(side));
      }
      // A side that ends at once leaves the tree no larger.
      if (std::max(gains[0], gains[1]) == room) return split;
      rank = -scoreOf(gains, room);
    }
    best = std::min(best, {rank, index});
  }
  return splits[best.second];
}

std::optional<Split> Branching::isolateSets(const Relaxation& relaxation) {
  for (int set = 0; set < sizeOf(relaxation.flow().sets); ++set) {
    const Restriction bounds = relaxation.boundsOf(Kind::Set, set);
    if (bounds.lower < bounds.upper) return splitAt(bounds, 0.5);
  }
  return std::nullopt;
}

std::optional<Split> Branching::isolateLinks(const Relaxation& relaxation) {
  for (const Flow::Share& share : relaxation.flow().links) {
    const Restriction bounds = relaxation.boundsOf(Kind::Link, share.link);
    if (share.amount > bounds.lower + 0.5) return splitAt(bounds, std::round(share.amount) - 0.5);
  }
  return std::nullopt;
}

void Branching::learn(const Split& split, int side, double gain) {
  const Restriction& restriction = split.sides.at(side);
  const double moved = std::max(0.05, side == 0 ? split.fraction : 1 - split.fraction);
  for (Gains* gains : {&gains_[{restriction.kind, restriction.index}],
                       &overall_.at(static_cast<size_t>(restriction.kind))}) {
    gains->at(side).sum += std::max(0.0, gain) / moved;
    ++gains->at(side).count;
  }
}

}  // namespace sopmv::exact
