#include "driver/ProductInput.h"

#include "driver/ModelInput.h"
#include "support/Errors.h"

namespace lineup {

ProductRequest chosenProduct(const Invocation& invocation, const Model& model) {
  const Options& options = invocation.options();
  if (!options.product.empty() && !options.className.empty())
    throw UsageError("give either --product or --class, as a product has its class already");
  ProductRequest request = options.product.empty()
                               ? ProductRequest{chosenClass(invocation, model), std::nullopt, {}}
                               : requestFor(model, requireProduct(model, options.product));
  for (SpecificationId id : chosenSpecifications(invocation, model)) request.choices.push_back(id);
  return request;
}

} // namespace lineup
