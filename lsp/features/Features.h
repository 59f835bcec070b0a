// The answer to each request, one source file for each group. A feature only reads its view, and
// throws RequestError to refuse.
#pragma once

#include "workspace/Workspace.h"

namespace lineup::lsp {

// Completion.cpp
CompletionList complete(const DocumentView& document, const PositionParams& params);

// Hover.cpp
std::optional<Hover> hover(const DocumentView& document, const PositionParams& params);

// Navigation.cpp
std::vector<Definition> findDefinition(const DocumentView& document, const PositionParams& params);
std::vector<Location> findReferences(const DocumentView& document, const ReferenceParams& params);
std::vector<DocumentHighlight> findHighlights(const DocumentView& document,
                                              const PositionParams& params);
std::vector<DocumentLink> findImportLinks(const DocumentView& document);

// Rename.cpp
std::optional<RenameTarget> prepareRename(const DocumentView& document,
                                          const PositionParams& params);
WorkspaceEdit renameSymbol(const DocumentView& document, const RenameParams& params);

// Outline.cpp
Outline outline(const DocumentView& document);

// SymbolSearch.cpp
std::vector<SymbolInformation> findSymbols(Workspace& workspace,
                                           const WorkspaceSymbolParams& params);

// Folding.cpp
std::vector<FoldingRange> findFoldingRanges(const DocumentView& document);

// SelectionRanges.cpp
std::vector<SelectionRange> findSelectionRanges(const DocumentView& document,
                                                const SelectionRangeParams& params);

// SemanticTokens.cpp
std::vector<std::string> tokenTypeNames();
std::vector<std::string> tokenModifierNames();
SemanticTokens colourDocument(const DocumentView& document);
SemanticTokens colourRange(const DocumentView& document, const RangeParams& params);

// ClassHierarchy.cpp
std::optional<std::vector<TypeHierarchyItem>> findClassAt(const DocumentView& document,
                                                          const PositionParams& params);
std::vector<TypeHierarchyItem> findParentClass(Workspace& workspace, const TypeHierarchyItem& item);
std::vector<TypeHierarchyItem> findSubclasses(Workspace& workspace, const TypeHierarchyItem& item);

// Formatting.cpp
std::vector<TextEdit> formatDocument(const DocumentView& document);

// QuickFixes.cpp
std::vector<CodeAction> findQuickFixes(const DocumentView& document,
                                       const CodeActionParams& params);

// InlayHints.cpp
std::vector<InlayHint> findInlayHints(const DocumentView& document, const RangeParams& params);

// CodeLenses.cpp
std::vector<CodeLens> findCodeLenses(const DocumentView& document);

// ModelDescription.cpp
ModelDescription describeModel(const DocumentView& document);

} // namespace lineup::lsp
