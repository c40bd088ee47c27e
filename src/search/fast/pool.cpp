#include "search/fast/pool.hpp"

#include <algorithm>

namespace sopmv::fast {

void Pool::admit(const Member& newcomer, double apart) {
  const Problem& problem = *problem_;
  std::vector<int> setAfter(problem.setCount(), -1);
  for (int stop = 1; stop < sizeOf(newcomer.route); ++stop) {
    setAfter[problem.setOf(newcomer.route[stop - 1])] = problem.setOf(newcomer.route[stop]);
  }
  const auto isTwin = [&](const Member& member) {
    int differing = 0;
    for (int stop = 1; stop < sizeOf(member.route); ++stop) {
      const int from = problem.setOf(member.route[stop - 1]);
      const int to = problem.setOf(member.route[stop]);
      differing += setAfter[from] != to && setAfter[to] != from ? 1 : 0;
    }
    return differing <= apart * (sizeOf(member.route) - 1);
  };
  const auto rank = std::find_if(members_.begin(), members_.end(), [&](const Member& member) {
    return newcomer.quality.betterThan(member.quality);
  });
  if (std::any_of(members_.begin(), rank, isTwin)) return;
  const auto worse = members_.insert(rank, newcomer) + 1;
  members_.erase(std::remove_if(worse, members_.end(), isTwin), members_.end());
}

void Pool::keepBest(int count) {
  if (count < size()) members_.resize(count);
}

}  // namespace sopmv::fast
