#include <sopmv/sopmv.hpp>

#include "io/tsplib.hpp"
#include "model/check.hpp"
#include "model/opening_hours.hpp"
#include "model/reach.hpp"
#include "solve/search_choice.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/small_instances.hpp"
#include "support/texts.hpp"

namespace sopmv::testing {
namespace {

using Hours = std::vector<Interval>;
constexpr unsigned kMondays = 1;
constexpr unsigned kSundays = 64;

HoursRule hoursRule(unsigned weekdays, Hours times) {
  HoursRule rule;
  rule.weekdays = weekdays;
  rule.times = std::move(times);
  return rule;
}

/// Places ten minutes apart along a line, from 09:00 on Monday 3 May 2027.
Instance dayOnLine(int places, Length minutes) {
  Instance instance = lineInstance(places, minutes);
  instance.unit = Unit::Minute;
  instance.departure = 540;
  instance.date = "2027-05-03";
  instance.visitTimes.resize(places + 1);
  instance.weeklyHours.resize(places + 1);
  return instance;
}

std::string weekendFile() { return readFile(projectPath("tests/fixtures/format-3.sop")); }

}  // namespace

TEST_CASE("a day is a date that exists, or a weekday") {
  const Day day = Day::parse("2028-02-28").value_or(Day{});
  CHECK(day.weekdayName() == "monday");
  CHECK(day.after(1).text() == "2028-02-29");
  CHECK(day.after(2).digits() == 20280301);
  CHECK(Day::parse("1969-12-28").value_or(Day{}).weekdayName() == "sunday");
  CHECK(Day::parse("sunday").value_or(Day{}).after(8).text() == "monday");
  for (const char* text : {"", "2027-02-29", "2027-13-01", "2027-05-00", "2027/05/03", "27-05-03",
                           "Monday", "9999999999"})
    CHECK_FALSE(Day::parse(text));
}

TEST_CASE("later rules replace, add to or close the hours of earlier ones") {
  std::vector<HoursRule> rules{hoursRule(0x7F, {{540, 1020}}), hoursRule(kMondays, {}),
                               hoursRule(kSundays, {{1020, 1200}}), hoursRule(0x7F, {{720, 780}}),
                               hoursRule(kMondays, {{600, 660}})};
  rules[2].effect = HoursRule::Effect::Add;
  rules[3].effect = HoursRule::Effect::Close;
  rules[3].firstDate = 1101;
  rules[3].lastDate = 331;
  rules[4].nth = -1;
  const auto on = [&](const char* day) { return hoursOn(rules, Day::parse(day)); };
  CHECK(on("2027-05-03").empty());
  CHECK(on("2027-05-24").empty());
  CHECK(on("2027-05-31") == Hours{{600, 660}});
  CHECK(on("2027-05-02") == Hours{{540, 1200}});
  CHECK(on("2027-03-31") == Hours{{540, 720}, {780, 1020}});
  CHECK(on("2027-04-01") == Hours{{540, 1020}});
  // The most usual open day that it could be.
  CHECK(on("") == Hours{{540, 1020}});
  CHECK(on("sunday") == Hours{{540, 1200}});
  CHECK(on("monday") == Hours{{600, 660}});
}

TEST_CASE("hours past midnight belong to the day on which they open") {
  Instance instance = dayOnLine(1, 120);
  instance.departure = 30;
  instance.weeklyHours[1] = {hoursRule(kSundays, {{1320, 1560}})};
  CHECK(checkNodes(Problem(instance), {1, 2, 1}).fault.empty());
  instance.date = "tuesday";
  CHECK(checkNodes(Problem(instance), {1, 2, 1}).fault == "node 2 is closed on that day");
}

TEST_CASE("a break interrupts travel but no visit, and counts in the budget") {
  Instance instance = dayOnLine(2, 125);
  instance.visitTimes = {0, 15, 10};
  const auto routeWith = [&](Interval pause) {
    instance.breakTime = pause;
    return checkNodes(Problem(instance), {1, 2, 3, 1});
  };
  const CheckedRoute onTheWay = routeWith({570, 630}).routes.at(0);
  CHECK(std::pair{onTheWay.stops[2].arrive, onTheWay.duration} == std::pair{95.0, 125.0});
  CHECK(onTheWay.latestDeparture == 0);

  const CheckedPlan duringVisit = routeWith({560, 620});
  CHECK(duringVisit.fault == "the duration 135 exceeds the budget 125");
  CHECK(duringVisit.routes.at(0).stops[1].begin == 80);
  CHECK(duringVisit.routes.at(0).latestDeparture == 10);

  // One that begins as the route ends costs nothing.
  CHECK(routeWith({605, 665}).routes.at(0).duration == 65);
}

TEST_CASE("a visit after a break is not followed by one before it") {
  Instance instance = dayOnLine(2, 200);
  instance.points[2] = instance.points[1];
  instance.breakTime = {550, 610};
  instance.beginTimes = {{}, {{610, 610}}, {{550, 550}}};
  CHECK(checkNodes(Problem(instance), {1, 3, 2, 1}).fault.empty());
  CHECK(checkNodes(Problem(instance), {1, 2, 3, 1}).fault ==
        "node 3 is reached at 70, too late for a visit");
}

TEST_CASE("days with the same hours are one type of shift") {
  Instance instance = dayOnLine(2, 100);
  instance.days = 14;
  CHECK_FALSE(Problem(instance).shiftsDiffer());
  instance.weeklyHours[1] = {hoursRule(0x7F & ~kSundays, {{540, 1020}})};
  const Problem problem(instance);
  REQUIRE(problem.shiftTypes().size() == 2);
  CHECK(problem.shiftType(1).shifts == std::vector{6, 13});
}

TEST_CASE("routes keep the shifts that they name, and otherwise take those in which they fit") {
  Instance instance = dayOnLine(2, 100);
  instance.days = 3;
  instance.pins = {{}, {"1", "Wednesday"}, {"2027-05-03"}};
  const Problem problem(instance);
  const CheckedPlan flat = checkNodes(problem, {1, 2, 1, 1, 3, 1});
  REQUIRE(flat.fault.empty());
  CHECK(std::pair{flat.routes[0].shift, flat.routes[1].shift} == std::pair{3, 1});
  CHECK(checkGiven(problem, {{{1, 2, 1}, 2}}).fault ==
        "shift 2: node 2 is pinned to another shift");
  CHECK(checkGiven(problem, {{{1, 2, 1}, 1}, {{1, 3, 1}, 1}}).fault == "shift 1 has two routes");
  CHECK(checkGiven(problem, {{{1, 2, 1}, 4}}).fault == "there is no shift 4");
}

TEST_CASE("each set that no shift can visit has its reason") {
  Instance instance = dayOnLine(7, 130);
  instance.days = 2;
  instance.weeklyHours[1] = {hoursRule(kSundays, {{540, 1020}})};
  instance.weeklyHours[2] = {hoursRule(kMondays, {{900, 1020}})};
  instance.weeklyHours[3] = {hoursRule(0x7F, {{600, 620}})};
  instance.visitTimes[3] = 21;
  instance.weeklyHours[4] = {hoursRule(kMondays, {{540, 579}})};
  instance.weeklyHours[5] = {hoursRule(kMondays, {{540, 590}})};
  const Problem problem(instance);
  std::vector<std::pair<int, Hindrance>> found;
  for (const auto& [set, hindrance] : leftOutOf(problem, Reach(problem)))
    found.emplace_back(set, hindrance);
  CHECK(found == decltype(found){{1, Hindrance::ClosedAllDay},
                                 {2, Hindrance::ClosedDuringShift},
                                 {3, Hindrance::VisitTooLong},
                                 {4, Hindrance::NotInTime},
                                 {7, Hindrance::TooFar}});
}

TEST_CASE("the search follows from the problem") {
  const auto searchFor = [](const Instance& instance, Algorithm algorithm = Algorithm::Fast) {
    const Problem problem(instance);
    return std::string(chooseSearch(problem, Reach(problem), algorithm).name());
  };
  Instance small = dayOnLine(5, 1000);
  Instance large = dayOnLine(2100, 100'000);
  CHECK(searchFor(small, Algorithm::PaperSa) == "paper");
  CHECK(std::pair{searchFor(small), searchFor(large)} ==
        std::pair<std::string, std::string>{"tour", "large-tour"});
  small.days = large.days = 2;
  CHECK(std::pair{searchFor(small), searchFor(large)} ==
        std::pair<std::string, std::string>{"team", "route-by-route"});
  large.shifts.resize(2);
  large.shifts[0].budget = 5;
  CHECK(searchFor(large) == "large-team");
}

TEST_CASE("version 3 holds days, shifts, weekly hours and pins") {
  const TsplibFile file = readTsplib(weekendFile());
  CHECK(file.unusedKeys.empty());
  CHECK(writeSop(file.instance) == weekendFile());
  CHECK(file.instance.shifts.at(0).name == "Day of arrival");
  CHECK(hoursOn(file.instance.weeklyHours[2], Day::parse("2027-05-02")) ==
        Hours{{660, 720}, {840, 1200}});

  const auto errorWith = [](const std::string& from, const std::string& to) {
    return errorOf(replaced(weekendFile(), from, to));
  };
  CHECK(errorWith("2027-05-01", "2027-02-30")
            .starts_with("line 8: the date must be one that exists"));
  CHECK(errorWith("2 sunday 3", "2 sunday 9") ==
        "line 33: shift 2: there is no set 9 to start or end in");
  CHECK(errorWith("0000010", "Sa").starts_with("line 40: the weekdays must be seven digits"));
  CHECK(errorWith("1080 1200", "1080").starts_with("line 41: expected two times"));
  CHECK(errorWith("5 sunday", "5 friday").find("node 5 is pinned to \"friday\"") !=
        std::string::npos);
}

TEST_CASE("version 4 holds begins that differ by day") {
  const std::string text = readFile(projectPath("tests/fixtures/format-4.sop"));
  const TsplibFile file = readTsplib(text);
  CHECK(file.unusedKeys.empty());
  CHECK(writeSop(file.instance) == text);
  const auto beginsOn = [&](const char* date) {
    return clockTimesOf(file.instance, 1, Day::parse(date), {540, 1020}).begins;
  };
  CHECK(beginsOn("2027-05-01") == Hours{{600, 600}, {840, 960}});
  CHECK(beginsOn("2027-11-06") == Hours{{600, 900}});
  CHECK(errorOf(replaced(text, "5 900 930", "2 900 930"))
            .find("has both begin times and weekly begins") != std::string::npos);
}

TEST_CASE("the public interface plans shifts") {
  const Model weekend = Model::read(weekendFile());
  const ShiftSolution best = weekend.solveShifts();
  CHECK(std::pair{best.solution.status, best.solution.profit} ==
        std::pair<std::string, double>{"optimal", 36});
  CHECK(weekend.checkShifts(best.routes).fault.empty());
  CHECK(weekend.check(best.solution.nodes).fault.empty());
  const std::vector<ScheduledShift> days = weekend.scheduleShifts(best.routes);
  REQUIRE(days.size() == 2);
  CHECK(days[0].name + ", " + days[0].date + ", " + days[1].date ==
        "Day of arrival, 2027-05-01, sunday");

  const Model free =
      weekend.withPins(2, {}).withPins(5, {}).withDays("2027-05-01").withPreference("travel");
  CHECK(free.withShifts({{.budget = 150}}).solve().profit == 10);
  // The break puts off the hour's visit to node 2, which leaves only node 4 within the budget.
  CHECK(free.withShifts({{.budget = 150}}).withBreak(610, 620).solve().profit == 1);
}

}  // namespace sopmv::testing
