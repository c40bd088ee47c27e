#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "model/random.hpp"
#include "support/catch.hpp"
#include "support/drawn_map.hpp"

namespace sopmv::testing {
namespace {

using Metres = std::vector<int>;
using streets::Router;

constexpr int kDirect = 400;
constexpr int kAround = 800;

/// From a to e, by a street of 200 m between b and d that each test tags, or else around it.
DrawnMap shortcutWith(const std::string& tags) {
  DrawnMap map({
      "abcde",
      " | | ",
      " f-g ",
  });
  map.way("abfgde").way("bcd", tags);
  return map;
}

}  // namespace

TEST_CASE("each traveller keeps to the ways that are open to them") {
  const auto [tags, expected] = GENERATE(table<std::string, Metres>({
      {"highway=residential", {kDirect, kDirect, kDirect}},
      {"highway=footway", {kDirect, kAround, kAround}},
      {"highway=steps", {kDirect, kAround, kAround}},
      {"highway=footway bicycle=yes", {kDirect, kDirect, kAround}},
      {"highway=cycleway", {kAround, kDirect, kAround}},
      {"highway=cycleway foot=designated", {kDirect, kDirect, kAround}},
      {"highway=motorway", {kAround, kAround, kDirect}},
      {"highway=trunk motorroad=yes", {kAround, kAround, kDirect}},
      {"highway=path sac_scale=alpine_hiking", {kAround, kAround, kAround}},
      {"highway=construction foot=yes", {kAround, kAround, kAround}},
      {"route=ferry foot=yes bicycle=yes motorcar=yes", {kAround, kAround, kAround}},
      {"highway=residential access=private", {kAround, kAround, kAround}},
      {"highway=residential access=destination", {kDirect, kDirect, kDirect}},
      {"highway=residential access=no foot=yes", {kDirect, kAround, kAround}},
      {"highway=residential access=yes foot=no", {kAround, kDirect, kDirect}},
      {"highway=residential vehicle=no", {kDirect, kAround, kAround}},
      {"highway=residential vehicle=no bicycle=yes", {kDirect, kDirect, kAround}},
      {"highway=residential motor_vehicle=no motorcar=yes", {kDirect, kDirect, kDirect}},
      {"highway=residential motor_vehicle=agricultural;forestry", {kDirect, kDirect, kAround}},
      {"highway=residential access=delivery;destination", {kDirect, kDirect, kDirect}},
      {"highway=motorway access=yes", {kAround, kAround, kDirect}},
      {"highway=footway access=yes", {kDirect, kAround, kAround}},
  }));
  INFO(tags);
  CHECK(shortcutWith(tags).byMode('a', 'e') == expected);
}

TEST_CASE("a one-way street binds cars and cyclists, unless it says otherwise, but not walkers") {
  const auto [tags, against] = GENERATE(table<std::string, Metres>({
      {"oneway=yes", {kDirect, kAround, kAround}},
      {"junction=roundabout", {kDirect, kAround, kAround}},
      {"junction=roundabout oneway=no", {kDirect, kDirect, kDirect}},
      {"oneway=yes oneway:bicycle=no", {kDirect, kDirect, kAround}},
      {"oneway=yes cycleway=opposite_lane", {kDirect, kDirect, kAround}},
      {"oneway:bicycle=yes", {kDirect, kAround, kDirect}},
      {"oneway:foot=yes", {kAround, kDirect, kDirect}},
  }));
  INFO(tags);
  const DrawnMap map = shortcutWith("highway=residential " + tags);
  CHECK(map.byMode('a', 'e') == Metres{kDirect, kDirect, kDirect});
  CHECK(map.byMode('e', 'a') == against);
}

TEST_CASE("a one-way street may run against its nodes, or change its direction") {
  const DrawnMap reversed = shortcutWith("highway=residential oneway=-1");
  CHECK(reversed.metres("drive", 'a', 'e') == kAround);
  CHECK(reversed.metres("drive", 'e', 'a') == kDirect);
  const DrawnMap changing = shortcutWith("highway=residential oneway=reversible");
  CHECK(changing.metres("drive", 'a', 'e') == kAround);
  CHECK(changing.metres("drive", 'e', 'a') == kAround);
}

TEST_CASE("gates pass, and barriers block those whom they are meant for") {
  const auto [tags, expected] = GENERATE(table<std::string, Metres>({
      {"barrier=gate", {kDirect, kDirect, kDirect}},
      {"barrier=lift_gate", {kDirect, kDirect, kDirect}},
      {"barrier=kerb", {kDirect, kDirect, kDirect}},
      {"barrier=gate locked=yes", {kAround, kAround, kAround}},
      {"barrier=gate access=private", {kAround, kAround, kAround}},
      {"barrier=gate access=private foot=yes", {kDirect, kAround, kAround}},
      {"barrier=bollard", {kDirect, kDirect, kAround}},
      {"barrier=bollard motor_vehicle=yes", {kDirect, kDirect, kDirect}},
      {"barrier=stile", {kDirect, kAround, kAround}},
      {"barrier=fence", {kAround, kAround, kAround}},
  }));
  INFO(tags);
  CHECK(shortcutWith("highway=residential").node('c', tags).byMode('a', 'e') == expected);
}

TEST_CASE("a barrier where two ways meet parts them, and each still leads up to it") {
  DrawnMap map({
      "a1b2c",
      "d---e",
  });
  map.way("badec").way("bc").node('b', "barrier=wall");
  CHECK(map.metres("walk", '1', '2') == 800);
}

TEST_CASE("a place is not joined to an island, a tunnel or a motorway") {
  DrawnMap map({
      "a------------b",
      "|            |",
      "|  c-1-d     |",
      "e------------f",
  });
  map.way("abfea");
  const std::string mode = GENERATE("walk", "drive");
  const auto metresAway = [&] {
    const Router::Place place =
        Router(map.extract(), streets::profileNamed(mode)).snap(map.at('1'));
    return place ? std::lround(place->metresAway) : -1;
  };
  SECTION("but to an ordinary street") {
    map.way("ecd");
    CHECK(metresAway() == 0);
    return;
  }
  SECTION("an island") { map.way("cd"); }
  SECTION("a yard behind a locked gate") { map.way("ecd").node('c', "barrier=gate locked=yes"); }
  SECTION("a street that cannot be left") {
    map.way("ecd", "highway=service oneway=yes oneway:foot=yes");
  }
  SECTION("a tunnel") { map.way("ecdf", "highway=primary tunnel=yes"); }
  SECTION("a motorway") { map.way("ecdf", "highway=motorway foot=yes"); }
  CHECK(metresAway() == 100);
}

TEST_CASE("a tunnel is still a way through") {
  CHECK(shortcutWith("highway=primary tunnel=yes").metres("walk", 'a', 'e') == kDirect);
}

TEST_CASE("two towns that only a ferry joins each keep their own places") {
  DrawnMap map({"a-1--b~~c-2-3-d"});
  map.way("ab").way("cd").way("bc", "route=ferry");
  CHECK(map.metres("walk", '1', '2') == -1);
  CHECK(map.metres("walk", '2', '3') == 200);
}

TEST_CASE("a place is not joined to a street that is over a kilometre away") {
  DrawnMap map({"a--b        1 2"});
  map.way("ab");
  CHECK(map.metres("walk", 'a', '1') == 300);
  CHECK(map.metres("walk", 'a', '2') == -1);
}

TEST_CASE("a square is crossed, but not through what stands on it") {
  DrawnMap map({
      "ab---c ",
      " |jk | ",
      " |ml | ",
      " e---df",
  });
  map.way("ab").way("df");
  SECTION("a ring that is no area is walked around") {
    CHECK(map.way("bcdeb", "highway=pedestrian").metres("walk", 'a', 'f') == 900);
  }
  SECTION("an area") {
    CHECK(map.way("bcdeb", "highway=pedestrian area=yes").metres("walk", 'a', 'f') == 700);
  }
  SECTION("a multipolygon of several ways") {
    CHECK(map.multipolygon({"bcd", "bed"}, "highway=pedestrian").metres("walk", 'a', 'f') == 700);
  }
  SECTION("with a building on it") {
    map.multipolygon({"bcdeb", "jklmj"}, "highway=pedestrian");
    CHECK(map.metres("walk", 'a', 'f') == 900);
  }
  SECTION("with a bend") {
    map.way("bcdlkb", "highway=pedestrian area=yes").way("be");
    // From b to d the line would leave the square between k and l.
    CHECK(map.metres("walk", 'a', 'f') > 700);
  }
  SECTION("one that the extract has clipped") {
    CHECK(map.way("bcd?b", "highway=pedestrian area=yes").metres("walk", 'a', 'f') == 900);
  }
}

TEST_CASE("a way that the extract has clipped is used as far as it goes, and is not bridged") {
  DrawnMap map({
      "abc de",
      "f----g",
  });
  map.way("?abc??de?").way("afge");
  CHECK(map.metres("walk", 'c', 'd') == 1000);
}

TEST_CASE("two places on one segment go straight to each other, unless it is one-way") {
  DrawnMap map({
      "a1-2b",
      "d---c",
  });
  map.way("ab", "highway=residential oneway=yes").way("bcda");
  CHECK(map.byMode('1', '2') == Metres{200, 200, 200});
  CHECK(map.byMode('2', '1') == Metres{200, 800, 800});
  CHECK(map.byMode('1', '1') == Metres{0, 0, 0});
}

TEST_CASE("a car takes the quickest way, and its length comes out too") {
  DrawnMap map({
      "a---------b",
      "c---------d",
  });
  map.way("ab", "highway=living_street");
  SECTION("on a fast road") {
    const streets::Leg leg = map.way("acdb", "highway=primary maxspeed=60").leg("drive", 'a', 'b');
    CHECK(leg.kilometres == 1.2);
    CHECK(leg.minutes == 1.22);
  }
  SECTION("with a limit in miles") {
    CHECK(map.way("acdb", "highway=primary maxspeed=30mph").leg("drive", 'a', 'b').minutes == 1.51);
  }
  SECTION("but not under a low limit") {
    CHECK(map.way("acdb", "highway=primary maxspeed=10").metres("drive", 'a', 'b') == 1000);
  }
}

TEST_CASE("on random maps, legs are those of Floyd and Warshall, and paths are as long") {
  constexpr int kSide = 5;
  constexpr int kCount = kSide * kSide;
  Random random(GENERATE(range(1, 40)));
  const auto letterOf = [](int node) { return static_cast<char>('a' + node); };
  std::vector<std::string> rows(kSide);
  for (int node = 0; node < kCount; ++node) rows[node / kSide] += letterOf(node);
  DrawnMap map(rows);

  // The ring around the edge keeps the map in one piece.
  std::vector<double> least(kCount * kCount, kMissingArc);
  const auto addWay = [&](const std::string& nodes, bool isOneway) {
    map.way(nodes, isOneway ? "highway=residential oneway=yes" : "highway=residential");
    for (size_t step = 1; step < nodes.size(); ++step) {
      const auto [from, to] = std::pair(nodes[step - 1], nodes[step]);
      const double metres = streets::metresBetween(map.at(from), map.at(to));
      least[(from - 'a') * kCount + to - 'a'] = metres;
      if (!isOneway) least[(to - 'a') * kCount + from - 'a'] = metres;
    }
  };
  addWay("abcdejotyxwvupkfa", random.below(2) == 0);
  for (const std::string street : {"fghij", "klmno", "pqrst", "bglqv", "chmrw", "dinsx"})
    addWay(street, random.below(2) == 0);
  for (int extra = 0; extra < 3; ++extra) {
    const int corner = kSide * random.below(kSide - 1) + random.below(kSide - 1);
    addWay({letterOf(corner), letterOf(corner + kSide + 1)}, random.below(2) == 0);
  }
  for (int via = 0; via < kCount; ++via) {
    least[via * (kCount + 1)] = 0;
    for (int cell = 0; cell < kCount * kCount; ++cell) {
      least[cell] = std::min(
          least[cell], least[cell / kCount * kCount + via] + least[via * kCount + cell % kCount]);
    }
  }

  Router router(map.extract(), streets::profileNamed("cycle"));
  std::vector<Router::Place> places(kCount);
  for (int node = 0; node < kCount; ++node) places[node] = router.snap(map.at(letterOf(node)));
  for (int from = 0; from < kCount; ++from) {
    const auto outward = router.legs(places[from], places, Router::Direction::Outward);
    const auto inward = router.legs(places[from], places, Router::Direction::Inward);
    for (int to = 0; to < kCount; ++to) {
      const std::vector<Point> path = router.path(places[from], places[to]);
      double drawn = 0;
      for (size_t step = 1; step < path.size(); ++step)
        drawn += streets::metresBetween(path[step - 1], path[step]);
      REQUIRE(std::abs(1000 * outward[to].kilometres - least[from * kCount + to]) < 1);
      REQUIRE(std::abs(1000 * inward[to].kilometres - least[to * kCount + from]) < 1);
      REQUIRE(std::abs(drawn - least[from * kCount + to]) < 1);
    }
  }
}

}  // namespace sopmv::testing
