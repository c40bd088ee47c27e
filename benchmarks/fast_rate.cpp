// fast_rate FILE ITERATIONS prints the fast search's iterations a second. It also serves a
// profiler.
#include <chrono>
#include <cstdio>
#include <exception>

#include "io/tsplib.hpp"
#include "solve/run.hpp"
#include "support/files.hpp"

int main(int count, char** arguments) try {
  if (count != 3) return 2;
  const sopmv::Instance instance =
      sopmv::readTsplib(sopmv::testing::readFile(arguments[1])).instance;
  sopmv::Settings settings;
  settings.iterations = std::stoll(arguments[2]);
  const auto start = std::chrono::steady_clock::now();
  sopmv::Run run(sopmv::Problem(instance), settings);
  while (!run.finished()) run.advance(0, 1);
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::printf("%.0f\n", static_cast<double>(run.snapshot().iterations) / taken.count());
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
