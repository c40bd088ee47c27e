#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "model/index_range.hpp"
#include "model/instance.hpp"

namespace sopmv::streets {

/// OpenStreetMap's keys and values of one node, way or area.
struct Tags {
  /// Empty if the key is absent.
  std::string_view operator[](std::string_view key) const {
    for (const auto& [own, value] : pairs) {
      if (own == key) return value;
    }
    return {};
  }

  std::vector<std::pair<std::string, std::string>> pairs;
};

/// Ways as lists of nodes, or areas as lists of ways.
struct Elements {
  /// A member that the extract has left out.
  static constexpr int kMissing = -1;

  IndexRange all() const { return {0, sizeOf(ends)}; }
  std::span<const int> membersOf(int element) const {
    const int begin = element == 0 ? 0 : ends[element - 1];
    return std::span(members).subspan(begin, ends[element] - begin);
  }

  std::vector<int> members;  // Of one element after another.
  std::vector<int> ends;
  std::vector<int> tags;
};

/// A part of OpenStreetMap, with indices in place of its ids.
struct Extract {
  std::vector<Point> nodes;  // x is the longitude and y the latitude, in degrees.
  std::vector<int> nodeTags;
  Elements ways;
  Elements areas;          // The relations of the type multipolygon.
  std::vector<Tags> tags;  // Elements with the same tags share an entry.
};

}  // namespace sopmv::streets
