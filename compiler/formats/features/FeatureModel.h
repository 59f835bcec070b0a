// A feature model as the UVL and FeatureIDE readers find it, before it becomes a class.
#pragma once

#include "diagnostics/Diagnostic.h"
#include "support/Table.h"
#include "syntax/Tree.h"

#include <optional>
#include <string>
#include <vector>

namespace lineup::features {

enum class FeatureId : uint32_t {};

/// A group binds only when its parent is selected.
struct Group {
  static constexpr uint32_t kUnbounded = UINT32_MAX;

  uint32_t least = 0;
  uint32_t most = kUnbounded;
  std::vector<FeatureId> members;
};

struct Feature {
  /// In NFC.
  std::string name;
  SourceRange range;
  /// A display name; may be empty.
  std::string title;
  /// Its description and its attributes, which become the lines of one description.
  std::vector<std::string> remarks;
  /// Selected whenever its parent is. Only in `plainChildren`.
  bool mandatory = false;
  /// The children that are mandatory or optional, each on its own.
  std::vector<FeatureId> plainChildren;
  std::vector<Group> groups;
};

struct Constraint {
  /// Names features by bare references, whose spans lie in the file of `range`.
  syntax::Expr formula;
  SourceRange range;
  std::vector<std::string> remarks;
};

struct FeatureModel {
  /// The root comes first, and every feature before its children.
  Table<FeatureId, Feature> features;
  std::vector<Constraint> constraints;
  /// What the file says about the model as a whole.
  std::vector<std::string> remarks;
};

/// Reports repeated and unknown names, and whatever is past a limit of the language.
void validate(const FeatureModel& model, Diagnostics& diagnostics);

/// One class with the same valid configurations, for a model that passed `validate`.
syntax::Tree toTree(FeatureModel model);

} // namespace lineup::features
