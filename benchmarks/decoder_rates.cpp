// decoder_rates FILE prints how many times as fast the paper's annealing walks with the decoder
// that reuses layers as with the plain one.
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
  return kIterations / taken.count();
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 2) return 2;
  const sopmv::Problem problem(sopmv::readTsplib(sopmv::testing::readFile(arguments[1])).instance);
  const double plain = iterationsPerSecond<sopmv::testing::PlainDecoder>(problem);
  std::printf("%.2f\n", iterationsPerSecond<sopmv::paper::LayerDecoder>(problem) / plain);
}
