// Tracks which instance numbers are defined and which are still awaited.
#include "formats/step/part21/InstanceNumbers.h"

#include "formats/step/part21/Population.h"
#include "support/Strings.h"

#include <algorithm>

namespace lineup::step {

void InstanceNumbers::define(uint64_t number, uint32_t line) {
  if (isDefined(number)) throw ReadError{Code::Syntax, line, cat('#', number, " is defined twice")};
  if (number >= kBitCount) {
    large_.insert(number);
    return;
  }
  if (number >= bits_.size()) bits_.resize(std::min(2 * number + 1, kBitCount));
  bits_[number] = true;
}

void InstanceNumbers::await(uint64_t number, uint32_t line) {
  if (awaited_.size() >= nextSweep_) {
    forgetResolved();
    nextSweep_ = 2 * awaited_.size() + 1024;
  }
  awaited_.push_back({number, line});
}

void InstanceNumbers::forgetResolved() {
  std::erase_if(awaited_, [&](ForwardReference reference) { return isDefined(reference.number); });
}

void InstanceNumbers::checkReferences() {
  forgetResolved();
  if (awaited_.empty()) return;
  std::string message = cat('#', awaited_[0].number, " is referred to here but never defined");
  if (awaited_.size() > 1)
    append(message, "; the file has ", counted(awaited_.size() - 1, "more such reference"));
  throw ReadError{Code::Syntax, awaited_[0].line, message};
}

} // namespace lineup::step
