#include "driver/ImportedSource.h"

#include "syntax/Printer.h"

namespace lineup {

std::string importSource(Invocation& invocation, InputFile& input, const ImportFormat& format) {
  const Options& options = invocation.options();
  const ImportOptions importOptions{options.encoding, options.sheet, options.className,
                                    invocation.work()};
  SourceSet sources;
  Diagnostics diagnostics;
  const syntax::Tree tree = format.read({input, importOptions, sources, diagnostics});

  invocation.policy().enforce(diagnostics);
  diagnostics.sort(sources);
  invocation.show(diagnostics, sources);
  if (diagnostics.hasErrors()) throw InputHasErrors();
  return syntax::print(tree);
}

} // namespace lineup
