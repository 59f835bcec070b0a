#include "logic/encoding/ClassCnf.h"

namespace lineup {

Encoder encoderOf(const Theory& theory, const ClassTheory& productClass,
                  Encoder::Auxiliaries auxiliaries) {
  Encoder encoder(theory.circuit(), auxiliaries);
  for (SpecificationId id : productClass.offered)
    encoder.bind(theory.has(id), encoder.cnf().addVariable());

  const Model& model = theory.model();
  for (ClassId id : model.lineage(productClass.id)) encoder.bind(theory.applies(id), kTrueLiteral);
  if (productClass.coversSubclasses)
    for (ClassId id : model.atAndBelow(productClass.id))
      if (id != productClass.id) encoder.bind(theory.applies(id), encoder.cnf().addVariable());

  for (uint32_t index = 0; index < productClass.statements.size(); ++index)
    encoder.require(productClass.statements[index].formula, index);
  return encoder;
}

Cnf encodeClass(const Theory& theory, const ClassTheory& productClass) {
  return std::move(encoderOf(theory, productClass, Encoder::Auxiliaries::Defined).cnf());
}

} // namespace lineup
