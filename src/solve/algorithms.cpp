#include "solve/algorithms.hpp"

#include <algorithm>
#include <array>

#include "model/input_error.hpp"
#include "search/paper/parameters.hpp"

namespace sopmv {
namespace {

template <int kSeconds>
double fixedSeconds(const Problem& /*problem*/) {
  return kSeconds;
}

// These fold into a single tour's distances.
constexpr unsigned kSingleTour = kMissingArcs | kVisitTimes | kOpenEnd;
constexpr unsigned kTeams = kSingleTour | kSeveralVehicles | kTimeWindows | kPreferredTravel;

constexpr std::array<AlgorithmInfo, 5> kAlgorithms{{
    {Algorithm::Fast, "fast", "Fast annealing", fixedSeconds<5>, kTeams, HighsUse::None},
    {Algorithm::PaperSa, "paper-sa", "The paper's annealing", paper::timeLimit, kSingleTour,
     HighsUse::None},
    {Algorithm::Exact, "exact", "Exact, with a proof", fixedSeconds<60>, kTeams,
     HighsUse::Relaxations},
    {Algorithm::Milp, "milp", "The paper's MILP", fixedSeconds<60>, kSingleTour, HighsUse::Whole},
    {Algorithm::TwoPhaseMilp, "two-phase-milp", "Two-phase MILP", fixedSeconds<60>, kSingleTour,
     HighsUse::Whole},
}};

struct FeatureInfo {
  Feature feature;
  std::string_view name;
  bool (*isIn)(const Problem&);
};

constexpr std::array<FeatureInfo, 6> kFeatures{{
    {kMissingArcs, "missing arcs",
     [](const Problem& problem) {
       return problem.distances().far() <= problem.distances().upperBound();
     }},
    {kVisitTimes, "visit times", [](const Problem& problem) { return problem.hasVisits(); }},
    {kOpenEnd, "routes that end anywhere",
     [](const Problem& problem) { return problem.openEnd() >= 0; }},
    {kSeveralVehicles, "several vehicles",
     [](const Problem& problem) { return problem.shiftCount() > 1; }},
    {kTimeWindows, "time windows or opening hours",
     [](const Problem& problem) { return problem.hasWindows(); }},
    {kPreferredTravel, "a preference for less travel beside visit times",
     [](const Problem& problem) { return problem.preference() == Preference::Travel; }},
}};

/// The first feature of the problem that the algorithm lacks, or null.
const FeatureInfo* lackedFeature(Algorithm algorithm, const Problem& problem) {
  for (const FeatureInfo& info : kFeatures) {
    if ((infoOf(algorithm).features & info.feature) == 0 && info.isIn(problem)) return &info;
  }
  return nullptr;
}

}  // namespace

std::span<const AlgorithmInfo> algorithms() { return kAlgorithms; }

const AlgorithmInfo& infoOf(Algorithm algorithm) {
  return *std::find_if(kAlgorithms.begin(), kAlgorithms.end(),
                       [&](const AlgorithmInfo& info) { return info.id == algorithm; });
}

Algorithm algorithmNamed(std::string_view name) {
  for (const AlgorithmInfo& info : kAlgorithms) {
    if (info.name == name) return info.id;
  }
  throw InputError("unknown algorithm \"" + std::string(name) + "\"");
}

bool handles(Algorithm algorithm, const Problem& problem) {
  return lackedFeature(algorithm, problem) == nullptr;
}

void refuseUnsupported(Algorithm algorithm, const Problem& problem) {
  const FeatureInfo* lacked = lackedFeature(algorithm, problem);
  if (lacked == nullptr) return;
  std::string others;
  for (const AlgorithmInfo& other : kAlgorithms) {
    if ((other.features & lacked->feature) != 0)
      others.append(others.empty() ? "; use " : " or ").append(other.name);
  }
  throw InputError("the algorithm " + std::string(infoOf(algorithm).name) + " does not handle " +
                   std::string(lacked->name) + others);
}

}  // namespace sopmv
