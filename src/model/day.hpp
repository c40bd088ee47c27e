#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sopmv {

/// A date, or a day of which only the weekday is known.
struct Day {
  int number = 0;  // Since 1970-01-01. Without a date, any day that has the weekday.
  bool dated = true;

  /// From "2027-05-03" or "monday". Nothing for any other text, or a date that does not exist.
  static std::optional<Day> parse(std::string_view text);
  static Day ofDate(int year, int month, int dayOfMonth);

  Day after(int days) const { return {number + days, dated}; }
  /// 0 is Monday.
  int weekday() const { return (number % 7 + 10) % 7; }
  /// Such as 20270503.
  int digits() const;
  std::string_view weekdayName() const;
  /// As `parse` takes it.
  std::string text() const;
};

}  // namespace sopmv
