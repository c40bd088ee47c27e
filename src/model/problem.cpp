#include "model/problem.hpp"

#include <algorithm>

#include "model/input_error.hpp"
#include "model/validate.hpp"

namespace sopmv {

Problem::Problem(const Instance& instance) {
  if (const auto defect = findDefect(instance)) throw InputError(defect->cause);

  std::unordered_map<int, int> placeOfId;
  for (int place = 0; place < sizeOf(instance.nodeIds); ++place) {
    placeOfId[instance.nodeIds[place]] = place;
  }
  std::vector<Set> sorted = instance.sets;
  std::sort(sorted.begin(), sorted.end(), [](const Set& a, const Set& b) { return a.id < b.id; });

  std::vector<double> profits;
  profits.reserve(sorted.size());
  for (const Set& set : sorted) profits.push_back(set.profit);
  profitScale_ = Scale::forValues(profits, kMaxProfit);

  std::vector<int> order;
  for (const Set& set : sorted) {
    const int index = setCount();
    if (set.id == instance.startSetId) startSet_ = index;
    if (set.id == instance.endSetId) endSet_ = index;
    const bool isEnd = set.id == instance.startSetId || set.id == instance.endSetId;
    setIds_.push_back(set.id);
    profit_.push_back(profitScale_.nearest(set.profit));
    mandatory_.push_back(static_cast<char>(set.mandatory && !isEnd));
    firstNode_.push_back(nodeCount());
    for (const int id : set.nodeIds) {
      nodeById_[id] = nodeCount();
      nodeIds_.push_back(id);
      setOf_.push_back(index);
      order.push_back(placeOfId[id]);
    }
  }
  firstNode_.push_back(nodeCount());
  distances_ = std::make_shared<Distances>(instance, order);
  budget_ = lengthScale().atMost(instance.budget, kMaxBudget);
}

std::vector<int> Problem::mandatorySets() const {
  std::vector<int> found;
  for (const int set : sets()) {
    if (mandatory(set)) found.push_back(set);
  }
  return found;
}

std::optional<int> Problem::findNode(int id) const {
  const auto found = nodeById_.find(id);
  if (found == nodeById_.end()) return std::nullopt;
  return found->second;
}

}  // namespace sopmv
