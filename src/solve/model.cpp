// The public interface in sopmv/sopmv.hpp.
#include <sopmv/sopmv.hpp>

#include <algorithm>
#include <chrono>

#include "io/tsplib.hpp"
#include "model/input_error.hpp"
#include "model/validate.hpp"
#include "solve/run.hpp"

namespace sopmv {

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
  const size_t place =
      std::find(changed.nodeIds.begin(), changed.nodeIds.end(), nodeId) - changed.nodeIds.begin();
  if (place == count) throw InputError("there is no node " + std::to_string(nodeId));
  changed.visitTimes.resize(count);
  changed.visitTimes[place] = visitTime;
  changed.windows.resize(count);
  changed.windows[place].clear();
  for (const auto& [earliest, latest] : windows)
    changed.windows[place].push_back({earliest, latest});
  if (!changed.hours.empty()) changed.hours[place].clear();
  return Model(std::move(changed));
}

Solution Model::solve(const SolveOptions& options) const {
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
  return {statusName(snapshot.status), best.nodeIds, best.profit, best.length};
}

TourReport Model::check(const std::vector<int>& nodeIds) const {
  const CheckedPlan checked = checkNodes(Problem(*instance_), nodeIds);
  return {checked.fault, checked.profit, checked.length};
}

std::vector<ScheduledRoute> Model::schedule(const std::vector<int>& nodeIds) const {
  std::vector<ScheduledRoute> routes;
  for (const CheckedRoute& checked : checkNodes(Problem(*instance_), nodeIds).routes) {
    ScheduledRoute& route =
        routes.emplace_back(ScheduledRoute{checked.nodeIds, {}, checked.length, checked.duration});
    const int end = sizeOf(route.nodes) - (checked.endsWithVisit ? 0 : 1);
    for (int position = 1; position < end; ++position) {
      const StopTimes& times = checked.stops[position];
      route.stops.push_back({route.nodes[position], times.arrive, times.begin, times.leave});
    }
  }
  return routes;
}

}  // namespace sopmv
