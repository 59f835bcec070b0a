// The text and JSON forms of a ProductAnswer.
#include "logic/resolve/ProductAnswer.h"
#include "logic/resolve/Wording.h"
#include "model/Printing.h"
#include "support/Strings.h"

#include <algorithm>

namespace lineup {
namespace {

constexpr size_t kMostStatementsInLine = 3;
constexpr size_t kMostCausesInLine = 5;

/// One line has room for the rules and tables only; the rest is named when there are none.
std::vector<Statement> mainStatements(const Requirement& requirement) {
  std::vector<Statement> main = requirement.statements;
  std::erase_if(main, [](const Statement& each) { return !each.isConstraint(); });
  return main.empty() ? requirement.statements : main;
}

std::string describeReason(const Model& model, const ProductAnswer& answer,
                           const PresentSpecification& present) {
  std::string text = describeOrigin(model, present);
  const auto found = answer.requirements.find(present.id);
  if (found == answer.requirements.end())
    return present.origin == Origin::Required ? cat(text, " by rules that `lineup why` names")
                                              : text;

  const std::vector<Statement> statements = mainStatements(found->second);
  std::vector<std::string> names;
  for (const Statement& statement : statements)
    names.push_back(nameStatement(model, answer.request.productClass, statement));
  append(text, " by ", listed(names, "and", kMostStatementsInLine));
  if (!found->second.causes.empty())
    append(text, ", given ",
           listed(spellEach(model, found->second.causes), "and", kMostCausesInLine));
  const Constraint* only = statements.size() == 1 ? constraintOf(model, statements[0]) : nullptr;
  if (only != nullptr && !only->because.empty())
    append(text, ": ", printable(only->because.primary()));
  return text;
}

std::vector<Note> notesOf(const Model& model, const ProductAnswer& answer,
                          const Requirement& requirement) {
  return describeStatements(model, answer.request.productClass, requirement.statements);
}

void writeValidText(OutputStream& out, const Model& model, const ProductAnswer& answer) {
  const Resolution& resolution = *answer.resolution;
  out << (resolution.complete ? "Complete: " : "Valid, but not complete: ")
      << describeRequest(model, answer.request) << "\n\n";
  std::vector<std::vector<std::string>> rows;
  for (const PresentSpecification& present : resolution.present)
    rows.push_back({spellSpecification(model, present.id),
                    printable(model.specifications[present.id].name.primary()),
                    describeReason(model, answer, present)});
  if (rows.empty()) out << "  Nothing is chosen, standard or required.\n";
  writeColumns(out, rows);
  writeOpenChoices(out, model, resolution);
}

void writeInvalidText(OutputStream& out, const Model& model, const ProductAnswer& answer,
                      const SourceSet* sources) {
  out << "Invalid: " << describeRequest(model, answer.request) << "\n\n";
  const std::vector<SpecificationId>& causes = answer.conflict.causes;
  if (causes.empty())
    out << "The class has no valid configuration at all:\n";
  else
    out << listed(spellEach(model, causes))
        << (causes.size() == 1 ? " is not possible:\n" : " do not go together:\n");
  for (const Note& note : notesOf(model, answer, answer.conflict)) {
    out << "  " << note.message;
    if (sources != nullptr && note.range.isValid()) {
      const SourceFile& file = (*sources)[note.range.file];
      out << " (" << printable(file.path()) << ':' << file.lineOf(note.range.begin) + 1 << ')';
    }
    out << '\n';
  }
  if (answer.mends.empty()) return;
  out << (answer.mends.size() == 1 ? "\nTo mend it:\n" : "\nTo mend it, do one of these:\n");
  for (const Mend& mend : answer.mends) out << "  " << describeMend(model, mend) << '\n';
}

std::string_view keyOf(Origin origin) {
  switch (origin) {
  case Origin::Chosen: return "chosen";
  case Origin::Identification: return "identification";
  case Origin::NonReplaceableStandard: return "non replaceable standard";
  case Origin::Standard: return "replaceable standard";
  case Origin::Package: return "package";
  case Origin::Required: break;
  }
  return "required";
}

void writeStatements(JsonWriter& json, const std::vector<Note>& notes) {
  json.array("statements", [&] {
    for (const Note& note : notes) json.value(note.message);
  });
}

void writeReason(JsonWriter& json, const Model& model, const ProductAnswer& answer,
                 const PresentSpecification& present) {
  json.member("specification", spellSpecification(model, present.id));
  json.member("origin", keyOf(present.origin));
  if (present.origin == Origin::Package)
    json.member("package", spellSpecification(model, present.package));
  const auto found = answer.requirements.find(present.id);
  if (found == answer.requirements.end()) return;
  writeSpecifications(json, model, "given", found->second.causes);
  writeStatements(json, notesOf(model, answer, found->second));
}

void writeResolution(JsonWriter& json, const Model& model, const ProductAnswer& answer,
                     const Resolution& resolution) {
  writeSpecifications(json, model, "present", resolution.presentIds());
  json.member("complete", resolution.complete);
  json.array("open", [&] {
    for (const OpenCategory& open : resolution.open)
      json.object([&] {
        json.member("category", model.categories[open.category].id);
        writeSpecifications(json, model, "choices", open.choices);
      });
  });
  json.array("reasons", [&] {
    for (const PresentSpecification& present : resolution.present)
      json.object([&] { writeReason(json, model, answer, present); });
  });
}

void writeMend(JsonWriter& json, const Model& model, const Mend& mend) {
  for (const DroppedChoice& dropped : mend)
    json.object([&] {
      json.member("drop", spellSpecification(model, dropped.id));
      writeSpecifications(json, model, "replacements", dropped.replacements);
    });
}

void writeConflict(JsonWriter& json, const Model& model, const ProductAnswer& answer) {
  json.object("conflict", [&] {
    writeSpecifications(json, model, "choices", answer.conflict.causes);
    writeStatements(json, notesOf(model, answer, answer.conflict));
  });
  json.array("mends", [&] {
    for (const Mend& mend : answer.mends) json.array([&] { writeMend(json, model, mend); });
  });
}

} // namespace

void writeProductText(OutputStream& out, const Model& model, const ProductAnswer& answer,
                      const SourceSet* sources) {
  if (answer.resolution)
    writeValidText(out, model, answer);
  else
    writeInvalidText(out, model, answer, sources);
}

void writeProductJson(OutputStream& out, const Model& model, const ProductAnswer& answer) {
  JsonWriter json(out);
  json.document([&] {
    if (answer.request.product) json.member("product", model.products[*answer.request.product].id);
    json.member("class", model.classes[answer.request.productClass].id);
    json.member("valid", answer.resolution.has_value());
    writeSpecifications(json, model, "actual", answer.actual);
    // An invalid product has the same keys, so that a script can read them before "valid".
    writeResolution(json, model, answer, answer.resolution.value_or(Resolution()));
    if (!answer.resolution) writeConflict(json, model, answer);
  });
}

} // namespace lineup
