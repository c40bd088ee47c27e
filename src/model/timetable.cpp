#include "model/timetable.hpp"

#include <algorithm>

#include "model/numbering.hpp"
#include "model/opening_hours.hpp"

namespace sopmv {
namespace {

using Windows = std::vector<Timetable::Window>;

constexpr WideInterval kEndless{WideInterval::kLargest, WideInterval::kLargest};

/// The times that lie in both lists, by their earliest.
Windows commonTimes(const Windows& some, const Windows& others) {
  Windows common;
  for (const auto& [earliest, latest] : some) {
    for (const Timetable::Window& other : others) {
      const Timetable::Window both{
          {std::max(earliest.low, other.earliest.low),
           std::max(earliest.high, other.earliest.high)},
          {std::min(latest.low, other.latest.low), std::min(latest.high, other.latest.high)}};
      if (both.latest.high < both.earliest.low) continue;
      auto place = common.end();
      while (place != common.begin() && place[-1].earliest.low > both.earliest.low) --place;
      common.insert(place, both);
    }
  }
  return common;
}

void appendTo(Numbering::Key& key, const std::vector<Interval>* intervals) {
  key.push_back(intervals == nullptr ? -1 : sizeOf(*intervals));
  if (intervals == nullptr) return;
  for (const auto& [from, to] : *intervals) key.insert(key.end(), {from, to});
}

}  // namespace

/// Works out the columns, one shift after another.
class Timetable::Filler {
 public:
  Filler(Timetable& table, const Instance& instance, const std::vector<Shift>& shifts,
         const std::vector<int>& order)
      : table_(table), instance_(instance), order_(order), pins_(distinctPins(instance)) {
    for (const std::string& pin : pins_) pinnedShifts_.push_back(shiftsNamedBy(pin, shifts));
    const auto anyPlace = [&](const auto& lists) {
      return !lists.empty() && std::any_of(order.begin(), order.end(), [&](int place) {
        return place >= 0 && !lists[place].empty();
      });
    };
    const bool hasBreaks = std::any_of(shifts.begin(), shifts.end(), [&](const Shift& shift) {
      return !breaksWithin(shift.breakTime, spanOf(shift)).empty();
    });
    const bool hasHours = anyPlace(instance.hours);
    hasWeeklyHours_ = anyPlace(instance.weeklyHours) || anyPlace(instance.weeklyBegins);
    const bool repeatsDaily = hasBreaks || hasWeeklyHours_ || anyPlace(instance.beginTimes) ||
                              (hasHours && instance.dailyHours);
    usesClock_ = repeatsDaily || hasHours;
    for (const Shift& shift : shifts) {
      const double untilMidnight = (kMinutesADay - spanOf(shift).from) * budgetPerMinute();
      const double covered = std::max(shift.budget, untilMidnight);
      if (repeatsDaily)
        table.budgetCovered_ = std::min(covered, table.budgetCovered_.value_or(covered));
    }
    const bool hasTimes = usesClock_ || anyPlace(instance.windows);
    table.isTimed_ = instance.timeBudget || table.hasVisits() || hasTimes;
    hasWindows_ = hasTimes || (shifts.size() > 1 && anyPlace(instance.pins));
  }

  int columnFor(const Shift& shift, int index) {
    const int frame = frameFor(shift);
    const std::optional<Day> day = hasWeeklyHours_ ? shift.day : std::nullopt;
    Numbering::Key key{static_cast<double>(frame), day ? day->weekday() : -1.0};
    for (const std::vector<bool>& shifts : pinnedShifts_) key.push_back(shifts[index] ? 1 : 0);
    const int weekday = weekdays_.numberOf(key);
    key.push_back(day && day->dated ? day->number : 0.5);
    const int date = dates_.numberOf(key);
    if (date < sizeOf(columnOfDate_)) return columnOfDate_[date];

    const bool isNewWeekday = weekday == sizeOf(columnOfWeekday_);
    Column column{frame, {}};
    for (int node = 0; hasWindows_ && node < sizeOf(order_); ++node) {
      const int place = order_[node];
      const auto repeats = [&](const auto& lists) {
        return lists.empty() || !dependsOnDate(lists[place]);
      };
      const bool repeatsWeekly =
          place < 0 || (repeats(instance_.weeklyHours) && repeats(instance_.weeklyBegins));
      column.lists.push_back(repeatsWeekly && !isNewWeekday
                                 ? table_.listOf(node, columnOfWeekday_[weekday])
                                 : listFor(node, shift, index, frame));
    }
    const auto same = std::find_if(
        table_.columns_.begin(), table_.columns_.end(),
        [&](const Column& other) { return other.frame == frame && other.lists == column.lists; });
    columnOfDate_.push_back(static_cast<int>(same - table_.columns_.begin()));
    if (same == table_.columns_.end()) table_.columns_.push_back(std::move(column));
    if (isNewWeekday) columnOfWeekday_.push_back(columnOfDate_.back());
    return columnOfDate_.back();
  }

 private:
  double budgetPerMinute() const {
    return instance_.timeBudget ? 1 : unitsPerHour(instance_).value_or(60) / 60;
  }

  /// In minutes after midnight. It errs towards the longer.
  Interval spanOf(const Shift& shift) const {
    const double departure = shift.departure.value_or(0);
    return {departure, (departure + shift.budget / budgetPerMinute()) * (1 + 1e-15)};
  }

  int frameFor(const Shift& shift) {
    const std::vector<Interval> breaks = breaksWithin(shift.breakTime, spanOf(shift));
    Numbering::Key key{shift.budget, usesClock_ ? shift.departure.value_or(0) : 0};
    appendTo(key, &breaks);
    const int number = frames_.numberOf(key);
    if (number < sizeOf(table_.frames_)) return number;
    Frame& frame = table_.frames_.emplace_back(Frame{table_.ticks_.ofBudget(shift.budget), {}});
    for (const auto& [from, to] : sinceDeparture(breaks, shift)) frame.breaks.push_back({from, to});
    return number;
  }

  Windows sinceDeparture(const std::vector<Interval>& times, const Shift& shift) const {
    const Ticks& ticks = table_.ticks_;
    const WideInterval departure = ticks.ofMinutes(shift.departure.value_or(0));
    Windows windows;
    windows.reserve(times.size());
    for (const auto& [from, to] : times)
      windows.push_back({ticks.ofMinutes(from) - departure, ticks.ofMinutes(to) - departure});
    return windows;
  }

  bool isPinnedElsewhere(int place, int shift) const {
    if (instance_.pins.empty() || instance_.pins[place].empty()) return false;
    return std::none_of(
        instance_.pins[place].begin(), instance_.pins[place].end(), [&](const std::string& pin) {
          return pinnedShifts_[std::lower_bound(pins_.begin(), pins_.end(), pin) - pins_.begin()]
                              [shift];
        });
  }

  int listFor(int node, const Shift& shift, int index, int frame) {
    const int place = order_[node];
    key_.assign(1, frame);
    if (place < 0) return listWithKey([&] { return WindowList{{{{}, kEndless}}, frame}; });
    if (isPinnedElsewhere(place, index)) {
      key_.push_back(-1);
      return listWithKey([&] { return WindowList{{}, frame, false, Closure::Pinned}; });
    }
    const ClockTimes times = clockTimesOf(instance_, place, shift.day, spanOf(shift));
    const bool hasWindows = !instance_.windows.empty() && !instance_.windows[place].empty();
    const std::vector<Interval>* windows = hasWindows ? &instance_.windows[place] : nullptr;
    key_.push_back(table_.hasVisits() ? instance_.visitTimes[place] : 0);
    for (const auto* intervals :
         {windows, times.open ? &*times.open : nullptr, times.begins ? &*times.begins : nullptr})
      appendTo(key_, intervals);
    return listWithKey([&] { return windowsOf(times, windows, table_.visit(node), shift, frame); });
  }

  template <class Make>
  int listWithKey(Make make) {
    const int number = lists_.numberOf(key_);
    if (number == sizeOf(table_.lists_)) table_.lists_.push_back(make());
    return number;
  }

  WindowList windowsOf(const ClockTimes& times, const std::vector<Interval>* given,
                       const WideInterval& visit, const Shift& shift, int frameNumber) const {
    const Frame& frame = table_.frames_[frameNumber];
    Windows begins{{{}, kEndless}};
    if (given != nullptr) {
      Windows own;
      for (const auto& [from, to] : *given)
        own.push_back({table_.ticks_.ofTime(from), table_.ticks_.ofTime(to)});
      begins = commonTimes(own, begins);
    }
    if (times.begins) begins = commonTimes(begins, sinceDeparture(*times.begins, shift));
    Windows open = times.open ? sinceDeparture(*times.open, shift) : Windows{{{}, kEndless}};

    WindowList list{commonTimes(begins, open), frameNumber, visit.high > 0};
    list.anyTime = given == nullptr && !times.begins && !times.open;
    const bool isShut = open.empty() || (times.begins && times.begins->empty());
    if (list.windows.empty() || list.windows.front().earliest.low > frame.budget.high)
      list.closure = isShut ? Closure::AllDay : Closure::DuringShift;
    if (times.open) {
      for (Window& window : open) window.latest = window.latest - visit;
      list.windows = commonTimes(begins, open);
    }
    if (frame.breaks.empty()) return list;
    Windows between{{{}, kEndless}};
    for (const auto& [from, to] : frame.breaks) {
      between.back().latest = from - visit;
      between.push_back({to, kEndless});
    }
    // A shift that begins with its break has no moment before it.
    if (frame.breaks.front().from.low <= 0) between.erase(between.begin());
    list.windows = commonTimes(list.windows, between);
    return list;
  }

  Timetable& table_;
  const Instance& instance_;
  const std::vector<int>& order_;
  std::vector<std::string> pins_;
  std::vector<std::vector<bool>> pinnedShifts_;  // By pin and shift.
  bool hasWeeklyHours_ = false;
  bool usesClock_ = false;
  bool hasWindows_ = false;

  Numbering frames_;
  Numbering lists_;
  Numbering::Key key_;
  /// Of shifts that have the same frame and pins, and the same weekday or date.
  Numbering weekdays_;
  Numbering dates_;
  std::vector<int> columnOfWeekday_;
  std::vector<int> columnOfDate_;
};

Timetable::Timetable(const Instance& instance, const std::vector<Shift>& shifts,
                     const std::vector<int>& order)
    : ticks_(instance) {
  const auto takesTime = [&](int place) { return place >= 0 && instance.visitTimes[place] > 0; };
  if (!instance.visitTimes.empty() && std::any_of(order.begin(), order.end(), takesTime)) {
    for (const int place : order)
      visits_.push_back(ticks_.ofTime(place < 0 ? 0 : instance.visitTimes[place]));
  }
  Filler filler(*this, instance, shifts, order);
  for (const Shift& shift : shifts) columnOf_.push_back(filler.columnFor(shift, sizeOf(columnOf_)));
}

WideInterval Timetable::Frame::workingTime(const WideInterval& time) const {
  if (time.low >= WideInterval::kLargest) return time;
  WideInterval working = time;
  for (const auto& [from, to] : breaks) {
    working.low -= std::max<Wide>(0, std::min(time.low, to.high) - from.low);
    working.high -= std::max<Wide>(0, std::min(time.high, to.low) - from.high);
  }
  return working;
}

}  // namespace sopmv
