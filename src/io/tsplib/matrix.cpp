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

}  // namespace

std::vector<double> readMatrix(const TsplibDocument& document, size_t nodeCount) {
  const MatrixLayout& layout = layoutOf(document);
  const TsplibDocument::Entry& section = document.require("EDGE_WEIGHT_SECTION", "the distances");
  std::vector<double> listed;
  for (const Field& row : section.rows) {
    for (const Field& word : splitWords(row))
      listed.push_back(parseAmount(word, "a distance", kMaxDistance));
  }
  const bool full = layout.below && layout.above;
  const size_t triangle = (nodeCount * nodeCount - nodeCount) / 2;
  section.checkCount(listed.size(), triangle * (full ? 2 : 1) + (layout.diagonal ? nodeCount : 0),
                     "distances");
  if (full) return listed;

  std::vector<double> matrix(nodeCount * nodeCount);
  auto next = listed.begin();
  for (size_t row = 0; row < nodeCount; ++row) {
    for (size_t column = 0; column < nodeCount; ++column) {
      const bool isListed =
          column == row ? layout.diagonal : (column < row ? layout.below : layout.above);
      if (isListed) matrix[row * nodeCount + column] = matrix[column * nodeCount + row] = *next++;
    }
  }
  return matrix;
}

}  // namespace sopmv
