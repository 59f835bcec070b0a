// Lists a commit once, and reads its files through one `git cat-file` process.
#include "driver/git/GitFileSystem.h"

#include "source/Path.h"
#include "support/Errors.h"
#include "support/Limits.h"
#include "support/Strings.h"

#include <algorithm>
#include <set>

namespace lineup {
namespace {

/// What a git command prints, without the last line end, if it succeeds.
std::optional<std::string> runGit(const std::string& folder, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"git", "-C", folder});
  Subprocess git(std::move(arguments));
  std::string output = git.readRest();
  if (output.ends_with('\n')) output.pop_back();
  return git.finish() ? std::optional(std::move(output)) : std::nullopt;
}

std::string withSlash(const std::string& folder) {
  return folder.ends_with('/') ? folder : folder + '/';
}

} // namespace

GitFileSystem::GitFileSystem(const std::string& folder, const std::string& reference)
    : reference_(reference) {
  const std::optional<std::string> root = runGit(folder, {"rev-parse", "--show-toplevel"});
  if (!root)
    throw UsageError(
        cat("--against needs a git repository, but git finds none that it can read at ",
            quote(absolutePath(folder))));
  root_ = disk_.identity(*root);
  // A reference never starts with a dash, and git would take it for an option.
  const std::optional<std::string> commit =
      reference.starts_with('-')
          ? std::nullopt
          : runGit(root_, {"rev-parse", "--verify", "--quiet", reference + "^{commit}"});
  if (!commit)
    throw UsageError(cat("the git repository has no commit ", quote(reference),
                         "; in a shallow clone, fetch it first"));
  readEntries(*commit);
}

void GitFileSystem::readEntries(const std::string& commit) {
  const std::optional<std::string> listing = runGit(root_, {"ls-tree", "-r", "-z", commit});
  if (!listing) throw FileError(cat("git cannot list commit ", quote(reference_)));
  // Each line is "MODE TYPE OBJECT", a tab and the path.
  for (std::string_view line : split(*listing, '\0')) {
    const size_t tab = line.find('\t');
    if (tab == std::string_view::npos) continue;
    const Entry::Type type = line.starts_with("120000")   ? Entry::Type::Link
                             : line.starts_with("160000") ? Entry::Type::Submodule
                                                          : Entry::Type::File;
    const std::string_view object = split(line.substr(0, tab), ' ').back();
    entries_[joinPath(root_, line.substr(tab + 1))] = {type, std::string(object)};
  }
}

bool GitFileSystem::isInRepository(const std::string& resolved) const {
  return withSlash(resolved).starts_with(withSlash(root_));
}

std::string GitFileSystem::resolve(const std::string& path) const {
  constexpr int kMostLinks = 40;
  std::string current = withSlash(absolutePath(path));
  int links = 0;
  for (size_t slash = current.find('/', 1); slash != std::string::npos;) {
    const std::string step = current.substr(0, slash);
    const auto entry = entries_.find(step);
    std::string target = isInRepository(step) ? step : disk_.identity(step);
    if (entry != entries_.end() && entry->second.type == Entry::Type::Submodule)
      throw FileError(cat("cannot read ", quote(path), " as of ", quote(reference_),
                          ": it is in a git submodule; check that version out and name both"));
    if (entry != entries_.end() && entry->second.type == Entry::Type::Link)
      target = joinPath(parentPath(step), contentOf(path, entry->second));
    if (target == step) {
      slash = current.find('/', slash + 1);
      continue;
    }
    if (++links > kMostLinks) throw FileError(cat("cannot read ", quote(path), ": too many links"));
    current = withSlash(target) + current.substr(slash + 1);
    slash = current.find('/', 1);
  }
  return absolutePath(current);
}

std::string GitFileSystem::contentOf(const std::string& path, const Entry& entry) const {
  if (!objects_)
    objects_.emplace(std::vector<std::string>{"git", "-C", root_, "cat-file", "--batch"});
  objects_->write(entry.object + '\n');
  // The answer is "OBJECT blob SIZE", the bytes, and a line end.
  const std::string header = objects_->readLine();
  const std::vector<std::string_view> fields = split(header, ' ');
  if (fields.size() != 3)
    throw FileError(cat("git cannot read ", quote(path), " as of ", quote(reference_)));
  const uint64_t size = std::stoull(std::string(fields.back()));
  if (size > limits::kFileBytes) {
    objects_.reset();
    throw FileTooLarge(path);
  }
  std::string bytes = objects_->read(size);
  objects_->readLine();
  return bytes;
}

PathKind GitFileSystem::kind(const std::string& path) const {
  const std::string resolved = resolve(path);
  if (!isInRepository(resolved)) return disk_.kind(resolved);
  if (entries_.contains(resolved)) return PathKind::File;
  const auto inside = entries_.lower_bound(withSlash(resolved));
  const bool isFolder = inside != entries_.end() && inside->first.starts_with(withSlash(resolved));
  return isFolder ? PathKind::Folder : PathKind::Missing;
}

std::string GitFileSystem::identity(const std::string& path) const { return resolve(path); }

std::shared_ptr<const SourceFile> GitFileSystem::load(const std::string& path,
                                                      const std::string& encoding) const {
  const std::string resolved = resolve(path);
  if (!isInRepository(resolved)) return disk_.load(resolved, encoding);
  const auto entry = entries_.find(resolved);
  if (entry == entries_.end())
    throw FileError(cat("cannot read ", quote(path), ": it is not in ", quote(reference_)));
  return std::make_shared<SourceFile>(path, decodeText(contentOf(path, entry->second), encoding));
}

std::vector<std::string> GitFileSystem::sourcesBeneath(const std::string& folder) const {
  std::vector<std::string> sources;
  // As on the disk, links to folders are followed, and each folder is read once.
  std::set<std::string> pending = {folder};
  std::set<std::string> visited;
  while (!pending.empty()) {
    const std::string current = pending.extract(pending.begin()).value();
    const std::string prefix = withSlash(resolve(current));
    if (!visited.insert(prefix).second) continue;
    if (!isInRepository(prefix)) {
      for (std::string& source : disk_.sourcesBeneath(prefix)) sources.push_back(std::move(source));
      continue;
    }
    for (auto entry = entries_.lower_bound(prefix);
         entry != entries_.end() && entry->first.starts_with(prefix); ++entry) {
      const std::string relative = entry->first.substr(prefix.size());
      const std::string path = joinPath(current, relative);
      if (isHidden(relative)) continue;
      // A submodule matters only if it holds sources, and then `resolve` refuses it.
      if (entry->second.type == Entry::Type::Submodule) {
        if (disk_.kind(path) == PathKind::Folder && !disk_.sourcesBeneath(path).empty())
          pending.insert(path);
      } else if (entry->second.type == Entry::Type::Link && kind(path) == PathKind::Folder) {
        pending.insert(path);
      } else if (hasSourceSuffix(path)) {
        sources.push_back(path);
      }
    }
  }
  std::sort(sources.begin(), sources.end());
  return sources;
}

} // namespace lineup
