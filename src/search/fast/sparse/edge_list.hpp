#pragma once

#include <cmath>
#include <limits>
#include <vector>

#include "model/simd.hpp"
#include "search/fast/sparse/linked_tour.hpp"
#include "search/space.hpp"

namespace sopmv::fast {

/// Copies of some edges of a tour, laid out to find the cheapest place for a detour four edges at a
/// time. All its lengths are the estimates of a Space.
class EdgeList {
 public:
  static constexpr float kNever = std::numeric_limits<float>::infinity();

  struct Edge {
    int stop;  // That the edge leaves,
    int nextStop;
    int from;  // and their nodes.
    int to;
  };
  struct Choice {
    int index = 0;
    float detour = kNever;
  };

  explicit EdgeList(const Space& space) : space_(&space) {}

  int size() const { return sizeOf(edges_); }
  const Edge& operator[](int index) const { return edges_[index]; }
  float length(int index) const { return blocks_[index / kLanes].length[index % kLanes]; }
  void clear() { edges_.clear(); }

  /// Adds the edge that leaves this stop.
  void add(const LinkedTour& tour, int stop) {
    const int index = size();
    edges_.emplace_back();
    if (index / kLanes == sizeOf(blocks_)) blocks_.emplace_back();
    if (index % kLanes == 0) blocks_[index / kLanes].length = Floats{} - kNever;
    set(index, tour, stop);
  }

  void set(int index, const LinkedTour& tour, int stop) {
    const int next = tour.next(stop);
    const Edge& edge = edges_[index] = {stop, next, tour.node(stop), tour.node(next)};
    Block& block = blocks_[index / kLanes];
    const int lane = index % kLanes;
    block.length[lane] = space_->travel(edge.from, edge.to);
    if (!space_->straight()) return;
    for (size_t axis = 0; axis < block.from.size(); ++axis) {
      block.from[axis][lane] = space_->position(edge.from)[axis];
      block.to[axis][lane] = space_->position(edge.to)[axis];
    }
    block.onward[lane] = edge.to == space_->problem().openEnd() ? 0 : 1;
  }

  /// The edge that it costs least to replace by a way to the node `in` and a way on from `out`.
  Choice cheapest(int in, int out) const {
    return space_->straight() ? cheapestInLanes(in, out) : cheapestByLookup(in, out);
  }

  /// The other edge with which this one makes the best 2-opt move, and the change in length.
  Choice bestExchange(int index) {
    Floats& lengths = blocks_[index / kLanes].length;
    const float own = lengths[index % kLanes];
    lengths[index % kLanes] = -kNever;
    Choice choice = cheapest(edges_[index].from, edges_[index].to);
    lengths[index % kLanes] = own;
    choice.detour -= own;
    return choice;
  }

 private:
  static constexpr int kLanes = 4;
  using Floats = float __attribute__((vector_size(16)));
  using Ints = Lanes<std::int32_t>::Vector;
  using Positions = std::array<Floats, 3>;

  struct Block {
    Positions from{};
    Positions to{};
    Floats onward{};  // 0 where the edge leads to the open end, and otherwise 1.
    Floats length{};
  };

  static Floats roots(Floats squares) {
#if defined(__wasm_simd128__)
    return Floats(wasm_f32x4_sqrt(v128_t(squares)));
#elif defined(__SSE2__)
    return _mm_sqrt_ps(squares);
#else
    for (int lane = 0; lane < kLanes; ++lane) squares[lane] = std::sqrt(squares[lane]);
    return squares;
#endif
  }

  Floats travel(const Positions& many, const Space::Position& one) const {
    const Floats dx = many[0] - one[0];
    const Floats dy = many[1] - one[1];
    const Floats dz = many[2] - one[2];
    return space_->rounded(roots(dx * dx + dy * dy + dz * dz));
  }

  Choice cheapestInLanes(int in, int out) const {
    const Space::Position entry = space_->position(in);
    const Space::Position exit = space_->position(out);
    const float leaves = out == space_->problem().openEnd() ? 0 : 1;
    Floats least = Floats{} + kNever;
    Ints where{};
    Ints indices{0, 1, 2, 3};
    for (const Block *block = blocks_.data(), *end = block + (size() + kLanes - 1) / kLanes;
         block < end; ++block, indices += kLanes) {
      const Floats detour = travel(block->from, entry) - block->length +
                            travel(block->to, exit) * (block->onward * leaves);
      const Ints better = detour < least;
      least = Floats((Ints(detour) & better) | (Ints(least) & ~better));
      where = (indices & better) | (where & ~better);
    }
    Choice best;
    for (int lane = 0; lane < kLanes; ++lane) {
      best.index = least[lane] < best.detour ? where[lane] : best.index;
      best.detour = std::min(best.detour, least[lane]);
    }
    return best;
  }

  Choice cheapestByLookup(int in, int out) const {
    const Problem& problem = space_->problem();
    Choice best;
    for (int index = 0; index < size(); ++index) {
      const float onward =
          static_cast<float>(problem.travel(out, edges_[index].to)) - length(index);
      if (onward >= best.detour) continue;
      const float detour = onward + static_cast<float>(problem.travel(edges_[index].from, in));
      if (detour < best.detour) best = {index, detour};
    }
    return best;
  }

  const Space* space_;
  std::vector<Edge> edges_;
  std::vector<Block> blocks_;
};

}  // namespace sopmv::fast
