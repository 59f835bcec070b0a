#include "source/StandardLibrary.h"

#include "source/Path.h"
#include "support/Embedded.h"
#include "support/Strings.h"

#include <map>

namespace lineup {

std::span<const EmbeddedFile> standardLibraryFiles();

namespace {

constexpr std::string_view kFolder = "<std>/";

using Modules = std::map<std::string, std::shared_ptr<const SourceFile>, std::less<>>;

const Modules& modules() {
  static const Modules all = [] {
    Modules result;
    for (const EmbeddedFile& file : standardLibraryFiles())
      result[fileStem(file.name)] =
          std::make_shared<SourceFile>(cat(kFolder, file.name), std::string(file.content));
    return result;
  }();
  return all;
}

} // namespace

const std::vector<std::string>& standardModuleNames() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> result;
    for (const auto& [name, file] : modules()) result.push_back(name);
    return result;
  }();
  return names;
}

std::shared_ptr<const SourceFile> standardModule(std::string_view name) {
  const auto found = modules().find(name);
  return found == modules().end() ? nullptr : found->second;
}

bool isStandardModulePath(std::string_view path) { return path.starts_with(kFolder); }

} // namespace lineup
