// Decides which models exist, which one a document belongs to, and when they are compiled.
#include "workspace/Workspace.h"

#include "source/Path.h"
#include "source/Project.h"
#include "source/TextChange.h"

#include <algorithm>

namespace lineup::lsp {
namespace {

/// Editors send a keystroke and its completion request together. This lets the request go first.
constexpr std::chrono::milliseconds kUpdateDelay{2};

/// Whether a change can only have touched the statement at the cursor, and declared nothing that a
/// completion there could name.
bool isTypingAt(const TextChange& change, uint32_t cursor) {
  constexpr size_t kLongestBurst = 64;
  const auto isPlain = [](std::string_view text) {
    return text.size() <= kLongestBurst && text.find_first_of("{}/\"\r\n") == text.npos;
  };
  return isPlain(change.removed) && isPlain(change.inserted) && change.begin <= cursor + 1 &&
         cursor <= change.newEnd();
}

} // namespace

void Workspace::addFolder(const std::string& uri) {
  folders_.insert(services_.documents.pathOf(uri));
  scheduleUpdate();
}

void Workspace::removeFolder(const std::string& uri) {
  const std::string folder = services_.documents.pathOf(uri);
  folders_.erase(folder);
  owners_.clear();
  std::erase_if(models_, [&](const auto& entry) { return entry.first.starts_with(folder + '/'); });
  scheduleUpdate();
}

void Workspace::open(const DidOpenParams& params) {
  services_.documents.open(params);
  const std::string path = services_.documents.pathOf(params.uri);
  publisher_.forget(path);
  invalidate(path);
}

void Workspace::change(const DidChangeParams& params) {
  services_.documents.change(params);
  const std::string path = services_.documents.pathOf(params.uri);
  for (auto& [root, model] : models_)
    if (root == path || model.findFile(path)) model.markStale();
  const bool isOnlyEdit = !outOfDate_ || onlyEdited_ == path;
  scheduleUpdate();
  if (isOnlyEdit) onlyEdited_ = path;
}

void Workspace::close(const std::string& uri) {
  const std::string path = services_.documents.pathOf(uri);
  services_.documents.close(path);
  invalidate(path);
}

/// A client that watches no files gives no other sign that the disk may have changed.
void Workspace::saved() {
  if (!services_.capabilities.watchesFiles) invalidateAll();
}

void Workspace::changedOnDisk(const std::vector<std::string>& uris) {
  for (const std::string& uri : uris) invalidate(services_.documents.pathOf(uri));
}

void Workspace::settingsChanged() { invalidateAll(); }

void Workspace::clear() {
  owners_.clear();
  models_.clear();
}

void Workspace::invalidate(const std::string& path) {
  for (auto& entry : models_)
    if (entry.second.dependsOn(path)) entry.second.markStale();
  layoutChanged_ = true;
  scheduleUpdate();
}

void Workspace::invalidateAll() {
  for (auto& entry : models_) entry.second.markStale();
  layoutChanged_ = true;
  scheduleUpdate();
}

void Workspace::scheduleUpdate() {
  outOfDate_ = true;
  onlyEdited_.reset();
  if (std::exchange(updateScheduled_, true)) return;
  const auto updateNow = [this] {
    updateScheduled_ = false;
    update();
  };
  services_.scheduler.post(updateNow, kUpdateDelay);
}

void Workspace::publishFindings() {
  if (outOfDate_) return update();
  publisher_.publish(models_, owners_);
}

void Workspace::update() {
  if (!std::exchange(outOfDate_, false)) return;
  Documents& documents = services_.documents;
  if (std::exchange(layoutChanged_, false)) {
    documents.forgetLayout();
    projects_.clear();
  }
  for (const std::string& folder : folders_) {
    const std::string project = joinPath(folder, kProjectFileName);
    if (documents.kind(project) == PathKind::File) refreshed(project);
  }
  owners_.clear();
  for (const auto& [identity, buffer] : documents.buffers())
    if (!isProjectFile(identity)) owners_[identity] = &chooseModel(buffer.file->path());
  dropUnusedModels();
  for (auto& entry : models_) entry.second.refresh();

  publisher_.publish(models_, owners_);
  services_.trees.trim();
  // The editor asks again by itself only about the document that it changed.
  if (owners_.size() > (onlyEdited_ ? 1 : 0)) services_.onAnnotationsChanged();
  onlyEdited_.reset();
}

LiveModel& Workspace::refreshed(const std::string& root) {
  LiveModel& model = models_.try_emplace(root, services_, root).first->second;
  model.refresh();
  return model;
}

LiveModel& Workspace::chooseModel(const std::string& path) {
  if (const std::optional<std::string> project = projectAbove(path))
    if (LiveModel& model = refreshed(*project); model.findFile(path)) return model;
  return refreshed(path);
}

std::optional<std::string> Workspace::projectAbove(const std::string& path) {
  if (!isOnDisk(path)) return std::nullopt;
  const auto [entry, isNew] = projects_.try_emplace(parentPath(path));
  if (isNew) entry->second = findProjectFile(services_.documents, entry->first);
  return entry->second;
}

/// A project stays when its last document closes, and keeps the findings of its disk text.
void Workspace::dropUnusedModels() {
  std::set<const LiveModel*> owning;
  for (const auto& entry : owners_) owning.insert(entry.second);
  std::erase_if(models_, [&](const auto& entry) {
    return entry.second.isProject() ? services_.documents.kind(entry.first) != PathKind::File
                                    : !owning.contains(&entry.second);
  });
}

LiveModel* Workspace::findModel(const std::string& path) {
  const auto owner = owners_.find(services_.documents.identity(path));
  if (owner != owners_.end()) return owner->second;
  const auto holder = std::find_if(models_.begin(), models_.end(), [&](const auto& entry) {
    return entry.second.findFile(path).has_value();
  });
  return holder == models_.end() ? nullptr : &holder->second;
}

const Workspace::Models& Workspace::models() {
  update();
  return models_;
}

DocumentView Workspace::view(const std::string& uri) {
  update();
  const std::string path = services_.documents.pathOf(uri);
  LiveModel* model = findModel(path);
  if (!model) throw RequestError(ErrorCode::InvalidParams, uri + " is not an open Lineup document");
  const std::optional<FileId> file = model->findFile(path);
  if (!file) throw RequestError(ErrorCode::RequestFailed, model->problem());
  const Compilation& compilation = model->compilation();
  return {*this, services_, *model, *file, compilation.sources[*file], *compilation.trees[*file]};
}

DocumentView Workspace::viewWhileTyping(const PositionParams& params) {
  const std::string path = services_.documents.pathOf(params.uri);
  LiveModel* model = onlyEdited_ == path ? findModel(path) : nullptr;
  if (const std::optional<FileId> file = model ? model->findFile(path) : std::nullopt) {
    const std::shared_ptr<const SourceFile>& now = services_.documents.findBuffer(path)->file;
    const TextChange change(model->compilation().sources[*file].text(), now->text());
    if (isTypingAt(change, toOffset(*now, params.position)))
      return {*this, services_, *model, *file, *now, *services_.trees.treeOf(now)};
  }
  return view(params.uri);
}

} // namespace lineup::lsp
