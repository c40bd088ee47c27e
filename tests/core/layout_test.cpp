#include "model/layout.hpp"

#include <cmath>

#include "support/catch.hpp"
#include "support/small_instances.hpp"

namespace sopmv::testing {

TEST_CASE("a matrix without coordinates is still laid out") {
  Instance instance = lineInstance(2, 10);
  instance.metric = Metric::Explicit;
  instance.points.clear();
  instance.matrix = {0, 3, 4, 3, 0, 5, 4, 5, 0};

  SECTION("from its distances") {
    const Layout layout = layOut(instance);
    CHECK(layout.source == Layout::Source::Distances);
    for (size_t cell = 0; cell < 9; ++cell) {
      const Point a = layout.points[cell / 3];
      const Point b = layout.points[cell % 3];
      CHECK(std::abs(std::hypot(a.x - b.x, a.y - b.y) - instance.matrix[cell]) < 1e-9);
    }
  }
  SECTION("from the centres of its sets") {
    for (Set& set : instance.sets) set.centre = Point{1.0 * set.id, 2};
    const Layout layout = layOut(instance);
    CHECK(layout.source == Layout::Source::SetCentres);
    CHECK(layout.points[2] == Point{2, 2});
  }
}

}  // namespace sopmv::testing
