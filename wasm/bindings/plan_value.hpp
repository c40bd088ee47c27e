#pragma once

#include "model/reach.hpp"
#include "solve/best_and_bound.hpp"
#include "values.hpp"

// Conversions to and from the types in wasm/values.ts.
namespace sopmv::bindings {

GivenPlan toGivenPlan(const val& plan);

val toValue(const std::vector<LeftOut>& leftOut);
val toValue(const CheckedPlan& plan);
val toValue(const BestAndBound& known);

}  // namespace sopmv::bindings
