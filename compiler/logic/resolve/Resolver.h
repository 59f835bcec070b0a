// From a product's choices to everything that it has, and to what is still open.
#pragma once

#include "logic/Reasoner.h"
#include "model/ClassView.h"

#include <optional>

namespace lineup {

/// Why a product has a specification. Of several reasons, the first in this list is given.
enum class Origin : uint8_t {
  Chosen,
  Identification,
  NonReplaceableStandard,
  Standard, ///< A replaceable standard that nothing replaced.
  Package,
  Required, ///< By the class's statements; `Resolver::explain` names them.
};

struct PresentSpecification {
  SpecificationId id{};
  Origin origin{};
  SpecificationId package{}; ///< For Origin::Package: the one that includes it.
};

/// A category that every completion of the product needs, and of which it has nothing yet.
struct OpenCategory {
  CategoryId category{};
  /// All that go with the actual specifications, also those that would replace a standard.
  std::vector<SpecificationId> choices;
};

/// Every list is in id order.
struct Resolution {
  ClassId productClass{};
  std::vector<SpecificationId> actual;
  std::vector<PresentSpecification> present;
  /// Not present, though some valid configuration has it beside all that is.
  std::vector<SpecificationId> addable;
  bool complete = false;
  std::vector<OpenCategory> open;

  std::vector<SpecificationId> presentIds() const;
};

/// The statements that make a specification necessary, and what sets them off.
struct Requirement {
  std::vector<Statement> statements;
  std::vector<SpecificationId> causes; ///< Choices and standards.
};

/// Resolves products of the reasoner's class: keep one for many. Each call leaves the reasoner as
/// it found it, and may throw what the reasoner throws.
class Resolver {
public:
  explicit Resolver(Reasoner& reasoner);

  Reasoner& reasoner() { return reasoner_; }

  /// The choices, in any order, with what the class fixes.
  std::vector<SpecificationId> actualOf(std::span<const SpecificationId> choices) const;

  /// Empty if no valid configuration has the choices; logic/resolve/Mend.h then says what to do.
  std::optional<Resolution> resolve(std::span<const SpecificationId> choices);

  /// For a specification of Origin::Required. Nothing in the answer can be left out.
  Requirement explain(const Resolution& resolution, SpecificationId id);

private:
  void findOrigins(Resolution& resolution, std::span<const SpecificationId> choices) const;
  bool possibleWithout(std::span<const SpecificationId> ids);
  void findOpenCategories(Resolution& resolution);

  Reasoner& reasoner_;
  const Model& model_;
  ClassView view_;
  std::vector<PresentSpecification> fixed_; ///< May name a specification twice.
  std::vector<SpecificationId> standards_;  ///< The replaceable ones, in the order they are taken.
};

} // namespace lineup
