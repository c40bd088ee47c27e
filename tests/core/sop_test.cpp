#include "io/tsplib.hpp"

#include "generate/random_instance.hpp"
#include "model/input_error.hpp"
#include "model/random.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/small_instances.hpp"
#include "support/texts.hpp"

namespace sopmv::testing {
namespace {

Instance readSop(const std::string& text) { return readTsplib(text).instance; }

std::string sample() { return readFile(projectPath("tests/fixtures/format-1.sop")); }

std::string errorAfter(const std::string& from, const std::string& to) {
  return errorOf(replaced(sample(), from, to));
}

}  // namespace

TEST_CASE("a file of format 1 opens whole") {
  const Instance instance = readSop(sample());
  CHECK(instance.name == "format-1");
  CHECK(instance.budget == 30);
  CHECK(instance.endSetId == 3);
  CHECK(instance.points[2] == Point{6.5, 8});
  CHECK(instance.sets[1] == Set{1, "Café", 12, false, {2, 3}, Point{4.75, 6}});
  CHECK(instance.sets[2] == Set{2, "Old harbour", 7, true, {4}, std::nullopt});
  CHECK(writeSop(instance) == sample());
}

TEST_CASE("a file reads the same however it was saved") {
  const Instance expected = readSop(sample());
  const std::string latin1 = replaced(sample(), "é", "\xE9");
  std::string utf16 = "\xFF\xFE";
  for (const char byte : latin1) utf16 += {byte, '\0'};
  for (const std::string& text :
       {"\xEF\xBB\xBF" + sample(), latin1, utf16, replaced(sample(), "\n", " \r\n\r\n"),
        replaced(sample(), "\n", "\r"), replaced(sample(), ": ", "\t:\t"), sample() + "EOF\nnotes",
        replaced(sample(), "TMAX: 30", "tmax:3e1"), replaced(sample(), "3 6.5", "3\xC2\xA0+6.5")}) {
    CAPTURE(text);
    CHECK(readSop(text) == expected);
  }
}

TEST_CASE("a bad file gets its line and cause") {
  CHECK(errorOf(" \n") == "the file is empty");
  CHECK(errorOf(std::string("\x89PNG\0\0", 6)).starts_with("this is not a text file"));
  CHECK(errorOf("<html>").starts_with("line 1: expected a line such as"));
  CHECK(errorAfter("TMAX: 30", "TMAX: -3") ==
        "line 6: the budget TMAX must be 0 or more, not \"-3\"");
  CHECK(errorAfter("DIMENSION: 5\n", "") ==
        "line 25: the file ends without DIMENSION, which gives the number of nodes");
  CHECK(errorAfter("TYPE: TSP", "TMAX: 1") == "line 6: TMAX was already given on line 2; keep one");
  CHECK(errorAfter("FORMAT: 1", "FORMAT: 5").starts_with("line 4: a newer sopmv wrote this file"));
  CHECK(errorAfter("DIMENSION: 5", "DIMENSION: 6") ==
        "line 19: NODE_COORD_SECTION ends after 5 nodes, but the header calls for 6; is the file "
        "cut short?");
  CHECK(errorAfter("DIMENSION: 5", "DIMENSION: 1e9")
            .starts_with("line 5: DIMENSION must be at most"));
  CHECK(errorAfter("6.5", "NaN") == "line 17: x must be a number, not \"NaN\"");
  CHECK(errorAfter("6.5", "6,5") == "line 17: x must be a number without a comma, not \"6,5\"");
  CHECK(errorAfter("6.5", "1e200").starts_with("line 17: node 3 has a coordinate beyond"));
  CHECK(errorAfter("3 6.5", "2 6.5") ==
        "line 17: node 2 is listed twice; give each node its own id");
  CHECK(errorAfter("2 7 4", "2 7 4 3") ==
        "line 23: set 2 lists node 3, which is already in set 1; remove it here");
  CHECK(errorAfter("2 7 4", "2 7 4 9") ==
        "line 23: set 2 lists node 9, which does not exist; remove it here");
  CHECK(errorAfter("2 7 4", "2 7") == "line 23: set 2 has no nodes; give it one or remove it");
  CHECK(errorAfter("1 12 2 3", "1 12 2") == "line 17: node 3 is in no set; add it to one");
  CHECK(errorAfter("Y_SETS: 2", "Y_SETS: 8") == "line 10: there is no set 8");
  CHECK(errorAfter("Y_SETS", "Y_SET") ==
        "line 10: unknown key MANDATORY_SET; did you mean MANDATORY_SETS?");
  CHECK(errorAfter("END_SET: 3", "END_SET: 8") == "line 8: there is no set 8 to end in");
}

TEST_CASE("a damaged file is read or refused, and nothing else") {
  Random random(1);
  int refused = 0;
  for (int round = 0; round < 2000; ++round) {
    std::string text = writeSop(smallInstance(round));
    text[random.below(sizeOf(text))] = static_cast<char>(random.below(256));
    if (random.chance(0.3)) text.resize(random.below(sizeOf(text)));
    refused += errorOf(text) == "no error" ? 0 : 1;
  }
  CHECK(refused > 1000);
}

TEST_CASE("what is written reads back the same") {
  for (int seed = 0; seed < 300; ++seed) {
    Instance instance = smallInstance(seed);
    for (Point& point : instance.points) point.x /= 3;
    for (Set& set : instance.sets) set.profit /= 7;
    CAPTURE(seed);
    CHECK(readSop(writeSop(instance)) == instance);
  }
  const Instance generated = randomInstance({});
  CHECK(readSop(writeSop(generated)) == generated);
}

TEST_CASE("a line break in a name cannot add a header line") {
  Instance instance = lineInstance(1, 10);
  instance.sets[1].name = "Zoo\nMANDATORY_SETS: 1";
  CHECK(!readSop(writeSop(instance)).sets[1].mandatory);
}

TEST_CASE("every public .sop file reads and round-trips") {
  if (!exists(sharedPath("data/sop")) || !exists(sharedPath("data/sop-start-end"))) {
    WARN("skipped: the public benchmark files are absent");
    return;
  }
  int count = 0;
  for (const char* folder : {"data/sop", "data/sop-start-end"}) {
    for (const auto& file : std::filesystem::directory_iterator(sharedPath(folder))) {
      CAPTURE(file.path());
      const Instance instance = readSop(readFile(file.path()));
      CHECK(readSop(writeSop(instance)) == instance);
      ++count;
    }
  }
  CHECK(count == 932);
}

}  // namespace sopmv::testing
