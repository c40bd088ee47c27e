#include "model/shifts.hpp"

#include <algorithm>

#include "model/index_range.hpp"
#include "model/input_error.hpp"

namespace sopmv {
namespace {

Shift shiftOf(const Instance& instance, const ShiftRow& row, std::optional<Day> day) {
  Shift shift{row.name,
              row.date.empty() ? day : Day::parse(row.date),
              row.startSetId.value_or(instance.startSetId),
              row.endSetId,
              row.departure ? row.departure : instance.departure,
              row.budget.value_or(instance.budget),
              row.breakTime ? row.breakTime : instance.breakTime};
  // Where the instance's tour is closed, each shift returns to its own start.
  if (!row.endSetId && !row.endAnywhere && !instance.endAnywhere)
    shift.endSetId =
        instance.endSetId == instance.startSetId ? shift.startSetId : instance.endSetId;
  if (shift.breakTime && shift.breakTime->from == shift.breakTime->to) shift.breakTime.reset();
  return shift;
}

bool equalButForCase(std::string_view a, std::string_view b) {
  const auto lower = [](char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter + 32 : letter;
  };
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [&](char one, char other) { return lower(one) == lower(other); });
}

}  // namespace

std::vector<Shift> shiftsOf(const Instance& instance) {
  const bool listed = !instance.shifts.empty();
  const int perDay = listed ? sizeOf(instance.shifts) / instance.days : instance.vehicles;
  const std::optional<Day> first = Day::parse(instance.date);
  const ShiftRow empty;
  std::vector<Shift> shifts(static_cast<size_t>(perDay) * instance.days);
  for (int index = 0; index < sizeOf(shifts); ++index) {
    shifts[index] = shiftOf(instance, listed ? instance.shifts[index] : empty,
                            first ? first->after(index / perDay) : first);
  }
  return shifts;
}

double longestBudget(const Instance& instance) {
  double longest = instance.shifts.empty() ? instance.budget : 0;
  for (const ShiftRow& row : instance.shifts)
    longest = std::max(longest, row.budget.value_or(instance.budget));
  return longest;
}

Preference preferenceNamed(std::string_view name) {
  const auto* const found = std::find(kPreferenceNames.begin(), kPreferenceNames.end(), name);
  if (found == kPreferenceNames.end())
    throw InputError("the preference must be time, travel or balance");
  return static_cast<Preference>(found - kPreferenceNames.begin());
}

std::vector<bool> shiftsNamedBy(const std::string& pin, const std::vector<Shift>& shifts) {
  const auto hasName = [&](const Shift& shift) {
    return !pin.empty() && equalButForCase(shift.name, pin);
  };
  const bool isName = std::any_of(shifts.begin(), shifts.end(), hasName);
  std::vector<bool> named;
  for (const Shift& shift : shifts) {
    const bool isItsDay =
        shift.day && (shift.day->text() == pin || equalButForCase(shift.day->weekdayName(), pin));
    named.push_back(isName ? hasName(shift) : isItsDay || pin == std::to_string(named.size() + 1));
  }
  return named;
}

std::vector<std::string> distinctPins(const Instance& instance) {
  std::vector<std::string> distinct;
  for (const std::vector<std::string>& pins : instance.pins) {
    for (const std::string& pin : pins) {
      const auto place = std::lower_bound(distinct.begin(), distinct.end(), pin);
      if (place == distinct.end() || *place != pin) distinct.insert(place, pin);
    }
  }
  return distinct;
}

}  // namespace sopmv
