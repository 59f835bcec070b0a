// `lineup count`: the exact number of valid configurations.
#include "logic/count/Count.h"
#include "driver/Command.h"
#include "driver/ModelInput.h"

namespace lineup {
namespace {

ExitStatus runCount(Invocation& invocation) {
  const auto compilation = readSoundModel(invocation, invocation.options().arguments);
  const Model& model = compilation->model;
  const ClassId id = chosenClass(invocation, model);
  const std::vector<SpecificationId> choices = chosenSpecifications(invocation, model);

  const Budget budget(invocation.work());
  Theory theory(model);
  const ClassTheory productClass = theory.describe(id);
  const std::string count =
      countConfigurations(theory, productClass, budget, theory.hasEach(choices));
  invocation.out() << count << '\n';
  return ExitStatus::Success;
}

const Registration kCount({
    .name = "count",
    .topic = Topic::Ask,
    .summary = "Count the valid configurations of a class, exactly",
    .usage = "PATH... --class C [--with a,b]",
    .example = "lineup count cars.lineup --class A40 --with engine.v6",
    .flags = {Flag::Class, Flag::With, Flag::Output},
    .run = runCount,
});

} // namespace
} // namespace lineup
