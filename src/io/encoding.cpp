#include "io/encoding.hpp"

#include <algorithm>
#include <bit>

#include "model/input_error.hpp"

namespace sopmv {
namespace {

void appendUtf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const unsigned trailing = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> trailing) | (code >> (6 * trailing)));
  for (unsigned left = trailing; left-- > 0;) {
    text += static_cast<char>(0x80U | ((code >> (6 * left)) & 0x3FU));
  }
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
  const auto unitAt = [&](size_t at) -> char32_t {
    const auto first = static_cast<unsigned char>(bytes[at]);
    const auto second = static_cast<unsigned char>(bytes[at + 1]);
    return bigEndian ? first * 256U + second : second * 256U + first;
  };
  std::string text;
  for (size_t at = 0; at + 1 < bytes.size(); at += 2) {
    char32_t code = unitAt(at);
    if (code >= 0xD800 && code < 0xDC00 && at + 3 < bytes.size()) {
      at += 2;
      code = 0x10000 + ((code - 0xD800) << 10U) + (unitAt(at) & 0x3FFU);
    }
    appendUtf8(text, code);
  }
  return text;
}

bool isUtf8(std::string_view bytes) {
  int expected = 0;
  for (const char byte : bytes) {
    const int leadingOnes = std::countl_one(static_cast<unsigned char>(byte));
    if ((leadingOnes == 1) != (expected > 0) || leadingOnes > 4) return false;
    expected = expected > 0 ? expected - 1 : std::max(0, leadingOnes - 1);
  }
  return expected == 0;
}

std::string fromWindows1252(std::string_view bytes) {
  // Bytes 0x80 to 0x9F; the rest is Latin-1.
  constexpr std::u32string_view kExtras = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::string text;
  for (const char byte : bytes) {
    const auto code = static_cast<unsigned char>(byte);
    appendUtf8(text, code >= 0x80 && code < 0xA0 ? kExtras[code - 0x80] : code);
  }
  return text;
}

bool isBigEndian(std::string_view bytes) {
  return bytes.size() >= 2 && (bytes.starts_with("\xFE\xFF") || bytes[0] == '\0');
}
bool isLittleEndian(std::string_view bytes) {
  return bytes.size() >= 2 && (bytes.starts_with("\xFF\xFE") || bytes[1] == '\0');
}

std::string toUtf8(std::string_view bytes) {
  if (needsCodePage(bytes)) return fromWindows1252(bytes);
  return isBigEndian(bytes) || isLittleEndian(bytes) ? fromUtf16(bytes, isBigEndian(bytes))
                                                     : std::string(bytes);
}

}  // namespace

bool needsCodePage(std::string_view bytes) {
  return !isBigEndian(bytes) && !isLittleEndian(bytes) && !isUtf8(bytes);
}

std::string decodeText(std::string_view bytes) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  if (bytes.starts_with(kByteOrderMark)) bytes.remove_prefix(kByteOrderMark.size());
  std::string text = toUtf8(bytes);
  if (text.starts_with(kByteOrderMark)) text.erase(0, kByteOrderMark.size());
  if (text.find('\0') != std::string::npos) {
    throw InputError("this is not a text file; save the instance as .sop, CSV, xlsx or JSON");
  }
  return text;
}

}  // namespace sopmv
