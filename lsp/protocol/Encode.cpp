// The JSON form of everything that the server sends. Members with their default are left out.
#include "protocol/Encode.h"

namespace lineup::lsp {

// These are found by argument-dependent lookup, which does not see into an unnamed namespace.
static void encode(JsonWriter& json, const Position& position);
static void encode(JsonWriter& json, const Range& range);
static void encode(JsonWriter& json, const Markup& markup);
static void encode(JsonWriter& json, const RelatedInformation& related);
static void encode(JsonWriter& json, const Finding& finding);
static void encode(JsonWriter& json, const CompletionItem& item);
static void encode(JsonWriter& json, const DocumentSymbol& symbol);

namespace {

template <typename T>
void put(JsonWriter& json, std::string_view name, const T& value) {
  json.key(name);
  if constexpr (std::is_enum_v<T>)
    json.value(static_cast<int>(value));
  else
    encode(json, value);
}

template <typename T>
void putUnlessEmpty(JsonWriter& json, std::string_view name, const T& value) {
  if (!value.empty()) put(json, name, value);
}

/// "Unnecessary" on a diagnostic and "deprecated" on a completion are both tag 1.
void putFirstTag(JsonWriter& json) {
  json.array("tags", [&] { json.value(1); });
}

void putCapabilities(JsonWriter& json, const InitializeResult& result) {
  constexpr int kIncrementalSync = 2;
  json.member("positionEncoding", "utf-16");
  json.object("textDocumentSync", [&] {
    json.member("openClose", true);
    json.member("change", kIncrementalSync);
    json.member("save", true);
  });
  for (const char* provider :
       {"hoverProvider", "definitionProvider", "referencesProvider", "documentHighlightProvider",
        "documentSymbolProvider", "workspaceSymbolProvider", "foldingRangeProvider",
        "selectionRangeProvider", "typeHierarchyProvider", "documentFormattingProvider",
        "inlayHintProvider", "codeActionProvider"})
    json.member(provider, true);
  for (const char* provider : {"documentLinkProvider", "codeLensProvider"})
    json.object(provider, [&] { json.member("resolveProvider", false); });
  json.object("completionProvider", [&] {
    put(json, "triggerCharacters", std::vector<std::string>{".", "\"", "/", "`"});
  });
  if (result.prepareRename)
    json.object("renameProvider", [&] { json.member("prepareProvider", true); });
  else
    json.member("renameProvider", true);
  json.object("semanticTokensProvider", [&] {
    json.object("legend", [&] {
      put(json, "tokenTypes", result.tokenTypes);
      put(json, "tokenModifiers", result.tokenModifiers);
    });
    json.member("full", true);
    json.member("range", true);
  });
  json.object("workspace", [&] {
    json.object("workspaceFolders", [&] {
      json.member("supported", true);
      json.member("changeNotifications", true);
    });
  });
}

void putSelection(JsonWriter& json, const std::vector<Range>& outward, size_t from) {
  put(json, "range", outward[from]);
  if (from + 1 < outward.size())
    json.object("parent", [&] { putSelection(json, outward, from + 1); });
}

} // namespace

void encode(JsonWriter& json, const RequestError& error) {
  json.object([&] {
    put(json, "code", error.code);
    json.member("message", error.what());
  });
}

void encode(JsonWriter& json, const InitializeResult& result) {
  json.object([&] {
    json.object("capabilities", [&] { putCapabilities(json, result); });
    json.object("serverInfo", [&] {
      json.member("name", "lineup-lsp");
      json.member("version", result.version);
    });
  });
}

void encode(JsonWriter& json, const FileWatchRegistration& registration) {
  const auto putWatchers = [&] {
    for (const std::string& glob : registration.globs)
      json.object([&] { json.member("globPattern", glob); });
  };
  const auto putRegistration = [&] {
    json.member("id", "sources");
    json.member("method", "workspace/didChangeWatchedFiles");
    json.object("registerOptions", [&] { json.array("watchers", putWatchers); });
  };
  json.object([&] { json.array("registrations", [&] { json.object(putRegistration); }); });
}

static void encode(JsonWriter& json, const Position& position) {
  json.object([&] {
    json.member("line", position.line);
    json.member("character", position.character);
  });
}

static void encode(JsonWriter& json, const Range& range) {
  json.object([&] {
    put(json, "start", range.start);
    put(json, "end", range.end);
  });
}

void encode(JsonWriter& json, const Location& location) {
  json.object([&] {
    put(json, "uri", location.uri);
    put(json, "range", location.range);
  });
}

static void encode(JsonWriter& json, const Markup& markup) {
  json.object([&] {
    json.member("kind", markup.isMarkdown ? "markdown" : "plaintext");
    put(json, "value", markup.value);
  });
}

void encode(JsonWriter& json, const TextEdit& edit) {
  json.object([&] {
    put(json, "range", edit.range);
    put(json, "newText", edit.newText);
  });
}

void encode(JsonWriter& json, const WorkspaceEdit& edit) {
  const auto putChanges = [&] {
    for (const auto& [uri, document] : edit.byUri) put(json, uri, document.edits);
  };
  const auto putDocument = [&](const std::string& uri, const DocumentEdits& document) {
    json.object("textDocument", [&] {
      put(json, "uri", uri);
      document.version ? json.member("version", *document.version)
                       : json.member("version", nullptr);
    });
    put(json, "edits", document.edits);
  };
  json.object([&] {
    if (!edit.versioned) return json.object("changes", putChanges);
    json.array("documentChanges", [&] {
      for (const auto& entry : edit.byUri)
        json.object([&] { putDocument(entry.first, entry.second); });
    });
  });
}

static void encode(JsonWriter& json, const RelatedInformation& related) {
  json.object([&] {
    put(json, "location", related.location);
    put(json, "message", related.message);
  });
}

static void encode(JsonWriter& json, const Finding& finding) {
  json.object([&] {
    put(json, "range", finding.range);
    put(json, "severity", finding.severity);
    putUnlessEmpty(json, "code", finding.code);
    json.member("source", "lineup");
    put(json, "message", finding.message);
    if (finding.unnecessary) putFirstTag(json);
    putUnlessEmpty(json, "relatedInformation", finding.related);
  });
}

void encode(JsonWriter& json, const PublishDiagnosticsParams& params) {
  json.object([&] {
    put(json, "uri", params.uri);
    if (params.version) json.member("version", *params.version);
    put(json, "diagnostics", params.diagnostics);
  });
}

void encode(JsonWriter& json, const MessageParams& params) {
  json.object([&] {
    put(json, "type", params.type);
    put(json, "message", params.message);
  });
}

void encode(JsonWriter& json, const ProgressToken& token) {
  json.object([&] { put(json, "token", token.token); });
}

void encode(JsonWriter& json, const ProgressParams& params) {
  json.object([&] {
    put(json, "token", params.token);
    json.object("value", [&] {
      if (params.kind == ProgressParams::Kind::End) return json.member("kind", "end");
      json.member("kind", params.kind == ProgressParams::Kind::Begin ? "begin" : "report");
      putUnlessEmpty(json, "title", params.title);
      putUnlessEmpty(json, "message", params.message);
      put(json, "percentage", params.percentage);
    });
  });
}

static void encode(JsonWriter& json, const CompletionItem& item) {
  constexpr int kSnippetFormat = 2;
  json.object([&] {
    put(json, "label", item.label);
    put(json, "kind", item.kind);
    putUnlessEmpty(json, "detail", item.detail);
    if (item.documentation.isMarkdown)
      put(json, "documentation", item.documentation);
    else
      putUnlessEmpty(json, "documentation", item.documentation.value);
    if (item.deprecatedTag) putFirstTag(json);
    if (item.deprecatedFlag) json.member("deprecated", true);
    put(json, "textEdit", item.edit);
    if (item.isSnippet) json.member("insertTextFormat", kSnippetFormat);
    putUnlessEmpty(json, "filterText", item.filterText);
    put(json, "sortText", item.sortText);
  });
}

void encode(JsonWriter& json, const CompletionList& list) {
  json.object([&] {
    json.member("isIncomplete", list.isIncomplete);
    put(json, "items", list.items);
  });
}

void encode(JsonWriter& json, const Hover& hover) {
  json.object([&] {
    put(json, "contents", hover.contents);
    put(json, "range", hover.range);
  });
}

void encode(JsonWriter& json, const Definition& definition) {
  if (!definition.asLink) return encode(json, definition.name);
  json.object([&] {
    put(json, "originSelectionRange", definition.origin);
    put(json, "targetUri", definition.name.uri);
    put(json, "targetRange", definition.declaration);
    put(json, "targetSelectionRange", definition.name.range);
  });
}

void encode(JsonWriter& json, const DocumentHighlight& highlight) {
  constexpr int kRead = 2;
  constexpr int kWrite = 3;
  json.object([&] {
    put(json, "range", highlight.range);
    json.member("kind", highlight.isDeclaration ? kWrite : kRead);
  });
}

void encode(JsonWriter& json, const DocumentLink& link) {
  json.object([&] {
    put(json, "range", link.range);
    put(json, "target", link.target);
  });
}

void encode(JsonWriter& json, const RenameTarget& target) {
  json.object([&] {
    put(json, "range", target.range);
    put(json, "placeholder", target.placeholder);
  });
}

static void encode(JsonWriter& json, const DocumentSymbol& symbol) {
  json.object([&] {
    put(json, "name", symbol.name);
    putUnlessEmpty(json, "detail", symbol.detail);
    put(json, "kind", symbol.icon);
    put(json, "range", symbol.range);
    put(json, "selectionRange", symbol.selectionRange);
    putUnlessEmpty(json, "children", symbol.children);
  });
}

void encode(JsonWriter& json, const SymbolInformation& symbol) {
  json.object([&] {
    put(json, "name", symbol.name);
    put(json, "kind", symbol.icon);
    put(json, "location", symbol.location);
    putUnlessEmpty(json, "containerName", symbol.containerName);
  });
}

void encode(JsonWriter& json, const Outline& outline) {
  outline.flat.empty() ? encode(json, outline.tree) : encode(json, outline.flat);
}

void encode(JsonWriter& json, const TypeHierarchyItem& item) {
  json.object([&] {
    put(json, "name", item.name);
    put(json, "kind", SymbolIcon::Class);
    putUnlessEmpty(json, "detail", item.detail);
    put(json, "uri", item.uri);
    put(json, "range", item.range);
    put(json, "selectionRange", item.selectionRange);
    put(json, "data", item.modelKey);
  });
}

void encode(JsonWriter& json, const FoldingRange& range) {
  json.object([&] {
    put(json, "startLine", range.startLine);
    put(json, "endLine", range.endLine);
    putUnlessEmpty(json, "kind", range.kind);
  });
}

void encode(JsonWriter& json, const SelectionRange& selection) {
  json.object([&] { putSelection(json, selection.outward, 0); });
}

void encode(JsonWriter& json, const SemanticTokens& tokens) {
  json.object([&] { put(json, "data", tokens.data); });
}

void encode(JsonWriter& json, const CodeAction& action) {
  json.object([&] {
    put(json, "title", action.title);
    json.member("kind", "quickfix");
    if (action.isPreferred) json.member("isPreferred", true);
    put(json, "edit", action.edit);
    json.array("diagnostics", [&] { encode(json, action.fixes); });
  });
}

void encode(JsonWriter& json, const InlayHint& hint) {
  json.object([&] {
    put(json, "position", hint.position);
    put(json, "label", hint.label);
    putUnlessEmpty(json, "tooltip", hint.tooltip);
    json.member("paddingLeft", true);
  });
}

void encode(JsonWriter& json, const CodeLens& lens) {
  json.object([&] {
    put(json, "range", lens.range);
    json.object("command", [&] {
      put(json, "title", lens.title);
      put(json, "command", lens.command);
      putUnlessEmpty(json, "arguments", lens.arguments);
    });
  });
}

void encode(JsonWriter& json, const ModelDescription& model) {
  json.object([&] {
    put(json, "paths", model.paths);
    put(json, "directory", model.directory);
    put(json, "classes", model.classes);
    put(json, "products", model.products);
  });
}

} // namespace lineup::lsp
