// Finds the place and the layout for an added statement.
#include "sema/Edits.h"

#include "model/ClassView.h"
#include "model/Printing.h"
#include "source/StandardLibrary.h"
#include "support/Spelling.h"
#include "support/Strings.h"

namespace lineup::sema {
namespace {

constexpr std::string_view kIndent = "  ";

std::string_view lineEndOf(const SourceFile& file) {
  return file.text().substr(file.lineText(0).size()).starts_with("\r\n") ? "\r\n" : "\n";
}

std::string_view indentationAt(const SourceFile& file, uint32_t offset) {
  const std::string_view line = file.text().substr(file.lineStart(file.lineOf(offset)));
  return line.substr(0, line.find_first_not_of(" \t"));
}

TextEdit insertion(FileId file, size_t offset, std::string text) {
  const auto at = static_cast<uint32_t>(offset);
  return {{file, at, at}, std::move(text)};
}

/// Where a file's first statement goes: after an opening comment that a blank line sets apart.
uint32_t startOfStatements(const SourceFile& file, const syntax::Tree& tree) {
  uint32_t end = 0;
  for (syntax::Span comment : tree.comments) {
    if (!trim(file.text().substr(end, comment.begin - end)).empty()) break;
    end = comment.end;
    const uint32_t line = file.lineOf(end);
    const bool endsLine = file.lineStart(line) + file.lineText(line).size() == end;
    if (endsLine && line + 2 < file.lineCount() && trim(file.lineText(line + 1)).empty())
      return file.lineStart(line + 2);
  }
  return 0;
}

} // namespace

std::vector<TextEdit> addToBody(const Context& context, FileId file, const syntax::Block& block,
                                std::string_view statement) {
  const SourceFile& source = context.sources[file];
  if (block.broken || block.incomplete || isStandardModulePath(source.path())) return {};
  if (block.body.empty()) return {insertion(file, block.span.end, cat(" { ", statement, " }"))};

  const uint32_t brace = block.body.end - 1;
  if (source.text()[brace] != '}') return {};
  const uint32_t lineStart = source.lineStart(source.lineOf(brace));
  const std::string_view indentation = indentationAt(source, brace);
  if (lineStart + indentation.size() == brace)
    return {insertion(file, lineStart, cat(indentation, kIndent, statement, lineEndOf(source)))};
  return {insertion(file, brace, cat(source.text()[brace - 1] == ' ' ? "" : " ", statement, ' '))};
}

TextEdit addToFile(const Context& context, FileId file, std::string_view statement) {
  const SourceFile& source = context.sources[file];
  const std::string_view lineEnd = lineEndOf(source);
  return insertion(file, source.text().size(),
                   cat(source.text().ends_with('\n') ? "" : lineEnd, lineEnd, statement, lineEnd));
}

TextEdit addImport(const Context& context, FileId file, std::string_view module) {
  const SourceFile& source = context.sources[file];
  const syntax::Tree& tree = context.tree(file);
  const std::string statement = cat("import std.", spellName(module), lineEndOf(source));
  if (!tree.imports.empty()) return insertion(file, tree.imports.back().span.begin, statement);
  return insertion(file, startOfStatements(source, tree), cat(statement, lineEndOf(source)));
}

void explainNotOffered(const Context& context, Diagnostic& error, ClassId productClass,
                       SpecificationId specification) {
  const Model& model = context.model;
  if (const Withdrawal* withdrawal = findWithdrawal(model, productClass, specification)) {
    if (withdrawal->range != error.range)
      error.note(withdrawal->range,
                 cat("class ", quote(model.classes[withdrawal->owner].id), " withdraws it here"));
    if (withdrawal->owner == productClass) return;
  }
  const Located<syntax::Class> declaration = context.classes[productClass].declaration;
  const std::string statement = cat("option ", spellSpecification(model, specification));
  error.help(cat("add ", quote(statement), " to class ", quote(declaration->name.text)),
             addToBody(context, declaration.file, *declaration.node, statement));
}

} // namespace lineup::sema
