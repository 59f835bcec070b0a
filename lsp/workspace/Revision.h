// What edits did to a model's files: whether they can have changed its meaning, and where the
// places of earlier findings are now.
#pragma once

#include "sema/Compilation.h"
#include "source/TextChange.h"
#include "syntax/Tree.h"

namespace lineup::lsp {

class Revision {
public:
  /// Takes time in step with the stretch of text that changed. Both must outlive the revision.
  Revision(const SourceSet& before, const Compilation& after);

  /// The same files hold the same words: only comments and blanks changed.
  bool keepsWords() const { return keepsWords_; }

  /// Nothing changed but comments, blanks and the bodies of products.
  bool keepsClasses() const { return keepsClasses_; }

  /// The findings at their new places. If words changed, those whose place is gone are left out.
  Diagnostics follow(Diagnostics findings) const;

private:
  struct MovedToken {
    syntax::Span before;
    syntax::Span after;
  };

  struct FileRevision {
    FileId now = kNone<FileId>;
    TextChange change{{}, {}};
    /// The words around the change, if they are the same before and after.
    std::vector<MovedToken> tokens;

    bool matchWords(const SourceFile& before, const SourceFile& after, const syntax::Tree& tree);
    std::optional<uint32_t> follow(uint32_t offset, uint32_t syntax::Span::*edge) const;
  };

  /// Invalid if the place is gone.
  SourceRange follow(SourceRange range) const;

  Table<FileId, FileRevision> files_;
  bool keepsWords_;
  bool keepsClasses_;
};

} // namespace lineup::lsp
