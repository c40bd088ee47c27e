#pragma once

#include "solve/best_and_bound.hpp"
#include "values.hpp"

// Conversions to the types in wasm/values.ts.
namespace sopmv::bindings {

val toValue(const CheckedPlan& plan);
val toValue(const BestAndBound& known);

}  // namespace sopmv::bindings
