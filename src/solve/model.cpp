// The public interface in sopmv/sopmv.hpp.
#include <sopmv/sopmv.hpp>

#include <algorithm>
#include <chrono>

#include "io/tsplib.hpp"
#include "model/input_error.hpp"
#include "model/validate.hpp"
#include "solve/run.hpp"

namespace sopmv {
namespace {

size_t placeOf(const Instance& instance, int nodeId) {
  const auto found = std::find(instance.nodeIds.begin(), instance.nodeIds.end(), nodeId);
  if (found == instance.nodeIds.end())
    throw InputError("there is no node " + std::to_string(nodeId));
  return found - instance.nodeIds.begin();
}

CheckedPlan checkRoutes(const Instance& instance, const std::vector<ShiftNodes>& routes) {
  GivenPlan given;
  for (const auto& [shift, nodeIds] : routes) given.push_back({nodeIds, shift});
  return checkGiven(Problem(instance), given);
}

}  // namespace

Model::Model(Instance instance) : instance_(std::make_shared<Instance>(std::move(instance))) {
  if (const auto defect = findDefect(*instance_)) throw InputError(defect->cause);
}

Model Model::read(std::string_view bytes, std::optional<double> budget) {
  TsplibFile file = readTsplib(bytes);
  if (!file.hasBudget && !budget) throw InputError("the file gives no budget; pass one to read");
  file.instance.budget = budget.value_or(file.instance.budget);
  return Model(std::move(file.instance));
}

Model Model::withBudget(double budget) const {
  Instance changed = *instance_;
  changed.budget = budget;
  return Model(std::move(changed));
}

Model Model::withMandatory(const std::vector<int>& setIds) const {
  Instance changed = *instance_;
  for (Set& set : changed.sets) set.mandatory = false;
  for (const int id : setIds) {
    const auto set = std::find_if(changed.sets.begin(), changed.sets.end(),
                                  [&](const Set& other) { return other.id == id; });
    if (set == changed.sets.end())
      throw InputError("there is no set " + std::to_string(id) + " to make mandatory");
    set->mandatory = true;
  }
  return Model(std::move(changed));
}

Model Model::withVehicles(int vehicles) const {
  Instance changed = *instance_;
  changed.vehicles = vehicles;
  return Model(std::move(changed));
}

Model Model::withVisit(int nodeId, double visitTime,
                       const std::vector<std::pair<double, double>>& windows) const {
  Instance changed = *instance_;
  const size_t count = changed.nodeIds.size();
  const size_t place = placeOf(changed, nodeId);
  changed.visitTimes.resize(count);
  changed.visitTimes[place] = visitTime;
  changed.windows.resize(count);
  changed.windows[place].clear();
  for (const auto& [earliest, latest] : windows)
    changed.windows[place].push_back({earliest, latest});
  if (!changed.hours.empty()) changed.hours[place].clear();
  if (!changed.weeklyHours.empty()) changed.weeklyHours[place].clear();
  if (!changed.beginTimes.empty()) changed.beginTimes[place].clear();
  if (!changed.weeklyBegins.empty()) changed.weeklyBegins[place].clear();
  return Model(std::move(changed));
}

Model Model::withDays(const std::string& date, int days) const {
  Instance changed = *instance_;
  changed.date = date;
  changed.days = days;
  return Model(std::move(changed));
}

Model Model::withShifts(const std::vector<ShiftOptions>& shifts) const {
  Instance changed = *instance_;
  changed.vehicles = 1;
  changed.shifts.clear();
  for (const auto& [name, date, start, end, endAnywhere, departure, budget, pause] : shifts) {
    changed.shifts.push_back(
        {name, date, start, end, endAnywhere, departure, budget, std::nullopt});
    if (pause) changed.shifts.back().breakTime = Interval{pause->first, pause->second};
  }
  return Model(std::move(changed));
}

Model Model::withBreak(double from, double to) const {
  Instance changed = *instance_;
  changed.breakTime = Interval{from, to};
  return Model(std::move(changed));
}

Model Model::withPins(int nodeId, const std::vector<std::string>& shifts) const {
  Instance changed = *instance_;
  changed.pins.resize(changed.nodeIds.size());
  changed.pins[placeOf(changed, nodeId)] = shifts;
  return Model(std::move(changed));
}

Model Model::withPreference(const std::string& preference) const {
  Instance changed = *instance_;
  changed.preference = preferenceNamed(preference);
  return Model(std::move(changed));
}

ShiftSolution Model::solveShifts(const SolveOptions& options) const {
  Settings settings;
  settings.algorithm = algorithmNamed(options.algorithm);
  settings.seconds = options.seconds;
  settings.iterations = options.iterations;
  settings.seed = options.seed;
  const auto start = std::chrono::steady_clock::now();
  Run run(Problem(*instance_), settings);
  while (!run.finished())
    run.advance(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(), 1);

  const Snapshot snapshot = run.snapshot();
  const CheckedPlan best = snapshot.best.value_or(CheckedPlan{});
  ShiftSolution solved{{statusName(snapshot.status), best.nodeIds, best.profit, best.length}, {}};
  for (const CheckedRoute& route : best.routes)
    solved.routes.emplace_back(route.shift, route.nodeIds);
  return solved;
}

TourReport Model::checkShifts(const std::vector<ShiftNodes>& routes) const {
  const CheckedPlan checked = checkRoutes(*instance_, routes);
  return {checked.fault, checked.profit, checked.length};
}

std::vector<ScheduledShift> Model::scheduleShifts(const std::vector<ShiftNodes>& routes) const {
  const std::vector<Shift> shifts = shiftsOf(*instance_);
  std::vector<ScheduledShift> scheduled;
  for (const CheckedRoute& checked : checkRoutes(*instance_, routes).routes) {
    ScheduledRoute route{checked.nodeIds, {}, checked.length, checked.duration};
    const int end = sizeOf(route.nodes) - (checked.endsWithVisit ? 0 : 1);
    for (int position = 1; position < end; ++position) {
      const StopTimes& times = checked.stops[position];
      route.stops.push_back({route.nodes[position], times.arrive, times.begin, times.leave});
    }
    const Shift shift = checked.shift > 0 ? shifts[checked.shift - 1] : Shift{};
    scheduled.push_back({checked.shift, shift.name, shift.day ? shift.day->text() : "",
                         checked.latestDeparture, std::move(route)});
  }
  return scheduled;
}

Solution Model::solve(const SolveOptions& options) const { return solveShifts(options).solution; }

TourReport Model::check(const std::vector<int>& nodeIds) const {
  return checkShifts({{0, nodeIds}});
}

std::vector<ScheduledRoute> Model::schedule(const std::vector<int>& nodeIds) const {
  std::vector<ScheduledRoute> routes;
  for (ScheduledShift& shift : scheduleShifts({{0, nodeIds}}))
    routes.push_back(std::move(shift.route));
  return routes;
}

}  // namespace sopmv
