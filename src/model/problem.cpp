#include "model/problem.hpp"

#include <algorithm>

#include "model/input_error.hpp"
#include "model/numbering.hpp"
#include "model/validate.hpp"

namespace sopmv {
namespace {

constexpr int kOpenEndId = -1;
constexpr Length kLongestVisit = 10 * kMaxDistance;

Length atMost(Wide value, Length limit) {
  return static_cast<Length>(std::min<Wide>(value, limit));
}

struct WorkingWindow {
  WideInterval earliest;
  WideInterval latest;
  /// Working time cannot tell the end of a break from its beginning. A visit there that takes no
  /// time must still count as after the break, and so begins one unit later.
  bool afterBreak = false;
};

template <class Visit>
void forEachWorkingWindow(const Timetable& times, const Timetable::WindowList& list, Visit visit) {
  const Timetable::Frame& frame = times.frameOf(list);
  for (const auto& [earliest, latest] : list.windows) {
    WorkingWindow window{frame.workingTime(earliest), frame.workingTime(latest)};
    for (const auto& [from, to] : frame.breaks)
      window.afterBreak = window.afterBreak || (!list.takesTime && earliest.low == to.low);
    visit(window);
  }
}

}  // namespace

Length ShiftType::withBreaks(Length working) const {
  Length time = working;
  for (const auto& [at, length] : breaks) time += working > at ? length : 0;
  return time;
}

Length ShiftType::withoutBreaks(Length time) const {
  for (const auto& [at, length] : breaks) time -= std::clamp<Length>(time - at, 0, length);
  return time;
}

Problem::Problem(Instance instance) {
  if (const auto defect = findDefect(instance)) throw InputError(defect->cause);
  const std::vector<Shift> shifts = shiftsOf(instance);
  const std::vector<int> order =
      takeSets(instance, std::any_of(shifts.begin(), shifts.end(),
                                     [](const Shift& shift) { return !shift.endSetId; }));
  const std::vector<std::pair<int, int>> ends = markEnds(shifts);
  if (!instance.travelTimes.empty()) takeOtherMeasure(instance, order);
  std::vector<int> timed(nodeCount(), -1);
  for (const int node : nodes()) timed[node] = terminal(setOf(node)) ? -1 : order[node];
  timetable_ = std::make_shared<Timetable>(instance, shifts, timed);
  groupShifts(shifts, ends);
  const bool travelIsTime = !timetable_->hasVisits() && !timetable_->hasWindows();
  if (instance.preference == Preference::Travel ? !travelIsTime : shiftCount() > 1)
    preference_ = instance.preference;
  distances_ = std::make_shared<Distances>(DistanceRule(std::move(instance), order), scaleNeeds());
  scaleTimes();
}

std::vector<int> Problem::takeSets(const Instance& instance, bool withOpenEnd) {
  const IdTable places(instance.nodeIds);
  std::vector<std::pair<int, int>> sorted;  // Each set's id and index.
  sorted.reserve(instance.sets.size());
  for (const Set& set : instance.sets) sorted.emplace_back(set.id, sizeOf(sorted));
  if (!std::is_sorted(sorted.begin(), sorted.end())) std::sort(sorted.begin(), sorted.end());
  nodeById_.reserve(instance.nodeIds.size());

  std::vector<int> order;
  std::vector<double> profits;
  const auto addSet = [&](int id, double profit, bool isMandatory) {
    setIds_.push_back(id);
    profits.push_back(profit);
    mandatory_.push_back(static_cast<char>(isMandatory));
    firstNode_.push_back(nodeCount());
  };
  const auto addNode = [&](int id) {
    nodeIds_.push_back(id);
    setOf_.push_back(setCount() - 1);
  };
  for (const auto& entry : sorted) {
    const Set& set = instance.sets[entry.second];
    addSet(set.id, set.profit, set.mandatory);
    for (const int id : set.nodeIds) {
      nodeById_.add(id, nodeCount());
      addNode(id);
      order.push_back(places.find(id).value_or(0));
    }
  }
  if (withOpenEnd) {
    openEnd_ = nodeCount();
    addSet(kOpenEndId, 0, false);
    addNode(kOpenEndId);
  }
  firstNode_.push_back(nodeCount());
  profits_ = Profits(std::move(profits));
  return order;
}

void Problem::takeOtherMeasure(Instance& instance, const std::vector<int>& order) {
  if (instance.timeBudget) {
    instance.matrix.swap(instance.travelTimes);
    instance.speed = 60;  // Minutes an hour.
  }
  Instance other;
  other.metric = Metric::Explicit;
  other.matrix.swap(instance.travelTimes);
  otherMeasure_ = std::make_shared<DistanceRule>(std::move(other), order);
}

std::vector<std::pair<int, int>> Problem::markEnds(const std::vector<Shift>& shifts) {
  // The open end's set comes last, out of the order of the ids.
  const auto last = setIds_.end() - (openEnd_ < 0 ? 0 : 1);
  const auto mark = [&](std::optional<int> id, unsigned char role) {
    const auto set = static_cast<int>((id ? std::lower_bound(setIds_.begin(), last, *id) : last) -
                                      setIds_.begin());
    terminalProfit_ += terminal(set) ? 0 : profit(set);
    ends_[set] |= role;
    mandatory_[set] = 0;
    return set;
  };
  ends_.resize(setCount());
  std::vector<std::pair<int, int>> ends(shifts.size());
  for (int shift = 0; shift < sizeOf(shifts); ++shift)
    ends[shift] = {mark(shifts[shift].startSetId, kStarts), mark(shifts[shift].endSetId, kEnds)};
  return ends;
}

void Problem::groupShifts(const std::vector<Shift>& shifts,
                          const std::vector<std::pair<int, int>>& ends) {
  Numbering numbering;
  for (int shift = 0; shift < sizeOf(shifts); ++shift) {
    const auto [start, end] = ends[shift];
    const int column = timetable_->columnOf(shift);
    typeOf_.push_back(numbering.numberOf({1.0 * start, 1.0 * end, 1.0 * column}));
    if (typeOf_.back() == sizeOf(types_))
      types_.push_back({start, end, 0, {}, {}, column, shifts[shift].budget});
    types_[typeOf_.back()].shifts.push_back(shift);
  }
}

ScaleNeeds Problem::scaleNeeds() const {
  const Timetable& times = *timetable_;
  const Ticks& ticks = times.ticks();
  ScaleNeeds needs;
  for (const ShiftType& type : types_)
    needs.budget =
        std::max(needs.budget, ticks.lengthOf(times.frame(type.column).budget.high) * (1 + 1e-12));
  for (const int node : nodes()) {
    if (startsShift(setOf(node))) needs.starts.push_back(node);
  }

  const IndexRange visited = times.hasVisits() ? nodes() : IndexRange{};
  for (const int node : visited) {
    const double visit = ticks.lengthOf(times.visit(node).high);
    needs.idle += visit;
    needs.longestStop = std::max(needs.longestStop, visit);
  }
  double longestWait = 0;
  for (const Timetable::WindowList& list : times.lists()) {
    if (!list.windows.empty())
      longestWait = std::max(longestWait, ticks.lengthOf(list.windows.back().earliest.high));
  }
  needs.idle += longestWait;
  needs.longestStop = std::max(needs.longestStop, longestWait);
  // With no budget at all, the times must still serve to say what one would need.
  const double span = needs.budget > 0 ? needs.budget : needs.idle;
  needs.longestStop = std::min(span, needs.longestStop);

  Scale& scale = needs.least;
  const auto hold = [&](const WideInterval& time) {
    const auto coarse = [&] {
      return span * scale.factor() < 1e6 || needs.longestStop * scale.factor() < 1e4;
    };
    scale.refineWhile([&] { return coarse() && !ticks.scaled(time, scale).exact(); },
                      std::max(needs.longestStop, 1e-4 * span), kMaxDistance);
  };
  for (const int node : visited) hold(times.visit(node) / (halvesVisits() ? 2 : 1));
  for (const Timetable::WindowList& list : times.lists()) {
    forEachWorkingWindow(times, list, [&](const WorkingWindow& window) {
      // The unit that is added after a break has to be small.
      hold({window.earliest.low, window.earliest.high + (window.afterBreak ? 1 : 0)});
      if (window.latest.high < times.frameOf(list).budget.low) hold(window.latest);
    });
  }
  return needs;
}

void Problem::scaleTimes() {
  const Timetable& times = *timetable_;
  const auto scaled = [&](const WideInterval& ticks) {
    return times.ticks().scaled(ticks, lengthScale());
  };
  Wide wholeBudget = 0;
  for (ShiftType& type : types_) {
    const Timetable::Frame& frame = times.frame(type.column);
    const Wide budget = scaled(frame.workingTime(frame.budget)).low;
    wholeBudget = std::max(wholeBudget, budget);
    type.budget = atMost(budget, distances_->usefulBudget());
    budget_ = std::max(budget_, type.budget);
    for (const auto& [from, to] : frame.breaks) {
      type.breaks.push_back({atMost(scaled(frame.workingTime(from)).high, kMaxBudget),
                             atMost(scaled(to - from).high, kLongestVisit)});
    }
  }
  bool exact = true;
  const auto roundUp = [&](const WideInterval& time, Length limit) {
    if (time.high > limit && wholeBudget > limit / 2)
      throw InputError("the times are too long beside the distances; use a larger unit");
    exact = exact && time.exact();
    return atMost(time.high, limit);
  };

  for (const int node : times.hasVisits() ? nodes() : IndexRange{}) {
    visits_.push_back(halvesVisits() ? 2 * roundUp(scaled(times.visit(node) / 2), kLongestVisit)
                                     : roundUp(scaled(times.visit(node)), kLongestVisit));
    longestVisit_ = std::max(longestVisit_, visits_.back());
  }
  for (const Timetable::WindowList& list : times.lists()) {
    std::vector<TimeWindow>& own = windows_.emplace_back();
    forEachWorkingWindow(times, list, [&](const WorkingWindow& window) {
      const bool endless = window.latest.low >= WideInterval::kLargest;
      own.push_back({roundUp(scaled(window.earliest), kMaxBudget) + (window.afterBreak ? 1 : 0),
                     endless ? kNoDeadline : atMost(scaled(window.latest).low, kNoDeadline)});
      exact = exact && !window.afterBreak;
      if (own.back().earliest <= budget_)
        lastOpening_ = std::max(lastOpening_, own.back().earliest);
    });
  }
  slack_ = (setCount() + 1) * (distances_->excess() + (exact ? 0 : 2));
}

int Problem::mostWindows(int node) const {
  int most = 0;
  for (const int type : shiftTypes()) most = std::max(most, sizeOf(windows(node, type)));
  return most;
}

std::vector<int> Problem::mandatorySets() const {
  std::vector<int> found;
  for (const int set : sets()) {
    if (mandatory(set)) found.push_back(set);
  }
  return found;
}

Problem Problem::forOneVehicle(const std::vector<bool>& takenSets) const {
  Problem own = *this;
  own.types_.front().shifts = own.typeOf_ = {0};
  own.preference_ = Preference::Time;
  for (const int set : sets()) {
    if (takenSets[set]) own.mandatory_[set] = 0;
  }
  return own;
}

Problem Problem::ofIntegers(Instance instance, const std::vector<Length>& matrix, Length budget) {
  instance.points.resize(instance.nodeIds.size());
  Problem problem(std::move(instance));
  problem.distances_ =
      std::make_shared<Distances>(Distances::ofIntegers(matrix, problem.nodeCount()));
  problem.types_.front().budget = problem.budget_ = budget;
  return problem;
}

}  // namespace sopmv
