// Says why a class does not offer a specification, and how it could.
#include "sema/NotOffered.h"

#include "model/ClassView.h"
#include "model/Printing.h"
#include "sema/Layout.h"
#include "support/Strings.h"

namespace lineup::sema {

void explainNotOffered(const Context& context, Diagnostic& error, ClassId productClass,
                       SpecificationId specification) {
  const Model& model = context.model;
  if (const Withdrawal* withdrawal = findWithdrawal(model, productClass, specification)) {
    if (withdrawal->range != error.range)
      error.note(withdrawal->range,
                 cat("class ", quote(model.classes[withdrawal->owner].id), " withdraws it here"));
    if (withdrawal->owner == productClass) return;
  }
  const Located<syntax::Class> declaration = context.classes[productClass].declaration;
  const std::string statement = cat("option ", spellSpecification(model, specification));
  error.help(
      cat("add ", quote(statement), " to class ", quote(declaration->name.text)),
      addToBody(context.sources[declaration.file], declaration.file, *declaration.node, statement));
}

} // namespace lineup::sema
