// Keeps the jobs behind the solver's answers.
#include "workspace/Insights.h"

#include "model/Printing.h"
#include "workspace/Revision.h"

#include <algorithm>

namespace lineup::lsp {
namespace {

constexpr std::chrono::milliseconds kBlink{50};
constexpr uint32_t kSmallModelSpecifications = 1000;

template <typename Questions>
void cancelUnanswered(Questions& questions) {
  std::erase_if(questions, [](const auto& entry) { return !entry.second.job->finishesBy(); });
}

} // namespace

void Insights::update(std::shared_ptr<const Compilation> compilation, uint64_t meaningVersion) {
  if (exclusions_.job && !Revision(compilation_->sources, *compilation).keepsClasses())
    exclusions_ = {};
  if (meaningVersion != meaningVersion_ || services_.timeLimit() != timeLimit_) {
    counts_.clear();
    summaries_.clear();
  } else if (compilation->diagnostics.hasErrors()) {
    cancelUnanswered(counts_);
    cancelUnanswered(summaries_);
  }
  compilation_ = std::move(compilation);
  meaningVersion_ = meaningVersion;
  timeLimit_ = services_.timeLimit();
}

Insights::Deadline Insights::patience() const {
  const bool isSmall = compilation_->model.specifications.size() <= kSmallModelSpecifications;
  return isSmall ? Deadline::clock::now() + kBlink : Deadline();
}

template <typename Result, typename Work>
const Result* Insights::ask(Question<Result>& question, Lane lane, Deadline deadline, Work work) {
  if (!question.job) {
    question.job = std::make_unique<Job<Result>>(
        services_.scheduler, lane, timeLimit_,
        [compilation = compilation_, work](const WorkOptions& options) {
          return work(compilation->model, Budget(options));
        },
        [this, &question] {
          if (question.missed) services_.onAnnotationsChanged();
        });
    question.job->finishesBy(deadline);
  }
  const Result* result = question.job->result();
  question.missed = question.missed || !result;
  return result;
}

const VariantCount* Insights::countOf(ClassId id, Deadline deadline) {
  return ask(counts_[id], Lane::Counts, deadline, [id](const Model& model, const Budget& budget) {
    return countVariants(model, id, budget);
  });
}

const ProductSummary* Insights::summaryOf(ProductId id, Deadline deadline) {
  return ask(summaries_[id], Lane::Products, deadline,
             [id](const Model& model, const Budget& budget) {
               return summarizeProduct(model, id, budget);
             });
}

const Exclusions* Insights::exclusionsAfter(ClassId id, std::vector<SpecificationId> choices) {
  const Model& current = compilation_->model;
  std::sort(choices.begin(), choices.end());
  std::vector<std::string> key{current.classes[id].id};
  for (const SpecificationId choice : choices) key.push_back(spellSpecification(current, choice));
  if (std::exchange(exclusionsKey_, key) != key) exclusions_ = {};
  return ask(exclusions_, Lane::Choices, patience(),
             [id, choices](const Model& model, const Budget& budget) {
               return findExclusions(model, id, choices, budget);
             });
}

} // namespace lineup::lsp
