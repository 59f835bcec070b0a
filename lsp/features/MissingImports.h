// Looks near a document for a file outside its model that declares an unknown name.
#pragma once

#include "workspace/DocumentView.h"

namespace lineup::lsp {

class MissingImports {
public:
  explicit MissingImports(const DocumentView& document) : document_(document) {}

  /// An import for each neighbour that declares the name at `range` as what is wanted there.
  std::vector<Fix> fixesFor(SourceRange range);

private:
  /// Read on first use, since most requests for fixes concern no unknown name.
  const std::vector<std::shared_ptr<const SourceFile>>& neighbours();

  const DocumentView& document_;
  std::optional<std::vector<std::shared_ptr<const SourceFile>>> neighbours_;
};

} // namespace lineup::lsp
