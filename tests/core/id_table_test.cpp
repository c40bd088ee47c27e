#include "model/id_table.hpp"

#include <map>

#include "model/random.hpp"
#include "support/catch.hpp"

namespace sopmv::testing {

TEST_CASE("a table of ids agrees with a map, however the ids are spaced") {
  const int spacing = GENERATE(1, -7, 1 << 20);
  Random random(1);
  IdTable table;
  std::map<int, int> expected;
  for (int index = 0; index < 2000; ++index) {
    const int id = spacing * random.below(2000);
    REQUIRE(table.add(id, index) == expected.try_emplace(id, index).second);
  }
  for (int step = 0; step < 2000; ++step) {
    const auto found = expected.find(spacing * step);
    REQUIRE(table.find(spacing * step).value_or(-1) ==
            (found == expected.end() ? -1 : found->second));
  }
}

}  // namespace sopmv::testing
