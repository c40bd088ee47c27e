#pragma once

#include "model/instance.hpp"

namespace sopmv::paper {

/// What a permutation of the sets amounts to.
struct Decoding {
  int served = 0;   // Sets from the left that fit, with the way back.
  int missing = 0;  // Mandatory sets not among them.
  Profit profit = 0;
  Length length = 0;
  bool operator==(const Decoding&) const = default;
};

}  // namespace sopmv::paper
