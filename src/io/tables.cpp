#include "tables.h"

#include "Tokenizer.h"
#include "numbers.h"
#include "text_file.h"

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <boost/algorithm/string/trim.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>

namespace visgraph::io::internal {
namespace {

using Fields = std::vector<std::string>;

/// The rows of a CSV text that are not blank. Quotes may hold separators and line breaks.
class Csv_rows {
 public:
  Csv_rows(std::string_view text, char separator)
      : m_text(text), m_lines(text), m_separator(separator) {}

  /// \throws Bad_text
  std::optional<Fields> next() {
    while (m_position < m_text.size()) {
      m_start = m_position;
      Fields fields{take_field()};
      while (m_position < m_text.size() && m_text[m_position++] == m_separator)
        fields.push_back(take_field());
      if (std::any_of(fields.begin(), fields.end(),
                      [](const std::string& field) { return !field.empty(); }))
        return fields;
    }
    return std::nullopt;
  }

  Place place() { return {Place::Unit::line, m_lines.line_at(m_start)}; }

 private:
  std::string take_field() {
    std::string field;
    for (; m_position < m_text.size(); ++m_position) {
      const char c = m_text[m_position];
      if (c == m_separator || c == '\n' || c == '\r') break;
      if (c == '"' && field.find_first_not_of(' ') == std::string::npos) {
        take_quoted(field);
      } else {
        field += c;
      }
    }
    boost::replace_all(field, "\xC2\xA0", " ");  // a space that does not break
    return boost::trim_copy_if(field, boost::is_any_of(" \t"));
  }

  void take_quoted(std::string& field) {
    for (;; field += '"', ++m_position) {
      const std::size_t end = m_text.find('"', m_position + 1);
      if (end == std::string_view::npos) throw Bad_text("a quote is never closed");
      field += m_text.substr(m_position + 1, end - m_position - 1);
      m_position = end;
      if (m_text.substr(end + 1, 1) != "\"") return;
    }
  }

  std::string_view m_text;
  Line_counter m_lines;
  char m_separator;
  std::size_t m_position = 0;
  std::size_t m_start = 0;
};

struct Layout {
  char separator = ',';
  std::size_t rows_to_skip = 0;
  std::vector<std::size_t> numbers;
  std::optional<std::size_t> name;
};

std::optional<std::size_t> find_column(const Fields& header, const Column_names& names) {
  for (const std::string_view name : names) {
    const auto is_named = [&](const std::string& field) { return is_keyword(field, name); };
    const auto column = std::find_if(header.begin(), header.end(), is_named);
    if (column == header.end()) continue;
    if (std::any_of(column + 1, header.end(), is_named))
      throw Bad_text("two columns are named " + quoted(name));
    return static_cast<std::size_t>(column - header.begin());
  }
  return std::nullopt;
}

std::string with_decimal_point(std::string field, char separator) {
  if (separator != ',') std::replace(field.begin(), field.end(), ',', '.');
  return field;
}

bool is_number(const std::string& field, char separator) {
  try {
    parse_rational(with_decimal_point(field, separator));
    return true;
  } catch (const Bad_text&) {
    return false;
  }
}

std::optional<Layout> layout_of_header(const Fields& fields,
                                       const std::vector<Column_names>& columns) {
  Layout layout;
  for (const Column_names& names : columns) {
    const std::optional<std::size_t> column = find_column(fields, names);
    if (!column) return std::nullopt;
    layout.numbers.push_back(*column);
  }
  layout.name = find_column(fields, {"name", "label", "place", "id"});
  return layout;
}

std::optional<Layout> layout_of_data(const Fields& fields, char separator, std::size_t columns) {
  Layout layout;
  if (!is_number(fields[0], separator)) layout.name = 0;
  for (std::size_t k = layout.name ? 1 : 0; layout.numbers.size() < columns; ++k) {
    if (k >= fields.size() || !is_number(fields[k], separator)) return std::nullopt;
    layout.numbers.push_back(k);
  }
  if (!layout.name && fields.size() > columns && !is_number(fields[columns], separator))
    layout.name = columns;
  return layout;
}

// A header may have a title above it. Without a header, the first row must be data: skipping rows
// that make no sense could lose one.
std::optional<Layout> find_layout(std::string_view text, char separator,
                                  const std::vector<Column_names>& columns) {
  constexpr std::size_t most_title_rows = 10;
  Csv_rows rows(text, separator);
  std::optional<Layout> layout;
  for (std::size_t row = 0; !layout && row <= most_title_rows; ++row) {
    const std::optional<Fields> fields = rows.next();
    if (!fields) break;
    layout = layout_of_header(*fields, columns);
    if (layout) {
      layout->rows_to_skip = row + 1;
    } else if ((layout = layout_of_data(*fields, separator, columns.size())) && row > 0) {
      return std::nullopt;
    }
  }
  if (layout) layout->separator = separator;
  return layout;
}

Layout find_layout(std::string_view text, const std::string& file,
                   const std::vector<Column_names>& columns) {
  std::string cause;
  for (const char separator : {'\t', ';', '|', ','}) {
    try {
      if (const std::optional<Layout> layout = find_layout(text, separator, columns))
        return *layout;
    } catch (const Bad_text& error) {
      cause = error.what();
    }
  }
  if (cause.empty()) {
    std::string names;
    for (const Column_names& column : columns)
      names += (names.empty() ? "" : ",") + std::string(column.front());
    cause = "expected a header with the columns " + names + ", or rows of those numbers";
  }
  Csv_rows rows(text.substr(0, text.find('"')), ',');
  rows.next();
  throw Read_error(file, rows.place(), cause);
}

}  // namespace

std::vector<Table_row> parse_csv(std::string_view text, const std::string& file,
                                 const std::vector<Column_names>& columns) {
  if (Tokenizer(text).at_end()) return {};
  const Layout layout = find_layout(text, file, columns);
  Csv_rows rows(text, layout.separator);
  std::vector<Table_row> table;
  try {
    for (std::size_t i = 0; i < layout.rows_to_skip; ++i) rows.next();
    while (const std::optional<Fields> fields = rows.next()) {
      Table_row& row = table.emplace_back();
      row.place = rows.place();
      if (layout.name && *layout.name < fields->size()) row.name = (*fields)[*layout.name];
      for (std::size_t k = 0; k < columns.size(); ++k) {
        const std::size_t column = layout.numbers[k];
        if (column >= fields->size() || (*fields)[column].empty())
          throw Bad_text("the row has no " + std::string(columns[k].front()));
        row.numbers.push_back(with_decimal_point((*fields)[column], layout.separator));
      }
    }
  } catch (const Bad_text& error) {
    throw Read_error(file, rows.place(), error.what());
  }
  return table;
}

// The map's name may hold spaces, so the fields are counted from the end.
std::vector<Table_row> parse_scen(std::string_view text, const std::string& file) {
  std::vector<Table_row> table;
  Tokenizer tokens(text);
  tokens.take();
  for (bool is_version = true; is_version || !tokens.at_end(); is_version = false) {
    std::vector<std::string> words;
    if (!is_version) words.emplace_back(tokens.take());
    const Place place = tokens.place();
    while (!tokens.at_end() && tokens.next_line() == place.number)
      words.emplace_back(tokens.take());
    if (is_version) continue;
    if (words.size() < 9)
      throw Read_error(file, place, "expected bucket, map, width, height, start, goal and length");
    table.push_back({{words.end() - 5, words.end() - 1}, "", place});
  }
  return table;
}

std::string csv_field(std::string text) {
  if (text.find_first_of("=+-@\t\r") == 0) text.insert(0, 1, '\'');
  if (text.find_first_of(",;\"\n\r\t") == std::string::npos) return text;
  return '"' + boost::replace_all_copy(text, "\"", "\"\"") + '"';
}

}  // namespace visgraph::io::internal
