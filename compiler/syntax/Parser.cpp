// Parses whole files and single references, and reports what was wrong with them.
#include "syntax/Parser.h"

#include "diagnostics/Diagnostic.h"
#include "syntax/parsing/BodyParser.h"
#include "syntax/parsing/Literals.h"
#include "syntax/parsing/Pieces.h"

namespace lineup::syntax {

Tree parse(std::string_view text, unsigned jobs) {
  Tree tree = parseInPieces(text, jobs);
  if (!tree.unbalanced) return tree;
  // A wrong brace shows far from where it is. Indentation usually tells where that is.
  Tree second;
  BodyParser(text, 0, {OpenBody()}, second, true).run();
  second.unbalanced = true;
  return std::move(second.errors.size() <= tree.errors.size() ? second : tree);
}

void reportErrors(const Tree& tree, FileId file, Diagnostics& diagnostics) {
  for (const SyntaxError& error : tree.errors) {
    Diagnostic& diagnostic = diagnostics.report(error.limit ? Code::Limit : Code::Syntax,
                                                rangeIn(file, error.span), error.message);
    if (error.note) diagnostic.note(rangeIn(file, error.note->span), error.note->message);
    std::vector<TextEdit> edits;
    if (error.fix) edits.push_back({rangeIn(file, error.fix->span), error.fix->replacement});
    if (!error.help.empty()) diagnostic.help(error.help, std::move(edits));
  }
}

std::optional<Ref> parseRef(std::string_view text) {
  Scanner scanner(text, 0);
  Ref ref;
  for (Name* part : {&ref.category, &ref.name}) {
    const Lexeme name = scanner.next();
    if (!isName(name.type) || findFlaw(text, name)) break;
    *part = nameOf(text, name);
    const Tok next = scanner.next().written;
    if (next == Tok::END) return ref.name ? ref : Ref{Name(), ref.category};
    if (next != Tok::DOT) break;
  }
  return std::nullopt;
}

} // namespace lineup::syntax
