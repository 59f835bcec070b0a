// What a feature works on: one document inside its model. It is valid for one request.
#pragma once

#include "syntax/Tree.h"
#include "workspace/LiveModel.h"
#include "workspace/Positions.h"

namespace lineup::lsp {

class Workspace;

struct DocumentView {
  Workspace& workspace;
  Services& services;
  LiveModel& live;
  FileId file;
  const SourceFile& source;
  const syntax::Tree& tree;

  const Compilation& compilation() const { return live.compilation(); }
  const Model& model() const { return compilation().model; }
  const ClientCapabilities& capabilities() const { return services.capabilities; }
  const std::string& uri() const { return services.documents.uriOf(source.path()); }

  uint32_t offsetOf(Position position) const { return toOffset(source, position); }

  template <typename Bytes>
  Range rangeOf(const Bytes& bytes) const {
    return toRange(source, bytes);
  }

  template <typename Bytes>
  std::string_view textOf(const Bytes& bytes) const {
    return source.text().substr(bytes.begin, bytes.end - bytes.begin);
  }

  /// For a place in any file of the model.
  Location locate(SourceRange range) const {
    return services.documents.locate(compilation().sources, range);
  }

  /// The bound name under the cursor, or null.
  const Reference* referenceAt(Position position) const {
    return model().references.at(file, offsetOf(position));
  }
};

} // namespace lineup::lsp
