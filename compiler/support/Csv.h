// Writes CSV that a spreadsheet opens correctly: UTF-8 with a byte order mark, commas and CRLF.
#pragma once

#include "support/OutputStream.h"

#include <initializer_list>
#include <string_view>

namespace lineup {

class CsvWriter {
public:
  explicit CsvWriter(OutputStream& out);

  /// Text that a spreadsheet would run as a formula gets a leading apostrophe.
  CsvWriter& text(std::string_view cell);
  /// A number of our own making, written as it is.
  CsvWriter& number(std::string_view digits);
  void endRow();

  void textRow(std::initializer_list<std::string_view> cells);

private:
  void separate();

  OutputStream& out_;
  bool rowEmpty_ = true;
};

} // namespace lineup
