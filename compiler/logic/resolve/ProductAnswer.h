// The whole answer about one product, valid or not, and its forms for people and for programs.
#pragma once

#include "logic/resolve/Mend.h"
#include "logic/resolve/Resolver.h"
#include "support/OutputStream.h"

#include <map>

namespace lineup {

/// A declared product, a class with choices, or a product with further choices.
struct ProductRequest {
  ClassId productClass{};
  std::optional<ProductId> product;
  std::vector<SpecificationId> choices; ///< The product's own included.
};

ProductRequest requestFor(const Model& model, ProductId id);

/// For a heading: `product a40_sport "A40 Sport" (class A40)`, `class A40 with engine.v6`.
std::string describeRequest(const Model& model, const ProductRequest& request);

struct ProductAnswer {
  ProductRequest request;
  std::vector<SpecificationId> actual;

  /// Empty when the product is invalid.
  std::optional<Resolution> resolution;
  std::map<SpecificationId, Requirement> requirements;

  // For an invalid product.
  Requirement conflict; ///< Its causes are the choices that conflict.
  std::vector<Mend> mends;
};

/// Resolves a product of the resolver's class and explains the result.
ProductAnswer answerProduct(Resolver& resolver, const ProductRequest& request);

/// "chosen", "standard", "in package packs.winter", and so on.
std::string describeOrigin(const Model& model, const PresentSpecification& present);

/// Plain text for a product manager. With `sources`, a conflict says where its statements stand.
void writeProductText(OutputStream& out, const Model& model, const ProductAnswer& answer,
                      const SourceSet* sources = nullptr);
void writeProductJson(OutputStream& out, const Model& model, const ProductAnswer& answer);

} // namespace lineup
