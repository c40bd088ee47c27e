#include "model/id_table.hpp"

#include <bit>
#include <utility>

#include "model/index_range.hpp"

namespace sopmv {

IdTable::IdTable(const std::vector<int>& ids) {
  reserve(ids.size());
  for (const int index : IndexRange{0, sizeOf(ids)}) add(ids[index], index);
}

bool IdTable::add(int id, int index) {
  Slot& slot = slots_[slotOf(id)];
  if (slot.index >= 0) return false;
  slot = {id, index};
  reserve(++count_);
  return true;
}

std::optional<int> IdTable::find(int id) const {
  const int index = slots_[slotOf(id)].index;
  return index < 0 ? std::nullopt : std::optional(index);
}

// Fibonacci hashing, which spreads ids that count in steps.
std::uint32_t IdTable::slotOf(int id) const {
  std::uint32_t at = (static_cast<std::uint32_t>(id) * 0x9E3779B9U) >> (32 - bits_);
  while (slots_[at].index >= 0 && slots_[at].id != id) at = (at + 1) & ((1U << bits_) - 1);
  return at;
}

void IdTable::reserve(size_t count) {
  if (2 * count <= slots_.size()) return;
  bits_ = std::bit_width(2 * count - 1);
  for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(size_t{1} << bits_))) {
    if (slot.index >= 0) slots_[slotOf(slot.id)] = slot;
  }
}

}  // namespace sopmv
