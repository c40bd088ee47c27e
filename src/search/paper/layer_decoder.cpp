#include "search/paper/layer_decoder.hpp"

#include <algorithm>
#include <limits>

namespace sopmv::paper {
namespace {

constexpr Length kNever = std::numeric_limits<Length>::max() / 4;

}  // namespace

LayerDecoder::LayerDecoder(const Problem& problem)
    : problem_(&problem), distance_(problem), layers_(problem.setCount()) {
  const std::vector<Ends> cases = endCases(problem);
  cases_ = sizeOf(cases);
  labels_.assign(problem.nodeCount() * cases.size(), kNever);
  wayBack_ = trialLabels_ = labels_;
  Length direct = kNever;
  for (int index = 0; index < cases_; ++index) {
    for (const int node : problem.nodes()) {
      Length& wayBack = wayBack_[node * cases_ + index];
      for (const int finish : cases[index].finishes)
        wayBack = std::min(wayBack, distance_(node, finish));
    }
    for (const int start : cases[index].starts) {
      labels_[start * cases_ + index] = 0;
      direct = std::min(direct, wayBack_[start * cases_ + index]);
    }
  }
  stages_.push_back({0, {0, sizeOf(problem.mandatorySets()), problem.terminalProfit(), direct}});
}

Decoding LayerDecoder::decode(const std::vector<int>& order, int firstChanged) {
  trialChangesChain_ = firstChanged < sizeOf(stages_);
  if (!trialChangesChain_) return stages_.back().decoding;

  trial_.clear();
  trialFrom_ = firstChanged;
  Stage stage = stages_[firstChanged];
  int previousSet = firstChanged > 0 ? order[firstChanged - 1] : problem_->startSet();
  bool onAcceptedChain = true;
  for (int position = firstChanged; position < sizeOf(order); ++position) {
    const int set = order[position];
    Layer layer = layers_[set];
    const bool computed = !onAcceptedChain || layer.previousSet != previousSet;
    if (computed) {
      layer = computeLayer(previousSet, onAcceptedChain ? labels_ : trialLabels_, set);
      onAcceptedChain = equalsAccepted(set);
    }
    const Length minimum = stage.minimum + layer.rise;
    const bool fits = minimum + layer.wayBack <= problem_->budget();
    if (fits) {
      stage = {minimum,
               {position + 1, stage.decoding.missing - (problem_->mandatory(set) ? 1 : 0),
                stage.decoding.profit + problem_->profit(set), minimum + layer.wayBack}};
    }
    trial_.push_back({set, computed, layer, stage});
    if (!fits) break;
    previousSet = set;
  }
  return stage.decoding;
}

void LayerDecoder::accept() {
  if (!trialChangesChain_) return;
  for (; sizeOf(chain_) > trialFrom_; chain_.pop_back()) layers_[chain_.back()].previousSet = -1;
  stages_.resize(trialFrom_ + 1);
  for (const Step& step : trial_) {
    chain_.push_back(step.set);
    layers_[step.set] = step.layer;
    if (step.stage.decoding.served == sizeOf(stages_)) stages_.push_back(step.stage);
    if (!step.computed) continue;
    for (const int label : labelsOf(step.set)) labels_[label] = trialLabels_[label];
  }
}

LayerDecoder::Layer LayerDecoder::computeLayer(int previousSet,
                                               const std::vector<Length>& previousLabels, int set) {
  const IndexRange previousNodes = problem_->nodesOf(previousSet);
  Length minimum = kNever;
  Length wholeTour = kNever;
  for (int index = 0; index < cases_; ++index) {
    for (const int node : problem_->nodesOf(set)) {
      Length length = kNever;
      for (const int from : previousNodes) {
        length = std::min(length, previousLabels[from * cases_ + index] + distance_(from, node));
      }
      trialLabels_[node * cases_ + index] = length;
      minimum = std::min(minimum, length);
      wholeTour = std::min(wholeTour, length + wayBack_[node * cases_ + index]);
    }
  }
  for (const int label : labelsOf(set)) trialLabels_[label] -= minimum;
  return {previousSet, minimum, wholeTour - minimum};
}

bool LayerDecoder::equalsAccepted(int set) const {
  const IndexRange range = labelsOf(set);
  return layers_[set].previousSet >= 0 &&
         std::equal(labels_.begin() + range.first, labels_.begin() + range.last,
                    trialLabels_.begin() + range.first);
}

IndexRange LayerDecoder::labelsOf(int set) const {
  const IndexRange nodes = problem_->nodesOf(set);
  return {nodes.first * cases_, nodes.last * cases_};
}

}  // namespace sopmv::paper
