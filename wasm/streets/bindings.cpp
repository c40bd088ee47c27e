// The module of the streets. wasm/streets/module.d.ts describes it.
#include <emscripten/bind.h>

#include <memory>

#include "../bindings/values.hpp"
#include "streets/router.hpp"

namespace sopmv::bindings {
namespace {

using streets::Router;

std::vector<Point> toPositions(const val& pairs, double unit) {
  const std::vector<double> flat = numbers<double>(pairs);
  std::vector<Point> points(flat.size() / 2);
  for (size_t index = 0; index < points.size(); ++index)
    points[index] = {flat[2 * index] / unit, flat[2 * index + 1] / unit};
  return points;
}

streets::Elements toElements(const val& value) {
  return {numbers<int>(value["members"]), numbers<int>(value["ends"]), numbers<int>(value["tags"])};
}

streets::Extract toExtract(const val& value) {
  streets::Extract extract{toPositions(value["positions"], 1e7),
                           numbers<int>(value["nodeTags"]),
                           toElements(value["ways"]),
                           toElements(value["areas"]),
                           {}};
  const val tags = value["tags"];
  for (const int index : IndexRange{0, tags["length"].as<int>()}) {
    streets::Tags& own = extract.tags.emplace_back();
    const val entries = val::global("Object").call<val>("entries", tags[index]);
    for (const int entry : IndexRange{0, entries["length"].as<int>()})
      own.pairs.emplace_back(entries[entry][0].as<std::string>(),
                             entries[entry][1].as<std::string>());
  }
  return extract;
}

class RouterHandle {
 public:
  val start(const val& extract, const std::string& mode) {
    return guarded([&] {
      router_ = std::make_unique<Router>(toExtract(extract), streets::profileNamed(mode));
      return val::undefined();
    });
  }

  val setPlaces(const val& pairs) {
    return guarded([&] {
      places_.clear();
      std::vector<double> metres;
      for (const Point point : toPositions(pairs, 1)) {
        const Router::Place& place = places_.emplace_back(router_->snap(point));
        metres.push_back(place ? place->metresAway : kMissingArc);
      }
      return typedArray(metres);
    });
  }

  val legs(int place, bool isInward) {
    return guarded([&] {
      const auto direction = isInward ? Router::Direction::Inward : Router::Direction::Outward;
      std::vector<double> kilometres;
      std::vector<double> minutes;
      for (const streets::Leg& leg : router_->legs(places_.at(place), places_, direction)) {
        kilometres.push_back(leg.kilometres);
        if (router_->isTimed()) minutes.push_back(leg.minutes);
      }
      return object({{"kilometres", typedArray(kilometres)}, {"minutes", typedArray(minutes)}});
    });
  }

  val path(const val& ends) {
    return guarded([&] {
      const std::vector<Point> points = toPositions(ends, 1);
      std::vector<double> line;
      for (const auto [x, y] :
           router_->path(router_->snap(points.at(0)), router_->snap(points.at(1))))
        line.insert(line.end(), {x, y});
      return typedArray(line);
    });
  }

 private:
  std::unique_ptr<Router> router_;
  std::vector<Router::Place> places_;
};

val routingKeys() {
  val keys = val::array();
  for (const std::string_view key : streets::routingKeys()) keys.call<void>("push", text(key));
  return keys;
}

}  // namespace

EMSCRIPTEN_BINDINGS(streets) {
  emscripten::function("routingKeys", &routingKeys);
  emscripten::constant("farthestMetres", streets::Snapper::kFarthestMetres);
  emscripten::class_<RouterHandle>("Router")
      .constructor<>()
      .function("start", &RouterHandle::start)
      .function("setPlaces", &RouterHandle::setPlaces)
      .function("legs", &RouterHandle::legs)
      .function("path", &RouterHandle::path);
}

}  // namespace sopmv::bindings
