// Selects the uses and finals of resolved products.
#pragma once

#include "logic/bill/Bill.h"
#include "logic/resolve/Resolver.h"

#include <memory>

namespace lineup {

/// Makes the bills of one class: keep one for many products. Only the constructor changes the
/// theory. A bill takes time in proportion to the class's positions, and needs the reasoner only
/// for an incomplete product.
class BillMaker {
public:
  /// With a `status`, only finals of that status stand in for their neutral uses.
  BillMaker(Theory& theory, Reasoner& reasoner, std::string status = {});
  ~BillMaker();

  Bill make(const Resolution& resolution);

private:
  class Selector;
  std::unique_ptr<Selector> selector_;
};

} // namespace lineup
