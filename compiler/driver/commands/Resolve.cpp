// `lineup resolve`: what a product has, why, and what is still open.
#include "driver/Command.h"
#include "driver/ModelInput.h"
#include "driver/ProductInput.h"

namespace lineup {
namespace {

ExitStatus runResolve(Invocation& invocation) {
  const auto compilation = readSoundModel(invocation, invocation.options().arguments);
  const Model& model = compilation->model;
  const ProductRequest request = chosenProduct(invocation, model);

  Theory theory(model);
  Reasoner reasoner(theory, request.productClass, Budget(invocation.work()));
  Resolver resolver(reasoner);
  const ProductAnswer answer = answerProduct(resolver, request);
  if (invocation.options().format == "json")
    writeProductJson(invocation.out(), model, answer);
  else
    writeProductText(invocation.out(), model, answer, &compilation->sources);
  return answer.resolution ? ExitStatus::Success : ExitStatus::Failure;
}

const Registration kResolve({
    .name = "resolve",
    .topic = Topic::Ask,
    .summary = "Show what a product has, why, and what is still open",
    .usage = "PATH... (--product P | --class C) [--with a,b]",
    .example = "lineup resolve cars.lineup --class A40 --with engine.v6,sunroof",
    .flags = {Flag::Product, Flag::Class, Flag::With, Flag::Format, Flag::Output},
    .formats = {"text", "json"},
    .run = runResolve,
});

} // namespace
} // namespace lineup
