// Binds the `use` statements of a part, a solution or a final.
#pragma once

#include "sema/Binder.h"

namespace lineup::sema {

/// As in `Use`.
struct UsePlace {
  std::optional<PartId> assembly = {};
  std::optional<SolutionId> solution = {};
  std::optional<FinalId> final = {};
};

/// Adds the uses to the model, and returns them sorted by name.
std::vector<UseId> bindUses(Context& context, FileId file,
                            const std::vector<syntax::Use>& statements, UsePlace place);

/// Looks a name up among the uses of `owner`, which is of the given `kind`. `block` is its syntax.
std::optional<UseId> bindUseName(Binder& binder, const syntax::Name& name,
                                 const std::vector<UseId>& uses, std::string_view kind,
                                 const Entity& owner, const syntax::Block& block);

} // namespace lineup::sema
