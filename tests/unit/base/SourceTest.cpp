#include "source/Encoding.h"
#include "source/SourceFile.h"

#include <gtest/gtest.h>

namespace lineup {
namespace {

std::string repeated(std::string_view piece, int times) {
  std::string text;
  for (int count = 0; count < times; ++count) text += piece;
  return text;
}

TEST(SourceFile, KnowsThreeLineEnds) {
  const SourceFile file("a", std::string("a\r\nb\rc\n"));
  ASSERT_EQ(file.lineCount(), 4U);
  EXPECT_EQ(file.lineText(1), "b");
  EXPECT_EQ(file.position(5), (LineColumn{2, 0}));
  EXPECT_EQ(file.offset({0, 99}), 1U);
  EXPECT_EQ(file.offset({99, 0}), 7U);
}

TEST(SourceFile, CountsColumnsInEachUnitOnALongLine) {
  const SourceFile file("a", "\n" + repeated("aö🚗", 200));
  for (uint32_t group = 0; group <= 200; ++group) {
    const uint32_t offset = 1 + 7 * group;
    EXPECT_EQ(file.position(offset, ColumnUnit::CodePoints).column, 3 * group);
    EXPECT_EQ(file.position(offset, ColumnUnit::Utf16).column, 4 * group);
    EXPECT_EQ(file.offset({1, 4 * group}, ColumnUnit::Utf16), offset);
  }
  // Between the halves of a surrogate pair.
  EXPECT_EQ(file.offset({1, 3}, ColumnUnit::Utf16), 4U);
}

TEST(Decoder, GivesTheSameTextWhereverTheBytesAreCut) {
  const std::string text = repeated("Größe € 🚗\n", 60);
  for (const Encoding& encoding : {Encoding{"UTF-8", false}, Encoding{"UTF-8", true},
                                   Encoding{"UTF-16LE", true}, Encoding{"UTF-16BE", false}}) {
    const std::string bytes = encodeText(text, encoding).value();
    for (size_t pieceSize = 1; pieceSize <= 7; ++pieceSize) {
      Decoder decoder;
      std::string decoded;
      for (size_t offset = 0; offset < bytes.size(); offset += pieceSize)
        decoder.feed(bytes.substr(offset, pieceSize), false, decoded);
      decoder.feed({}, true, decoded);
      EXPECT_EQ(decoded, text) << encoding.name << " in pieces of " << pieceSize;
      EXPECT_FALSE(decoder.problem());
    }
  }
}

TEST(Decoder, ReadsLegacyTextThatIsValidUtf8InOnePlace) {
  // DF 93 is a valid sequence too.
  EXPECT_EQ(decodeText("\x84Wei\xDF\x93 f\xFCr alle").text, "„Weiß“ für alle");
}

TEST(Encoding, RefusesToLoseACharacter) {
  EXPECT_EQ(encodeText("ü", {"WINDOWS-1252", false}), "\xFC");
  EXPECT_FALSE(encodeText("ワ", {"WINDOWS-1252", false}));
}

} // namespace
} // namespace lineup
