#include "io/tsplib/unwrap.hpp"

#include <algorithm>
#include <unordered_map>

#include "model/index_range.hpp"
#include "model/input_error.hpp"

namespace sopmv {
namespace {

/// A depth-first search over "does a set begin at this word?". Each number has a stock as a node
/// (one, if it is a node's id) and a stock as anything else (its other occurrences).
class Unwrapper {
 public:
  Unwrapper(const std::vector<Words>& rows, const std::vector<int>& nodeIds, int leading)
      : leading_(leading) {
    for (const Words& row : rows) {
      for (const Field& word : row) {
        beginsRow_.push_back(&word == row.data());
        words_.push_back(word);
        ++stocks_[values_.emplace_back(parseNumber(word, "a set's id, profit or node"))].other;
      }
    }
    for (const int id : nodeIds) {
      stocks_[id].node = 1;
      --stocks_[id].other;
    }
  }

  const Words& words() const { return words_; }

  /// Up to two readings, each as the places where its sets begin.
  std::vector<std::vector<int>> readings(bool onlyAtRowStarts) const {
    std::vector<std::vector<int>> found;
    Attempt attempt{stocks_, {}, 0};
    bool mayBegin = true;
    // A bound on the backtracking keeps the time linear.
    for (int steps = 40 * sizeOf(words_); steps > 0 && found.size() < 2; --steps) {
      if (attempt.at == sizeOf(words_)) {
        found.push_back(attempt.begins);
      } else {
        const bool allowed = mayBegin && (!onlyAtRowStarts || beginsRow_[attempt.at]);
        mayBegin = true;
        if ((allowed && beginSet(attempt)) || takeNode(attempt)) continue;
      }
      if (attempt.begins.size() <= 1) return found;
      undoLastSet(attempt);
      mayBegin = false;
    }
    return found.size() == 2 ? found : decltype(found){};
  }

 private:
  struct Stock {
    int node = 0;
    int other = 0;
  };
  struct Attempt {
    std::unordered_map<double, Stock> stocks;
    std::vector<int> begins;
    int at;
  };

  bool beginSet(Attempt& attempt) const {
    const int at = attempt.at;
    if (at + leading_ >= sizeOf(words_)) return false;
    if (!attempt.begins.empty() && (at == attempt.begins.back() + leading_ ||
                                    values_[at] != values_[attempt.begins.back()] + 1))
      return false;
    bool inStock = true;
    for (const int word : IndexRange{at, at + leading_})
      inStock = --attempt.stocks[values_[word]].other >= 0 && inStock;
    attempt.begins.push_back(at);
    attempt.at += leading_;
    if (!inStock) undoLastSet(attempt);
    return inStock;
  }

  bool takeNode(Attempt& attempt) const {
    int& stock = attempt.stocks[values_[attempt.at]].node;
    if (attempt.begins.empty() || stock == 0) return false;
    --stock;
    ++attempt.at;
    return true;
  }

  void undoLastSet(Attempt& attempt) const {
    const int begin = attempt.begins.back();
    for (const int word : IndexRange{begin, attempt.at}) {
      Stock& stock = attempt.stocks[values_[word]];
      ++(word < begin + leading_ ? stock.other : stock.node);
    }
    attempt.begins.pop_back();
    attempt.at = begin;
  }

  int leading_;
  Words words_;
  std::vector<double> values_;
  std::vector<bool> beginsRow_;
  std::unordered_map<double, Stock> stocks_;
};

}  // namespace

std::optional<std::vector<Words>> unwrapSets(const std::vector<Words>& rows,
                                             const std::vector<int>& nodeIds, int leading,
                                             std::optional<int> setCount) {
  int wordCount = 0;
  for (const Words& row : rows) wordCount += sizeOf(row);
  const int sets = (wordCount - sizeOf(nodeIds)) / leading;
  const bool addsUp =
      sets > 0 && sets * leading + sizeOf(nodeIds) == wordCount && sets == setCount.value_or(sets);
  if (!addsUp || sets == sizeOf(rows)) return std::nullopt;

  const Unwrapper unwrapper(rows, nodeIds, leading);
  std::vector<std::vector<int>> readings = unwrapper.readings(true);
  if (readings.empty()) readings = unwrapper.readings(false);
  if (readings.empty()) return std::nullopt;
  std::vector<int>& begins = readings[0];
  const Words& words = unwrapper.words();
  if (readings.size() > 1) {
    const int differing =
        *std::mismatch(begins.begin(), begins.end() - 1, readings[1].begin()).first;
    throw InputError(words[differing].line,
                     "the wrapped set lists can be read in two ways; put each set on one line, or "
                     "end each with -1");
  }
  begins.push_back(wordCount);
  std::vector<Words> lists;
  for (size_t set = 1; set < begins.size(); ++set)
    lists.emplace_back(words.begin() + begins[set - 1], words.begin() + begins[set]);
  return lists;
}

}  // namespace sopmv
