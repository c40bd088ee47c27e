#pragma once

#include <vector>

#include "model/random.hpp"
#include "search/fast/objective.hpp"
#include "search/fast/walk.hpp"

namespace sopmv::fast {

/// A list that never grows past the room it was given, and so checks nothing when it does grow.
class Roster {
 public:
  explicit Roster(int room) : items_(room + 1) {}

  int size() const { return size_; }
  bool empty() const { return size_ == 0; }
  int* begin() { return items_.data(); }
  int* end() { return items_.data() + size_; }
  int& operator[](int index) { return items_[index]; }

  void clear() { size_ = 0; }
  int pop() { return items_[--size_]; }
  void add(int item) { addIf(true, item); }
  /// Without a branch to mispredict.
  void addIf(bool wanted, int item) {
    items_[size_] = item;
    size_ += wanted ? 1 : 0;
  }

 private:
  std::vector<int> items_;
  int size_ = 0;
};

/// What the moves of one iteration share: they turn `trial`, a copy of `current`, into a candidate.
template <class Cell>
struct Workshop {
  Workshop(Arena<Cell>& where, Random& chance)
      : arena(where),
        random(chance),
        current(where),
        trial(where),
        candidates(where.setCount()),
        offeredIn(where.setCount()),
        touched(where.setCount() + 1) {}

  /// Lists a set for recreate to consider, once.
  void offer(int set) {
    candidates.addIf(offeredIn[set] != iteration, set);
    offeredIn[set] = iteration;
  }

  Arena<Cell>& arena;
  Random& random;
  Objective objective;
  Walk<Cell> current;
  Walk<Cell> trial;
  Roster candidates;
  std::vector<std::uint32_t> offeredIn;
  std::uint32_t iteration = 0;
  /// Positions in the trial whose edge `current` does not have.
  Roster touched;

  /// Fills `touched`, in rising order.
  void findNewEdges() {
    touched.clear();
    const Stop<Cell>* stops = trial.stops();
    const std::uint32_t* known = neighbours_.data();
    for (int position = 0, last = trial.last(); position < last; ++position) {
      const std::uint32_t pair = known[stops[position].node];
      const std::uint32_t next = stops[position + 1].node;
      touched.addIf(((pair & 0xFFFFU) != next) & (pair >> 16U != next), position);
    }
  }

  /// Call after `current` has changed from `before`.
  void noteCurrent(const Walk<Cell>& before) {
    std::uint32_t* known = neighbours_.data();
    for (int position = 0; position < before.size(); ++position)
      known[before.node(position)] = kNone;
    const Stop<Cell>* stops = current.stops();
    std::uint32_t previous = 0xFFFFU;
    for (int position = 0, last = current.last(); position < last; ++position) {
      known[stops[position].node] = previous << 16U | stops[position + 1].node;
      previous = stops[position].node;
    }
  }

 private:
  static constexpr std::uint32_t kNone = 0xFFFFFFFFU;
  /// By node: its two neighbours in `current`, in 16 bits each.
  std::vector<std::uint32_t> neighbours_ = std::vector<std::uint32_t>(arena.nodeCount(), kNone);
};

}  // namespace sopmv::fast
