#include "model/day.hpp"

#include <array>
#include <chrono>

namespace sopmv {
namespace {

constexpr std::array<std::string_view, 7> kWeekdayNames{
    "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};

}  // namespace

std::optional<Day> Day::parse(std::string_view text) {
  for (Day day{0, false}; day.number < 7; ++day.number) {
    if (day.weekdayName() == text) return day;
  }
  if (text.size() != 10) return std::nullopt;
  int digits = 0;
  for (const char letter : text) {
    if (letter >= '0' && letter <= '9' && digits < 10'000'000)
      digits = 10 * digits + (letter - '0');
  }
  const int month = digits / 100 % 100;
  if (digits < 10'000'000 || month < 1 || month > 12) return std::nullopt;
  // A day beyond the month's end, or a stray letter, reads back otherwise.
  const Day day = ofDate(digits / 10'000, month, digits % 100);
  return day.text() == text ? std::optional(day) : std::nullopt;
}

Day Day::ofDate(int year, int month, int dayOfMonth) {
  const std::chrono::sys_days date = std::chrono::year(year) / month / dayOfMonth;
  return {static_cast<int>(date.time_since_epoch().count())};
}

int Day::digits() const {
  const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(number))};
  return 10'000 * static_cast<int>(date.year()) +
         static_cast<int>(100 * static_cast<unsigned>(date.month()) +
                          static_cast<unsigned>(date.day()));
}

std::string_view Day::weekdayName() const { return kWeekdayNames.at(weekday()); }

std::string Day::text() const {
  if (!dated) return std::string(weekdayName());
  std::string text = std::to_string(digits());
  text.insert(text.size() - 4, "-");
  return text.insert(text.size() - 2, "-");
}

}  // namespace sopmv
