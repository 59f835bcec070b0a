#include "logic/encoding/ClassCnf.h"

namespace lineup {

Encoder encoderOf(const Theory& theory, const ClassTheory& productClass,
                  Encoder::Auxiliaries auxiliaries) {
  Encoder encoder(theory.circuit(), auxiliaries);
  for (SpecificationId id : productClass.offered)
    encoder.bind(theory.has(id), encoder.cnf().addVariable());

  const Model& model = theory.model();
  for (ClassId id : model.lineage(productClass.id)) encoder.bind(theory.applies(id), kTrueLiteral);
  if (productClass.coversSubclasses) {
    const ClassId end = model.classes[productClass.id].subtreeEnd;
    for (ClassId id : IdRange<ClassId>(toIndex(productClass.id) + 1, toIndex(end)))
      encoder.bind(theory.applies(id), encoder.cnf().addVariable());
  }

  for (uint32_t index = 0; index < productClass.statements.size(); ++index)
    encoder.require(productClass.statements[index].formula, index);
  return encoder;
}

Cnf encodeClass(const Theory& theory, const ClassTheory& productClass) {
  return std::move(encoderOf(theory, productClass, Encoder::Auxiliaries::Defined).cnf());
}

} // namespace lineup
