#include "io/fields.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>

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

std::vector<Field> splitWords(Field field, std::string_view alsoAt) {
  const auto gapAtFront = [alsoAt](std::string_view text) {
    return alsoAt.find(text.front()) == std::string_view::npos ? spaceAtFront(text) : 1;
  };
  std::vector<Field> words;
  for (std::string_view rest = field.text; !rest.empty();) {
    size_t end = 0;
    while (end < rest.size() && gapAtFront(rest.substr(end)) == 0) ++end;
    if (end > 0) words.push_back({rest.substr(0, end), field.line});
    rest.remove_prefix(end > 0 ? end : gapAtFront(rest));
  }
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
  const char* const end = field.text.data() + field.text.size();
  std::int64_t whole = 0;
  // Whole numbers are the bulk of a matrix, and strtod is slow in WebAssembly.
  if (const auto read = std::from_chars(field.text.data(), end, whole);
      read.ec == std::errc{} && read.ptr == end) {
    return static_cast<double>(whole);
  }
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
