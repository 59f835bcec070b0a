// What the tree, the printer and the editor services give for particular texts.
#include "support/Strings.h"
#include "syntax/Expectation.h"
#include "syntax/Parser.h"
#include "syntax/Printer.h"

#include <gtest/gtest.h>

namespace lineup::syntax {
namespace {

using Words = std::vector<std::string>;
using Roles = std::vector<NameRole>;

Expr exprOf(const std::string& text) {
  return parse("condition c = " + text).conditions.at(0).expr;
}
Expr named(const char* name) { return Expr::reference({{}, name}); }

std::string repeated(std::string_view piece, size_t times) {
  std::string text;
  while (times-- > 0) text += piece;
  return text;
}

TEST(Tree, OperatorsBindByPrecedence) {
  const Expr iff = exprOf("a <-> b -> c -> d or e and not not f");
  ASSERT_EQ(iff.kind, ExprKind::Iff);
  const Expr& implies = iff.operands.at(1);
  ASSERT_EQ(implies.kind, ExprKind::Implies);
  const Expr& any = implies.operands.at(2);
  ASSERT_EQ(any.kind, ExprKind::Or);
  const Expr& all = any.operands.at(1);
  ASSERT_EQ(all.kind, ExprKind::And);
  EXPECT_EQ(all.operands.at(1).kind, ExprKind::Not);
  EXPECT_EQ(all.operands.at(1).count, 2U);
}

TEST(Tree, DigitsAroundADotAreAReferenceOrANumber) {
  const Tree tree = parse("part p { use q * 1.6 l when 1.6 }");
  const Use& use = tree.parts.at(0).uses.at(0);
  EXPECT_EQ(use.quantity.value().number, "1.6");
  EXPECT_EQ(use.quantity.value().unit.text, "l");
  EXPECT_EQ(use.when.value().ref.category.text, "1");
  EXPECT_EQ(use.when.value().ref.name.text, "6");
}

TEST(Tree, NamesAreDecodedAndComposed) {
  EXPECT_EQ(exprOf("e\u0301te\u0301").ref.name.text, "été");
  EXPECT_EQ(exprOf(R"(`a\`\u{E9}\t`)").ref.name.text, "a`é\t");
}

TEST(Tree, AKeywordBeforeEqualsIsAnAttribute) {
  const Tree tree = parse(R"(part p { use q * 2 m = "x" })");
  EXPECT_FALSE(tree.parts.at(0).uses.at(0).quantity.value().unit);
  EXPECT_EQ(tree.parts.at(0).attributes.at(0).key.text, "m");
}

TEST(Tree, ABrokenHeadKeepsItsNameAndBody) {
  const Tree tree = parse("class A : {\n  rule a ->\n  option b\n}");
  const Class& node = tree.classes.at(0);
  EXPECT_TRUE(node.broken && node.incomplete && node.rules.at(0).broken);
  EXPECT_EQ(node.name.text, "A");
  EXPECT_FALSE(node.associations.at(0).broken);
}

TEST(ParseRef, ReadsOneReferenceAndNothingElse) {
  EXPECT_EQ(parseRef("engine.`1.6-TDI`").value().name.text, "1.6-TDI");
  EXPECT_FALSE(parseRef(" v6 ").value().category);
  for (const char* text : {"", "a.", "a.b.c", "a b", "and", "a.*", "`a", "``"})
    EXPECT_FALSE(parseRef(text)) << text;
}

TEST(Printer, AddsTheBracketsThatPrecedenceNeeds) {
  const Expr implies = Expr::binary(ExprKind::Implies, named("a"), named("b"));
  const Expr iff = Expr::binary(ExprKind::Iff, named("a"), named("not"));
  EXPECT_EQ(print(Expr::binary(ExprKind::Implies, implies, implies)), "(a -> b) -> a -> b");
  EXPECT_EQ(print(Expr::binary(ExprKind::Iff, iff, implies)), "(a <-> `not`) <-> a -> b");
  const Expr nested = Expr::operation(ExprKind::AtMost, {Expr::negation(implies), iff}, 1);
  EXPECT_EQ(print(nested), "atmost(1, not (a -> b), a <-> `not`)");
  EXPECT_EQ(bracketDepth(nested), 2U);
}

TEST(Printer, ARemarkCannotEscapeItsComment) {
  Tree tree;
  tree.remark = "one\rpart x\npart y";
  EXPECT_TRUE(parse(print(tree)).parts.empty());
}

/// The size of what is parsed again when `from` becomes `to` in the middle of a long body.
size_t reparsedSize(const std::string& head, const std::string& from, const std::string& to,
                    const std::string& tail) {
  const std::string padding = repeated(from, 1000);
  const std::string before = cat(head, padding, from, padding, tail);
  const std::string after = cat(head, padding, to, padding, tail);
  Tree tree = parse(before);
  const Span parsed = reparse(tree, before, after);
  EXPECT_TRUE(tree == parse(after));
  return parsed.end - parsed.begin;
}

TEST(Reparse, StaysNearTheEdit) {
  EXPECT_LT(reparsedSize("class A {\n", "  rule a -> b\n", "  rule a ->\n", "}"), 150U);
  EXPECT_LT(reparsedSize("class A {\n table (a) {\n", "  (x)\n", "  (y or z)\n", " }\n}"), 150U);
  EXPECT_LT(reparsedSize("", "part p { use q }\n", "part r\n", ""), 150U);
}

TEST(Reparse, LeavesALargeBodyBeforeTheEditAlone) {
  const std::string before = "class A {\n" + repeated("  rule a\n", 1000) + "}\n";
  Tree tree = parse(before);
  EXPECT_EQ(reparse(tree, before, before + "part p").begin, before.size() - 1);
  EXPECT_TRUE(tree == parse(before + "part p"));
}

TEST(Reparse, KeepsTheErrorOfTheStatementBefore) {
  // The edit moves over every statement, so parsing starts at each in turn.
  const std::string before = "class A {\n  rule (a rule b\n" + repeated("  rule c\n", 6) + "}";
  for (size_t at = before.find("c\n"); at != std::string::npos; at = before.find("c\n", at + 1)) {
    const std::string after = std::string(before).replace(at, 1, "dd");
    Tree tree = parse(before);
    reparse(tree, before, after);
    EXPECT_TRUE(tree == parse(after)) << after;
  }
}

TEST(Recovery, AnErrorAfterAMadeUpTokenMarksRealText) {
  for (const char* text : {"component c when oneof(a solution s }", "class A { rule (a class B"})
    for (const SyntaxError& error : parse(text).errors)
      EXPECT_FALSE(error.span.empty()) << error.message;
}

/// The cursor is at the `|`.
Expectation expectationIn(std::string text) {
  const size_t cursor = text.find('|');
  text.erase(cursor, 1);
  return expectationAt(parse(text), text, static_cast<uint32_t>(cursor));
}

TEST(Expectation, AfterAnOperandComeOperatorsAndStatements) {
  const Expectation expected = expectationIn("class A { rule a and b | }");
  EXPECT_TRUE(expected.startsStatement);
  for (const char* phrase : {"and", "because", "part usage", "non replaceable standard", "rule"})
    EXPECT_EQ(std::count(expected.keywords.begin(), expected.keywords.end(), phrase), 1) << phrase;
}

TEST(Expectation, KnowsTheQualifierBeforeAnotherStatement) {
  const Expectation expected = expectationIn("class A {\n  option engine.|\n  rule b\n}");
  EXPECT_EQ(expected.qualifiers, Words{"engine"});
  EXPECT_EQ(expected.names, Roles{NameRole::Target});
  EXPECT_EQ(expected.keywords, Words{});
}

TEST(Expectation, KnowsTheColumnOfAHalfTypedRow) {
  const Expectation expected = expectationIn("class A {\n  table (a, b) {\n    (x, y)\n    (x, v|");
  EXPECT_EQ(expected.names, Roles{NameRole::Cell});
  EXPECT_EQ(expected.column, 1U);
  EXPECT_TRUE(std::holds_alternative<const syntax::Table*>(expected.enclosing.back()));
}

TEST(Expectation, StaysInABodyThatLacksItsBrace) {
  EXPECT_EQ(expectationIn("part p {\n  use a\n  |").enclosing.size(), 1U);
  EXPECT_EQ(expectationIn("part p {\n  use |").names, Roles{NameRole::Part});
  EXPECT_EQ(expectationIn("part p {\n  use a\n}\n  |").enclosing.size(), 0U);
}

TEST(Expectation, OffersNothingInCommentsAndStrings) {
  EXPECT_TRUE(expectationIn("part p // a|").inComment);
  EXPECT_TRUE(expectationIn("import \"a|\"").inString);
  EXPECT_FALSE(expectationIn("part p /* a */|").inComment);
}

} // namespace
} // namespace lineup::syntax
