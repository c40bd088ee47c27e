#include <algorithm>
#include <array>
#include <numeric>
#include <unordered_map>

#include "io/encoding.hpp"
#include "io/sop.hpp"
#include "io/tsplib_document.hpp"
#include "model/index_range.hpp"
#include "model/input_error.hpp"
#include "model/validate.hpp"

namespace sopmv {
namespace {

using Entry = TsplibDocument::Entry;
using std::to_string;

// Other programs add header keys of their own, which are harmless. An unknown section, or a
// misspelt key that would change the problem, is not.
void refuseUnknownKey(const Entry& entry) {
  constexpr std::array<std::string_view, 4> kSections{"NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION",
                                                      "GTSP_SET_SECTION",
                                                      "GTSP_SET_CENTER_COORD_SECTION"};
  if (entry.isSection() &&
      std::find(kSections.begin(), kSections.end(), entry.key) == kSections.end()) {
    throw InputError(entry.value.line, entry.key + " is not a section of a .sop file");
  }
  for (const std::string_view known : {"MANDATORY_SETS", "START_SET", "END_SET"}) {
    if (entry.key != known && entry.key.starts_with(known.substr(0, 4))) {
      throw InputError(entry.value.line,
                       "unknown key " + entry.key + "; did you mean " + std::string(known) + "?");
    }
  }
}

void checkCount(const Entry& section, size_t found, size_t announced, const std::string& things) {
  if (found == announced) return;
  const int line = section.rows.empty() ? section.value.line : section.rows.back().line;
  throw InputError(line, section.key + " ends after " + to_string(found) + " " + things +
                             ", but the header calls for " + to_string(announced));
}

std::pair<int, Point> parsePointRow(Field row, const std::string& thing) {
  const std::vector<Field> words = splitWords(row);
  if (words.size() != 3) {
    throw InputError(row.line, "expected a " + thing + " id, x and y, not " + quote(row.text));
  }
  return {parseId(words[0], "the " + thing + " id"),
          {parseNumber(words[1], "x"), parseNumber(words[2], "y")}};
}

class SopReader {
 public:
  explicit SopReader(std::string_view text) : document_(text) {}

  Instance read() {
    checkVersion();
    for (const Entry& entry : document_.entries()) refuseUnknownKey(entry);
    readHeader();
    readNodes();
    readSets();
    readMandatorySets();
    readSetLabels();
    readSetCentres();
    if (const auto defect = findDefect(instance_)) throw InputError(lineOf(*defect), defect->cause);
    return std::move(instance_);
  }

 private:
  void checkVersion() const {
    const Entry* version = document_.find("SOPMV_FORMAT");
    if (version != nullptr && parseId(version->value, "SOPMV_FORMAT") > kSopFormatVersion) {
      throw InputError(version->value.line,
                       "a newer sopmv wrote this file; update sopmv to open it");
    }
  }

  void readHeader() {
    if (const Entry* name = document_.find("NAME")) instance_.name = name->value.text;
    for (const Entry& entry : document_.entries()) {
      if (entry.key != "COMMENT") continue;
      if (!instance_.comment.empty()) instance_.comment += ' ';
      instance_.comment += entry.value.text;
    }
    instance_.budget =
        parseWhole(document_.require("TMAX", "the budget").value, "the budget TMAX", kMaxBudget);
    if (const Entry* start = document_.find("START_SET")) {
      instance_.startSetId = parseId(start->value, "START_SET");
    }
    const Entry* end = document_.find("END_SET");
    instance_.endSetId = end != nullptr ? parseId(end->value, "END_SET") : instance_.startSetId;

    const Field type = document_.require("EDGE_WEIGHT_TYPE", "the distance rule").value;
    const auto metric = findMetric(upperCase(type.text));
    if (!metric) {
      throw InputError(type.line, "EDGE_WEIGHT_TYPE must be CEIL_2D, EUC_2D or EXPLICIT, not " +
                                      quote(type.text));
    }
    instance_.metric = *metric;
  }

  void readNodes() {
    const bool hasMatrix = instance_.metric == Metric::Explicit;
    const auto count =
        static_cast<size_t>(parseWhole(document_.require("DIMENSION", "the number of nodes").value,
                                       "DIMENSION", hasMatrix ? kMaxMatrixNodes : kMaxNodes));
    if (hasMatrix) readMatrix(count);
    if (hasMatrix && document_.find("NODE_COORD_SECTION") == nullptr) {
      instance_.nodeIds.resize(count);
      std::iota(instance_.nodeIds.begin(), instance_.nodeIds.end(), 1);
      return;
    }
    const Entry& section = document_.require("NODE_COORD_SECTION", "the coordinates");
    for (const Field& row : section.rows) {
      const auto [id, point] = parsePointRow(row, "node");
      if (hasMatrix && id != sizeOf(instance_.nodeIds) + 1) {
        throw InputError(row.line, "beside a matrix, nodes must be listed as 1, 2, 3 and so on");
      }
      instance_.nodeIds.push_back(id);
      instance_.points.push_back(point);
    }
    checkCount(section, section.rows.size(), count, "nodes");
  }

  void readMatrix(size_t count) {
    const Field format = document_.require("EDGE_WEIGHT_FORMAT", "the matrix layout").value;
    if (upperCase(format.text) != "FULL_MATRIX") {
      throw InputError(format.line,
                       "EDGE_WEIGHT_FORMAT must be FULL_MATRIX, not " + quote(format.text));
    }
    const Entry& section = document_.require("EDGE_WEIGHT_SECTION", "the distances");
    for (const Field& row : section.rows) {
      for (const Field& word : splitWords(row)) {
        instance_.matrix.push_back(parseWhole(word, "a distance", kMaxDistance));
      }
    }
    checkCount(section, instance_.matrix.size(), count * count, "distances");
  }

  void readSets() {
    const Entry& section = document_.require("GTSP_SET_SECTION", "the sets");
    for (const Field& row : section.rows) {
      const std::vector<Field> words = splitWords(row);
      if (words.size() < 2) {
        throw InputError(row.line,
                         "expected a set id, its profit and its nodes, not " + quote(row.text));
      }
      Set& set = instance_.sets.emplace_back();
      set.id = parseId(words[0], "the set id");
      set.profit = parseWhole(words[1], "the profit", kMaxProfit);
      for (size_t at = 2; at < words.size(); ++at)
        set.nodeIds.push_back(parseId(words[at], "a node id"));
      placeOfSet_[set.id] = instance_.sets.size() - 1;
    }
    if (const Entry* count = document_.find("SETS")) {
      checkCount(section, section.rows.size(), parseId(count->value, "SETS"), "sets");
    }
  }

  Set& setWithId(int id, int line) {
    const auto place = placeOfSet_.find(id);
    if (place == placeOfSet_.end()) throw InputError(line, "there is no set " + to_string(id));
    return instance_.sets[place->second];
  }

  void readMandatorySets() {
    const Entry* entry = document_.find("MANDATORY_SETS");
    if (entry == nullptr) return;
    for (const Field& word : splitWords(entry->value, ",;")) {
      setWithId(parseId(word, "a mandatory set's id"), word.line).mandatory = true;
    }
  }

  void readSetLabels() {
    for (const Entry& entry : document_.entries()) {
      if (entry.key != "SET_LABEL") continue;
      const std::vector<Field> words = splitWords(entry.value);
      if (words.size() < 2)
        throw InputError(entry.value.line, "SET_LABEL needs a set id and a name");
      setWithId(parseId(words[0], "the set id"), entry.value.line).name =
          trim(entry.value.text.substr(words[0].text.size()));
    }
  }

  void readSetCentres() {
    const Entry* section = document_.find("GTSP_SET_CENTER_COORD_SECTION");
    if (section == nullptr) return;
    for (const Field& row : section->rows) {
      const auto [id, centre] = parsePointRow(row, "set");
      setWithId(id, row.line).centre = centre;
    }
  }

  int lineOf(const Defect& defect) const {
    const Entry& sets = *document_.find("GTSP_SET_SECTION");
    const auto lineOfKey = [&](std::string_view key) {
      const Entry* entry = document_.find(key);
      return (entry != nullptr ? *entry : sets).value.line;
    };
    const Entry* nodes = document_.find("NODE_COORD_SECTION");
    switch (defect.part) {
      case Defect::Part::Node:
        return nodes != nullptr ? nodes->rows[defect.index].line : sets.value.line;
      case Defect::Part::Set:
        return sets.rows[defect.index].line;
      case Defect::Part::StartSet:
        return lineOfKey("START_SET");
      case Defect::Part::EndSet:
        return lineOfKey("END_SET");
      case Defect::Part::Whole:
        break;
    }
    return lineOfKey("DIMENSION");
  }

  TsplibDocument document_;
  Instance instance_;
  std::unordered_map<int, size_t> placeOfSet_;
};

}  // namespace

Instance readSop(std::string_view bytes) {
  const std::string text = decodeText(bytes);
  return SopReader(text).read();
}

}  // namespace sopmv
