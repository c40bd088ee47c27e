// The same walk of the paper's annealing with the plain decoder and with the one that reuses
// layers.
#include <chrono>
#include <cstdio>

#include "io/tsplib.hpp"
#include "search/paper/annealing.hpp"
#include "support/files.hpp"
#include "support/plain_decoder.hpp"

namespace {

template <class Decoder>
double iterationsPerSecond(const sopmv::Problem& problem) {
  constexpr int kIterations = 2'000'000;
  sopmv::paper::Annealing<Decoder> annealing(problem, {}, 1);
  const auto start = std::chrono::steady_clock::now();
  for (int iteration = 0; iteration < kIterations; ++iteration) annealing.step(0);
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  const double rate = kIterations / taken.count();
  std::printf("%.0f iterations a second, profit %lld\n", rate,
              static_cast<long long>(annealing.bestQuality().profit));
  return rate;
}

}  // namespace

int main() {
  using sopmv::testing::readFile;
  using sopmv::testing::sharedPath;
  const sopmv::Problem problem(
      sopmv::readTsplib(readFile(sharedPath("data/sop/217vm1084_T60_p2.sop"))).instance);
  const double plain = iterationsPerSecond<sopmv::testing::PlainDecoder>(problem);
  std::printf("ratio %.1f\n", iterationsPerSecond<sopmv::paper::LayerDecoder>(problem) / plain);
}
