#pragma once

#include <string>

#include "io/tsplib.hpp"
#include "model/input_error.hpp"

namespace sopmv::testing {

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

inline std::string errorOf(const std::string& text) {
  try {
    readTsplib(text);
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace sopmv::testing
