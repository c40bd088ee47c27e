#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include "search/distance_cache.hpp"
#include "search/paper/decoding.hpp"
#include "search/stagecoach.hpp"

namespace sopmv::testing {

/// The paper's decoding as it describes it: every layer, from the left, every time.
class PlainDecoder {
 public:
  explicit PlainDecoder(const Problem& problem)
      : problem_(&problem),
        distance_(problem),
        cases_(endCases(problem)),
        labels_(cases_.size(), std::vector<Length>(problem.nodeCount())),
        mandatoryCount_(sizeOf(problem.mandatorySets())) {}

  paper::Decoding decode(const std::vector<int>& order, int /*firstChanged*/) {
    paper::Decoding decoding{0, mandatoryCount_, problem_->terminalProfit(), kNever};
    for (size_t index = 0; index < cases_.size(); ++index) {
      decoding.length = std::min(decoding.length, wholeTour(index, cases_[index].starts));
    }
    for (const int set : order) {
      Length length = kNever;
      for (size_t index = 0; index < cases_.size(); ++index) {
        const IndexRange previous = decoding.served == 0
                                        ? cases_[index].starts
                                        : problem_->nodesOf(order[decoding.served - 1]);
        for (const int node : problem_->nodesOf(set))
          labels_[index][node] = shortestTo(index, previous, node);
        length = std::min(length, wholeTour(index, problem_->nodesOf(set)));
      }
      if (length > problem_->budget()) break;
      decoding = {decoding.served + 1, decoding.missing - (problem_->mandatory(set) ? 1 : 0),
                  decoding.profit + problem_->profit(set), length};
    }
    return decoding;
  }

  void accept() {}

 private:
  static constexpr Length kNever = std::numeric_limits<Length>::max();

  Length shortestTo(size_t index, IndexRange layer, int node) const {
    Length length = kNever;
    for (const int from : layer)
      length = std::min(length, labels_[index][from] + distance_(from, node));
    return length;
  }

  Length wholeTour(size_t index, IndexRange layer) const {
    Length length = kNever;
    for (const int finish : cases_[index].finishes)
      length = std::min(length, shortestTo(index, layer, finish));
    return length;
  }

  const Problem* problem_;
  DistanceCache distance_;
  std::vector<Ends> cases_;
  std::vector<std::vector<Length>> labels_;
  int mandatoryCount_;
};

}  // namespace sopmv::testing
