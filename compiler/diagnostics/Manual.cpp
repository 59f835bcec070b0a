#include "diagnostics/Manual.h"

#include "support/Embedded.h"
#include "support/Strings.h"

#include <algorithm>
#include <stdexcept>

namespace lineup {

std::span<const EmbeddedFile> diagnosticsManual();

std::string ManualEntry::summary() const {
  const std::string paragraph = description();
  const size_t stop = paragraph.find(". ");
  return stop == std::string::npos ? paragraph : paragraph.substr(0, stop + 1);
}

std::string ManualEntry::description() const {
  std::string paragraph(markdown.substr(0, markdown.find("\n\n")));
  std::replace(paragraph.begin(), paragraph.end(), '\n', ' ');
  return paragraph;
}

std::string ManualEntry::plainText() const {
  std::string text;
  bool inExample = false;
  for (const std::string_view line : split(markdown, '\n')) {
    if (line.starts_with("```"))
      inExample = !inExample;
    else
      append(text, inExample && !line.empty() ? "    " : "", line, '\n');
  }
  return text;
}

ManualEntry manualEntry(Code code) {
  std::string_view page = diagnosticsManual().front().content;
  const std::string heading = cat("\n### ", codeInfo(code).name, '\n');
  const size_t start = page.find(heading);
  if (start == std::string_view::npos)
    throw std::logic_error(cat("the manual has no entry for ", codeInfo(code).name));
  page.remove_prefix(start + heading.size());
  return {trim(page.substr(0, page.find("\n##")))};
}

} // namespace lineup
