// What all parts of the writer share: the file, and the patterns that many objects use.
#pragma once

#include "formats/step/Vocabulary.h"
#include "formats/step/part21/Writer.h"
#include "model/Entity.h"

namespace lineup::step {

/// Whether a text says anything. An empty string without a language is as good as none.
bool isGiven(const Text& text);

/// The value of an optional text slot.
std::optional<std::string_view> optionalSlot(const Text& text);

class Output : public Writer {
public:
  /// Starts the file with its application context.
  Output(OutputStream& out, std::string_view timestamp);

  Ref application() const { return application_; }
  /// The context of classes.
  Ref market() const { return market_; }

  /// Gives an assignment its derived `role`.
  void addRole(Ref assignment, Term role);
  /// Writes nothing for a value that is absent or empty.
  void addIdentification(Ref owner, Term role, const std::optional<std::string>& value);

  /// The language and the translations of the text whose primary string `owner` holds.
  void addLanguages(Ref owner, Term attribute, const Text& text);
  /// The languages and the version of a class, specification or product.
  void addDetails(Ref owner, const Entity& entity);

  /// Attaches a representation of `items` to a product definition.
  void addProperty(Ref definition, Term property, Term representation, const Refs& items);

private:
  void addLanguage(Ref owner, Term attribute, Term role, std::string_view tag);

  Ref application_;
  Ref market_;
};

} // namespace lineup::step
