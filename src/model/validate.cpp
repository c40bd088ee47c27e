#include "model/validate.hpp"

#include <algorithm>
#include <cmath>

#include "model/id_table.hpp"
#include "model/index_range.hpp"
#include "model/shifts.hpp"

namespace sopmv {
namespace {

using Part = Defect::Part;
using std::to_string;

// Keeps even a Manhattan distance within kMaxDistance.
constexpr Length kMaxCoordinate = kMaxDistance / 4;

// False for NaN too.
bool within(double value, std::int64_t limit) {
  return value >= 0 && value <= static_cast<double>(limit);
}

std::optional<Defect> findSizeDefect(const Instance& instance) {
  const size_t count = instance.nodeIds.size();
  const bool hasMatrix = instance.metric == Metric::Explicit;
  const size_t limit = hasMatrix ? kMaxMatrixNodes : kMaxNodes;
  if (count == 0 || count > limit) {
    return Defect{Part::Whole, 0, "an instance needs 1 to " + to_string(limit) + " nodes"};
  }
  if (instance.points.size() != count && !(hasMatrix && instance.points.empty())) {
    return Defect{Part::Whole, 0, "every node needs coordinates"};
  }
  if (!instance.nodeNames.empty() && instance.nodeNames.size() != count)
    return Defect{Part::Whole, 0, "the names do not match the nodes"};
  if (instance.matrix.size() != (hasMatrix ? count * count : 0)) {
    return Defect{Part::Whole, 0, "the distance matrix does not match the nodes"};
  }
  return std::nullopt;
}

std::optional<Defect> findNodeDefect(const Instance& instance) {
  const int count = sizeOf(instance.nodeIds);
  const auto usable = [](double value) { return std::abs(value) <= double{kMaxCoordinate}; };
  IdTable seen;
  seen.reserve(count);
  for (int index = 0; index < count; ++index) {
    const auto node = [&] { return "node " + to_string(instance.nodeIds[index]); };
    if (!seen.add(instance.nodeIds[index], index)) {
      return Defect{Part::Node, index, node() + " is listed twice; give each node its own id"};
    }
    if (!instance.points.empty() &&
        !(usable(instance.points[index].x) && usable(instance.points[index].y))) {
      return Defect{
          Part::Node, index,
          node() + " has a coordinate beyond " + to_string(kMaxCoordinate) + "; use a larger unit"};
    }
    if (surfaceOf(instance) == Surface::Globe && instance.metric != Metric::Geo &&
        (std::abs(instance.points[index].y) > 90 || std::abs(instance.points[index].x) > 360)) {
      return Defect{Part::Node, index,
                    node() + " is off the globe; are its latitude and longitude swapped?"};
    }
  }
  return std::nullopt;
}

// A cell beyond the budget may be of any size, since no tour uses it.
std::optional<Defect> findMatrixDefect(const Instance& instance) {
  const size_t count = instance.nodeIds.size();
  const double budget =
      longestBudget(instance) * (instance.timeBudget ? instance.speed.value_or(60) / 60 : 1);
  for (size_t cell = 0; cell < instance.matrix.size(); ++cell) {
    const double length = instance.matrix[cell];
    if (within(length, kMaxDistance) || length > budget || cell % (count + 1) == 0) continue;
    return Defect{Part::Whole, 0,
                  "the distance from node " + to_string(instance.nodeIds[cell / count]) +
                      " to node " + to_string(instance.nodeIds[cell % count]) +
                      " must be from 0 to " + to_string(kMaxDistance) +
                      ", or else beyond the budget or missing"};
  }
  return std::nullopt;
}

std::optional<Defect> findTravelTimeDefect(const Instance& instance) {
  const std::vector<double>& times = instance.travelTimes;
  if (times.empty()) return std::nullopt;
  if (times.size() != instance.matrix.size() || !instance.speed)
    return Defect{Part::Whole, 0, "travel times need a matrix of the same size, and a speed"};
  for (size_t cell = 0; cell < times.size(); ++cell) {
    const double length = instance.matrix[cell];
    if (length == kMissingArc ? times[cell] == kMissingArc
                              : within(times[cell], kMaxDistance) && within(length, kMaxDistance))
      continue;
    const size_t count = instance.nodeIds.size();
    return Defect{Part::Whole, 0,
                  "the way from node " + to_string(instance.nodeIds[cell / count]) + " to node " +
                      to_string(instance.nodeIds[cell % count]) +
                      " needs both a length and a time from 0 to " + to_string(kMaxDistance) +
                      ", or neither"};
  }
  return std::nullopt;
}

std::optional<Defect> findSetDefect(const Instance& instance) {
  IdTable seen;
  seen.reserve(instance.sets.size());
  for (int index = 0; index < sizeOf(instance.sets); ++index) {
    const Set& set = instance.sets[index];
    const auto name = [&] { return "set " + to_string(set.id); };
    if (!seen.add(set.id, index))
      return Defect{Part::Set, index, name() + " is listed twice; give each set its own id"};
    if (set.nodeIds.empty())
      return Defect{Part::Set, index, name() + " has no nodes; give it one or remove it"};
    if (set.centre &&
        !(std::abs(set.centre->x) + std::abs(set.centre->y) <= 2.0 * kMaxCoordinate)) {
      return Defect{Part::Set, index,
                    "the centre of " + name() + " is too far out; use a larger unit"};
    }
    if (!within(set.profit, kMaxProfit)) {
      return Defect{Part::Set, index,
                    "the profit of " + name() + " must be from 0 to " + to_string(kMaxProfit)};
    }
  }
  if (!seen.find(instance.startSetId)) {
    return Defect{Part::StartSet, 0,
                  "there is no set " + to_string(instance.startSetId) +
                      " to start from; name the depot's set in START_SET"};
  }
  if (!seen.find(instance.endSetId)) {
    return Defect{Part::EndSet, 0,
                  "there is no set " + to_string(instance.endSetId) + " to end in"};
  }
  return std::nullopt;
}

std::optional<Defect> findMembershipDefect(const Instance& instance) {
  const IdTable places(instance.nodeIds);
  std::vector<const Set*> owners(instance.nodeIds.size());
  for (int index = 0; index < sizeOf(instance.sets); ++index) {
    const Set& set = instance.sets[index];
    for (const int id : set.nodeIds) {
      const std::optional<int> place = places.find(id);
      if (place && owners[*place] == nullptr) {
        owners[*place] = &set;
        continue;
      }
      const std::string trouble =
          place ? "is already in set " + to_string(owners[*place]->id) : "does not exist";
      return Defect{Part::Set, index,
                    "set " + to_string(set.id) + " lists node " + to_string(id) + ", which " +
                        trouble + "; remove it here"};
    }
  }
  for (int index = 0; index < sizeOf(instance.nodeIds); ++index) {
    const int id = instance.nodeIds[index];
    if (owners[index] == nullptr) {
      return Defect{Part::Node, index, "node " + to_string(id) + " is in no set; add it to one"};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Defect> findDefect(const Instance& instance) {
  if (!within(instance.budget, kMaxBudget)) {
    return Defect{Part::Whole, 0, "the budget must be from 0 to " + to_string(kMaxBudget)};
  }
  for (const auto find :
       {findSizeDefect, findNodeDefect, findSetDefect, findMembershipDefect, findShiftDefect,
        findTimeDefect, findMatrixDefect, findTravelTimeDefect}) {
    if (auto defect = find(instance)) return defect;
  }
  return std::nullopt;
}

}  // namespace sopmv
