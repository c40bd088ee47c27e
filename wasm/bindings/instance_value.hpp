#pragma once

#include "model/instance.hpp"
#include "values.hpp"

// Conversions to and from the types in wasm/packed.ts.
namespace sopmv::bindings {

Instance toInstance(const val& value);
val toValue(const Instance& instance);
val toValue(const std::vector<Point>& points);

}  // namespace sopmv::bindings
