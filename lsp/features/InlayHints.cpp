// Shows beside a product what it gets without asking, and what it leaves open.
#include "features/Features.h"
#include "model/Lookup.h"
#include "support/Strings.h"

namespace lineup::lsp {
namespace {

constexpr size_t kMostNamesInLabel = 6;
constexpr size_t kMostNamesInTooltip = 200;

void addHint(Position position, std::string_view heading, std::span<const std::string> names,
             std::vector<InlayHint>& hints) {
  if (names.empty()) return;
  if (names.size() <= kMostNamesInLabel)
    hints.push_back({position, cat(heading, ": ", join(names, ", "))});
  else
    hints.push_back({position, cat(heading, ": ", listed(names, "and", kMostNamesInLabel)),
                     listed(names, "and", kMostNamesInTooltip)});
}

} // namespace

std::vector<InlayHint> findInlayHints(const DocumentView& document, const RangeParams& params) {
  if (document.compilation().diagnostics.hasErrors()) return {};
  Insights& insights = document.live.insights();
  const Insights::Deadline deadline = insights.patience();
  std::vector<InlayHint> hints;
  for (const syntax::Product& product : document.tree.products) {
    const syntax::Span anchor =
        product.choices.empty() ? product.span : product.choices.back().span;
    const Position position = document.rangeOf(anchor).end;
    if (position < params.range.start || position > params.range.end) continue;
    const ProductId id = findProduct(document.model(), product.name.text).value();
    if (const ProductSummary* summary = insights.summaryOf(id, deadline)) {
      addHint(position, "by default", summary->defaults, hints);
      addHint(position, "implied", summary->implied, hints);
      addHint(position, "open", summary->openCategories, hints);
    }
  }
  return hints;
}

} // namespace lineup::lsp
