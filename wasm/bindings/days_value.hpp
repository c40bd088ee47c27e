#pragma once

#include "model/instance.hpp"
#include "values.hpp"

// An instance's days, shifts, weekly hours and pins, to and from the types in wasm/packed.ts.
namespace sopmv::bindings {

void readDays(const val& value, Instance& instance);
void writeDays(const Instance& instance, val& value);

}  // namespace sopmv::bindings
