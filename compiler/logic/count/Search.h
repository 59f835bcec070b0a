// The exact model counter: a search that splits into components and remembers their counts.
#pragma once

#include "logic/count/CountingProblem.h"
#include "support/Budget.h"

#include <gmpxx.h>

namespace lineup::counting {

constexpr size_t kDefaultCacheBytes = size_t{512} << 20;

/// The number of assignments that satisfy `problem`. A smaller cache costs time, never accuracy.
/// Throws what `budget.check()` throws.
mpz_class countSolutions(const CountingProblem& problem, const Budget& budget,
                         size_t cacheBytes = kDefaultCacheBytes);

} // namespace lineup::counting
