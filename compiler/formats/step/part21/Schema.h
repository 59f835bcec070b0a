// The entities that the importer knows. Instances of all others are only counted.
#pragma once

#include <cstdint>
#include <iterator>
#include <stdexcept>
#include <string_view>

namespace lineup::step {

enum class Purpose : uint8_t {
  Data,     ///< Says something of its own, so a warning names it if nothing takes it.
  Support,  ///< Means something only to what refers to it.
  Abstract, ///< Kept only as part of another known entity.
};

struct EntityInfo {
  std::string_view name;
  std::string_view supertypes; ///< In the order of their attributes, separated by blanks.
  std::string_view attributes; ///< Its own, separated by blanks.
  Purpose purpose = Purpose::Data;
};

// clang-format off
inline constexpr EntityInfo kEntities[] = {
  // Contexts and roles.
  {"APPLICATION_CONTEXT", "", "application", Purpose::Support},
  {"APPLICATION_PROTOCOL_DEFINITION", "", "status schema year application", Purpose::Support},
  {"APPLICATION_CONTEXT_ELEMENT", "", "name frame", Purpose::Abstract},
  {"PRODUCT_CONCEPT_CONTEXT", "APPLICATION_CONTEXT_ELEMENT", "market", Purpose::Support},
  {"PRODUCT_CONTEXT", "APPLICATION_CONTEXT_ELEMENT", "discipline", Purpose::Support},
  {"MECHANICAL_CONTEXT", "PRODUCT_CONTEXT", "", Purpose::Support},
  {"PRODUCT_DEFINITION_CONTEXT", "APPLICATION_CONTEXT_ELEMENT", "stage", Purpose::Support},
  {"DESIGN_CONTEXT", "PRODUCT_DEFINITION_CONTEXT", "", Purpose::Support},
  {"PRODUCT_DEFINITION_CONTEXT_ROLE", "", "name description", Purpose::Support},
  {"PRODUCT_DEFINITION_CONTEXT_ASSOCIATION", "", "definition frame role", Purpose::Support},
  {"REPRESENTATION_CONTEXT", "", "id type", Purpose::Support},
  {"OBJECT_ROLE", "", "name description", Purpose::Support},
  {"ROLE_ASSOCIATION", "", "role item", Purpose::Support},
  {"NAME_ATTRIBUTE", "", "value item", Purpose::Support},
  {"IDENTIFICATION_ROLE", "", "name description", Purpose::Support},
  {"APPLIED_IDENTIFICATION_ASSIGNMENT", "", "id role items"},
  {"ORGANIZATION", "", "id name description"},
  {"ORGANIZATION_ROLE", "", "name", Purpose::Support},
  {"APPLIED_ORGANIZATION_ASSIGNMENT", "", "organization role items"},

  // Languages.
  {"LANGUAGE", "GROUP", "", Purpose::Support},
  {"CLASSIFICATION_ROLE", "", "name description", Purpose::Support},
  {"ATTRIBUTE_VALUE_ROLE", "", "name description", Purpose::Support},
  {"ATTRIBUTE_LANGUAGE_ASSIGNMENT", "", "language attribute role items"},
  {"MULTI_LANGUAGE_ATTRIBUTE_ASSIGNMENT", "", "attribute value role items"},

  // Categories, specifications and expressions.
  {"GROUP", "", "name description"},
  {"GROUP_RELATIONSHIP", "", "name description relating related"},
  {"APPLIED_GROUP_ASSIGNMENT", "", "group items"},
  {"PRODUCT_CONCEPT_FEATURE_CATEGORY", "GROUP", ""},
  {"EXCLUSIVE_PRODUCT_CONCEPT_FEATURE_CATEGORY", "PRODUCT_CONCEPT_FEATURE_CATEGORY", ""},
  {"PRODUCT_CONCEPT_FEATURE", "", "id name description"},
  {"PACKAGE_PRODUCT_CONCEPT_FEATURE", "PRODUCT_CONCEPT_FEATURE", ""},
  {"CONDITIONAL_CONCEPT_FEATURE", "PRODUCT_CONCEPT_FEATURE", "condition"},
  {"INCLUSION_PRODUCT_CONCEPT_FEATURE", "CONDITIONAL_CONCEPT_FEATURE", ""},
  {"CONCEPT_FEATURE_OPERATOR", "", "name description", Purpose::Support},
  {"CONCEPT_FEATURE_RELATIONSHIP", "", "name description relating related"},
  {"CONCEPT_FEATURE_RELATIONSHIP_WITH_CONDITION", "CONCEPT_FEATURE_RELATIONSHIP", "operator"},

  // Classes and products.
  {"CHARACTERIZED_OBJECT", "", "name description", Purpose::Abstract},
  {"PRODUCT_CONCEPT", "", "id name description market"},
  {"PRODUCT_CLASS", "PRODUCT_CONCEPT CHARACTERIZED_OBJECT", ""},
  {"PRODUCT_CONCEPT_RELATIONSHIP", "", "name description relating related"},
  {"PRODUCT_CONCEPT_FEATURE_CATEGORY_USAGE", "", "category items"},
  {"PRODUCT_CONCEPT_FEATURE_ASSOCIATION", "", "name description concept feature"},
  {"CONFIGURATION_ITEM", "", "id name description concept purpose"},
  {"CONFIGURABLE_ITEM", "CONFIGURATION_ITEM", "associations"},
  {"PRODUCT_IDENTIFICATION", "CONFIGURATION_ITEM CHARACTERIZED_OBJECT", ""},
  {"PRODUCT_SPECIFICATION", "PRODUCT_IDENTIFICATION CONFIGURABLE_ITEM", ""},
  {"CONFIGURATION_DESIGN", "", "configuration design"},

  // Parts, components, solutions and physical instances.
  {"PRODUCT", "", "id name description frames"},
  {"PRODUCT_CATEGORY", "", "name description", Purpose::Support},
  {"PRODUCT_CATEGORY_RELATIONSHIP", "", "name description category subcategory", Purpose::Support},
  {"PRODUCT_RELATED_PRODUCT_CATEGORY", "PRODUCT_CATEGORY", "products"},
  {"PRODUCT_DEFINITION_FORMATION", "", "id description product"},
  {"PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE", "PRODUCT_DEFINITION_FORMATION", "source"},
  {"PRODUCT_DEFINITION", "", "id description formation frame"},
  {"PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS", "PRODUCT_DEFINITION", "documents"},
  {"PRODUCT_DEFINITION_RELATIONSHIP", "", "id name description relating related"},
  {"PRODUCT_DEFINITION_USAGE", "PRODUCT_DEFINITION_RELATIONSHIP", ""},
  {"MAKE_FROM_USAGE_OPTION", "PRODUCT_DEFINITION_USAGE", "ranking rationale quantity"},
  {"ASSEMBLY_COMPONENT_USAGE", "PRODUCT_DEFINITION_USAGE", "designator"},
  {"NEXT_ASSEMBLY_USAGE_OCCURRENCE", "ASSEMBLY_COMPONENT_USAGE", ""},
  {"QUANTIFIED_ASSEMBLY_COMPONENT_USAGE", "ASSEMBLY_COMPONENT_USAGE", "quantity"},
  {"PRODUCT_DEFINITION_OCCURRENCE_RELATIONSHIP", "", "name description occurrence usage"},

  // Configurations and effectivities.
  {"EFFECTIVITY", "", "id", Purpose::Support},
  {"DATED_EFFECTIVITY", "EFFECTIVITY", "end start"},
  {"SERIAL_NUMBERED_EFFECTIVITY", "EFFECTIVITY", "start end"},
  {"LOT_EFFECTIVITY", "EFFECTIVITY", "lot size"},
  {"EFFECTIVITY_CONTEXT_ROLE", "", "name description", Purpose::Support},
  {"EFFECTIVITY_ASSIGNMENT", "", "effectivity", Purpose::Abstract},
  {"CONFIGURED_EFFECTIVITY_ASSIGNMENT", "EFFECTIVITY_ASSIGNMENT", "items"},
  {"APPLIED_EFFECTIVITY_ASSIGNMENT", "EFFECTIVITY_ASSIGNMENT", "items"},
  {"APPLIED_INEFFECTIVITY_ASSIGNMENT", "EFFECTIVITY_ASSIGNMENT", "items"},
  {"CONFIGURED_EFFECTIVITY_CONTEXT_ASSIGNMENT", "", "assignment role items", Purpose::Support},

  // Properties and quantities.
  {"PROPERTY_DEFINITION", "", "name description definition"},
  {"PROPERTY_DEFINITION_REPRESENTATION", "", "property representation", Purpose::Support},
  {"REPRESENTATION", "", "name items context", Purpose::Support},
  {"REPRESENTATION_ITEM", "", "name", Purpose::Abstract},
  {"DESCRIPTIVE_REPRESENTATION_ITEM", "REPRESENTATION_ITEM", "description", Purpose::Support},
  {"MEASURE_WITH_UNIT", "", "value unit", Purpose::Support},
  {"MEASURE_REPRESENTATION_ITEM", "REPRESENTATION_ITEM MEASURE_WITH_UNIT", "", Purpose::Support},
  {"LENGTH_MEASURE_WITH_UNIT", "MEASURE_WITH_UNIT", "", Purpose::Support},
  {"MASS_MEASURE_WITH_UNIT", "MEASURE_WITH_UNIT", "", Purpose::Support},
  {"VOLUME_MEASURE_WITH_UNIT", "MEASURE_WITH_UNIT", "", Purpose::Support},
  {"PLANE_ANGLE_MEASURE_WITH_UNIT", "MEASURE_WITH_UNIT", "", Purpose::Support},
  {"DIMENSIONAL_EXPONENTS", "", "length mass time current heat amount light", Purpose::Support},
  {"NAMED_UNIT", "", "dimensions", Purpose::Support},
  {"RATIO_UNIT", "NAMED_UNIT", "", Purpose::Support},
  {"SI_UNIT", "NAMED_UNIT", "prefix name", Purpose::Support},
  {"CONTEXT_DEPENDENT_UNIT", "NAMED_UNIT", "name", Purpose::Support},
  {"CONVERSION_BASED_UNIT", "NAMED_UNIT", "name factor", Purpose::Support},
  {"DERIVED_UNIT", "", "elements", Purpose::Support},
  {"VOLUME_UNIT", "DERIVED_UNIT", "", Purpose::Support},
  {"DERIVED_UNIT_ELEMENT", "", "unit exponent", Purpose::Support},
};
// clang-format on

inline constexpr size_t kEntityCount = std::size(kEntities);

/// The position in `kEntities`, or `kEntityCount`.
constexpr size_t findEntity(std::string_view name) {
  size_t index = 0;
  while (index < kEntityCount && kEntities[index].name != name) ++index;
  return index;
}

/// Removes and returns the first of some words.
constexpr std::string_view takeWord(std::string_view& words) {
  const std::string_view word = words.substr(0, words.find(' '));
  words.remove_prefix(word.size() + (word.size() < words.size() ? 1 : 0));
  return word;
}

/// A known entity, written as its name. A misspelt name does not compile.
struct EntityType {
  consteval EntityType(const char* name) : index(findEntity(name)) {
    if (index == kEntityCount) throw std::invalid_argument("unknown entity");
  }
  size_t index;
};

/// An attribute, written as "ENTITY.attribute" with the entity that declares it.
struct Attribute {
  consteval Attribute(const char* path) {
    const std::string_view text = path;
    const size_t dot = text.find('.');
    entity = findEntity(text.substr(0, dot));
    for (std::string_view rest = kEntities[entity].attributes;
         takeWord(rest) != text.substr(dot + 1); ++position)
      if (rest.empty()) throw std::invalid_argument("unknown attribute");
  }
  size_t entity = 0;
  size_t position = 0;
};

} // namespace lineup::step
