#pragma once

#include <map>
#include <vector>

#include "model/index_range.hpp"

namespace sopmv {

/// Numbers things from 0 by a key that describes them, so that equal ones get the same number.
class Numbering {
 public:
  using Key = std::vector<double>;

  int numberOf(const Key& key) { return numbers_.try_emplace(key, sizeOf(numbers_)).first->second; }

 private:
  std::map<Key, int> numbers_;
};

}  // namespace sopmv
