// Reads parts, their fixed assemblies, and uses of them.
#pragma once

#include "formats/step/read/Input.h"
#include "formats/step/read/Quantities.h"
#include "model/Ids.h"

namespace lineup::step {

/// Where a use ended up, for the physical instances that fill it.
struct PlacedUse {
  std::vector<syntax::Name> path;
  PartId part;
  std::optional<PartId> assembly; ///< None for a use in a solution or a final.
};

class PartReader {
public:
  /// Claims the parts' names from `names`.
  PartReader(Input& in, NamePool& names);

  /// The part that a product definition is a view of, or an occurrence of.
  std::optional<PartId> partOf(Instance definition) const;
  const syntax::Name& name(PartId id) const { return parts_[id].name; }
  bool isMadeFrom(PartId part, PartId source) const;

  /// The use for an Item_instance in the place at `path`, whose uses are named from `names`.
  /// Nothing, with a warning, if the language cannot express it.
  std::optional<syntax::Use> readUse(Instance occurrence, std::vector<syntax::Name> path,
                                     NamePool& names);

  const std::vector<PlacedUse>& uses() const { return uses_; }
  const PlacedUse* useOf(Instance occurrence) const;

  std::optional<syntax::Organization> readOwner();

  /// Call last.
  std::vector<syntax::Part> declare();

private:
  void readParts(NamePool& names);
  void readMakeFrom();
  void readAssemblies();
  void readAssembly(PartId id, const std::vector<Instance>& usages,
                    const ByInstance<Instance>& occurrenceLinks);
  std::optional<Amount> amountOf(Instance occurrence, Instance usage);
  syntax::Use place(PlacedUse use, const Amount& amount, Instance occurrence, NamePool& names);

  Input& in_;
  Table<PartId, syntax::Part> parts_;
  ByInstance<PartId> partsByFormation_;
  ByInstance<Instance> definitionUsages_; ///< By occurrence.
  std::vector<PlacedUse> uses_;
  ByInstance<size_t> usePositions_;
};

} // namespace lineup::step
