// What all models of a workspace share.
#pragma once

#include "protocol/Client.h"
#include "support/Limits.h"
#include "workspace/Documents.h"
#include "workspace/Scheduler.h"
#include "workspace/TreeCache.h"

namespace lineup::lsp {

struct Services {
  Client& client;
  Scheduler& scheduler;
  Documents documents;
  TreeCache trees{documents};
  ClientCapabilities capabilities = {};
  /// Only valid ones.
  Settings settings = {};

  /// The findings of some model changed without an edit.
  Task onFindingsChanged = {};
  /// Code lenses, inlay hints or colours that the editor shows are out of date.
  Task onAnnotationsChanged = {};

  double timeLimit() const { return settings.timeLimit.value_or(limits::kSolveSeconds); }
};

} // namespace lineup::lsp
