// Cuts text into the tokens of LineupLexer.g4, and notes how each sits on its line.
#pragma once

#include "syntax/parsing/Grammar.h"

namespace lineup::syntax {

struct Lexeme {
  Span span; ///< Empty for a token that recovery made up.
  /// What the parser takes it for.
  Tok type = Tok::END;
  /// What the lexer found, which differs for a mistake that is read as what was meant.
  Tok written = Tok::END;
  /// Only blanks come before it on its line.
  bool startsLine = false;
  /// Of its line, in columns.
  uint16_t indent = 0;

  bool isMadeUp() const { return span.empty(); }
  bool isComment() const { return type == Tok::LINE_COMMENT || type == Tok::BLOCK_COMMENT; }
};

inline std::string_view slice(std::string_view text, Span span) {
  return text.substr(span.begin, span.end - span.begin);
}

/// The offset at which the line that holds `offset` begins.
uint32_t lineStartAt(std::string_view text, uint32_t offset);

class Scanner {
public:
  /// `offset` must lie between two tokens.
  Scanner(std::string_view text, uint32_t offset);

  /// The next token or comment; END for ever once the text is used up. A comment that is never
  /// closed is an END too, written as OPEN_COMMENT.
  Lexeme next();

private:
  /// Moves past the longest token.
  Tok match();
  void enterLine(uint32_t start);
  void leaveBracesOutOf(uint32_t begin);

  Grammar& grammar_;
  std::string_view text_;
  uint32_t offset_;
  uint32_t firstOnLine_ = 0;
  uint16_t indent_ = 0;
};

} // namespace lineup::syntax
