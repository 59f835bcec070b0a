// The counter on circuits that are larger and stranger than those of a small model.
#include "logic/count/Search.h"
#include "property/Property.h"
#include "property/oracle/Generator.h"

#include <gtest/gtest.h>

namespace lineup::counting {
namespace {

struct RandomCircuit {
  uint32_t inputCount = 0;
  CountingProblem problem;
};

std::vector<Literal> randomLiterals(oracle::Random& random, size_t count, uint32_t variableCount) {
  std::vector<Literal> literals;
  while (literals.size() < count)
    literals.push_back(static_cast<Literal>(random.below(2 * size_t{variableCount})));
  return literals;
}

RandomCircuit randomCircuit(oracle::Random& random) {
  RandomCircuit circuit;
  CountingProblem& problem = circuit.problem;
  circuit.inputCount = static_cast<uint32_t>(random.between(1, 11));
  problem.variableCount += circuit.inputCount;
  const auto bound = [&](size_t least, size_t most) {
    return static_cast<int32_t>(random.between(least, most));
  };

  for (size_t gates = random.between(0, 16); gates > 0; --gates) {
    const size_t size = random.between(2, 5);
    const std::vector<Literal> operands = randomLiterals(random, size, problem.variableCount);
    problem.add(positive(problem.variableCount++), bound(0, 2), bound(1, size), operands);
  }
  for (size_t groups = random.between(0, 2); groups > 0; --groups) {
    std::vector<Literal> members = randomLiterals(random, random.below(2), problem.variableCount);
    for (size_t input :
         oracle::membersOf(random.subsetOf(oracle::only(circuit.inputCount) - 1, 45)))
      members.push_back(positive(static_cast<Variable>(input + 1)));
    problem.add(kTrue, bound(0, 1), 1, members);
  }
  for (size_t clauses = random.between(0, 7); clauses > 0; --clauses) {
    const size_t size = random.between(2, 5);
    const bool denied = random.chance(20);
    problem.add(denied ? negate(kTrue) : kTrue, bound(1, denied ? size : 1), bound(size - 1, size),
                randomLiterals(random, size, problem.variableCount));
  }
  return circuit;
}

bool satisfies(const RandomCircuit& circuit, uint64_t inputs) {
  uint64_t values = inputs << 1 | 1;
  const auto isTrue = [&](Literal literal) {
    return (values >> variableOf(literal) & 1) != (literal & 1);
  };
  for (const Constraint& constraint : circuit.problem.constraints) {
    int32_t sum = 0;
    for (Literal operand : circuit.problem.operandsOf(constraint)) sum += isTrue(operand) ? 1 : 0;
    const bool within = constraint.low <= sum && sum <= constraint.high;
    if (variableOf(constraint.output) != variableOf(kTrue))
      values |= uint64_t{within} << variableOf(constraint.output);
    else if (within != isTrue(constraint.output))
      return false;
  }
  return true;
}

void countsLikeEnumeration(uint64_t seed) {
  oracle::Random random(seed);
  const RandomCircuit circuit = randomCircuit(random);
  uint64_t expected = 0;
  for (uint64_t inputs = 0; inputs < uint64_t{1} << circuit.inputCount; ++inputs)
    if (satisfies(circuit, inputs)) ++expected;
  for (const SearchOptions& options : {SearchOptions(), SearchOptions{.cacheBytes = 0}})
    requireEqual(countSolutions(circuit.problem, Budget(), options).get_str(),
                 std::to_string(expected), "the count");
}

TEST(Counter, AgreesWithEnumerationWhateverTheCacheSize) {
  EXPECT_EQ(forSeeds(4000, countsLikeEnumeration), "");
}

TEST(Counter, StopsWhenCancelled) {
  CountingProblem problem;
  problem.variableCount = 4;
  problem.add(kTrue, 1, 2, std::vector{positive(1), positive(2)});
  problem.add(kTrue, 1, 2, std::vector{positive(2), positive(3)});
  std::atomic<bool> cancel = false;
  const Budget budget(WorkOptions{.cancel = &cancel});
  EXPECT_EQ(countSolutions(problem, budget).get_str(), "5");
  cancel = true;
  EXPECT_THROW(countSolutions(problem, budget), Cancelled);
}

} // namespace
} // namespace lineup::counting
