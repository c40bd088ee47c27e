#include "snapshot_value.hpp"

#include <algorithm>
#include <array>

#include "plan_value.hpp"
#include "search/stagecoach.hpp"

namespace sopmv::bindings {
namespace {

// More would not be legible.
constexpr size_t kMaxLayerLabels = 400;

val lengthValue(const Problem& problem, Length length) { return val(problem.inBudgetUnit(length)); }

val setIdsValue(const Problem& problem, std::vector<int> sets) {
  for (int& set : sets) set = problem.setId(set);
  return array(sets);
}

val explanationValue(const Explanation& explanation) {
  val conflict = val::null();
  if (explanation.conflict)
    conflict = object({{"sets", array(explanation.conflict->setIds)},
                       {"needs", val(explanation.conflict->needs)}});
  if (explanation.conflict && explanation.conflict->shifts > 0)
    conflict.set("vehicles", explanation.conflict->shifts);
  if (explanation.conflict && explanation.conflict->closed) conflict.set("closed", true);
  return object({{"shortest", toValue(explanation.shortest)},
                 {"shortestNeeds", val(explanation.shortestNeeds)},
                 {"lowerBound", val(explanation.lowerBound)},
                 {"conflict", conflict}});
}

// The paper's annealing scores in profit, the fast search in length.
val stepValue(const Problem& problem, const StepReport& step) {
  constexpr std::array kKinds{"insert", "swap", "reverse", "start-swap", "ruin"};
  const double unit =
      step.kind == StepReport::Kind::RuinAndRecreate ? problem.lengthScale().factor() : 1;
  const Verdict& verdict = step.verdict;
  return object(
      {{"kind", val(kKinds.at(static_cast<size_t>(step.kind)))},
       {"before", toValue(checkPlan(problem, step.before))},
       {"candidate", toValue(checkPlan(problem, step.candidate))},
       {"gain", val(verdict.gain / unit)},
       {"temperature", val(verdict.temperature / unit)},
       {"probability", val(verdict.probability())},
       {"draw", verdict.draw ? val(*verdict.draw) : val::null()},
       {"accepted", val(verdict.accepted)},
       {"orderBefore", setIdsValue(problem, step.orderBefore)},
       {"order", setIdsValue(problem, step.order)},
       {"from", val(step.from)},
       {"to", val(step.to)},
       {"removedSets", setIdsValue(problem, step.removedSets)},
       {"layers",
        layersValue(problem, (verdict.accepted ? step.candidate : step.before).front().nodes)}});
}

}  // namespace

val layersValue(const Problem& problem, const Route& route) {
  size_t count = 0;
  for (const int node : route) count += problem.nodesOf(problem.setOf(node)).size();
  val labels = val::array();
  if (count > kMaxLayerLabels || !problem.singleTour()) return labels;
  const std::vector<Ends> cases = endCases(problem);
  const Ends& ends = cases[problem.closed() ? route.front() - cases.front().starts.first : 0];
  for (const LayerLabel& label : labelLayers(problem, ends, innerSets(problem, route))) {
    if (label.node == problem.openEnd()) break;
    labels.call<void>("push", object({{"node", val(problem.nodeId(label.node))},
                                      {"set", val(problem.setId(problem.setOf(label.node)))},
                                      {"previous", val(label.previous)},
                                      {"length", lengthValue(problem, label.length)}}));
  }
  return labels;
}

val snapshotValue(const Run& run, bool detailed) {
  const Problem& problem = run.problem();
  const Snapshot snapshot = run.snapshot();
  const auto step = detailed ? run.lastStep() : std::nullopt;
  val steered = val::array();
  if (snapshot.steered.temperature) steered.call<void>("push", text("temperature"));
  if (snapshot.steered.penalty) steered.call<void>("push", text("penalty"));
  const val walk =
      object({{"explanation",
               snapshot.explanation ? explanationValue(*snapshot.explanation) : val::null()},
              {"search", text(snapshot.search)},
              {"proving", val(snapshot.proving)},
              {"current", toValue(snapshot.current)},
              {"step", step ? stepValue(problem, *step) : val::null()},
              {"temperature", val(snapshot.temperature)},
              {"worse", number(snapshot.tally.worse)},
              {"worseAccepted", number(snapshot.tally.worseAccepted)},
              {"progress", val(snapshot.progress)},
              {"secondsToBest", val(snapshot.secondsToBest)},
              {"iterations", number(snapshot.iterations)},
              {"movesToBest", number(snapshot.movesToBest)},
              {"movesMissingSets", number(snapshot.movesMissingSets)},
              {"steered", steered}});
  return val::global("Object").call<val>("assign", toValue(snapshot), walk);
}

}  // namespace sopmv::bindings
