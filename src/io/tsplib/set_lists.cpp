#include "io/tsplib/set_lists.hpp"

#include <algorithm>

#include "io/tsplib/unwrap.hpp"
#include "model/index_range.hpp"
#include "model/input_error.hpp"

namespace sopmv {
namespace {

bool isFlag(const Field& word) { return word.text == "0" || word.text == "1"; }
bool isTerminator(const Field& word) { return word.text == "-1"; }

std::vector<Words> splitAtTerminators(const std::vector<Words>& rows) {
  std::vector<Words> lists(1);
  for (const Words& row : rows) {
    for (const Field& word : row) {
      if (isTerminator(word))
        lists.emplace_back();
      else
        lists.back().push_back(word);
    }
  }
  std::erase_if(lists, [](const Words& list) { return list.empty(); });
  return lists;
}

std::vector<Words> wordsByRow(const TsplibDocument::Entry& section) {
  std::vector<Words> rows;
  rows.reserve(section.rows.size());
  for (const Field& row : section.rows) rows.push_back(splitWords(row));
  return rows;
}

void addSet(SetLists& lists, const Words& words, IndexRange nodes) {
  Set& set = lists.sets.emplace_back();
  lists.lines.push_back(words[0].line);
  set.id = parseId(words[0], "the set id");
  for (const int at : nodes) set.nodeIds.push_back(parseId(words[at], "a node id"));
}

// A last word of 1 could be node 1. It is a flag only if, without those words, the nodes add up.
bool endsInFlags(const std::vector<Words>& lists, size_t nodeCount) {
  size_t words = 0;
  for (const Words& list : lists) words += list.size();
  return words == nodeCount + 3 * lists.size() &&
         std::all_of(lists.begin(), lists.end(),
                     [](const Words& list) { return list.size() > 3 && isFlag(list.back()); });
}

}  // namespace

SetLists readSopSets(const TsplibDocument::Entry& section, const std::vector<int>& nodeIds,
                     std::optional<int> setCount) {
  const bool flagColumn = upperCase(section.value.text).find("MANDATORY") != std::string::npos;
  const int leading = flagColumn ? 3 : 2;
  std::vector<Words> rows = wordsByRow(section);
  if (!rows.empty() && isTerminator(rows.back().back())) {
    rows = splitAtTerminators(rows);
  } else if (auto unwrapped = unwrapSets(rows, nodeIds, leading, setCount)) {
    rows = std::move(*unwrapped);
  }
  const bool trailingFlags = !flagColumn && endsInFlags(rows, nodeIds.size());

  SetLists lists;
  for (const Words& words : rows) {
    if (sizeOf(words) < leading) {
      throw InputError(words[0].line, std::string("expected a set id, its profit") +
                                          (flagColumn ? ", its mandatory flag" : "") +
                                          " and its nodes");
    }
    addSet(lists, words, {leading, sizeOf(words) - (trailingFlags ? 1 : 0)});
    Set& set = lists.sets.back();
    set.profit = parseAmount(words[1], "the profit", kMaxProfit);
    if (flagColumn || trailingFlags)
      set.mandatory =
          parseWhole(flagColumn ? words[2] : words.back(), "the mandatory flag", 1) == 1;
  }
  return lists;
}

SetLists readGtspSets(const TsplibDocument::Entry& section) {
  SetLists lists;
  for (const Words& words : splitAtTerminators(wordsByRow(section)))
    addSet(lists, words, {1, sizeOf(words)});
  return lists;
}

}  // namespace sopmv
