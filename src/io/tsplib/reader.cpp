#include <algorithm>
#include <array>
#include <numeric>

#include "io/columns.hpp"
#include "io/encoding.hpp"
#include "io/tsplib.hpp"
#include "io/tsplib/days.hpp"
#include "io/tsplib/id_index.hpp"
#include "io/tsplib/matrix.hpp"
#include "io/tsplib/refusals.hpp"
#include "io/tsplib/set_lists.hpp"
#include "io/tsplib/trip.hpp"
#include "model/index_range.hpp"
#include "model/input_error.hpp"
#include "model/validate.hpp"

namespace sopmv {
namespace {

using Entry = TsplibDocument::Entry;
using std::to_string;

std::pair<int, Point> parsePointRow(Field row, std::string_view idName) {
  const std::vector<Field> words = splitWords(row);
  if (words.size() != 3)
    throw InputError(row.line,
                     "expected " + std::string(idName) + ", x and y, not " + quote(row.text));
  return {parseId(words[0], idName), {parseNumber(words[1], "x"), parseNumber(words[2], "y")}};
}

class TsplibReader {
 public:
  TsplibReader(std::string_view text, const Completion& completion)
      : document_(text), completion_(completion) {}

  TsplibFile read() {
    refuseForeign(document_);
    readHeader();
    readNodes();
    readSets();
    for (const Set& set : instance_.sets) setIndex_.add(set.id);
    readEnds();
    readMandatorySets();
    readLabels();
    readSetCentres();
    TsplibFile file;
    file.cutOffWindows = readTrip(document_, nodeIndex_, instance_);
    readDays(document_, nodeIndex_, instance_);
    if (const auto defect = findDefect(instance_)) throw InputError(lineOf(*defect), defect->cause);
    if (completes_) complete();
    readSharedVisitTime(document_, instance_);
    for (const Entry& entry : document_.entries()) {
      if (!isUsed(entry)) file.unusedKeys.push_back(entry.key);
    }
    file.hasBudget = budget() != nullptr;
    // Our own files keep the window of a start, where it does not count.
    if (setLines_.empty() && document_.find("SOPMV_FORMAT") == nullptr)
      leaveInDepotWindow(instance_, file);
    file.completed = completes_;
    file.assumesDepot = completes_ && !completion_.depotId;
    file.instance = std::move(instance_);
    return file;
  }

 private:
  const Entry* either(std::string_view key, std::string_view otherKey) const {
    const Entry* entry = document_.find(key);
    return entry != nullptr ? entry : document_.find(otherKey);
  }
  const Entry* budget() const { return either("TMAX", "COST_LIMIT"); }
  const Entry* scores() const { return either("NODE_SCORE_SECTION", "PRIZE_SECTION"); }

  bool isUsed(const Entry& entry) const {
    // The first few only describe what the rest of the file shows.
    constexpr std::array<std::string_view, 19> kAlwaysRead{"TYPE",
                                                           "NODE_COORD_TYPE",
                                                           "DISPLAY_DATA_TYPE",
                                                           "EDGE_WEIGHT_FORMAT",
                                                           "NAME",
                                                           "COMMENT",
                                                           "DIMENSION",
                                                           "SETS",
                                                           "GTSP_SETS",
                                                           "EDGE_WEIGHT_TYPE",
                                                           "START_SET",
                                                           "END_SET",
                                                           "MANDATORY_SETS",
                                                           "SET_LABEL",
                                                           "NODE_LABEL",
                                                           "SOPMV_FORMAT",
                                                           "GTSP_SET_SECTION",
                                                           "GTSP_SET_CENTER_COORD_SECTION",
                                                           "DEPOT_SECTION"};
    const auto isIn = [&](const auto& keys) {
      return std::find(keys.begin(), keys.end(), entry.key) != keys.end();
    };
    if (entry.key == "EDGE_WEIGHT_SECTION" || entry.key == "SOPMV_NODE_IDS")
      return instance_.metric == Metric::Explicit;
    if (entry.key == "SERVICE_TIME") return document_.find("SERVICE_TIME_SECTION") == nullptr;
    return isIn(kAlwaysRead) || isIn(kTripKeys) || isIn(kDayKeys) || &entry == budget() ||
           &entry == nodeSection_ || (setLines_.empty() && &entry == scores());
  }

  void readHeader() {
    if (const Entry* name = document_.find("NAME")) instance_.name = name->value.text;
    for (const Entry& entry : document_.entries()) {
      if (entry.key != "COMMENT") continue;
      if (!instance_.comment.empty()) instance_.comment += ' ';
      instance_.comment += entry.value.text;
    }
    if (const Entry* entry = budget())
      instance_.budget = parseAmount(entry->value, "the budget " + entry->key, kMaxBudget);

    const Field type = document_.require("EDGE_WEIGHT_TYPE", "the distance rule").value;
    const auto metric = findMetric(upperCase(type.text));
    if (!metric)
      throw InputError(type.line, "EDGE_WEIGHT_TYPE must be one of " + metricNames() + ", not " +
                                      quote(type.text));
    instance_.metric = *metric;
  }

  void readNodes() {
    const bool hasMatrix = instance_.metric == Metric::Explicit;
    const auto count =
        static_cast<size_t>(parseWhole(document_.require("DIMENSION", "the number of nodes").value,
                                       "DIMENSION", hasMatrix ? kMaxMatrixNodes : kMaxNodes));
    nodeSection_ = hasMatrix ? either("NODE_COORD_SECTION", "DISPLAY_DATA_SECTION")
                             : &document_.require("NODE_COORD_SECTION", "the coordinates");
    if (hasMatrix) {
      instance_.matrix = readMatrix(document_, count);
      instance_.nodeIds = idsOfMatrix(count);
    }
    if (nodeSection_ != nullptr) {
      for (const Field& row : nodeSection_->rows) readPoint(row, hasMatrix);
      nodeSection_->checkCount(nodeSection_->rows.size(), count, "nodes");
    }
    for (const int id : instance_.nodeIds) nodeIndex_.add(id);
  }

  std::vector<int> idsOfMatrix(size_t count) const {
    std::vector<int> ids;
    if (const Entry* listed = document_.find("SOPMV_NODE_IDS")) {
      for (const Field& word : splitWords(listed->value)) ids.push_back(parseId(word, "a node id"));
      listed->checkCount(ids.size(), count, "ids");
    } else {
      ids.resize(count);
      std::iota(ids.begin(), ids.end(), 1);
    }
    return ids;
  }

  void readPoint(Field row, bool hasMatrix) {
    const auto [id, point] = parsePointRow(row, "a node id");
    const size_t index = instance_.points.size();
    if (!hasMatrix) {
      instance_.nodeIds.push_back(id);
    } else if (index < instance_.nodeIds.size() && id != instance_.nodeIds[index]) {
      throw InputError(row.line,
                       "beside a matrix, nodes must be listed in its order; expected node " +
                           to_string(instance_.nodeIds[index]));
    }
    instance_.points.push_back(point);
  }

  void readSets() {
    const Entry* count = either("SETS", "GTSP_SETS");
    if (count == nullptr && document_.find("GTSP_SET_SECTION") == nullptr) return readNodesAsSets();

    const Entry& section = document_.require("GTSP_SET_SECTION", "the sets");
    const auto announced =
        count != nullptr ? std::optional(parseId(count->value, count->key)) : std::nullopt;
    // GTSPLIB's lists have no profits, and so no heading that names them.
    completes_ = count != nullptr && count->key == "GTSP_SETS" && section.value.text.empty() &&
                 !section.rows.empty() &&
                 std::any_of(section.rows.begin(), section.rows.end(),
                             [](const Field& row) { return row.text.ends_with("-1"); });
    SetLists lists =
        completes_ ? readGtspSets(section) : readSopSets(section, instance_.nodeIds, announced);
    if (announced) section.checkCount(lists.sets.size(), *announced, "sets");
    instance_.sets = std::move(lists.sets);
    setLines_ = std::move(lists.lines);
  }

  // OPLib and plain TSPLIB: each node is a set with the node's own id.
  void readNodesAsSets() {
    for (const int id : instance_.nodeIds)
      instance_.sets.push_back({id, "", 0, false, {id}, std::nullopt});
    if (budget() == nullptr && scores() == nullptr) {
      completes_ = true;
      return;
    }
    if (document_.find("TMAX") != nullptr && scores() == nullptr) {
      document_.require("GTSP_SET_SECTION", "the sets");
    }
    const Entry& section =
        scores() != nullptr ? *scores() : document_.require("NODE_SCORE_SECTION", "the profits");
    std::vector<bool> scored(instance_.sets.size());
    for (const Field& row : section.rows) {
      const std::vector<Field> words = splitWords(row);
      if (words.size() != 2)
        throw InputError(row.line, "expected a node id and its score, not " + quote(row.text));
      const size_t place = nodeIndex_.of(words[0]);
      if (scored[place])
        throw InputError(row.line,
                         "node " + std::string(words[0].text) + " has a score already; keep one");
      scored[place] = true;
      instance_.sets[place].profit = parseAmount(words[1], "the score", kMaxProfit);
    }
    section.checkCount(section.rows.size(), instance_.sets.size(), "scores");
  }

  void readEnds() {
    const bool firstNodeIsDepot = (completes_ || setLines_.empty()) && !instance_.sets.empty();
    instance_.startSetId = firstNodeIsDepot ? instance_.sets.front().id : 0;
    if (const Entry* depots = document_.find("DEPOT_SECTION");
        depots != nullptr && !depots->rows.empty()) {
      std::vector<Field> ids;
      for (const Field& row : depots->rows) {
        for (const Field& word : splitWords(row)) {
          if (word.text != "-1") ids.push_back(word);
        }
      }
      if (ids.size() != 1)
        throw InputError(depots->value.line, "DEPOT_SECTION must name one node, and then -1");
      const int depot = instance_.nodeIds[nodeIndex_.of(ids[0])];
      completion_.depotId = completion_.depotId.value_or(depot);
      if (const Set* set = setHolding(depot)) instance_.startSetId = set->id;
    }
    if (const Entry* start = document_.find("START_SET"))
      instance_.startSetId = parseId(start->value, "START_SET");
    const Entry* end = document_.find("END_SET");
    instance_.endSetId = end != nullptr ? parseId(end->value, "END_SET") : instance_.startSetId;
  }

  Set* setHolding(int nodeId) {
    for (Set& set : instance_.sets) {
      if (std::find(set.nodeIds.begin(), set.nodeIds.end(), nodeId) != set.nodeIds.end())
        return &set;
    }
    return nullptr;
  }

  void complete() {
    const int depot = completion_.depotId.value_or(instance_.nodeIds.front());
    Set* home = setHolding(depot);
    if (home == nullptr)
      throw InputError("there is no node " + to_string(depot) + " to be the depot");
    int id = home->id;
    if (!completion_.keepDepotSet && home->nodeIds.size() > 1) {
      std::erase(home->nodeIds, depot);
      const auto taken = [&](const Set& set) { return set.id == id; };
      for (id = 0; std::any_of(instance_.sets.begin(), instance_.sets.end(), taken);) ++id;
      instance_.sets.insert(instance_.sets.begin(), {id, "", 0, false, {depot}, std::nullopt});
    }
    instance_.startSetId = instance_.endSetId = id;
    assignProfits(instance_, completion_.profits);
  }

  void readMandatorySets() {
    const Entry* entry = document_.find("MANDATORY_SETS");
    if (entry == nullptr) return;
    for (const Field& word : splitWords(entry->value, ",;"))
      instance_.sets[setIndex_.of(word)].mandatory = true;
  }

  void readLabels() {
    for (const Entry& entry : document_.entries()) {
      if (entry.key != "SET_LABEL" && entry.key != "NODE_LABEL") continue;
      const std::vector<Field> words = splitWords(entry.value);
      if (words.size() < 2)
        throw InputError(entry.value.line, entry.key + " needs an id and a name");
      const std::string_view name = trim(entry.value.text.substr(words[0].text.size()));
      if (entry.key == "SET_LABEL") {
        instance_.sets[setIndex_.of(words[0])].name = name;
      } else {
        instance_.nodeNames.resize(instance_.nodeIds.size());
        instance_.nodeNames[nodeIndex_.of(words[0])] = name;
      }
    }
  }

  void readSetCentres() {
    const Entry* section = document_.find("GTSP_SET_CENTER_COORD_SECTION");
    if (section == nullptr) return;
    for (const Field& row : section->rows) {
      instance_.sets[setIndex_.of(splitWords(row)[0])].centre =
          parsePointRow(row, "a set id").second;
    }
  }

  int lineOf(const Defect& defect) const {
    using Part = Defect::Part;
    if (defect.part == Part::Set && !setLines_.empty()) return setLines_[defect.index];
    if (defect.part == Part::Node && nodeSection_ != nullptr)
      return nodeSection_->rows[defect.index].line;
    if (defect.part == Part::Shift) return document_.find("SHIFT_SECTION")->rows[defect.index].line;
    const Entry* entry = nullptr;
    if (defect.part != Part::Whole) entry = document_.find("GTSP_SET_SECTION");
    if (defect.part == Part::StartSet) entry = either("START_SET", "GTSP_SET_SECTION");
    if (defect.part == Part::EndSet) entry = document_.find("END_SET");
    return (entry != nullptr ? entry : document_.find("DIMENSION"))->value.line;
  }

  TsplibDocument document_;
  Completion completion_;
  Instance instance_;
  const Entry* nodeSection_ = nullptr;
  std::vector<int> setLines_;
  IdIndex nodeIndex_{"node"};
  IdIndex setIndex_{"set"};
  bool completes_ = false;
};

}  // namespace

TsplibFile readTsplib(std::string_view bytes, const Completion& completion) {
  const bool plain = isPlainText(bytes);
  const std::string decoded = plain ? "" : decodeText(bytes);
  const std::string_view text = plain ? bytes : decoded;
  if (auto file = readColumns(text)) return std::move(*file);
  return TsplibReader(text, completion).read();
}

}  // namespace sopmv
