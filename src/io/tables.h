#pragma once

#include <visgraph/io/Read_options.h>

#include <string>
#include <string_view>
#include <vector>

namespace visgraph::io::internal {

struct Table_row {
  std::vector<std::string> numbers;  ///< in the order asked for, with decimal points
  std::string name;
  Place place;
};

/// The names that a column may have, in lower case. Messages use the first.
using Column_names = std::vector<std::string_view>;

/// Reads some columns of a CSV text, and the column `name` if there is one. Without a header they
/// are the first columns, after the name if a row begins with one. \throws Read_error
std::vector<Table_row> parse_csv(std::string_view text, const std::string& file,
                                 const std::vector<Column_names>& columns);

/// Reads the start and the goal from each row of a `.scen` text. \throws Read_error
std::vector<Table_row> parse_scen(std::string_view text, const std::string& file);

/// A CSV field that holds a user's text, which no spreadsheet takes for a formula.
std::string csv_field(std::string text);

}  // namespace visgraph::io::internal
