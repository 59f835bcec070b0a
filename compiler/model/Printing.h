// Spelling a model's entities and statements as source text, for messages and outputs.
#pragma once

#include "model/Model.h"

namespace lineup {

/// `category.spec`, with backticks only where needed: the spelling of JSON and of messages.
std::string spellSpecification(const Model& model, SpecificationId id);
std::vector<std::string> spellEach(const Model& model, std::span<const SpecificationId> ids);

/// "4 ×" or "0.35 kg", to go before a part.
std::string spellAmount(const Decimal& quantity, Unit unit);

/// `component.solution.use`, `component.solution.final.use` or `part.use`, from plain ids.
std::string pathOf(const Model& model, UseId id);
/// The ids that make up that path.
std::vector<std::string_view> pathSegmentsOf(const Model& model, UseId id);

/// An expression on one line, with specifications qualified, conditions by name and no needless
/// brackets. Past `maxLength` bytes it ends in "…" at the next operand.
std::string printExpression(const Model& model, ExprId id, size_t maxLength = SIZE_MAX);

/// An association with its one target: "option engine.v6", "availability body.*".
std::string printAssociation(const Model& model, AssociationId id, size_t maxLength = SIZE_MAX);

/// A cell of a table: "*", "i4 or v6 or -".
std::string printCell(const Model& model, const Cell& cell);

// These sort statements by what they say (label or type, content, reason), so that the order is
// the same wherever in the source they stand.
void sortByContent(const Model& model, std::vector<RuleId>& rules);
void sortByContent(const Model& model, std::vector<VariantTableId>& tables);
void sortByContent(const Model& model, std::vector<AssociationId>& associations);

} // namespace lineup
