// Generated trees and people's files go through the same layout, so both come out in one style.
#include "syntax/Printer.h"

#include "syntax/Walk.h"
#include "syntax/printing/Layout.h"
#include "syntax/printing/Writer.h"

namespace lineup::syntax {

template <typename Node>
static void collectStarts(const Node& node, std::vector<uint32_t>& starts) {
  if constexpr (std::same_as<Node, Table>)
    for (size_t row = 0; row < node.rows.size(); ++row) starts.push_back(node.rows[row].span.begin);
  forEachStatement(node, [&starts](const auto& statement) {
    starts.push_back(statement.span.begin);
    collectStarts(statement, starts);
  });
}

std::string print(const Tree& tree) {
  const Draft draft = writeDraft(tree);
  return layOut(draft.text, draft.starts);
}

std::string print(const Expr& expr) {
  std::string text;
  writeExpr(text, expr);
  return text;
}

unsigned bracketDepth(const Expr& expr) {
  unsigned deepest = 0;
  for (size_t index = 0; index < expr.operands.size(); ++index)
    deepest = std::max(deepest,
                       bracketDepth(expr.operands[index]) + (needsBrackets(expr, index) ? 1 : 0));
  const bool hasOwnBrackets = expr.kind == ExprKind::Group || expr.kind >= ExprKind::OneOf;
  return deepest + (hasOwnBrackets ? 1 : 0);
}

std::optional<std::string> format(const Tree& tree, std::string_view text) {
  if (!tree.errors.empty()) return std::nullopt;
  std::vector<uint32_t> starts;
  collectStarts(tree, starts);
  return layOut(text, starts);
}

} // namespace lineup::syntax
