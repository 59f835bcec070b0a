// Seeded random source text. It is written from the language reference and not from the grammar
// files, and it favours the hard cases: keywords and digits as names, and comments anywhere.
#pragma once

#include <random>
#include <string>
#include <vector>

namespace lineup::syntax {

class RandomSource {
public:
  explicit RandomSource(unsigned seed) : random_(seed) {}

  /// The tokens of a grammatical file. An empty one marks the start of a statement or a `}`.
  std::vector<std::string> tokens(unsigned declarations);

  /// One statement to a line, indented.
  static std::string tidy(const std::vector<std::string>& tokens);

  /// With random blanks, line breaks and comments. Each comment has a number of its own.
  std::string messy(const std::vector<std::string>& tokens);

  /// The text after a small edit, such as a person makes while typing.
  std::string edited(const std::string& text);

  size_t below(size_t bound) { return random_() % bound; }

private:
  bool oneIn(size_t chances) { return below(chances) == 0; }
  std::string pick(std::initializer_list<const char*> choices) {
    return choices.begin()[below(choices.size())];
  }

  /// Emits words, where a capital letter stands for something random.
  void emit(const std::string& pattern);
  void maybe(const std::string& pattern);
  void list(const std::string& pattern, const char* separator = ",");
  void expr(unsigned depth);
  void operand(unsigned depth);
  void body(void (RandomSource::*item)(), bool hasAttributes = true);

  void declaration();
  void spec();
  void classItem();
  void row();
  void choice();
  void partItem();
  void use();
  void component();
  void componentItem();
  void solutionItem();
  void finalItem();
  void containment();

  std::mt19937 random_;
  std::vector<std::string> tokens_;
  unsigned depth_ = 0;
};

} // namespace lineup::syntax
