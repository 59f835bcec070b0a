#include "logic/count/ComponentCache.h"

#include <algorithm>

namespace lineup::counting {
namespace {

void multiply(mpz_class& product, std::span<const mp_limb_t> limbs) {
  static constexpr mp_limb_t kZero = 0;
  mpz_t factor;
  mpz_roinit_n(factor, limbs.empty() ? &kZero : limbs.data(), static_cast<mp_size_t>(limbs.size()));
  mpz_mul(product.get_mpz_t(), product.get_mpz_t(), factor);
}

} // namespace

bool ComponentCache::multiplyByKnownCount(std::string_view key, mpz_class& product) {
  if (const auto found = young_.counts.find(key); found != young_.counts.end()) {
    multiply(product, found->second);
    return true;
  }
  const auto found = old_.counts.find(key);
  if (found == old_.counts.end()) return false;
  multiply(product, found->second);
  insert(key, found->second);
  return true;
}

void ComponentCache::store(std::string_view key, const mpz_class& count) {
  insert(key, {mpz_limbs_read(count.get_mpz_t()), mpz_size(count.get_mpz_t())});
}

void ComponentCache::insert(llvm::StringRef key, Limbs count) {
  auto* limbs = young_.storage.Allocate<mp_limb_t>(count.size());
  std::copy(count.begin(), count.end(), limbs);
  young_.counts.try_emplace(key.copy(young_.storage), limbs, count.size());
  if (young_.storage.getBytesAllocated() + young_.counts.getMemorySize() > byteLimit_ / 2)
    old_ = std::exchange(young_, Generation());
}

} // namespace lineup::counting
