#pragma once

#include "solve/run.hpp"
#include "values.hpp"

namespace sopmv::bindings {

/// A Snapshot of wasm/values.ts, in the instance's units; with its last step if `detailed`.
val snapshotValue(const Run& run, bool detailed);

/// The stagecoach DP's table for the route's order of sets; empty if it is too large to draw.
val layersValue(const Problem& problem, const Route& route);

}  // namespace sopmv::bindings
