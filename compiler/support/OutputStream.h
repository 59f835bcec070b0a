// Where writers put their bytes. They stream, and never know whether a file or a pipe is behind.
#pragma once

#include <charconv>
#include <concepts>
#include <string>
#include <string_view>

namespace lineup {

class OutputStream {
public:
  OutputStream() = default;
  OutputStream(const OutputStream&) = delete;
  OutputStream& operator=(const OutputStream&) = delete;
  virtual ~OutputStream() = default;

  OutputStream& operator<<(std::string_view text) {
    buffer_ += text;
    if (buffer_.size() >= kBufferBytes) flush();
    return *this;
  }
  OutputStream& operator<<(char character) { return *this << std::string_view(&character, 1); }

  template <std::integral Integer>
  OutputStream& operator<<(Integer number) {
    char digits[24];
    return *this << std::string_view(digits, std::to_chars(digits, digits + 24, number).ptr);
  }

  /// Throws FileError if the bytes cannot be written.
  void flush() {
    write(buffer_);
    buffer_.clear();
  }

private:
  static constexpr size_t kBufferBytes = size_t{1} << 16;

  virtual void write(std::string_view bytes) = 0;

  std::string buffer_;
};

class StringOutput final : public OutputStream {
public:
  std::string take() {
    flush();
    return std::move(text_);
  }

private:
  void write(std::string_view bytes) override { text_ += bytes; }

  std::string text_;
};

} // namespace lineup
