// Every logic check of a model whose structure is sound, in one call.
#pragma once

#include "diagnostics/Policy.h"
#include "model/Model.h"
#include "support/Budget.h"

#include <functional>

namespace lineup {

struct CheckOptions {
  /// Warnings that are off are not looked for. The caller still enforces the policy on the result.
  Policy policy = {};
  WorkOptions work = {};
  /// Whether findings that merely follow from another get explanations of their own. Text output
  /// only lists them.
  bool explainDerived = true;
  /// May drop findings that will not be shown, such as those that `// allow:` silences. It is
  /// called before they are grouped and explained, so that no group loses its first finding.
  std::function<void(Diagnostics&)> dropHidden = {};
};

/// The findings are unsorted, and the same for any number of threads. A class that runs out of
/// time gets `undecided`; only Cancelled is thrown.
Diagnostics checkLogic(const Model& model, const CheckOptions& options = {});

} // namespace lineup
