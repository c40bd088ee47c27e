#pragma once

#include <emscripten/val.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <exception>
#include <initializer_list>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "model/input_error.hpp"

namespace sopmv::bindings {

using emscripten::val;

inline val object(std::initializer_list<std::pair<const char*, val>> fields) {
  val result = val::object();
  for (const auto& [key, value] : fields) result.set(key, value);
  return result;
}

inline val text(std::string_view view) { return val(std::string(view)); }

inline bool present(const val& value) { return !value.isUndefined() && !value.isNull(); }

/// The core's limits keep its integers within what a double holds exactly.
inline val number(std::int64_t value) { return val(static_cast<double>(value)); }

inline std::int64_t whole(const val& given, const std::string& what) {
  const double value = given.isNumber() ? given.as<double>() : 0.5;
  if (std::abs(value) > 0x1p53 || value != std::floor(value))
    throw InputError(what + " must be a whole number of at most 15 digits");
  return static_cast<std::int64_t>(value);
}

/// A copy: a view of the heap would be detached when the heap grows.
template <class Number>
val typedArray(const std::vector<Number>& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data())).call<val>("slice");
}

/// Embind would convert a long string letter by letter.
inline val bytesValue(std::string_view bytes) {
  const auto* const first =
      static_cast<const std::uint8_t*>(static_cast<const void*>(bytes.data()));
  return val(emscripten::typed_memory_view(bytes.size(), first)).call<val>("slice");
}

inline std::string toBytes(const val& bytes) {
  std::string copy(bytes["length"].as<size_t>(), '\0');
  auto* const first = static_cast<std::uint8_t*>(static_cast<void*>(copy.data()));
  val(emscripten::typed_memory_view(copy.size(), first)).call<void>("set", bytes);
  return copy;
}

/// Each is followed by a line break.
inline std::vector<std::string> toNames(const val& value) {
  const std::string lines = toBytes(value);
  std::vector<std::string> names(std::count(lines.begin(), lines.end(), '\n'));
  size_t begin = 0;
  for (std::string& name : names) {
    const size_t end = lines.find('\n', begin);
    if (end > begin) name.assign(lines, begin, end - begin);
    begin = end + 1;
  }
  return names;
}

inline val namesValue(const std::vector<std::string>& names) {
  std::string lines;
  for (const std::string& name : names) lines.append(name).push_back('\n');
  return bytesValue(lines);
}

/// Up to this many numbers cross faster one by one than through a typed array.
inline constexpr size_t kFewNumbers = 4;

template <class Number>
val array(const std::vector<Number>& numbers) {
  if (numbers.size() <= kFewNumbers) {
    val list = val::array();
    for (size_t index = 0; index < numbers.size(); ++index) list.set(index, val(numbers[index]));
    return list;
  }
  return val::global("Array").call<val>("from", typedArray(numbers));
}

template <class Number>
std::vector<Number> numbers(const val& list) {
  return emscripten::convertJSArrayToNumberVector<Number>(list);
}

/// `{value}`, or `{fault, message}`: a C++ exception would reach JavaScript without its message.
template <class Work>
val guarded(Work work) {
  const auto failure = [](const char* fault, const std::string& message) {
    return object({{"fault", val(fault)}, {"message", val(message)}});
  };
  try {
    return object({{"value", work()}});
  } catch (const InputError& error) {
    return failure("input", error.what());
  } catch (const std::bad_alloc&) {
    return failure("internal", "out of memory");
  } catch (const std::exception& error) {
    return failure("internal", error.what());
  }
}

}  // namespace sopmv::bindings
