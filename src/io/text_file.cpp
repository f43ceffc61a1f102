#include "text_file.h"

#include <visgraph/io/Read_options.h>

#include <boost/locale/encoding_utf.hpp>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace visgraph::io {

std::string describe(const std::string& file, Place place) {
  std::string name = file == "-" ? "standard input" : file;
  if (place.unit == Place::Unit::file) return name;
  return name + (place.unit == Place::Unit::line ? ": line " : ": feature ") +
         std::to_string(place.number);
}

namespace internal {
namespace {

struct Close_file {
  void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};

std::string from_utf16(std::string_view bytes, bool is_big_endian) {
  std::u16string units(bytes.size() / 2, u'\0');
  for (std::size_t i = 0; i < units.size(); ++i) {
    const auto byte = [&](bool is_second) {
      return static_cast<unsigned char>(bytes[2 * i + is_second]);
    };
    units[i] = static_cast<char16_t>(byte(!is_big_endian) << 8 | byte(is_big_endian));
  }
  return boost::locale::conv::utf_to_utf<char>(units, boost::locale::conv::stop);
}

}  // namespace

std::string read_file(const std::string& path) {
  const auto failure = [&] { return Read_error(path, {}, std::generic_category().message(errno)); };
  const std::unique_ptr<std::FILE, Close_file> opened(path == "-" ? nullptr
                                                                  : std::fopen(path.c_str(), "rb"));
  std::FILE* const file = path == "-" ? stdin : opened.get();
  if (file == nullptr) throw failure();
  std::string text;
  std::array<char, 1 << 16> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file)) {
    text.append(block.data(), count);
  }
  if (std::ferror(file) != 0) throw failure();
  return text;
}

void decode(std::string& text, const std::string& name) {
  const auto starts_with = [&](std::string_view mark) {
    return text.compare(0, mark.size(), mark) == 0;
  };
  // Every format begins with an ASCII character, which gives away UTF-16 that has no mark.
  const bool is_big_endian =
      starts_with("\xFE\xFF") || (text.size() > 1 && text[0] == 0 && text[1] != 0);
  if (is_big_endian || starts_with("\xFF\xFE") ||
      (text.size() > 1 && text[0] != 0 && text[1] == 0)) {
    try {
      if (text.size() % 2 != 0) throw boost::locale::conv::conversion_error();
      text = from_utf16(text, is_big_endian);
    } catch (const boost::locale::conv::conversion_error&) {
      throw Read_error(name, {}, "it begins like UTF-16 text, but is not");
    }
  }
  if (starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  if (text.find('\0') != std::string::npos) throw Read_error(name, {}, "it is not a text file");
}

std::size_t Line_counter::line_at(std::size_t position) {
  if (position < m_position) *this = Line_counter(m_text);
  for (; m_position < std::min(position, m_text.size()); ++m_position) {
    const char c = m_text[m_position];
    if (c == '\n' || (c == '\r' && m_text.substr(m_position + 1, 1) != "\n")) ++m_line;
  }
  return m_line;
}

}  // namespace internal
}  // namespace visgraph::io
