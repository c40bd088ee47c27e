#include <algorithm>

#include "io/tsplib.hpp"
#include "io/tsplib/days.hpp"
#include "io/tsplib/document.hpp"
#include "io/tsplib/trip.hpp"
#include "model/format_number.hpp"
#include "model/index_range.hpp"

namespace sopmv {
namespace {

using std::to_string;

// A line break in a user's text would start a header line of its own.
std::string headerLine(std::string_view key, std::string value) {
  std::replace_if(
      value.begin(), value.end(), [](char c) { return c == '\n' || c == '\r'; }, ' ');
  return std::string(key) + ": " + value + '\n';
}

std::string pointRow(int id, Point point) {
  return to_string(id) + ' ' + formatNumber(point.x) + ' ' + formatNumber(point.y) + '\n';
}

// A matrix's nodes are 1, 2, 3 and so on unless this line says otherwise.
std::string nodeIdsLine(const Instance& instance) {
  bool counting = true;
  std::string ids;
  for (int index = 0; index < sizeOf(instance.nodeIds); ++index) {
    counting = counting && instance.nodeIds[index] == index + 1;
    ids += (index == 0 ? "" : " ") + to_string(instance.nodeIds[index]);
  }
  return counting || instance.metric != Metric::Explicit ? "" : headerLine("SOPMV_NODE_IDS", ids);
}

/// The header lines and the sections that one version of the format added.
struct Additions {
  std::string header;
  std::string sections;

  bool empty() const { return header.empty() && sections.empty(); }
};

// The first version that can hold it, so that earlier releases still read it.
int versionFor(const Instance& instance, const Additions& trip, const Additions& days) {
  if (!instance.weeklyBegins.empty()) return 4;
  if (!days.empty()) return 3;
  const bool hasMissingArcs =
      std::any_of(instance.matrix.begin(), instance.matrix.end(),
                  [](double cell) { return !(cell >= 0 && cell <= double{kMaxDistance}); });
  return hasMissingArcs || !trip.empty() || !nodeIdsLine(instance).empty() ? 2 : 1;
}

std::string header(const Instance& instance, const Additions& trip, const Additions& days) {
  std::string text = headerLine("NAME", instance.name) + headerLine("TYPE", "TSP");
  if (!instance.comment.empty()) text += headerLine("COMMENT", instance.comment);
  text += headerLine("SOPMV_FORMAT", to_string(versionFor(instance, trip, days)));
  text += headerLine("DIMENSION", to_string(instance.nodeIds.size()));
  text += headerLine("TMAX", formatNumber(instance.budget));
  text += trip.header + days.header + nodeIdsLine(instance);
  text += headerLine("START_SET", to_string(instance.startSetId));
  text += headerLine("END_SET", to_string(instance.endSetId));
  text += headerLine("SETS", to_string(instance.sets.size()));
  std::string mandatory;
  std::string labels;
  for (const Set& set : instance.sets) {
    if (set.mandatory) mandatory += (mandatory.empty() ? "" : " ") + to_string(set.id);
    if (!trim(set.name).empty())
      labels += headerLine("SET_LABEL", to_string(set.id) + ' ' + set.name);
  }
  for (int place = 0; place < sizeOf(instance.nodeNames); ++place) {
    const std::string& name = instance.nodeNames[place];
    if (!trim(name).empty())
      labels += headerLine("NODE_LABEL", to_string(instance.nodeIds[place]) + ' ' + name);
  }
  if (!mandatory.empty()) text += headerLine("MANDATORY_SETS", mandatory);
  return text + labels + headerLine("EDGE_WEIGHT_TYPE", std::string(metricName(instance.metric)));
}

std::string matrixSection(const Instance& instance) {
  const int count = sizeOf(instance.nodeIds);
  std::string text = headerLine("EDGE_WEIGHT_FORMAT", "FULL_MATRIX") + "EDGE_WEIGHT_SECTION\n";
  for (int cell = 0; cell < sizeOf(instance.matrix); ++cell) {
    text += formatNumber(instance.matrix[cell]);
    text += (cell + 1) % count == 0 ? '\n' : ' ';
  }
  return text;
}

std::string setSections(const Instance& instance) {
  std::string text = "GTSP_SET_SECTION: set_id set_profit id-vertex-list\n";
  std::string centres;
  for (const Set& set : instance.sets) {
    text += to_string(set.id) + ' ' + formatNumber(set.profit);
    for (const int id : set.nodeIds) text += ' ' + to_string(id);
    text += '\n';
    if (set.centre) centres += pointRow(set.id, *set.centre);
  }
  if (!centres.empty()) text += "GTSP_SET_CENTER_COORD_SECTION: set_id x y\n" + centres;
  return text;
}

}  // namespace

std::string writeSop(const Instance& instance) {
  const Additions trip{tripHeader(instance), tripSections(instance)};
  const Additions days{daysHeader(instance), daysSections(instance)};
  std::string text = header(instance, trip, days);
  if (instance.metric == Metric::Explicit) text += matrixSection(instance);
  if (!instance.points.empty()) text += "NODE_COORD_SECTION\n";
  for (int place = 0; place < sizeOf(instance.points); ++place) {
    text += pointRow(instance.nodeIds[place], instance.points[place]);
  }
  return text + trip.sections + days.sections + setSections(instance);
}

}  // namespace sopmv
