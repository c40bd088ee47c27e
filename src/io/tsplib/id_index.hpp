#pragma once

#include <string>

#include "io/fields.hpp"
#include "model/id_table.hpp"
#include "model/input_error.hpp"

namespace sopmv {

/// Finds the index of a node or a set by the id that a line names.
class IdIndex {
 public:
  explicit IdIndex(std::string thing) : thing_(std::move(thing)) {}
  void add(int id) { indices_.add(id, count_++); }

  size_t of(Field id) const {
    const std::optional<int> found = indices_.find(parseId(id, idName_));
    if (!found) throw InputError(id.line, "there is no " + thing_ + " " + std::string(id.text));
    return *found;
  }

 private:
  std::string thing_;
  std::string idName_ = "the " + thing_ + " id";
  IdTable indices_;
  int count_ = 0;
};

}  // namespace sopmv
