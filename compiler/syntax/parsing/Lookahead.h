// The tokens of the statement being read, and as many after it as are asked for.
#pragma once

#include "syntax/parsing/Scanner.h"

#include <span>

namespace lineup::syntax {

/// Index 0 is the first token of the statement. Comments are set aside as they are met.
class Lookahead {
public:
  Lookahead(std::string_view text, uint32_t offset, std::vector<Span>& comments)
      : text_(text), scanner_(text, offset), comments_(comments), previous_{offset, offset} {}

  std::string_view text() const { return text_; }
  std::string_view textOf(size_t index) { return slice(text_, (*this)[index].span); }

  Lexeme operator[](size_t index) {
    while (first_ + index >= lexemes_.size()) scan();
    const Lexeme lexeme = lexemes_[first_ + index];
    examinedEnd_ = std::max(examinedEnd_, lexeme.span.end);
    return lexeme;
  }

  /// Valid until the next call of any other member. The tokens must have been looked at.
  std::span<const Lexeme> first(size_t count) const { return {lexemes_.data() + first_, count}; }

  /// The last token before `index` that is really in the text. The first token always is.
  Lexeme writtenBefore(size_t index) {
    while ((*this)[index - 1].isMadeUp()) --index;
    return (*this)[index - 1];
  }

  /// Whether no blank or comment lies between a token and the one before it.
  bool isGlued(size_t index) { return (*this)[index - 1].span.end == (*this)[index].span.begin; }

  /// The tokens must have been looked at.
  void replace(size_t index, size_t count, std::span<const Lexeme> replacement) {
    const auto at = lexemes_.begin() + static_cast<ptrdiff_t>(first_ + index);
    lexemes_.insert(lexemes_.erase(at, at + static_cast<ptrdiff_t>(count)), replacement.begin(),
                    replacement.end());
  }

  void drop(size_t count) {
    if (count == 0) return;
    previous_ = writtenBefore(count).span;
    first_ += count;
    if (2 * first_ < lexemes_.size()) return;
    lexemes_.erase(lexemes_.begin(), lexemes_.begin() + static_cast<ptrdiff_t>(first_));
    first_ = 0;
  }

  /// The last token dropped that is really in the text.
  Span previous() const { return previous_; }

  /// The end of the furthest token looked at since the last call.
  uint32_t takeExaminedEnd() { return std::exchange(examinedEnd_, 0); }

private:
  void scan() {
    const Lexeme lexeme = scanner_.next();
    if (lexeme.isComment())
      comments_.push_back(lexeme.span);
    else
      lexemes_.push_back(lexeme);
  }

  std::string_view text_;
  Scanner scanner_;
  std::vector<Span>& comments_;
  std::vector<Lexeme> lexemes_;
  size_t first_ = 0;
  Span previous_;
  uint32_t examinedEnd_ = 0;
};

} // namespace lineup::syntax
