#include "io/tsplib/document.hpp"

#include <algorithm>
#include <array>

#include "model/input_error.hpp"

namespace sopmv {
namespace {

constexpr std::array<std::string_view, 9> kMetricNames{
    "CEIL_2D", "EUC_2D", "EXPLICIT", "MAN_2D", "MAX_2D", "ATT", "GEO", "EXACT_2D", "HAVERSINE"};

std::optional<TsplibDocument::Entry> parseKeyLine(Field line) {
  constexpr std::string_view kKeyLetters =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_0123456789";
  if (line.text.front() <= '9') return std::nullopt;
  const std::string_view key = line.text.substr(0, line.text.find_first_not_of(kKeyLetters));
  if (key.empty()) return std::nullopt;
  const std::string_view rest = trim(line.text.substr(key.size()));
  const bool hasColon = rest.starts_with(':');
  TsplibDocument::Entry entry{upperCase(key), {trim(rest.substr(hasColon ? 1 : 0)), line.line}, {}};
  constexpr std::array<std::string_view, 7> kClearWithoutColon{
      "EOF", "NAME", "TYPE", "COMMENT", "DIMENSION", "TMAX", "SETS"};
  const bool isKey = hasColon || key.find('_') != std::string_view::npos ||
                     std::find(kClearWithoutColon.begin(), kClearWithoutColon.end(), entry.key) !=
                         kClearWithoutColon.end();
  if (!isKey) return std::nullopt;
  return entry;
}

}  // namespace

TsplibDocument::TsplibDocument(std::string_view text) {
  const std::vector<Field> lines = splitLines(text);
  if (lines.empty()) throw InputError("the file is empty");
  bool inSection = false;
  for (const Field& line : lines) {
    lastLine_ = line.line;
    if (auto entry = parseKeyLine(line)) {
      if (entry->key == "EOF") break;
      inSection = entry->isSection();
      // Where the numbers of a section begin on its own line.
      if (inSection && entry->value.text.find_first_of("0123456789") == 0) {
        entry->rows.push_back(entry->value);
        entry->value.text = {};
      }
      entries_.push_back(std::move(*entry));
    } else if (inSection) {
      entries_.back().rows.push_back(line);
    } else {
      throw InputError(
          line.line,
          "expected a line such as \"DIMENSION: 52\" or a section's name, not " + quote(line.text));
    }
  }
}

void TsplibDocument::Entry::checkCount(size_t found, size_t announced,
                                       const std::string& things) const {
  if (found == announced) return;
  throw InputError(rows.empty() ? value.line : rows.back().line,
                   key + " ends after " + std::to_string(found) + " " + things +
                       ", but the header calls for " + std::to_string(announced) +
                       (found < announced ? "; is the file cut short?" : "; correct the header"));
}

const TsplibDocument::Entry* TsplibDocument::find(std::string_view key) const {
  const Entry* found = nullptr;
  for (const Entry& entry : entries_) {
    if (entry.key != key) continue;
    if (found != nullptr) {
      throw InputError(entry.value.line, entry.key + " was already given on line " +
                                             std::to_string(found->value.line) + "; keep one");
    }
    found = &entry;
  }
  return found;
}

const TsplibDocument::Entry& TsplibDocument::require(std::string_view key,
                                                     std::string_view purpose) const {
  if (const Entry* entry = find(key)) return *entry;
  throw InputError(lastLine_, "the file ends without " + std::string(key) + ", which gives " +
                                  std::string(purpose));
}

std::string_view metricName(Metric metric) { return kMetricNames.at(static_cast<size_t>(metric)); }

std::string metricNames() {
  std::string names;
  for (const std::string_view name : kMetricNames)
    names.append(names.empty() ? "" : ", ").append(name);
  return names;
}

std::optional<Metric> findMetric(std::string_view name) {
  for (size_t index = 0; index < kMetricNames.size(); ++index) {
    if (kMetricNames.at(index) == name) return static_cast<Metric>(index);
  }
  return std::nullopt;
}

}  // namespace sopmv
