// The base protocol's envelope: headers, an empty line, and `Content-Length` bytes of body.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace lineup::lsp {

/// The longest header line that is read. Real ones have a few dozen bytes.
inline constexpr size_t kMaxHeaderLine = 8192;

struct Frame {
  std::string body;
  std::string problem; ///< Why there is no body; empty for a sound frame.
};

/// Cuts a byte stream into frames, in whatever pieces it arrives. After a broken header it reports
/// one problem and carries on at the next `Content-Length`. It allocates only for bytes that came.
class FrameReader {
public:
  /// A body longer than `maxBody` is skipped and reported.
  explicit FrameReader(size_t maxBody) : maxBody_(maxBody) {}

  void feed(std::string_view bytes);

  /// The next whole frame, or nothing until more bytes are fed.
  std::optional<Frame> next();

private:
  enum class State { Headers, Body, SkippingBody, SeekingHeader };

  std::string_view unread() const { return std::string_view(buffer_).substr(consumed_); }
  std::optional<Frame> readHeaders();
  std::optional<Frame> readBody();
  bool skipBody();
  bool seekHeader();
  Frame fail(State next, std::string problem);

  size_t maxBody_;
  std::string buffer_;
  size_t consumed_ = 0;
  State state_ = State::Headers;
  bool sawHeader_ = false;
  std::optional<size_t> length_;
};

/// The header that goes before a body of that many bytes.
std::string frameHeader(size_t bodySize);

} // namespace lineup::lsp
