#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

namespace sopmv::testing {

inline std::filesystem::path projectPath(const std::string& relative) {
  return std::filesystem::path(SOPMV_ROOT) / relative;
}

/// The public benchmark files, which are not part of the repository.
inline std::filesystem::path sharedPath(const std::string& relative) {
  const char* chosen = std::getenv("SOPMV_SHARED");
  return projectPath(chosen != nullptr && *chosen != 0 ? chosen : "benchmarks") / relative;
}

inline std::string readFile(const std::filesystem::path& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

}  // namespace sopmv::testing
