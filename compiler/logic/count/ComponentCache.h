// Remembers the counts of components, in bounded memory.
#pragma once

#include "logic/count/Components.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Allocator.h>

namespace lineup::counting {

/// Two generations: when the young one has used half the memory, the old one is dropped whole. An
/// entry that is asked for in between moves to the young one and so survives.
class ComponentCache {
public:
  explicit ComponentCache(size_t byteLimit) : byteLimit_(byteLimit) {}

  /// Multiplies `product` by the component's count, if that is known.
  bool multiplyByKnownCount(std::string_view key, mpz_class& product);

  void store(std::string_view key, const mpz_class& count);

private:
  using Limbs = std::span<const mp_limb_t>;

  struct Generation {
    llvm::BumpPtrAllocator storage;
    llvm::DenseMap<llvm::StringRef, Limbs> counts;
  };

  void insert(llvm::StringRef key, Limbs count);

  size_t byteLimit_;
  Generation young_;
  Generation old_;
};

} // namespace lineup::counting
