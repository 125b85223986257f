#pragma once

#include <string_view>
#include <vector>

namespace remanence::intake {

/// Whether a quoted cell of several lines is no remark, but rows that an unclosed quotation mark has swallowed: it ends
/// in the middle of a cell, or one of its lines is built like the line on which it starts. `cells` are those of the
/// record, in one piece of text and with their quotation marks.
bool swallowsRows(const std::vector<std::string_view>& cells, std::size_t quotedColumn, char separator);

} // namespace remanence::intake
