// Matches the names of one version with those of the other.
#include "logic/diff/Side.h"

#include "model/Lookup.h"

namespace lineup::diff {

Side::Side(const Version& own, const Version& other)
    : version_(own), other_(other.model), theory_(own.model),
      counterparts_(own.model.specifications.size()) {
  for (const Category& category : model().categories)
    if (std::optional<CategoryId> namesake = findCategory(other_, category.id))
      for (SpecificationId id : category.specifications)
        counterparts_[id] = findSpecification(other_, *namesake, model().specifications[id].id);
}

std::optional<ClassId> Side::counterpart(ClassId id) const {
  return findClass(other_, model().classes[id].id);
}

Detail Side::locate(const Note& note) const {
  if (!version_.sources || !note.range.isValid()) return {note.message};
  const SourceFile& file = (*version_.sources)[note.range.file];
  return {note.message, file.path(), file.lineOf(note.range.begin) + 1};
}

} // namespace lineup::diff
