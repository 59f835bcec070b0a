// The speed baseline: finds the core and dead features of a DIMACS file with one CaDiCaL call per
// candidate. Each model drops the candidates that it refutes, and phases are steered against the
// rest. One leading comment line names each feature.
#include <cadical.hpp>

#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

namespace {

constexpr int kUnsatisfiable = 20;

int countFeatures(const char* path) {
  std::ifstream file(path);
  int features = 0;
  for (std::string line; std::getline(file, line) && line[0] == 'c';) ++features;
  return features;
}

/// For each feature, the literal that all models have, or 0. The solver has just found a model.
std::vector<int> findBackbone(CaDiCaL::Solver& solver, int features) {
  std::vector<int> candidates(features + 1);
  for (int i = 1; i <= features; ++i) candidates[i] = solver.val(i) > 0 ? i : -i;
  for (int i = 1; i <= features; ++i) {
    if (candidates[i] == 0 || solver.fixed(candidates[i]) > 0) continue;
    for (int j = i; j <= features; ++j)
      if (candidates[j] != 0) solver.phase(-candidates[j]);
    solver.assume(-candidates[i]);
    if (solver.solve() == kUnsatisfiable) {
      solver.add(candidates[i]);
      solver.add(0);
      continue;
    }
    for (int j = i; j <= features; ++j) {
      if (candidates[j] == 0 || (solver.val(j) > 0) == (candidates[j] > 0)) continue;
      candidates[j] = 0;
      solver.unphase(j);
    }
  }
  return candidates;
}

} // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: backbone-baseline MODEL.cnf\n", stderr);
    return 2;
  }
  CaDiCaL::Solver solver;
  solver.set("quiet", 1);
  int variables = 0;
  if (const char* error = solver.read_dimacs(argv[1], variables, 1)) {
    std::fprintf(stderr, "%s\n", error);
    return 2;
  }
  const int features = countFeatures(argv[1]);
  for (int feature = 1; feature <= features; ++feature) solver.freeze(feature);
  if (solver.solve() == kUnsatisfiable) {
    std::puts("void");
    return 0;
  }

  int core = 0, dead = 0;
  for (int literal : findBackbone(solver, features)) {
    core += literal > 0 ? 1 : 0;
    dead += literal < 0 ? 1 : 0;
  }
  std::printf("%d core, %d dead\n", core, dead);
}
