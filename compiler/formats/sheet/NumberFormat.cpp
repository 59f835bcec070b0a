// Reads the first section of a number format code, and fills it with digits.
#include "formats/sheet/NumberFormat.h"

#include "support/Strings.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <ctime>

namespace lineup::sheet {
namespace {

constexpr int kSignificantDigits = 15;
constexpr size_t kMaxFractionDigits = 30;
constexpr std::string_view kGeneral = "general";

std::string toChars(double value, std::chars_format format, int precision) {
  std::array<char, 400> text{}; // The largest double has 309 digits before the point.
  return {text.data(),
          std::to_chars(text.data(), text.data() + text.size(), value, format, precision).ptr};
}

/// Removes and returns the text up to `end`, and drops that character.
std::string_view takeUntil(std::string_view& code, char end) {
  std::string_view taken = code.substr(0, code.find(end));
  code.remove_prefix(std::min(code.size(), taken.size() + 1));
  return taken;
}

std::string_view takeOne(std::string_view& code) {
  std::string_view taken = code.substr(0, 1);
  code.remove_prefix(taken.size());
  return taken;
}

} // namespace

std::string showGeneral(double value) {
  return toChars(value == 0 ? 0 : value, std::chars_format::general, kSignificantDigits);
}

std::string showDate(double days, bool startsIn1904) {
  constexpr double kSecondsPerDay = 86400;
  constexpr double kDaysToYear10000 = 2958466;
  const double daysTo1970 = startsIn1904 ? 24107 : 25569;
  if (days < 0 || days >= kDaysToYear10000) return showGeneral(days);
  const auto seconds = static_cast<time_t>(std::llround((days - daysTo1970) * kSecondsPerDay));
  std::tm parts{};
  gmtime_r(&seconds, &parts);
  std::array<char, 32> text{};
  const char* format = days < 1 ? "%T" : days == std::floor(days) ? "%F" : "%F %T";
  return {text.data(), std::strftime(text.data(), text.size(), format, &parts)};
}

NumberFormat NumberFormat::builtIn(unsigned id) {
  auto within = [id](unsigned first, unsigned last) { return id >= first && id <= last; };
  if (id == 0 || id == 49) return {};
  if (id == 1) return NumberFormat("0");
  if (id == 2) return NumberFormat("0.00");
  if (id == 3 || id == 37 || id == 38) return NumberFormat("#,##0");
  if (id == 4 || id == 39 || id == 40) return NumberFormat("#,##0.00");
  if (id == 9) return NumberFormat("0%");
  if (id == 10) return NumberFormat("0.00%");
  NumberFormat format;
  bool date = within(14, 22) || within(27, 36) || within(45, 47) || within(50, 58);
  format.style_ = date ? Style::DateOrTime : Style::Other;
  return format;
}

NumberFormat::NumberFormat(std::string_view code) {
  while (!code.empty() && code.front() != ';' && style_ != Style::DateOrTime) {
    if (asciiLower(code.substr(0, kGeneral.size())) == kGeneral || code.front() == '@') {
      code.remove_prefix(code.front() == '@' ? 1 : kGeneral.size());
      prefix_ = std::move(suffix_);
      suffix_.clear();
      continue;
    }
    char symbol = takeOne(code).front();
    switch (symbol) {
    case '"': addLiteral(takeUntil(code, '"')); break;
    case '\\': addLiteral(takeOne(code)); break;
    case '_': // Padding as wide as the next character.
    case '*': takeOne(code); break;
    case '[': {
      // Colours and locales change no digit, but a condition picks another section.
      std::string_view inner = takeUntil(code, ']');
      if (inner.find_first_of("<>=") == 0) style_ = Style::Other;
      if (inner.starts_with('$')) addLiteral(takeUntil(inner, '-').substr(1));
      break;
    }
    default: addSymbol(symbol);
    }
  }
}

void NumberFormat::addSymbol(char symbol) {
  if (symbol == '0' || symbol == '#' || symbol == '?') {
    addPlaceholder(symbol);
  } else if (symbol == '.') {
    afterPoint_ = true;
  } else if (symbol == ',') {
    grouped_ = true;
  } else if (std::string_view("dmyhsDMYHS").find(symbol) != std::string_view::npos) {
    style_ = Style::DateOrTime;
  } else if (symbol == 'e' || symbol == 'E' || symbol == '/') {
    style_ = Style::Other;
  } else {
    percent_ = percent_ || symbol == '%';
    addLiteral({&symbol, 1});
  }
}

void NumberFormat::addLiteral(std::string_view text) { suffix_ += text; }

void NumberFormat::addPlaceholder(char placeholder) {
  if (style_ == Style::General) {
    style_ = Style::Digits;
    prefix_ = std::move(suffix_);
    suffix_.clear();
  }
  if (!afterPoint_) {
    whole_.push_back({std::move(suffix_), placeholder});
    suffix_.clear();
  } else if (suffix_.empty() && fraction_.size() < kMaxFractionDigits) {
    fraction_ += placeholder;
  } else {
    style_ = Style::Other;
  }
}

std::optional<std::string> NumberFormat::show(double value) const {
  if (style_ == Style::General) return prefix_ + showGeneral(value) + suffix_;
  if (style_ != Style::Digits) return std::nullopt;
  return (value < 0 ? "-" : "") + prefix_ + showDigits(std::abs(value) * (percent_ ? 100 : 1)) +
         suffix_;
}

std::string NumberFormat::showDigits(double magnitude) const {
  // Spreadsheets round halves away from zero, where to_chars rounds them to even.
  double scale = std::pow(10.0, static_cast<double>(fraction_.size()));
  if (magnitude * scale < 1e15) magnitude = std::round(magnitude * scale) / scale;
  std::string text =
      toChars(magnitude, std::chars_format::fixed, static_cast<int>(fraction_.size()));
  std::string_view decimals = text;
  std::string_view digits = takeUntil(decimals, '.');
  if (digits == "0") digits = {};
  while (decimals.ends_with('0') && fraction_[decimals.size() - 1] != '0')
    decimals.remove_suffix(1);

  // Digits fill the places from the right, and the first place takes all that are left over.
  std::string reversed;
  size_t written = 0;
  auto put = [&](char digit) {
    if (grouped_ && written > 0 && written % 3 == 0) reversed += ',';
    reversed += digit;
    ++written;
  };
  for (auto place = whole_.rbegin(); place != whole_.rend(); ++place) {
    if (!digits.empty()) {
      put(digits.back());
      digits.remove_suffix(1);
    } else if (place->placeholder == '0') {
      put('0');
    }
    reversed.append(place->before.rbegin(), place->before.rend());
  }
  std::for_each(digits.rbegin(), digits.rend(), put);

  std::string shown(reversed.rbegin(), reversed.rend());
  if (!decimals.empty()) shown.append(".").append(decimals);
  return shown;
}

} // namespace lineup::sheet
