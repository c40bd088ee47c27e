#include "io/fields.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <optional>

#include "model/input_error.hpp"

namespace sopmv {
namespace {

// The length of the white space at the front. Text copied from a web page has no-break spaces;
// old DOS editors end a file with Ctrl-Z.
size_t spaceAtFront(std::string_view text) {
  if (text.starts_with("\xC2\xA0")) return 2;
  const char first = text.empty() ? 'x' : text.front();
  return first == ' ' || first == '\t' || first == '\f' || first == '\v' || first == '\x1A' ? 1 : 0;
}

[[noreturn]] void refuse(Field field, std::string_view what, const std::string& rule) {
  throw InputError(field.line,
                   std::string(what) + " must be " + rule + ", not " + quote(field.text));
}

// Up to 15 digits and a point: the digits and the power of ten are both exact, so their quotient is
// rounded correctly. Such numbers are the bulk of a matrix, and strtod is slow in WebAssembly.
std::optional<double> parsePlain(std::string_view text) {
  const bool negative = text.starts_with('-');
  std::int64_t digits = 0;
  int count = 0;
  double divisor = 0;  // Until the point.
  for (const char letter : text.substr(negative ? 1 : 0)) {
    if (letter == '.' && divisor == 0) {
      divisor = 1;
    } else if (letter >= '0' && letter <= '9' && ++count <= 15) {
      digits = 10 * digits + (letter - '0');
      divisor *= 10;
    } else {
      return std::nullopt;
    }
  }
  if (count == 0) return std::nullopt;
  return static_cast<double>(negative ? -digits : digits) / std::max(1.0, divisor);
}

}  // namespace

std::string_view trim(std::string_view text) {
  while (const size_t space = spaceAtFront(text)) text.remove_prefix(space);
  while (!text.empty()) {
    const size_t space =
        text.ends_with("\xC2\xA0") ? 2 : spaceAtFront(text.substr(text.size() - 1));
    if (space == 0) break;
    text.remove_suffix(space);
  }
  return text;
}

std::vector<Field> splitLines(std::string_view text) {
  std::vector<Field> lines;
  for (int number = 1; !text.empty(); ++number) {
    size_t end = 0;
    while (end < text.size() && text[end] != '\n' && text[end] != '\r') ++end;
    if (const auto line = trim(text.substr(0, end)); !line.empty()) lines.push_back({line, number});
    text.remove_prefix(end);
    text.remove_prefix(std::min<size_t>(text.size(), text.starts_with("\r\n") ? 2 : 1));
  }
  return lines;
}

std::string_view takeWord(std::string_view& text, std::string_view alsoAt) {
  const auto gapAt = [&](size_t at) -> size_t {
    // Digits are the bulk of a matrix.
    if (text[at] >= '0' && text[at] <= '9') return 0;
    return alsoAt.find(text[at]) == std::string_view::npos ? spaceAtFront(text.substr(at)) : 1;
  };
  size_t begin = 0;
  while (begin < text.size() && gapAt(begin) > 0) begin += gapAt(begin);
  size_t end = begin;
  while (end < text.size() && gapAt(end) == 0) ++end;
  const std::string_view word = text.substr(begin, end - begin);
  text.remove_prefix(end);
  return word;
}

std::vector<Field> splitWords(Field field, std::string_view alsoAt) {
  std::vector<Field> words;
  words.reserve(4);  // Most lines have no more, and growing would cost more than splitting.
  for (auto word = takeWord(field.text, alsoAt); !word.empty(); word = takeWord(field.text, alsoAt))
    words.push_back({word, field.line});
  return words;
}

std::string upperCase(std::string_view text) {
  std::string upper(text);
  for (char& letter : upper) {
    if (letter >= 'a' && letter <= 'z') letter = static_cast<char>(letter - 'a' + 'A');
  }
  return upper;
}

std::string quote(std::string_view text) {
  size_t end = std::min<size_t>(text.size(), 40);
  const auto insideCharacter = [&] {
    return (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80;
  };
  while (end < text.size() && end > 0 && insideCharacter()) --end;
  std::string shown(text.substr(0, end));
  // Control characters would act on the terminal that prints the message.
  std::replace_if(
      shown.begin(), shown.end(), [](unsigned char byte) { return byte < ' '; }, ' ');
  return '"' + shown + (end < text.size() ? "…\"" : "\"");
}

double parseNumber(Field field, std::string_view what) {
  if (const std::optional<double> plain = parsePlain(field.text)) return *plain;
  const std::string text(field.text);
  char* stop = nullptr;
  const double value = std::strtod(text.c_str(), &stop);
  if (text.empty() || *stop != '\0' ||
      text.find_first_not_of("0123456789+-.eE") != std::string::npos || !std::isfinite(value)) {
    refuse(field, what,
           text.find(',') == std::string::npos ? "a number" : "a number without a comma");
  }
  return value;
}

double parseAmount(Field field, std::string_view what, std::int64_t max) {
  const double value = parseNumber(field, what);
  if (value < 0) refuse(field, what, "0 or more");
  if (value > static_cast<double>(max)) refuse(field, what, "at most " + std::to_string(max));
  return value;
}

std::int64_t parseWhole(Field field, std::string_view what, std::int64_t max) {
  const double value = parseAmount(field, what, max);
  if (value != std::floor(value)) refuse(field, what, "a whole number");
  return static_cast<std::int64_t>(value);
}

int parseId(Field field, std::string_view what) {
  return static_cast<int>(parseWhole(field, what, std::numeric_limits<int>::max()));
}

}  // namespace sopmv
