#include "solve/decode_order.hpp"

#include <algorithm>
#include <span>
#include <string>

#include "model/input_error.hpp"
#include "search/paper/layer_decoder.hpp"
#include "solve/algorithms.hpp"

namespace sopmv {
namespace {

std::vector<int> orderOf(const Problem& problem, const std::vector<int>& setIds) {
  std::vector<int> order;
  for (const int id : setIds) {
    int set = 0;
    while (set < problem.setCount() && problem.setId(set) != id) ++set;
    if (set == problem.setCount() || problem.terminal(set))
      throw InputError("the order has set " + std::to_string(id) + ", which is no set to visit");
    if (std::find(order.begin(), order.end(), set) != order.end())
      throw InputError("the order has set " + std::to_string(id) + " twice");
    order.push_back(set);
  }
  return order;
}

}  // namespace

DecodedOrder decodeOrder(const Problem& problem, const std::vector<int>& setIds) {
  refuseUnsupported(Algorithm::PaperSa, problem);
  const std::vector<int> order = orderOf(problem, setIds);
  const int served = paper::LayerDecoder(problem).decode(order, 0).served;
  const auto throughFirst = [&](int count) {
    return shortestRouteThrough(problem, std::span(order).first(count));
  };
  return {throughFirst(served), served < sizeOf(order) ? throughFirst(served + 1) : Route{}};
}

}  // namespace sopmv
