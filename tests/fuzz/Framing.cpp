// Fuzzes the language server's framing, and the decoding of what the frames hold.
#include "Support.h"

#include "protocol/Decode.h"
#include "protocol/Framing.h"

#include <vector>

namespace lineup::fuzz {
namespace {

/// Small, so that short inputs reach the code that skips an oversized body.
constexpr size_t kMaxBody = 1024;

std::vector<std::string> bodiesOf(std::string_view stream, size_t pieceSize) {
  lsp::FrameReader reader(kMaxBody);
  std::vector<std::string> bodies;
  for (size_t offset = 0; offset < stream.size(); offset += pieceSize) {
    reader.feed(stream.substr(offset, pieceSize));
    while (std::optional<lsp::Frame> frame = reader.next())
      if (frame->problem.empty()) bodies.push_back(std::move(frame->body));
  }
  return bodies;
}

} // namespace
} // namespace lineup::fuzz

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace lineup;
  const std::string_view stream = fuzz::asText(data, size);
  const std::vector<std::string> bodies = fuzz::bodiesOf(stream, size);
  fuzz::require(fuzz::bodiesOf(stream, 3) == bodies, "it does not matter how the bytes arrive");
  for (const std::string& body : bodies) lsp::parseMessage(body);
  lsp::parseMessage(stream);
  return 0;
}
