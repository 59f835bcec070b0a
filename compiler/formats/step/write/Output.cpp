// Contexts, roles, versions, languages and properties.
#include "formats/step/write/Output.h"

#include "model/Language.h"

namespace lineup::step {

bool isGiven(const Text& text) {
  return !text.empty() && (!text.primary().empty() || !text.translations[0].language.empty());
}

std::optional<std::string_view> optionalSlot(const Text& text) {
  return isGiven(text) ? std::optional(text.primary()) : std::nullopt;
}

Output::Output(OutputStream& out, std::string_view timestamp)
    : Writer(out, "AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }", timestamp),
      application_(
          add("APPLICATION_CONTEXT", "core data for automotive mechanical design processes")) {
  // The standard's text asks for the first name, and its long-form schema for the second.
  for (Term protocol : {"automotive_design", "AUTOMOTIVE_DESIGN_LF"})
    add("APPLICATION_PROTOCOL_DEFINITION", "international standard", protocol, Verbatim{"2010"},
        application_);
  market_ = add("PRODUCT_CONCEPT_CONTEXT", "", application_, "");
}

void Output::addRole(Ref assignment, Term role) {
  add("ROLE_ASSOCIATION", share("OBJECT_ROLE", role, kUnset), assignment);
}

void Output::addIdentification(Ref owner, Term role, const std::optional<std::string>& value) {
  if (!value || value->empty()) return;
  add("APPLIED_IDENTIFICATION_ASSIGNMENT", *value, share("IDENTIFICATION_ROLE", role, kUnset),
      Refs{owner});
}

void Output::addLanguages(Ref owner, Term attribute, const Text& text) {
  if (text.empty() || text.translations[0].language.empty()) return;
  addLanguage(owner, attribute, kPrimary, text.translations[0].language);
  for (size_t index = 1; index < text.translations.size(); ++index) {
    const Translation& translation = text.translations[index];
    const std::string value = record(attribute == kName ? "LABEL" : "TEXT", translation.text);
    const Ref role = share("ATTRIBUTE_VALUE_ROLE", "alternate language", kUnset);
    const Ref assignment =
        add("MULTI_LANGUAGE_ATTRIBUTE_ASSIGNMENT", attribute, Verbatim{value}, role, Refs{owner});
    addLanguage(assignment, "attribute_value", "translated", translation.language);
  }
}

void Output::addLanguage(Ref owner, Term attribute, Term role, std::string_view tag) {
  const Language parsed = parseLanguage(tag).value();
  const Ref language = share("LANGUAGE", parsed.code,
                             parsed.country.empty() ? std::nullopt : std::optional(parsed.country));
  add("ATTRIBUTE_LANGUAGE_ASSIGNMENT", language, attribute,
      share("CLASSIFICATION_ROLE", role, kUnset), Refs{owner});
}

void Output::addDetails(Ref owner, const Entity& entity) {
  addLanguages(owner, kName, entity.name);
  addLanguages(owner, kDescription, entity.description);
  addIdentification(owner, kVersion, entity.version);
}

void Output::addProperty(Ref definition, Term property, Term representation, const Refs& items) {
  const Ref represented =
      add("REPRESENTATION", representation, items, share("REPRESENTATION_CONTEXT", "", ""));
  add("PROPERTY_DEFINITION_REPRESENTATION",
      add("PROPERTY_DEFINITION", property, kUnset, definition), represented);
}

} // namespace lineup::step
