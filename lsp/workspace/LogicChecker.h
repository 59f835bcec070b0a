// Keeps a model's logic findings in step with its edits, and solves as seldom as it can.
//
// - An edit that changes no word moves the findings, and lets a running check go on.
// - Any other edit cancels the check. The old findings stay up until the new ones replace them.
// - Structure errors rule out logic findings. The old ones stay for a moment all the same, since
//   nearly every statement is an error while it is half typed.
#pragma once

#include "diagnostics/Policy.h"
#include "sema/Compilation.h"
#include "workspace/Job.h"
#include "workspace/Services.h"
#include "workspace/WorkProgress.h"

namespace lineup::lsp {

class LogicChecker {
public:
  /// `subject` names the model in progress reports.
  LogicChecker(Services& services, std::string subject)
      : services_(services), subject_(std::move(subject)) {}

  /// The files have changed, and the trees of the latest compilation may change with them.
  void expectUpdate() { updateExpected_ = true; }

  /// Call it with each new compilation.
  void update(std::shared_ptr<const Compilation> compilation, const Policy& policy);

  /// At their places in the latest compilation, before `// allow:` and the policy are applied.
  const Diagnostics& findings() const { return shown_; }

  /// Changes when the words of a sound model do. Answers about one version hold for all its texts.
  uint64_t meaningVersion() const { return meaningVersion_; }

private:
  /// All that decides the findings, but for the words of the files.
  struct Terms {
    Policy policy;
    double timeLimit = 0;
    bool operator==(const Terms&) const = default;
  };

  void start(const Terms& terms);
  void onJobEnd();
  void collect();
  void stop();
  void hideSoon();

  Services& services_;
  std::string subject_;
  std::shared_ptr<const Compilation> latest_;
  bool updateExpected_ = false;
  Diagnostics shown_;

  // The last files without structure errors, and the best findings that are known for them.
  SourceSet soundSources_;
  Diagnostics soundFindings_;
  uint64_t meaningVersion_ = 0;
  /// Set while `soundFindings_` are exact, or the job is about to make them so.
  std::optional<Terms> terms_;

  std::unique_ptr<Job<Diagnostics>> job_;
  SourceSet jobSources_;
  bool jobEnded_ = false;
  std::shared_ptr<WorkProgress> progress_;
  std::shared_ptr<Task> pendingHide_; ///< Runs when its time comes, unless it is dropped first.
  bool hidden_ = false;
};

} // namespace lineup::lsp
