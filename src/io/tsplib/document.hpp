#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/fields.hpp"
#include "model/instance.hpp"

namespace sopmv {

/// The syntax that the TSPLIB family shares: `KEY: value` lines, and sections of rows of numbers.
/// It points into the text, which must outlive it.
class TsplibDocument {
 public:
  struct Entry {
    std::string key;  // In upper case.
    Field value;
    std::vector<Field> rows;
    bool isSection() const { return key.ends_with("_SECTION"); }
    /// Throws InputError if the section holds another number of things than the header calls for.
    void checkCount(size_t found, size_t announced, const std::string& things) const;
  };

  explicit TsplibDocument(std::string_view text);

  const std::vector<Entry>& entries() const { return entries_; }
  /// The entry with this key, or null. Throws InputError if there are two.
  const Entry* find(std::string_view key) const;
  /// As find, but throws if there is none; `purpose` tells the user what the key is for.
  const Entry& require(std::string_view key, std::string_view purpose) const;

 private:
  std::vector<Entry> entries_;
  int lastLine_ = 1;
};

/// The value of EDGE_WEIGHT_TYPE.
std::string_view metricName(Metric metric);
std::string metricNames();
std::optional<Metric> findMetric(std::string_view name);

}  // namespace sopmv
