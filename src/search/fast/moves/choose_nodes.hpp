#pragma once

#include <vector>

#include "search/fast/moves/workshop.hpp"

namespace sopmv::fast {

/// The stagecoach programme on the parts of the trial around its touched edges.
template <class Cell>
class NodeChooser {
 public:
  explicit NodeChooser(const Arena<Cell>& arena)
      : labels_(arena.nodeCount() + 2 * Lanes<Cell>::kCount), layers_(arena.setCount() + 2) {}

  void improve(Workshop<Cell>& shop) {
    const int last = shop.trial.last();
    for (int next = 0; next < shop.touched.size();) {
      const int first = shop.touched[next] - kMargin;
      int final = first;
      for (; next < shop.touched.size() && shop.touched[next] - kMargin <= final + 1; ++next) {
        final = shop.touched[next] + 1 + kMargin;
      }
      // The ends of a closed tour are one node, which only a move of the depot may change.
      const int pinned = shop.arena.selection().closed ? 1 : 0;
      choose(shop, std::max(first, pinned), std::min(final, last - pinned));
    }
  }

 private:
  /// Stops on either side of a touched edge's own two.
  static constexpr int kMargin = 2;

  struct Layer {
    IndexRange nodes;
    Cell* labels;
  };

  /// Picks the best nodes for the positions from `first` to `final`, between their neighbours.
  void choose(Workshop<Cell>& shop, int first, int final) {
    Walk<Cell>& walk = shop.trial;
    const Arena<Cell>& arena = shop.arena;
    if (first > final) return;
    const int from = std::max(0, first - 1);
    const IndexRange origins =
        first > 0 ? IndexRange{walk.node(from), walk.node(from) + 1} : arena.nodesOf(walk.set(0));
    Layer* layer = layers_.data();
    *layer = {origins, labels_.data()};
    std::fill_n(layer->labels, origins.size(), 0);
    for (int position = from + 1; position <= final; ++position, ++layer) {
      layer[1] = {arena.nodesOf(walk.set(position)), layer->labels + layer->nodes.size()};
      relaxLayer(arena.table(), layer->nodes, layer->labels, layer[1].nodes, layer[1].labels);
    }

    [[maybe_unused]] const Length before = walk.length();
    int next = final < walk.last() ? walk.node(final + 1) : -1;
    for (int position = final; position >= first; --position) {
      next = bestBefore(arena, layers_[position - from], next);
      if (next != walk.node(position)) walk.replace(position, next);
    }
    assert(walk.length() <= before);
  }

  /// The layer's node on the shortest path to `next`, or with the least label if that is -1.
  static int bestBefore(const Arena<Cell>& arena, const Layer& layer, int next) {
    if (next < 0) {
      return layer.nodes.first +
             (std::min_element(layer.labels, layer.labels + layer.nodes.size()) - layer.labels);
    }
    const Cell* into = arena.rowInto(next) + layer.nodes.first;
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    for (int index = 0; index < layer.nodes.size(); ++index) {
      least = std::min(least, (std::int64_t{layer.labels[index]} + into[index]) * 0x10000 + index);
    }
    return layer.nodes.first + static_cast<int>(least & 0xFFFF);
  }

  std::vector<Cell> labels_;
  std::vector<Layer> layers_;
};

}  // namespace sopmv::fast
