// The protocol's type hierarchy, over product classes.
#include "features/Features.h"
#include "model/Lookup.h"

namespace lineup::lsp {
namespace {

TypeHierarchyItem itemOf(const LiveModel& live, ClassId id, const Documents& documents) {
  const Compilation& compilation = live.compilation();
  const ProductClass& productClass = compilation.model.classes[id];
  const Location name = documents.locate(compilation.sources, productClass.idRange);
  return {productClass.id, std::string(productClass.name.primary()),
          name.uri,        documents.locate(compilation.sources, productClass.range).range,
          name.range,      live.root()};
}

/// An item names its class, since the text may have changed since the editor got it.
template <typename Relatives>
std::vector<TypeHierarchyItem> relativesOf(Workspace& workspace, const TypeHierarchyItem& item,
                                           const Relatives& relatives) {
  const Workspace::Models& models = workspace.models();
  const auto named = models.find(item.modelKey);
  const LiveModel& live = named != models.end() ? named->second : workspace.view(item.uri).live;
  if (!live.isCompiled()) return {};
  const Model& model = live.compilation().model;
  std::vector<TypeHierarchyItem> items;
  if (const std::optional<ClassId> id = findClass(model, item.name))
    for (const ClassId relative : relatives(model.classes[*id]))
      items.push_back(itemOf(live, relative, workspace.services().documents));
  return items;
}

} // namespace

std::optional<std::vector<TypeHierarchyItem>> findClassAt(const DocumentView& document,
                                                          const PositionParams& params) {
  const Reference* reference = document.referenceAt(params.position);
  const ClassId* id = reference ? std::get_if<ClassId>(&reference->symbol) : nullptr;
  if (!id) return std::nullopt;
  return std::vector{itemOf(document.live, *id, document.services.documents)};
}

std::vector<TypeHierarchyItem> findParentClass(Workspace& workspace,
                                               const TypeHierarchyItem& item) {
  return relativesOf(workspace, item, [](const ProductClass& productClass) {
    return productClass.parent ? std::vector{*productClass.parent} : std::vector<ClassId>();
  });
}

std::vector<TypeHierarchyItem> findSubclasses(Workspace& workspace, const TypeHierarchyItem& item) {
  return relativesOf(workspace, item,
                     [](const ProductClass& productClass) { return productClass.subclasses; });
}

} // namespace lineup::lsp
