#include "io/tsplib/refusals.hpp"

#include <algorithm>
#include <array>

#include "io/tsplib.hpp"
#include "io/tsplib/days.hpp"
#include "model/input_error.hpp"

namespace sopmv {
namespace {

using Entry = TsplibDocument::Entry;

void refuseUnknownKey(const Entry& entry) {
  constexpr std::array<std::string_view, 11> kSections{
      "NODE_COORD_SECTION",   "EDGE_WEIGHT_SECTION",
      "GTSP_SET_SECTION",     "GTSP_SET_CENTER_COORD_SECTION",
      "DISPLAY_DATA_SECTION", "NODE_SCORE_SECTION",
      "DEPOT_SECTION",        "PRIZE_SECTION",
      "SERVICE_TIME_SECTION", "TIME_WINDOW_SECTION",
      "OPENING_HOURS_SECTION"};
  if (entry.key == "TOUR_SECTION" || entry.key == "NODE_SEQUENCE_SECTION")
    throw InputError(entry.value.line, "this file holds a tour; open its instance instead");
  if (entry.isSection() &&
      std::find(kDayKeys.begin(), kDayKeys.end(), entry.key) == kDayKeys.end() &&
      std::find(kSections.begin(), kSections.end(), entry.key) == kSections.end()) {
    throw InputError(
        entry.value.line,
        entry.key + " belongs to another kind of problem; remove it to solve this one without it");
  }
  for (const std::string_view known : {"MANDATORY_SETS", "START_SET", "END_SET"}) {
    if (entry.key != known && entry.key.starts_with(known.substr(0, 4))) {
      throw InputError(entry.value.line,
                       "unknown key " + entry.key + "; did you mean " + std::string(known) + "?");
    }
  }
}

}  // namespace

void refuseForeign(const TsplibDocument& document) {
  const Entry* version = document.find("SOPMV_FORMAT");
  if (version != nullptr && parseId(version->value, "SOPMV_FORMAT") > kSopFormatVersion) {
    throw InputError(version->value.line, "a newer sopmv wrote this file; update sopmv to open it");
  }
  const Entry* type = document.find("TYPE");
  if (type != nullptr && upperCase(type->value.text) == "SOP" &&
      document.find("EDGE_WEIGHT_SECTION") != nullptr &&
      document.find("GTSP_SET_SECTION") == nullptr && document.find("TMAX") == nullptr &&
      document.find("NODE_SCORE_SECTION") == nullptr) {
    throw InputError(type->value.line,
                     "this is a Sequential Ordering Problem from TSPLIB, which shares only the "
                     "ending .sop with set orienteering; it has no sets or budget");
  }
  for (const Entry& entry : document.entries()) refuseUnknownKey(entry);
}

}  // namespace sopmv
