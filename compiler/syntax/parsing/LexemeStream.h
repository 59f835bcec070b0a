// Presents the tokens of one statement to the generated parser, without allocating for each.
#pragma once

#include "syntax/parsing/Antlr.h"
#include "syntax/parsing/Scanner.h"

#include <span>

namespace lineup::syntax {

/// The parser is only given grammatical statements, so it never asks for text or places.
class LexemeStream final : public antlr4::TokenStream {
public:
  /// Closes the body that the statement opens, if any, and then the one that it stands in.
  void load(std::span<const Lexeme> lexemes, Body body) {
    tokens_.clear();
    for (const Lexeme& lexeme : lexemes) push(static_cast<size_t>(lexeme.type));
    if (lexemes.back().type == Tok::LBRACE) push(static_cast<size_t>(Tok::RBRACE));
    if (body != Body::File) push(static_cast<size_t>(Tok::RBRACE));
    push(kAntlrEndOfFile);
    index_ = 0;
  }

  antlr4::Token* LT(ssize_t k) override { return k < 0 && index_ == 0 ? nullptr : &at(k); }
  size_t LA(ssize_t k) override { return k < 0 && index_ == 0 ? 0 : at(k).getType(); }
  void consume() override { ++index_; }
  size_t index() override { return index_; }
  void seek(size_t index) override { index_ = index; }
  size_t size() override { return tokens_.size(); }
  antlr4::Token* get(size_t index) const override { return &tokens_[index]; }

  ssize_t mark() override { return 0; }
  void release(ssize_t) override {}
  antlr4::TokenSource* getTokenSource() const override { return nullptr; }
  std::string getSourceName() const override { return {}; }
  std::string getText() override { return {}; }
  std::string getText(const antlr4::misc::Interval&) override { return {}; }
  std::string getText(antlr4::RuleContext*) override { return {}; }
  std::string getText(antlr4::Token*, antlr4::Token*) override { return {}; }

private:
  class IndexedToken final : public antlr4::Token {
  public:
    IndexedToken(size_t type, size_t index) : type_(type), index_(index) {}

    size_t getType() const override { return type_; }
    size_t getTokenIndex() const override { return index_; }

    std::string getText() const override { return {}; }
    std::string toString() const override { return {}; }
    size_t getLine() const override { return 0; }
    size_t getCharPositionInLine() const override { return 0; }
    size_t getChannel() const override { return DEFAULT_CHANNEL; }
    size_t getStartIndex() const override { return 0; }
    size_t getStopIndex() const override { return 0; }
    antlr4::TokenSource* getTokenSource() const override { return nullptr; }
    antlr4::CharStream* getInputStream() const override { return nullptr; }

  private:
    size_t type_;
    size_t index_;
  };

  void push(size_t type) { tokens_.emplace_back(type, tokens_.size()); }

  /// As ANTLR counts: 1 is the next token and -1 the one before it.
  IndexedToken& at(ssize_t k) {
    const size_t index = index_ + static_cast<size_t>(k > 0 ? k - 1 : k);
    return tokens_[std::min(index, tokens_.size() - 1)];
  }

  mutable std::vector<IndexedToken> tokens_;
  size_t index_ = 0;
};

} // namespace lineup::syntax
