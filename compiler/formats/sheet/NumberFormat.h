// What a workbook cell that holds a number shows. Spreadsheets turn codes such as 007 into
// numbers, and only the cell's format remembers how they were written.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lineup::sheet {

class NumberFormat {
public:
  /// The format "General".
  NumberFormat() = default;
  /// A format code as workbooks store it, such as `000` or `"A-"0.0`.
  explicit NumberFormat(std::string_view code);
  /// One of the formats that workbooks refer to by number alone.
  static NumberFormat builtIn(unsigned id);

  bool isDateOrTime() const { return style_ == Style::DateOrTime; }

  /// The text shown for `value`, with a decimal point. Nothing for dates, fractions, exponents and
  /// the like, whose text depends on the reader's locale or no longer is what someone typed.
  std::optional<std::string> show(double value) const;

private:
  enum class Style { General, Digits, DateOrTime, Other };

  void addPlaceholder(char placeholder);
  void addLiteral(std::string_view text);
  void addSymbol(char symbol);
  std::string showDigits(double magnitude) const;

  Style style_ = Style::General;
  /// Digit placeholders, each with the literal text in front of it.
  struct Place {
    std::string before;
    char placeholder;
  };
  std::vector<Place> whole_;
  std::string fraction_;
  std::string prefix_;
  std::string suffix_;
  bool afterPoint_ = false;
  bool grouped_ = false;
  bool percent_ = false;
};

/// `value` as the format "General" shows it in a wide column: 15 significant digits at most.
std::string showGeneral(double value);

/// A count of days from the workbook's epoch as `2027-03-01`, `2027-03-01 08:30:00` or `08:30:00`.
std::string showDate(double days, bool startsIn1904);

} // namespace lineup::sheet
