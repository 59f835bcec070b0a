// The generator behind the syntax properties.
#include "unit/syntax/RandomSource.h"

#include "support/Strings.h"
#include "support/Unicode.h"

#include <utility>

namespace lineup::syntax {

std::vector<std::string> RandomSource::tokens(unsigned declarations) {
  while (declarations-- > 0) {
    tokens_.emplace_back();
    declaration();
  }
  return std::exchange(tokens_, {});
}

void RandomSource::emit(const std::string& pattern) {
  for (const std::string_view word : split(pattern, ' ')) {
    if (word == "N") {
      tokens_.push_back(
          oneIn(3)
              ? pick({"rule",     "class",  "spec", "part", "usage",     "when",     "because",
                      "as",       "for",    "of",   "use",  "table",     "option",   "optional",
                      "standard", "std",    "kg",   "m",    "component", "includes", "extend",
                      "final",    "finish", "non",  "made"})
              : pick({"a", "b", "engine", "423", "1", "2TB", "größe", "ワゴン", "`1.6-TDI`",
                      "`and`", "`a\\`b`", "a_name_that_is_long_enough_to_force_wrapping"}));
    } else if (word == "S") {
      tokens_.push_back(pick({"\"\"", "\"Estate\"", "\"a \\\"b\\\" // c {\"", "\"\\u{E9}\\n\"",
                              "\"A description of such length that little else fits beside it\""}));
    } else if (word == "T") {
      if (!oneIn(3)) {
        emit("S");
        continue;
      }
      emit("{");
      list("N : S");
      emit("}");
    } else if (word == "R") {
      emit(oneIn(2) ? "N" : "N . N");
    } else if (word == "E") {
      expr(0);
    } else if (word == "A") {
      emit(pick({"R", "R", "N . *", "( E )"}));
    } else if (word == "V") {
      emit(pick({"N", "N", "-"}));
    } else if (word == "C") {
      oneIn(4) ? emit("*") : list("V", "or");
    } else if (word == "F") {
      emit(pick({"N", "T"}));
    } else {
      tokens_.emplace_back(word);
    }
  }
}

void RandomSource::maybe(const std::string& pattern) {
  if (oneIn(2)) emit(pattern);
}

void RandomSource::list(const std::string& pattern, const char* separator) {
  emit(pattern);
  while (oneIn(2)) emit(cat(separator, ' ', pattern));
}

void RandomSource::expr(unsigned depth) {
  bool hasIff = false;
  for (operand(depth); oneIn(2); operand(depth)) {
    const std::string op = pick({"and", "or", "->", "<->"});
    emit(op == "<->" && std::exchange(hasIff, true) ? "or" : op);
  }
}

void RandomSource::operand(unsigned depth) {
  while (oneIn(5)) emit("not");
  if (depth > 2 || !oneIn(4)) return emit(pick({"R", "R", "R", "N . *"}));
  const std::string opening = pick({"(", "(", "oneof (", "atleast ( 2 ,", "atmost ( 01 ,"});
  emit(opening);
  for (expr(depth + 1); opening != "(" && oneIn(2); expr(depth + 1)) emit(",");
  emit(")");
}

void RandomSource::body(void (RandomSource::*item)(), bool hasAttributes) {
  if (hasAttributes && (depth_ > 3 || oneIn(4))) return;
  ++depth_;
  emit("{");
  for (size_t count = below(depth_ == 1 ? 9 : 4); count > 0; --count) {
    tokens_.emplace_back();
    !item || (hasAttributes && oneIn(5)) ? emit("N = T") : (this->*item)();
  }
  tokens_.emplace_back();
  emit("}");
  --depth_;
}

void RandomSource::declaration() {
  switch (below(10)) {
  case 0: return emit(pick({"language N", "organization S", "import S", "import std . N"}));
  case 1: return emit("condition N = E");
  case 2:
    emit(pick({"category N", "multiple category N S", "category N S : N"}));
    return body(&RandomSource::spec);
  case 3:
    emit(pick({"class N", "class N : N", "class N S : N"}));
    return body(&RandomSource::classItem);
  case 4: emit("extend category N"); return body(&RandomSource::spec, false);
  case 5: emit("extend class N"); return body(&RandomSource::classItem, false);
  case 6: emit(pick({"product N : N", "product N S : N"})); return body(&RandomSource::choice);
  case 7: emit(pick({"part N", "part N S"})); return body(&RandomSource::partItem);
  case 8: return component();
  default: emit(pick({"instance N", "instance N : N"})); return body(&RandomSource::containment);
  }
}

void RandomSource::spec() {
  emit(pick({"spec N", "spec N S", "package N"}));
  if (oneIn(3)) body(nullptr);
}

void RandomSource::classItem() {
  switch (below(6)) {
  case 0: emit(pick({"mandatory", "optional"})); return list("N");
  case 1:
    emit(pick({"availability", "identification", "non replaceable standard", "option", "part usage",
               "replaceable standard", "association S"}));
    return list("A");
  case 2: emit(pick({"withdraw", "package R includes"})); return list("R");
  case 3:
    emit(pick({"table (", "table N ("}));
    list("N");
    emit(pick({")", ") because T"}));
    return body(&RandomSource::row, false);
  default: emit(pick({"rule E", "rule N : E"})); return maybe("because T");
  }
}

void RandomSource::row() {
  emit("(");
  list("C");
  emit(")");
}

void RandomSource::choice() {
  emit("choose");
  list("R");
}

void RandomSource::partItem() { oneIn(4) ? emit("made from N") : use(); }

void RandomSource::use() {
  emit(pick({"use N", "use N * 4", "use N * 0.35 kg", "use N * 2 m"}));
  maybe("as N");
  maybe("when E");
}

void RandomSource::component() {
  emit(pick({"component N", "optional component N S"}));
  maybe("for N");
  maybe("when E");
  body(&RandomSource::componentItem);
}

void RandomSource::componentItem() {
  if (oneIn(4)) return component();
  emit(pick({"solution N", "solution N S for N"}));
  maybe("when E");
  body(&RandomSource::solutionItem);
}

void RandomSource::solutionItem() {
  if (oneIn(2)) return use();
  if (oneIn(3)) return component();
  emit(pick({"final N of N", "final N S of N when E"}));
  body(&RandomSource::finalItem);
}

void RandomSource::finalItem() {
  if (oneIn(2)) return use();
  emit("finish");
  list("F");
}

void RandomSource::containment() {
  emit("contains N as");
  list("N", ".");
}

std::string RandomSource::tidy(const std::vector<std::string>& tokens) {
  std::string text;
  size_t depth = 0;
  for (size_t index = 0; index < tokens.size(); ++index) {
    const std::string& token = tokens[index];
    if (token == "{") ++depth;
    if (token == "}") --depth;
    if (token.empty())
      append(text, '\n', std::string(2 * (depth - (tokens[index + 1] == "}" ? 1 : 0)), ' '));
    else
      append(text, tokens[index - 1].empty() ? "" : " ", token);
  }
  return text + '\n';
}

std::string RandomSource::messy(const std::vector<std::string>& tokens) {
  const std::string lineEnd = pick({"\n", "\n", "\r\n", "\r"});
  std::string text;
  size_t comments = 0;
  for (const std::string& token : tokens) {
    text += pick({" ", " ", " ", "  ", "\t", "\u00A0"});
    while (oneIn(token.empty() ? 2 : 12)) {
      switch (below(8)) {
      case 0: append(text, "// note ", ++comments, ' ', lineEnd); break;
      case 1: append(text, "/* note ", ++comments, " */ "); break;
      case 2: append(text, "/* note", lineEnd, ++comments, " */"); break;
      case 3: append(text, "// allow: code-", ++comments, lineEnd); break;
      default: text += lineEnd;
      }
    }
    text += token;
  }
  return text;
}

std::string RandomSource::edited(const std::string& text) {
  size_t begin = below(text.size() + 1);
  size_t end = std::min(text.size(), begin + (oneIn(2) ? 0 : below(oneIn(8) ? 40 : 4)));
  while (begin < text.size() && isContinuationByte(text[begin])) ++begin;
  while (end < begin || (end < text.size() && isContinuationByte(text[end]))) ++end;
  const std::string inserted = oneIn(10)
                                   ? pick({"{", "}", "/*", "*/", "\"", "`", "//", "class X {\n"})
                                   : pick({"",
                                           "",
                                           " ",
                                           "\n",
                                           "x",
                                           "e",
                                           ".",
                                           ",",
                                           "(",
                                           ")",
                                           " -> ",
                                           "-",
                                           "=",
                                           ":",
                                           ";",
                                           "*",
                                           "'",
                                           "“",
                                           "→",
                                           " rule ",
                                           "\n  rule a\n",
                                           "\n  use p\n",
                                           " spec s ",
                                           " and ",
                                           "\npart p {}\n",
                                           "4kg",
                                           "?",
                                           " // c\n",
                                           "/* c */"});
  return cat(text.substr(0, begin), inserted, text.substr(end));
}

} // namespace lineup::syntax
