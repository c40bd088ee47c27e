#pragma once

#include <stdexcept>
#include <string>

namespace sopmv {

/// A fault in what the user gave us. Any other exception is a fault of ours.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
  InputError(int line, const std::string& cause)
      : std::runtime_error("line " + std::to_string(line) + ": " + cause) {}
};

}  // namespace sopmv
