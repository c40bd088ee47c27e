#include "io/tsplib/matrix.hpp"

#include <algorithm>
#include <array>

#include "model/input_error.hpp"

namespace sopmv {
namespace {

/// Which cells of a row a layout lists. A triangle by columns is the other triangle by rows.
struct MatrixLayout {
  std::string_view name;
  bool below;
  bool diagonal;
  bool above;

  bool lists(size_t row, size_t column) const {
    if (column == row) return diagonal;
    return column < row ? below : above;
  }
};

constexpr std::array<MatrixLayout, 9> kLayouts{{
    {"FULL_MATRIX", true, true, true},
    {"UPPER_ROW", false, false, true},
    {"LOWER_COL", false, false, true},
    {"LOWER_ROW", true, false, false},
    {"UPPER_COL", true, false, false},
    {"UPPER_DIAG_ROW", false, true, true},
    {"LOWER_DIAG_COL", false, true, true},
    {"LOWER_DIAG_ROW", true, true, false},
    {"UPPER_DIAG_COL", true, true, false},
}};

const MatrixLayout& layoutOf(const TsplibDocument& document) {
  const Field format = document.require("EDGE_WEIGHT_FORMAT", "the layout of the matrix").value;
  const std::string name = upperCase(format.text);
  for (const MatrixLayout& layout : kLayouts) {
    if (layout.name == name) return layout;
  }
  throw InputError(
      format.line,
      "EDGE_WEIGHT_FORMAT must be a TSPLIB layout such as FULL_MATRIX or UPPER_ROW, not " +
          quote(format.text));
}

// What people and programs write where there is no way, as in lib/formats/matrices/gaps.ts.
bool meansNoWay(std::string_view word) {
  constexpr std::array<std::string_view, 16> kWords{
      "INF",  "+INF", "INFINITY", "+INFINITY", "∞", "NA", "N/A", "#NA",
      "#N/A", "NAN",  "NULL",     "NONE",      "X", "?",  "–",   "—"};
  return word.find_first_not_of('-') == std::string_view::npos ||
         std::find(kWords.begin(), kWords.end(), upperCase(word)) != kWords.end();
}

double parseCell(Field word) {
  if ((word.text.front() < '0' || word.text.front() > '9') && meansNoWay(word.text))
    return kMissingArc;
  const double length = parseNumber(word, "a distance");
  return length < 0 ? parseAmount(word, "a distance", kMaxDistance) : length;
}

// The diagonal counts for nothing. A number that could be a distance is kept, to be written back.
double parseDiagonal(Field word) {
  try {
    return parseAmount(word, "", kMaxDistance);
  } catch (const InputError&) {
    return 0;
  }
}

}  // namespace

std::vector<double> readMatrix(const TsplibDocument& document, size_t nodeCount) {
  const MatrixLayout& layout = layoutOf(document);
  const TsplibDocument::Entry& section = document.require("EDGE_WEIGHT_SECTION", "the distances");
  const bool full = layout.below && layout.above;
  const size_t triangle = (nodeCount * nodeCount - nodeCount) / 2;
  const size_t expected = triangle * (full ? 2 : 1) + (layout.diagonal ? nodeCount : 0);
  // Each needs a letter, so that a short file cannot ask for a large matrix.
  size_t letters = 0;
  for (const Field& line : section.rows) letters += line.text.size();
  std::vector<double> matrix(letters < expected ? 0 : nodeCount * nodeCount);
  size_t listed = 0;
  size_t row = 0;
  size_t column = 0;
  const auto advance = [&] {
    if (++column < nodeCount) return;
    column = 0;
    ++row;
  };
  for (auto [rest, line] : section.rows) {
    for (Field word{takeWord(rest), line}; !word.text.empty(); word.text = takeWord(rest)) {
      if (++listed > expected || matrix.empty()) continue;
      while (!layout.lists(row, column)) advance();
      const double length = row == column ? parseDiagonal(word) : parseCell(word);
      matrix[row * nodeCount + column] = length;
      if (!full) matrix[column * nodeCount + row] = length;
      advance();
    }
  }
  section.checkCount(listed, expected, "distances");
  return matrix;
}

}  // namespace sopmv
