// One version of a model during a comparison, with its way to the other.
#pragma once

#include "diagnostics/Diagnostic.h"
#include "logic/diff/Diff.h"
#include "logic/encoding/Theory.h"

namespace lineup::diff {

/// Each side has its own circuit, so that the two can be worked on by two threads.
class Side {
public:
  Side(const Version& own, const Version& other);

  const Model& model() const { return version_.model; }
  Theory& theory() { return theory_; }

  /// The other version's specification of the same name.
  std::optional<SpecificationId> counterpart(SpecificationId id) const { return counterparts_[id]; }
  /// The other version's class of the same name.
  std::optional<ClassId> counterpart(ClassId id) const;

  /// A note about this version, with its place made independent of the sources.
  Detail locate(const Note& note) const;

private:
  Version version_;
  const Model& other_;
  Theory theory_;
  Table<SpecificationId, std::optional<SpecificationId>> counterparts_;
};

} // namespace lineup::diff
