// Turns the structs of Protocol.h into JSON.
#pragma once

#include "protocol/Protocol.h"
#include "support/JsonWriter.h"

namespace lineup::lsp {

inline void encode(JsonWriter& json, const NoParams&) { json.value(nullptr); }
inline void encode(JsonWriter& json, const std::string& text) { json.value(text); }
inline void encode(JsonWriter& json, uint32_t number) { json.value(number); }
void encode(JsonWriter& json, const RequestError& error);
void encode(JsonWriter& json, const InitializeResult& result);
void encode(JsonWriter& json, const FileWatchRegistration& registration);
void encode(JsonWriter& json, const PublishDiagnosticsParams& params);
void encode(JsonWriter& json, const MessageParams& params);
void encode(JsonWriter& json, const ProgressToken& token);
void encode(JsonWriter& json, const ProgressParams& params);
void encode(JsonWriter& json, const Location& location);
void encode(JsonWriter& json, const TextEdit& edit);
void encode(JsonWriter& json, const WorkspaceEdit& edit);
void encode(JsonWriter& json, const CompletionList& list);
void encode(JsonWriter& json, const Hover& hover);
void encode(JsonWriter& json, const Definition& definition);
void encode(JsonWriter& json, const DocumentHighlight& highlight);
void encode(JsonWriter& json, const DocumentLink& link);
void encode(JsonWriter& json, const RenameTarget& target);
void encode(JsonWriter& json, const SymbolInformation& symbol);
void encode(JsonWriter& json, const Outline& outline);
void encode(JsonWriter& json, const TypeHierarchyItem& item);
void encode(JsonWriter& json, const FoldingRange& range);
void encode(JsonWriter& json, const SelectionRange& selection);
void encode(JsonWriter& json, const SemanticTokens& tokens);
void encode(JsonWriter& json, const CodeAction& action);
void encode(JsonWriter& json, const InlayHint& hint);
void encode(JsonWriter& json, const CodeLens& lens);
void encode(JsonWriter& json, const ModelDescription& model);

template <typename T>
void encode(JsonWriter& json, const std::vector<T>& elements) {
  json.array([&] {
    for (const T& element : elements) encode(json, element);
  });
}

template <typename T>
void encode(JsonWriter& json, const std::optional<T>& value) {
  if (value) return encode(json, *value);
  json.value(nullptr);
}

template <typename T>
std::string toJson(const T& value) {
  StringOutput out;
  JsonWriter json(out, JsonWriter::Layout::Compact);
  encode(json, value);
  return out.take();
}

} // namespace lineup::lsp
