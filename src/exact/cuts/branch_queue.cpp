#include "exact/cuts/branch_queue.hpp"

#include <algorithm>

namespace sopmv::exact {
namespace {

constexpr int kBranchesPerDive = 30;

bool hasWorseBound(const Branch& a, const Branch& b) { return a.bound > b.bound; }

size_t bytesOf(const Branch& branch) {
  return sizeof(Branch) + branch.restrictions.capacity() * sizeof(Restriction);
}

}  // namespace

void BranchQueue::push(Branch branch) {
  bytes_ += bytesOf(branch);
  stack_.push_back(std::move(branch));
  if (bytes_ > maxBytes_ || ++pushedInDive_ < kBranchesPerDive) return;
  for (Branch& waiting : stack_) {
    heap_.push_back(std::move(waiting));
    std::push_heap(heap_.begin(), heap_.end(), hasWorseBound);
  }
  stack_.clear();
  pushedInDive_ = 0;
}

std::optional<Branch> BranchQueue::pop(double cutoff) {
  while (!stack_.empty() || !heap_.empty()) {
    std::vector<Branch>& source = stack_.empty() ? heap_ : stack_;
    if (stack_.empty()) std::pop_heap(heap_.begin(), heap_.end(), hasWorseBound);
    Branch branch = std::move(source.back());
    source.pop_back();
    bytes_ -= bytesOf(branch);
    if (branch.bound <= cutoff) return branch;
  }
  return std::nullopt;
}

double BranchQueue::leastBound() const {
  double least = heap_.empty() ? kInfinity : heap_.front().bound;
  for (const Branch& branch : stack_) least = std::min(least, branch.bound);
  return least;
}

}  // namespace sopmv::exact
