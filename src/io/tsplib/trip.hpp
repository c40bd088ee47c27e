#pragma once

#include <array>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "io/tsplib.hpp"
#include "io/tsplib/document.hpp"
#include "io/tsplib/id_index.hpp"

// Vehicles, times and units in a .sop file. VRPLIB's names are used where it has one. The other
// header keys begin with SOPMV_, so that no other program's key is taken for one of ours.
namespace sopmv {

inline constexpr std::array<std::string_view, 10> kTripKeys{
    "VEHICLES",      "SERVICE_TIME_SECTION", "TIME_WINDOW_SECTION", "OPENING_HOURS_SECTION",
    "SOPMV_SURFACE", "SOPMV_UNIT",           "SOPMV_SPEED",         "SOPMV_BUDGET",
    "SOPMV_END",     "SOPMV_DEPARTURE"};

/// Fills in those fields of an instance that has its nodes and budget. Returns the lines of windows
/// that open after the budget and were cut off at it: those end before they open, but are no slip.
std::vector<int> readTrip(const TsplibDocument& document, const IdIndex& nodes, Instance& instance);

/// VRPLIB's header key SERVICE_TIME, for all nodes but the start's. The instance has its sets.
void readSharedVisitTime(const TsplibDocument& document, Instance& instance);

/// VRPLIB's routes leave when the depot opens, and are back before it closes. Moves the windows to
/// count from that departure, and cuts the budget.
void leaveInDepotWindow(Instance& instance, TsplibFile& file);

/// Both are empty for an instance that has none of those fields.
std::string tripHeader(const Instance& instance);
std::string tripSections(const Instance& instance);

using IntervalLists = std::vector<std::vector<Interval>>;

/// With a row of node id, from and to for each interval. Empty for no lists.
std::string intervalSection(std::string_view key, const IntervalLists& lists,
                            const std::vector<int>& ids);

// These throw InputError with the line and the cause.
/// The index of the text among the names.
size_t parseChoice(Field field, std::string_view what, std::span<const std::string_view> names);
/// The same for a key's value, if the file has the key.
std::optional<size_t> readChoice(const TsplibDocument& document, std::string_view key,
                                 std::span<const std::string_view> names);
IntervalLists readIntervals(const TsplibDocument::Entry* section, const IdIndex& nodes,
                            size_t count, const std::function<Interval(Field, Field)>& parse);
int parseVehicles(Field field);
double parseVisitTime(Field field);
Interval parseInterval(Field from, Field to);

}  // namespace sopmv
