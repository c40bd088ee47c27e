#include "search/team/timed_route.hpp"

namespace sopmv::team {
namespace {

// For a few dozen values, whole vectors are faster than WebAssembly's memmove. It may copy up to
// a vector too many, and `to` must not lie above `from` in the same array.
template <class Cell>
void copyCells(const Cell* from, Cell* to, int count) {
  for (int index = 0; index < count; index += Lanes<Cell>::kCount)
    Lanes<Cell>::store(to + index, Lanes<Cell>::load(from + index));
}

// Moves the cells from `first` to `last` up by one.
void shiftUp(Time* cells, int first, int last) {
  for (; last - first >= kLanes - 1; last -= kLanes)
    Lanes<Time>::store(cells + last - kLanes + 2, Lanes<Time>::load(cells + last - kLanes + 1));
  for (; last >= first; --last) cells[last + 1] = cells[last];
}

}  // namespace

void TimedRoute::assign(std::span<const int> nodes) {
  reserve(sizeOf(nodes) - 1);
  std::copy(nodes.begin(), nodes.end(), nodes_.begin());
  length_ = 0;
  for (int position = 0; position < end_; ++position) {
    measureArc(position);
    length_ += problem_->visit[nodes_[position]];
  }
  retime(0, end_ - 1);
}

void TimedRoute::copyFrom(const TimedRoute& other) {
  reserve(other.end_);
  length_ = other.length_;
  warp_ = other.warp_;
  copyCells(other.nodes_.data(), nodes_.data(), end_ + 1);
  copyCells(other.arcs(), arcs_.data(), end_);
  if (!problem_->hasWindows) return;
  copyCells(other.leaves(), leaves_.data(), end_ + 1);
  copyCells(other.latests(), latests_.data(), end_ + 1);
  copyCells(other.warpsSoFar_.data(), warpsSoFar_.data(), end_ + 1);
}

void TimedRoute::insert(int position, int node) {
  length_ += problem_->visit[node] - arcs_[position];
  reserve(end_ + 1);
  shiftUp(nodes_.data(), position + 1, end_ - 1);
  shiftUp(arcs_.data(), position + 1, end_ - 1);
  if (problem_->hasWindows) shiftUp(latests_.data(), position + 1, end_ - 1);
  nodes_[position + 1] = node;
  measureArc(position);
  measureArc(position + 1);
  retime(position, position + 1);
}

void TimedRoute::erase(int first, int last) {
  length_ -= arcs_[first - 1];
  for (int position = first; position < last; ++position)
    length_ -= arcs_[position] + problem_->visit[nodes_[position]];
  const int moved = end_ + 1 - last;
  copyCells(&nodes_[last], &nodes_[first], moved);
  copyCells(&arcs_[last], &arcs_[first], moved);
  if (problem_->hasWindows) copyCells(&latests_[last], &latests_[first], moved);
  end_ -= last - first;
  measureArc(first - 1);
  retime(first - 1, first - 1);
}

void TimedRoute::replace(int position, int node) {
  length_ += problem_->visit[node] - problem_->visit[nodes_[position]];
  length_ -= arcs_[position - 1] + arcs_[position];
  nodes_[position] = node;
  measureArc(position - 1);
  measureArc(position);
  retime(position - 1, position);
}

void TimedRoute::schedule() {
  if (problem_->hasWindows) return;
  timeForwards(0);
  timeBackwards(0, end_ - 1);
}

bool TimedRoute::consistent() const {
  TimedRoute fresh = *this;
  fresh.assign(nodes());
  const auto same = [&](const Time* a, const Time* b) { return std::equal(a, a + end_, b); };
  return length_ == fresh.length_ && warp_ == fresh.warp_ && same(arcs(), fresh.arcs()) &&
         (!problem_->hasWindows ||
          (same(leaves(), fresh.leaves()) && same(latests() + 1, fresh.latests() + 1)));
}

void TimedRoute::reserve(int end) {
  end_ = end;
  if (end + 1 + kLanes <= sizeOf(nodes_)) return;
  const int size = 2 * (end + kLanes);
  for (auto* cells : {&nodes_, &arcs_, &leaves_, &latests_}) cells->resize(size);
  warpsSoFar_.resize(size);
}

void TimedRoute::measureArc(int position) {
  arcs_[position] = unused() ? 0 : problem_->travel(nodes_[position], nodes_[position + 1]);
  length_ += arcs_[position];
}

void TimedRoute::retime(int first, int last) {
  if (problem_->hasWindows) {
    timeForwards(first);
    timeBackwards(first, last);
    warp_ = warpsSoFar_[end_];
  } else {
    warp_ = std::max<Length>(0, departure_ + length_ - deadline_);
  }
}

void TimedRoute::timeForwards(int position) {
  const Time* earliest = shift_->earliest.data();
  const Time* latest = shift_->latest.data();
  const Time* visit = problem_->visit.data();
  leaves_[0] = departure_;
  Time time = leaves_[position];
  Length warp = warpsSoFar_[position];
  for (const int end = end_; ++position < end;) {
    const int node = nodes_[position];
    const Time arrival = time + arcs_[position - 1];
    const Time inTime = std::min(arrival, latest[node]);
    warpsSoFar_[position] = warp += arrival - inTime;
    leaves_[position] = time = std::max(inTime, earliest[node]) + visit[node];
  }
  const Time arrival = time + arcs_[end_ - 1];
  leaves_[end_] = std::min(arrival, deadline_);
  warpsSoFar_[end_] = warp + arrival - leaves_[end_];
}

void TimedRoute::timeBackwards(int first, int last) {
  const Time* earliest = shift_->earliest.data();
  const Time* latest = shift_->latest.data();
  const Time* visit = problem_->visit.data();
  latests_[end_] = deadline_;
  Time time = latests_[last + 1];
  for (int position = last; position > 0; --position) {
    const int node = nodes_[position];
    const Time begin = std::max(time - (arcs_[position] + visit[node]), earliest[node]);
    time = std::min(begin, latest[node]);
    // Before the changed arcs, a time that stays the same leaves all earlier ones the same.
    if (time == latests_[position] && position <= first) return;
    latests_[position] = time;
  }
}

}  // namespace sopmv::team
