// Items, item instances, quantities and assemblies.
#include "formats/step/write/Parts.h"

#include "support/Strings.h"

namespace lineup::step {
namespace {

std::string_view measureOf(Unit unit) {
  switch (unit) {
  case Unit::Kilogram:
  case Unit::Gram: return "MASS_MEASURE";
  case Unit::Litre:
  case Unit::Millilitre: return "VOLUME_MEASURE";
  case Unit::Metre:
  case Unit::Millimetre: return "LENGTH_MEASURE";
  case Unit::Each: break;
  }
  return "COUNT_MEASURE";
}

} // namespace

PartWriter::PartWriter(const Model& model, Output& out)
    : model_(model), out_(out), occurrences_(model.uses.size()) {
  for (const Part& part : model.parts)
    parts_.add(writeTriple(part, nameOf(part.kind), kPartContext, kDesign));
  writeOwner();
  for (PartId id : model.parts.ids()) {
    if (!model.parts[id].uses.empty()) writeAssembly(id);
    for (const auto& source : model.parts[id].madeFrom) {
      const Ref one =
          out_.share("MEASURE_WITH_UNIT", Verbatim{"COUNT_MEASURE(1.)"}, unit(Unit::Each));
      out_.share("MAKE_FROM_USAGE_OPTION", model.parts[source.id].id, "make from", kUnset,
                 definition(id), definition(source.id), Verbatim{"1"}, "", one);
    }
  }
}

Triple PartWriter::writeTriple(const Entity& entity, Term category, Term contextName,
                               Term definitionId) {
  const bool isPart = contextName == kPartContext;
  const std::optional<std::string_view> description = optionalSlot(entity.description);
  const Ref discipline = out_.share("PRODUCT_CONTEXT", "", out_.application(), "mechanical");
  Triple triple;
  triple.product = out_.add("PRODUCT", entity.id, entity.name.primary(),
                            isPart ? description : std::nullopt, Refs{discipline});
  triple.formation = out_.add("PRODUCT_DEFINITION_FORMATION", entity.version.value_or(""),
                              isPart ? std::nullopt : description, triple.product);
  triple.definition =
      out_.add("PRODUCT_DEFINITION", definitionId, kUnset, triple.formation, context(contextName));
  out_.addLanguages(triple.product, kName, entity.name);
  out_.addLanguages(isPart ? triple.product : triple.formation, kDescription, entity.description);
  categories_[category].push_back(triple.product);
  return triple;
}

void PartWriter::writeCategories() {
  for (const auto& [name, products] : categories_)
    out_.add("PRODUCT_RELATED_PRODUCT_CATEGORY", name, kUnset, products);
}

/// Every part needs an owner, so a model that names none gets one without a name.
void PartWriter::writeOwner() {
  const std::string name = model_.organization.value_or("");
  if (name.empty() && parts_.empty()) return;
  const Ref owner = out_.add("ORGANIZATION", kUnset, name, kUnset);
  if (parts_.empty()) return;
  Refs products;
  for (const Triple& part : parts_) products.push_back(part.product);
  out_.add("APPLIED_ORGANIZATION_ASSIGNMENT", owner, out_.add("ORGANIZATION_ROLE", kIdOwner),
           products);
}

void PartWriter::writeAssembly(PartId id) {
  const Ref assembly = definition(id);
  categories_[kAssemblyCategory].push_back(parts_[id].product);
  const Ref role = out_.share("PRODUCT_DEFINITION_CONTEXT_ROLE", "part definition type", kUnset);
  out_.add("PRODUCT_DEFINITION_CONTEXT_ASSOCIATION", assembly, context("assembly definition"),
           role);

  for (UseId useId : model_.parts[id].uses) {
    const Use& use = model_.uses[useId];
    const Ref part = definition(use.part);
    const Ref quantity = writeQuantity(use);
    const Ref occurrence = writeOccurrence(useId, quantity);
    // The usage repeats the quantity for software that knows nothing of occurrences.
    const Ref usage =
        quantity
            ? out_.addComplex(cat("ASSEMBLY_COMPONENT_USAGE($)NEXT_ASSEMBLY_USAGE_OCCURRENCE()",
                                  Writer::record("PRODUCT_DEFINITION_RELATIONSHIP", use.id, "",
                                                 kUnset, assembly, part),
                                  "PRODUCT_DEFINITION_USAGE()",
                                  Writer::record("QUANTIFIED_ASSEMBLY_COMPONENT_USAGE", quantity)))
            : out_.add("NEXT_ASSEMBLY_USAGE_OCCURRENCE", use.id, "", kUnset, assembly, part,
                       kUnset);
    out_.add("PRODUCT_DEFINITION_OCCURRENCE_RELATIONSHIP", "", kUnset, occurrence, usage);
  }
}

Ref PartWriter::writeUse(UseId id) { return writeOccurrence(id, writeQuantity(model_.uses[id])); }

Ref PartWriter::writeOccurrence(UseId id, Ref quantity) {
  const Use& use = model_.uses[id];
  const Ref occurrence = out_.add("PRODUCT_DEFINITION", use.id, kUnset, parts_[use.part].formation,
                                  context(kOccurrenceContext));
  out_.add("NAME_ATTRIBUTE", quantity ? "quantified instance" : "single instance", occurrence);
  out_.add("PRODUCT_DEFINITION_RELATIONSHIP", "", kDefinitionUsage, kUnset, definition(use.part),
           occurrence);
  if (quantity) out_.addProperty(occurrence, "occurrence quantity", kQuantity, {quantity});
  return occurrences_[id] = occurrence;
}

/// Writes nothing for one piece.
Ref PartWriter::writeQuantity(const Use& use) {
  if (use.unit == Unit::Each && use.quantity == Decimal(1)) return {};
  const std::string value =
      cat(measureOf(use.unit), '(', use.quantity.toString(), use.quantity.isInteger() ? ".)" : ")");
  return out_.add("MEASURE_REPRESENTATION_ITEM", "quantity measure", Verbatim{value},
                  unit(use.unit));
}

Ref PartWriter::unit(Unit unit) {
  const auto mass = [&](std::string_view prefix) {
    return out_.shareComplex(cat("MASS_UNIT()NAMED_UNIT(*)SI_UNIT(", prefix, ",.GRAM.)"));
  };
  const auto length = [&](std::string_view prefix) {
    return out_.shareComplex(cat("LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(", prefix, ",.METRE.)"));
  };
  const auto cubed = [&](Ref edge, std::string_view name) {
    const Ref volume =
        out_.share("VOLUME_UNIT", Refs{out_.share("DERIVED_UNIT_ELEMENT", edge, Verbatim{"3."})});
    out_.share("NAME_ATTRIBUTE", name, volume);
    return volume;
  };
  switch (unit) {
  case Unit::Kilogram: return mass(".KILO.");
  case Unit::Gram: return mass("$");
  case Unit::Litre: return cubed(length(".DECI."), "litre");
  case Unit::Millilitre: return cubed(length(".CENTI."), "millilitre");
  case Unit::Metre: return length("$");
  case Unit::Millimetre: return length(".MILLI.");
  case Unit::Each: break;
  }
  return out_.share("CONTEXT_DEPENDENT_UNIT",
                    out_.share("DIMENSIONAL_EXPONENTS", Verbatim{"0.,0.,0.,0.,0.,0.,0."}), kEach);
}

Ref PartWriter::context(Term name) {
  return out_.share("PRODUCT_DEFINITION_CONTEXT", name, out_.application(),
                    name == kPhysicalContext ? "manufacturing" : "design");
}

} // namespace lineup::step
