#include <cmath>

#include "generate/random_instance.hpp"
#include "generate/recipes.hpp"
#include "model/check.hpp"
#include "model/random.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/small_instances.hpp"
#include "support/texts.hpp"

namespace sopmv::testing {
namespace {

std::string fixture(const std::string& name) {
  return readFile(projectPath("tests/fixtures/" + name));
}

std::string withSets(const std::string& section) {
  return "DIMENSION: 4\nTMAX: 9\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 0\n3 2 "
         "0\n4 3 0\nGTSP_SET_SECTION" +
         section;
}

double lengthBetween(Metric metric, Point a, Point b) {
  Instance instance = lineInstance(1, 0);
  instance.metric = metric;
  instance.points = {a, b};
  const Problem problem(instance);
  return problem.lengthScale().value(problem.distance(0, 1));
}

}  // namespace

TEST_CASE("a mandatory flag is read after the profit, or at the end of a line") {
  const Instance expected =
      readTsplib("MANDATORY_SETS: 1\n" + withSets("\n0 0 1\n1 5 2 3\n2 6 4")).instance;
  CHECK(readTsplib(
            withSets(": set_id set_profit mandatory id-vertex-list\n0 0 0 1\n1 5 1 2 3\n2 6 0 4"))
            .instance == expected);
  CHECK(readTsplib(withSets("\n0 0 1 0\n1 5 2 3 1\n2 6 4 0")).instance == expected);
  CHECK(!readTsplib(withSets("\n0 0 4 3 2 1")).instance.sets[0].mandatory);
}

TEST_CASE("set lists wrapped at any point read the same, or are called ambiguous") {
  CHECK(readTsplib(fixture("wrapped-lists.sop")).instance.sets[1] ==
        Set{1, "", 2.5, true, {3, 2, 4}, std::nullopt});
  int read = 0;
  for (int seed = 0; seed < 100; ++seed) {
    const Instance instance = randomInstance({60, 12, 0.5, static_cast<std::uint64_t>(seed)});
    std::string text = writeSop(instance);
    Random random(seed);
    for (size_t at = text.find("list\n") + 5; at < text.size(); ++at) {
      if (text[at] == ' ' || (text[at] == '\n' && seed % 2 == 0))
        text[at] = random.chance(0.3) ? '\n' : ' ';
    }
    CAPTURE(text);
    if (errorOf(text).find("two ways") != std::string::npos) continue;
    CHECK(readTsplib(text).instance == instance);
    ++read;
  }
  CHECK(read > 90);
}

TEST_CASE("GTSPLIB gets its depot and profits from the completion") {
  const TsplibFile usual = readTsplib(fixture("five-nodes.gtsp"));
  CHECK(!usual.hasBudget);
  CHECK(usual.instance.sets[0] == Set{0, "", 0, false, {1}, std::nullopt});
  CHECK(usual.instance.sets[1] == Set{1, "", 2, false, {2, 3}, std::nullopt});
  const Instance kept =
      readTsplib(fixture("five-nodes.gtsp"), {4, true, ProfitRule::Scattered}).instance;
  CHECK(kept.startSetId == 2);
  CHECK(kept.sets[0].profit == 42 + 83 + 24);
}

TEST_CASE("in OPLib each node is a set, and the depot's score counts") {
  const Problem problem(readTsplib(fixture("three-nodes.oplib")).instance);
  const CheckedPlan tour = checkNodes(problem, {2, 1, 2});
  CHECK(tour.feasible());
  CHECK(tour.profit == 15 + 74);
  CHECK(tour.length == 2 * 112);
}

TEST_CASE("every layout of a matrix gives the same distances") {
  const std::vector<double> expected{0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0};
  for (const auto& [layout, numbers] : std::vector<std::pair<std::string, std::string>>{
           {"UPPER_ROW", "1 2 3 4 5 6"},
           {"LOWER_COL", "1 2 3 4 5 6"},
           {"LOWER_ROW", "1 2 4 3 5 6"},
           {"UPPER_COL", "1 2 4 3 5 6"},
           {"UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"},
           {"LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"},
           {"LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"},
           {"UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"}}) {
    std::string text = "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ";
    text.append(layout).append("\nEDGE_WEIGHT_SECTION\n").append(numbers);
    CHECK(readTsplib(text).instance.matrix == expected);
  }
}

TEST_CASE("each distance rule") {
  CHECK(lengthBetween(Metric::Man2d, {0, 0}, {1.2, 2.4}) == 4);
  CHECK(lengthBetween(Metric::Max2d, {0, 0}, {1.2, 2.4}) == 2);
  CHECK(lengthBetween(Metric::Att, {0, 0}, {30, 10}) == 10);
  CHECK(lengthBetween(Metric::Att, {0, 0}, {30, 11}) == 11);
  CHECK(lengthBetween(Metric::Exact2d, {0.1, 0.1}, {0.4, 0.5}) == 0.5);
  CHECK(std::abs(lengthBetween(Metric::Haversine, {179.5, 0}, {-179.5, 0}) - 111.19508) < 1e-4);
}

TEST_CASE("decimal distances, profits and budgets are not rounded away") {
  Instance instance = lineInstance(1, 0);
  instance.metric = Metric::Explicit;
  instance.matrix = {0, 0.1, 0.19, 0};
  instance.sets[1].profit = 0.007;
  instance.budget = 0.29;
  const Problem problem(instance);
  CHECK(checkNodes(problem, {1, 2, 1}).profit == 0.007);
  CHECK(checkNodes(problem, {1, 2, 1}).feasible());
  instance.budget = 0.2899;
  CHECK(checkNodes(Problem(instance), {1, 2, 1}).fault ==
        "the length 0.29 exceeds the budget 0.2899");
}

TEST_CASE("another problem's file is called what it is") {
  CHECK(errorOf("TYPE: SOP\nDIMENSION: 2\nEDGE_WEIGHT_SECTION\n2\n0 1\n-1 0")
            .starts_with("line 1: this is a Sequential Ordering Problem"));
  CHECK(errorOf("DIMENSION: 1\nTOUR_SECTION\n1").starts_with("line 2: this file holds a tour"));
  CHECK(errorOf(replaced(fixture("five-nodes.gtsp"), "6 7", "-6 7")) ==
        "line 9: a distance must be 0 or more, not \"-6\"");
  CHECK(errorOf(replaced(fixture("five-nodes.gtsp"), ": 5", ": 99999"))
            .starts_with("line 3: DIMENSION must be at most 5000"));
}

TEST_CASE("a Solomon file is refused by name") {
  CHECK(
      errorOf("C101\n\nVEHICLE\nNUMBER CAPACITY\n25 200").starts_with("line 3: this is a Solomon"));
}

TEST_CASE("Chao's last row is the end, and Tsiligirides's second") {
  const Instance chao = readTsplib(fixture("team.txt")).instance;
  CHECK(chao.vehicles == 2);
  CHECK(chao.budget == 12.5);
  CHECK(chao.endSetId == 4);
  CHECK(chao.sets[1] == Set{2, "", 10, false, {2}, std::nullopt});
  CHECK(readTsplib(replaced(fixture("team.txt"), ";", "\t")).instance == chao);
  Instance other = readTsplib("12.5 2\n0 0 0\n3 4 10\n1 1 5\n6 0 0").instance;
  CHECK(other.endSetId == 2);
  other.endSetId = 4;
  CHECK(other == chao);
}

TEST_CASE("the files with windows have their distances cut down") {
  const TsplibFile file = readTsplib(fixture("team-windows.txt"));
  CHECK(file.lacksVehicles);
  CHECK(file.instance.budget == 100);
  CHECK(file.instance.matrix == std::vector<double>{0, 5, 1.4, 5, 0, 3.6, 1.4, 3.6, 0});
  CHECK(file.instance.visitTimes == std::vector<double>{0, 10, 7});
  CHECK(file.instance.windows[2] == std::vector<Interval>{{60, 90}});
  CHECK(readTsplib(writeSop(file.instance)).instance == file.instance);
  const std::string decimal = replaced(fixture("team-windows.txt"), "1 3 4", "1 3.5 4");
  CHECK(readTsplib(decimal).instance.matrix[2] == 1.41);
}

TEST_CASE("version 2 holds every field, and is written only where it is needed") {
  const Instance instance = readTsplib(fixture("format-2.sop")).instance;
  CHECK(instance.nodeIds == std::vector{0, 31, 7});
  CHECK(instance.matrix[5] == kMissingArc);
  CHECK(instance.speed == 5000);
  CHECK(instance.windows[1] == std::vector<Interval>{{0, 30}, {120, 180}});
  CHECK(instance.hours[2] == std::vector<Interval>{{600, 720}});
  CHECK(readTsplib(writeSop(instance)).instance == instance);
  // Python's vrplib takes a row for each node, in their order.
  CHECK(writeSop(instance) == replaced(fixture("format-2.sop"), "31 0 30\n",
                                       "0 0 9000000000000000\n31 0 30\n7 0 9000000000000000\n"));
  CHECK(writeSop(lineInstance(2, 9)).find("SOPMV_FORMAT: 1\n") != std::string::npos);
}

TEST_CASE("a bad time or team gets its line and cause") {
  const auto errorWith = [](const std::string& name, const std::string& from,
                            const std::string& to) {
    return errorOf(replaced(fixture(name), from, to));
  };
  CHECK(errorWith("format-2.sop", "VEHICLES: 2", "VEHICLES: 0") ==
        "line 6: the number of vehicles must be 1 or more, not 0");
  CHECK(errorWith("format-2.sop", "31 45", "31 -45") ==
        "line 29: the visit time must be 0 or more, not \"-45\"");
  CHECK(errorWith("format-2.sop", "120 180", "180 120") ==
        "line 33: the window from 180 to 120 ends before it opens");
  CHECK(errorWith("format-2.sop", "7 600", "8 600") == "line 35: there is no node 8");
  CHECK(errorWith("team.txt", "m;2", "m;0").starts_with("line 2: the number of vehicles"));
  CHECK(errorWith("team.txt", "n;4", "n;5").starts_with("line 7: the file ends after 4 nodes"));
  CHECK(errorWith("team-windows.txt", "5 50", "50 5").starts_with("line 4: the window from 50"));
}

TEST_CASE("a window that was cut off at the budget is never open, and no fault") {
  const TsplibFile file = readTsplib(replaced(fixture("format-2.sop"), "120 180", "250 240"));
  CHECK(file.cutOffWindows == std::vector{33});
  CHECK(file.instance.windows[1][1] == Interval{250, 250});
}

TEST_CASE("keys that were not used are reported") {
  const TsplibFile file = readTsplib("CAPACITY: 9\nCOST_LIMIT: 3\n" + withSets("\n0 0 1 2 3 4"));
  CHECK(file.unusedKeys == std::vector<std::string>{"CAPACITY", "COST_LIMIT"});
  CHECK(readTsplib(fixture("format-2.sop")).unusedKeys.empty());
}

TEST_CASE("a draw of mandatory sets grows with its share") {
  const Problem problem(lineInstance(11, 0));
  const std::vector<int> few = drawMandatory(problem, 10, 1);
  const std::vector<int> more = drawMandatory(problem, 30, 1);
  CHECK(few.size() == 1);
  CHECK(more.size() == 3);
  CHECK(std::includes(more.begin(), more.end(), few.begin(), few.end()));
}

}  // namespace sopmv::testing
