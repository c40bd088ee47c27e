#include "search/fast/sparse/neighbours.hpp"

#include <algorithm>
#include <limits>

namespace sopmv::fast {

/// The nearest nodes offered so far, one a set.
class Shortlist {
 public:
  struct Entry {
    float distance;
    int node;
    int set;
  };

  Shortlist(int capacity, bool setsRepeat) : entries_(capacity), setsRepeat_(setsRepeat) {}

  void clear() {
    size_ = 0;
    limit_ = std::numeric_limits<float>::infinity();
  }
  /// Only what is nearer than this may be offered.
  float limit() const { return limit_; }
  /// Returns how many there are.
  size_t copyNodes(int* nodes) const {
    for (const int place : IndexRange{0, size_}) nodes[place] = entries_[place].node;
    return size_;
  }

  void offer(const Entry& entry) {
    int place = setsRepeat_ ? 0 : size_;
    while (place < size_ && entries_[place].set != entry.set) ++place;
    if (place < size_ && entries_[place].distance <= entry.distance) return;
    if (place == size_ && size_ < sizeOf(entries_)) ++size_;
    for (place = std::min(place, size_ - 1);
         place > 0 && entries_[place - 1].distance > entry.distance; --place)
      entries_[place] = entries_[place - 1];
    entries_[place] = entry;
    if (size_ == sizeOf(entries_)) limit_ = entries_.back().distance;
  }

 private:
  std::vector<Entry> entries_;
  bool setsRepeat_;
  int size_ = 0;
  float limit_ = std::numeric_limits<float>::infinity();
};

/// Each range of the points is split at its middle one, down to a leaf of a few.
class KdTree {
 public:
  struct Item {
    Space::Position position;
    int node;
    int set;
    int axis;  // Along which this point splits its range.
  };

  KdTree(const Space& space, const std::vector<int>& nodes) {
    items_.reserve(nodes.size());
    for (const int node : nodes)
      items_.push_back({space.position(node), node, space.problem().setOf(node), 0});
    split(0, sizeOf(items_));
  }

  const std::vector<Item>& items() const { return items_; }
  void search(const Item& centre, Shortlist& found) const {
    found.clear();
    search(centre, 0, sizeOf(items_), found);
  }

 private:
  static constexpr int kLeaf = 10;

  int widestAxis(int first, int last) const {
    Space::Position low = items_[first].position;
    Space::Position high = low;
    for (const int index : IndexRange{first, last}) {
      for (size_t axis = 0; axis < low.size(); ++axis) {
        low[axis] = std::min(low[axis], items_[index].position[axis]);
        high[axis] = std::max(high[axis], items_[index].position[axis]);
      }
    }
    const std::array widths{high[0] - low[0], high[1] - low[1], high[2] - low[2]};
    return static_cast<int>(std::max_element(widths.begin(), widths.end()) - widths.begin());
  }

  void split(int first, int last) {
    if (last - first <= kLeaf) return;
    const int axis = widestAxis(first, last);
    const int middle = (first + last) / 2;
    std::nth_element(
        items_.begin() + first, items_.begin() + middle, items_.begin() + last,
        [axis](const Item& a, const Item& b) {
          return std::pair{a.position[axis], a.node} < std::pair{b.position[axis], b.node};
        });
    items_[middle].axis = axis;
    split(first, middle);
    split(middle + 1, last);
  }

  static void consider(const Item& centre, const Item& item, Shortlist& found) {
    const float distance = Space::squaredDistance(centre.position, item.position);
    if (distance < found.limit() && item.set != centre.set)
      found.offer({distance, item.node, item.set});
  }

  void search(const Item& centre, int first, int last, Shortlist& found) const {
    if (last - first <= kLeaf) {
      for (const int index : IndexRange{first, last}) consider(centre, items_[index], found);
      return;
    }
    const int middle = (first + last) / 2;
    const Item& pivot = items_[middle];
    const float offset = centre.position[pivot.axis] - pivot.position[pivot.axis];
    // By the same order as the split, so that each of many equal points finds others.
    const bool below = offset < 0 || (offset == 0 && centre.node < pivot.node);
    search(centre, below ? first : middle + 1, below ? middle : last, found);
    if (offset * offset >= found.limit()) return;
    consider(centre, pivot, found);
    search(centre, below ? middle + 1 : first, below ? last : middle, found);
  }

  std::vector<Item> items_;
};

namespace {

// Row by row, which is how the matrix lies in memory.
std::vector<Shortlist> nearestInMatrix(const Problem& problem, const std::vector<int>& nodes,
                                       int count) {
  const DistanceRule& rule = problem.distances().rule();
  std::vector<Shortlist> lists(nodes.size(), Shortlist(count, true));
  for (const int from : IndexRange{0, sizeOf(nodes)}) {
    const int fromSet = problem.setOf(nodes[from]);
    for (const int to : IndexRange{rule.symmetric() ? from : 0, sizeOf(nodes)}) {
      const int toSet = problem.setOf(nodes[to]);
      if (toSet == fromSet) continue;
      const auto distance = static_cast<float>(rule(nodes[from], nodes[to]));
      if (distance < lists[from].limit()) lists[from].offer({distance, nodes[to], toSet});
      if (distance < lists[to].limit()) lists[to].offer({distance, nodes[from], fromSet});
    }
  }
  return lists;
}

}  // namespace

struct Neighbours::Finder {
  KdTree tree;
  Shortlist found;
};

Neighbours::Neighbours(const Space& space, const std::vector<int>& nodes, int count, int atOnce)
    : count_(count), lists_(space.problem().nodeCount()), neighbours_(nodes.size() * count) {
  const Problem& problem = space.problem();
  const auto keep = [&](int node, int place, const Shortlist& found) {
    const size_t first = place * count_;
    const size_t size = found.copyNodes(neighbours_.data() + first);
    const bool isWhole = !finder_ || size == count_ || static_cast<int>(size) < atOnce;
    lists_[node] = {first, size, isWhole ? -1 : place};
  };
  if (!space.hasPositions()) {
    const std::vector<Shortlist> found = nearestInMatrix(problem, nodes, count);
    for (const int index : IndexRange{0, sizeOf(nodes)}) keep(nodes[index], index, found[index]);
    return;
  }
  const bool setsRepeat = problem.nodeCount() > problem.setCount();
  finder_ = std::make_unique<Finder>(Finder{KdTree(space, nodes), Shortlist(count, setsRepeat)});
  Shortlist found(atOnce, setsRepeat);
  for (const int place : IndexRange{0, sizeOf(nodes)}) {
    const KdTree::Item& item = finder_->tree.items()[place];
    finder_->tree.search(item, found);
    keep(item.node, place, found);
  }
}

Neighbours::~Neighbours() = default;

void Neighbours::finish(int node) const {
  auto& [tree, found] = *finder_;
  List& list = lists_[node];
  tree.search(tree.items()[list.unfinished], found);
  list.size = found.copyNodes(neighbours_.data() + list.first);
  list.unfinished = -1;
}

}  // namespace sopmv::fast
