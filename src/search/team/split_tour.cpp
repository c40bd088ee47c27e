#include "search/team/split_tour.hpp"

#include <algorithm>

namespace sopmv::team {
namespace {

// Routes that share the stops evenly all have room for others, which is worth this much more
// length.
constexpr double kToleratedLength = 1.15;

struct Pieces {
  std::vector<int> ends;  // After each piece's last stop.
  Length longest = 0;
  Length total = 0;
};

class Splitter {
 public:
  Splitter(const Problem& problem, const Route& tour) : stops_(sizeOf(tour) - 2) {
    for (int stop = 1; stop <= stops_; ++stop) {
      along_.push_back(stop == 1 ? 0
                                 : along_.back() + problem.distance(tour[stop - 1], tour[stop]));
      there_.push_back(problem.distance(tour.front(), tour[stop]));
      back_.push_back(problem.distance(tour[stop], tour.back()));
    }
  }

  /// At most this many pieces, of which the longest is about as short as can be.
  Pieces evenly(int count) const {
    Pieces best = within(lengthOf(0, stops_));
    for (Length tooShort = 0; best.longest - tooShort > 1 + best.longest / 1000;) {
      const Length limit = (tooShort + best.longest) / 2;
      const Pieces pieces = within(limit);
      if (pieces.longest <= limit && sizeOf(pieces.ends) <= count)
        best = pieces;
      else
        tooShort = limit;
    }
    return best;
  }

 private:
  Length lengthOf(int first, int end) const {
    return there_[first] + along_[end - 1] - along_[first] + back_[end - 1];
  }

  /// Each piece goes as far as the limit allows, and has at least one stop.
  Pieces within(Length limit) const {
    Pieces pieces;
    for (int first = 0; first < stops_; first = pieces.ends.back()) {
      int end = first + 1;
      for (int last = first; last < stops_ && along_[last] - along_[first] <= limit; ++last)
        end = lengthOf(first, last + 1) <= limit ? last + 1 : end;
      pieces.ends.push_back(end);
      pieces.longest = std::max(pieces.longest, lengthOf(first, end));
      pieces.total += lengthOf(first, end);
      if (pieces.longest > limit) break;
    }
    return pieces;
  }

  int stops_;
  std::vector<Length> along_;  // From the first stop.
  std::vector<Length> there_;
  std::vector<Length> back_;
};

}  // namespace

Plan splitTour(const Problem& problem, const Route& tour) {
  if (sizeOf(tour) <= 2) return planOf(tour);
  const Splitter splitter(problem, tour);
  Pieces chosen;
  double tolerated = -1;  // Known once some pieces fit.
  for (int count = 1; count <= problem.shiftCount(); ++count) {
    Pieces pieces = splitter.evenly(count);
    const auto total = static_cast<double>(pieces.total);
    if (tolerated >= 0 && total > tolerated) break;
    if (tolerated < 0 && pieces.longest <= problem.budget()) tolerated = kToleratedLength * total;
    chosen = std::move(pieces);
  }

  Plan plan;
  int first = 0;
  for (const int end : chosen.ends) {
    Route& route = plan.emplace_back(ShiftRoute{{tour.front()}}).nodes;
    route.insert(route.end(), tour.begin() + 1 + first, tour.begin() + 1 + end);
    route.push_back(tour.back());
    first = end;
  }
  return plan;
}

}  // namespace sopmv::team
