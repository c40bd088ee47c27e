#pragma once

#include <algorithm>
#include <bit>

#include "search/team/timed_route.hpp"

// The insertion test, for one candidate or for a vector of them. Vectors only ever rule candidates
// out, and the scalar form decides on the rest, so all builds make the same choices.
namespace sopmv::team {

using Times = Lanes<Time>::Vector;
typedef float Costs __attribute__((vector_size(16)));

inline Times load(const Time* cells) { return Lanes<Time>::load(cells); }
inline Costs load(const float* cells) { return Lanes<float>::load(cells); }
inline Times splat(Time time) { return Lanes<Time>::splat(time); }
inline Times gather(const Time* row, const int* nodes) {
  return Times{row[nodes[0]], row[nodes[1]], row[nodes[2]], row[nodes[3]]};
}

inline Time lesser(Time a, Time b) { return std::min(a, b); }
inline Times lesser(Times a, Times b) { return Lanes<Time>::min(a, b); }
inline Time greater(Time a, Time b) { return std::max(a, b); }
inline Times greater(Times a, Times b) {
#if defined(__wasm_simd128__)
  return Times(wasm_i32x4_max(v128_t(a), v128_t(b)));
#else
  return a > b ? a : b;
#endif
}
inline float asCost(Time time) { return static_cast<float>(time); }
inline Costs asCost(Times times) { return __builtin_convertvector(times, Costs); }

/// A bit for each lane where a comparison holds.
inline unsigned lanesOf(Times holds) {
#if defined(__wasm_simd128__)
  return wasm_i32x4_bitmask(v128_t(holds));
#elif defined(__SSE2__)
  return _mm_movemask_ps(__m128(holds));
#else
  return (holds[0] & 1) | (holds[1] & 2) | (holds[2] & 4) | (holds[3] & 8);
#endif
}

/// Calls `tryIndex` for the indices of a range, but for those that `promising` rules out. That
/// takes the first index of a vector, and gives the lanes to try.
template <class Filter, class Try>
[[gnu::always_inline]] inline void scan(IndexRange range, Filter promising, Try tryIndex) {
  if constexpr (kUseLanes) {
    for (int first = range.first; first < range.last; first += kLanes) {
      for (unsigned lanes = promising(first); lanes != 0; lanes &= lanes - 1) {
        const int index = first + std::countr_zero(lanes);
        if (index < range.last) tryIndex(index);
      }
    }
  } else {
    for (const int index : range) tryIndex(index);
  }
}

/// A visit between two stops, or one for each lane.
template <class T>
struct Detour {
  T leave;  // The stop before.
  T travelIn;
  T earliest;
  T latest;
  T visit;
  T travelOut;
  T latestAfter;

  T length() const { return travelIn + visit + travelOut; }
  T warp() const {
    const T arrival = leave + travelIn;
    const T inTime = lesser(arrival, latest);
    const T arrivalAfter = greater(inTime, earliest) + visit + travelOut;
    return arrival - inTime + greater(arrivalAfter - latestAfter, T{});
  }
  /// In place of a stretch with this length and warp.
  auto cost(T oldLength, T oldWarp, float warpPrice) const {
    return asCost(length() - oldLength) + warpPrice * asCost(warp() - oldWarp);
  }
};

/// The cost of filling a gap with one node or another.
class GapCosts {
 public:
  GapCosts(const PartProblem& problem, const Gap& gap, float warpPrice)
      : gap_(gap),
        warpPrice_(warpPrice),
        in_(problem.from(gap.from)),
        out_(problem.into(gap.to)),
        earliest_(gap.shift->earliest.data()),
        latest_(gap.shift->latest.data()),
        visit_(problem.visit.data()) {}

  Detour<Time> detour(int node) const {
    return {gap_.leave,   in_[node],  earliest_[node], latest_[node],
            visit_[node], out_[node], gap_.latest};
  }
  float of(int node) const { return detour(node).cost(gap_.length, gap_.warp, warpPrice_); }
  Costs ofVector(int first) const {
    const Detour<Times> detours{
        splat(gap_.leave),    load(in_ + first),  load(earliest_ + first), load(latest_ + first),
        load(visit_ + first), load(out_ + first), splat(gap_.latest)};
    return detours.cost(splat(gap_.length), splat(gap_.warp), warpPrice_);
  }

 private:
  Gap gap_;
  float warpPrice_;
  const Time* in_;
  const Time* out_;
  const Time* earliest_;
  const Time* latest_;
  const Time* visit_;
};

}  // namespace sopmv::team
