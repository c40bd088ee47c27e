#pragma once

namespace sopmv {

/// The integers from `first` up to, but without, `last`.
struct IndexRange {
  struct Iterator {
    int index;
    int operator*() const { return index; }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  int first = 0;
  int last = 0;

  Iterator begin() const { return {first}; }
  Iterator end() const { return {last}; }
  int size() const { return last - first; }
};

template <class Container>
int sizeOf(const Container& container) {
  return static_cast<int>(container.size());
}

}  // namespace sopmv
