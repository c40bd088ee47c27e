#pragma once

#include <array>
#include <string>
#include <string_view>

#include "io/tsplib/document.hpp"
#include "io/tsplib/id_index.hpp"

// Days, shifts and the times that follow the calendar in a .sop file: what versions 3 and 4 added.
namespace sopmv {

inline constexpr std::array<std::string_view, 10> kDayKeys{
    "SOPMV_DATE",         "SOPMV_DAYS",          "SOPMV_BREAK", "SOPMV_PREFER",
    "SOPMV_HOURS",        "SHIFT_SECTION",       "PIN_SECTION", "WEEKLY_HOURS_SECTION",
    "BEGIN_TIME_SECTION", "WEEKLY_BEGIN_SECTION"};

/// Fills in those fields of an instance that has its nodes.
void readDays(const TsplibDocument& document, const IdIndex& nodes, Instance& instance);

/// Both are empty for an instance that has none of those fields.
std::string daysHeader(const Instance& instance);
std::string daysSections(const Instance& instance);

}  // namespace sopmv
