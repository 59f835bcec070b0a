// A bill as text, JSON and CSV. These expand assemblies: call `checkExpandedSize` first.
#pragma once

#include "logic/bill/Demand.h"
#include "logic/resolve/ProductAnswer.h"
#include "support/JsonWriter.h"

namespace lineup {

/// A tree from components down to the last assembly, then the totals.
void writeBillText(OutputStream& out, const Model& model, const ProductRequest& request,
                   const Resolution& resolution, const Bill& bill);
void writeBillJson(OutputStream& out, const Model& model, const Resolution& resolution,
                   const Bill& bill);
/// One row for each line of the tree, then one for each total.
void writeBillCsv(OutputStream& out, const Model& model, const Bill& bill);

/// An indented table of quantities, parts and their names.
void writeTotalsText(OutputStream& out, const Model& model, std::span<const PartTotal> totals);
/// The member "totals" of the current object.
void writeTotalsJson(JsonWriter& json, const Model& model, std::span<const PartTotal> totals);

} // namespace lineup
