// Layout and phrases that the texts about products and their bills share.
#pragma once

#include "logic/resolve/Resolver.h"
#include "support/JsonWriter.h"

namespace lineup {

/// `door_red "Door, signal red"`, or just the id of an entity without a name.
std::string idAndName(const Entity& entity);

/// Indents each row and pads its cells to line up. A column that is empty throughout is left out.
void writeColumns(OutputStream& out, const std::vector<std::vector<std::string>>& rows);

/// A row for each specification: its spelling and its name.
void writeSpecificationTable(OutputStream& out, const Model& model,
                             std::span<const SpecificationId> ids);

/// The section that tells what keeps a product from being complete. Nothing if it is.
void writeOpenChoices(OutputStream& out, const Model& model, const Resolution& resolution);

/// A member of the current object: an array of specifications as spelled in source.
void writeSpecifications(JsonWriter& json, const Model& model, std::string_view key,
                         std::span<const SpecificationId> ids);

} // namespace lineup
