#pragma once

#include <cmath>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "streets/globe.hpp"
#include "streets/router.hpp"

namespace sopmv::testing {

/// A map on the equator, drawn in rows of text. Each letter is a node and each digit a place.
/// Columns and rows are 100 m apart, and all other signs are only for the eye.
class DrawnMap {
 public:
  explicit DrawnMap(const std::vector<std::string>& rows) {
    extract_.tags.emplace_back();
    for (int row = 0; row < sizeOf(rows); ++row) {
      for (int column = 0; column < sizeOf(rows[row]); ++column) {
        indices_[rows[row][column]] = sizeOf(extract_.nodes);
        extract_.nodes.push_back(
            {100 * column / streets::kMetresADegree, -100 * row / streets::kMetresADegree});
        extract_.nodeTags.push_back(0);
      }
    }
    indices_['?'] = streets::Elements::kMissing;
  }

  /// Tags are like "highway=footway access=no". A "?" is a node that the extract has left out.
  DrawnMap& way(const std::string& nodes, const std::string& tags = "highway=residential") {
    for (const char node : nodes) extract_.ways.members.push_back(indices_.at(node));
    finish(extract_.ways, tags);
    return *this;
  }

  DrawnMap& multipolygon(const std::vector<std::string>& rings, const std::string& tags) {
    for (const std::string& ring : rings) {
      extract_.areas.members.push_back(sizeOf(extract_.ways.ends));
      way(ring, "");
    }
    finish(extract_.areas, tags);
    return *this;
  }

  DrawnMap& node(char name, const std::string& tags) {
    extract_.nodeTags[indices_.at(name)] = numberOf(tags);
    return *this;
  }

  const streets::Extract& extract() const { return extract_; }
  Point at(char name) const { return extract_.nodes[indices_.at(name)]; }

  streets::Leg leg(const std::string& mode, char from, char to) const {
    streets::Router router(extract_, streets::profileNamed(mode));
    const std::vector<streets::Router::Place> target{router.snap(at(to))};
    return router.legs(router.snap(at(from)), target, streets::Router::Direction::Outward)[0];
  }

  /// -1 where there is no way.
  int metres(const std::string& mode, char from, char to) const {
    const double kilometres = leg(mode, from, to).kilometres;
    return std::isfinite(kilometres) ? static_cast<int>(std::lround(1000 * kilometres)) : -1;
  }

  /// On foot, by cycle and by car.
  std::vector<int> byMode(char from, char to) const {
    return {metres("walk", from, to), metres("cycle", from, to), metres("drive", from, to)};
  }

 private:
  int numberOf(const std::string& text) {
    streets::Tags& tags = extract_.tags.emplace_back();
    std::istringstream words(text);
    for (std::string tag; words >> tag;)
      tags.pairs.emplace_back(tag.substr(0, tag.find('=')), tag.substr(tag.find('=') + 1));
    return sizeOf(extract_.tags) - 1;
  }

  void finish(streets::Elements& elements, const std::string& tags) {
    elements.ends.push_back(sizeOf(elements.members));
    elements.tags.push_back(numberOf(tags));
  }

  streets::Extract extract_;
  std::map<char, int> indices_;
};

}  // namespace sopmv::testing
