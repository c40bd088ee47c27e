#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace sopmv {

/// Finds the index that goes with a file's id. A hash table in one block of memory, since the
/// standard one allocates for each of tens of thousands of ids.
class IdTable {
 public:
  IdTable() = default;
  /// Each id with its first place in the list.
  explicit IdTable(const std::vector<int>& ids);

  void reserve(size_t count);
  /// The index is 0 or more. An id that is there already keeps its own, and gives false.
  bool add(int id, int index);
  std::optional<int> find(int id) const;

 private:
  struct Slot {
    int id = 0;
    int index = -1;  // While it is free.
  };

  /// The one that holds the id, or else the one that would.
  std::uint32_t slotOf(int id) const;

  unsigned bits_ = 3;
  std::vector<Slot> slots_ = std::vector<Slot>(size_t{1} << bits_);
  size_t count_ = 0;
};

}  // namespace sopmv
