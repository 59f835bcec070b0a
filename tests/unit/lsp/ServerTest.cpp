// What no transcript can reach: internal faults, cancellation of a queued request, and frames that
// are cut at every byte or are past the size limit.
#include "protocol/Dispatcher.h"
#include "protocol/Framing.h"
#include "protocol/Uri.h"
#include "source/TextChange.h"
#include "workspace/Job.h"

#include <gtest/gtest.h>

#include <csignal>
#include <future>

namespace lineup::lsp {
namespace {

/// ThreadSanitizer does not see LLVM jump out of a signal handler, and loses track of the thread.
#ifdef __SANITIZE_THREAD__
constexpr bool kMayCrash = false;
#else
constexpr bool kMayCrash = true;
#endif

/// Recurses until the stack ends.
int overflowStack(const volatile char* caller) {
  const volatile char frame[512] = {};
  return caller == nullptr ? 0 : overflowStack(frame) + frame[0];
}

class Dispatch : public testing::Test {
protected:
  void SetUp() override {
    dispatcher.onRequest<NoParams>("initialize", [](NoParams none) { return none; });
    dispatcher.onRequest<NoParams>("work", [](NoParams) { return std::string("done"); });
    dispatcher.onRequest<NoParams>("fail", [](NoParams) -> NoParams { throw std::bad_alloc(); });
    dispatcher.onNotification<NoParams>("fail", [](NoParams) { throw std::logic_error("oops"); });
    deliver({R"({"id":0,"method":"initialize"})"});
    sent.clear();
  }

  void deliver(std::initializer_list<std::string_view> bodies) {
    for (const std::string_view body : bodies) dispatcher.receive(parseMessage(body));
    while (dispatcher.handleNext()) continue;
  }

  bool has(size_t index, std::string_view text) const {
    return sent.at(index).find(text) != std::string::npos;
  }

  std::vector<std::string> sent;
  Client client{[this](std::string_view body) { sent.emplace_back(body); }};
  Dispatcher dispatcher{client};
};

TEST_F(Dispatch, AFaultFailsOneRequestAndSaysWhatToReport) {
  deliver({R"({"id":1,"method":"fail"})", R"({"method":"fail"})", R"({"id":2,"method":"work"})"});
  ASSERT_EQ(sent.size(), 4U);
  EXPECT_TRUE(has(0, "window/logMessage") && has(0, "Please report"));
  EXPECT_TRUE(has(1, R"("id":1,"error":{"code":-32603)"));
  EXPECT_TRUE(has(2, "window/logMessage") && has(2, "oops"));
  EXPECT_TRUE(has(3, R"("id":2,"result":"done")"));
}

TEST_F(Dispatch, ACrashFailsOneRequest) {
  if (!kMayCrash) GTEST_SKIP() << "not under ThreadSanitizer";
  catchCrashes();
  dispatcher.onRequest<NoParams>("segfault",
                                 [](NoParams none) { return std::raise(SIGSEGV), none; });
  dispatcher.onRequest<NoParams>("abort", [](NoParams) -> NoParams { std::abort(); });
  deliver({R"({"id":1,"method":"segfault"})", R"({"id":2,"method":"abort"})",
           R"({"id":3,"method":"segfault"})", R"({"id":4,"method":"work"})"});
  ASSERT_EQ(sent.size(), 7U);
  for (size_t id = 1; id <= 3; ++id) {
    EXPECT_TRUE(has(2 * id - 2, "crashed") && has(2 * id - 2, "Please report"));
    EXPECT_TRUE(has(2 * id - 1, std::to_string(id) + R"(,"error":{"code":-32603)"));
  }
  EXPECT_TRUE(has(6, R"("id":4,"result":"done")"));
}

TEST_F(Dispatch, ACancelledRequestIsAnsweredInItsTurnAndOnlyOnce) {
  deliver({R"({"id":"1","method":"work"})", R"({"id":1,"method":"work"})",
           R"({"method":"$/cancelRequest","params":{"id":1}})"});
  deliver({R"({"method":"$/cancelRequest","params":{"id":"1"}})"});
  ASSERT_EQ(sent.size(), 2U);
  EXPECT_TRUE(has(0, R"("id":"1","result":"done")"));
  EXPECT_TRUE(has(1, R"("id":1,"error":{"code":-32800)"));
}

TEST(Job, AFaultInTheBackgroundSurfacesOnTheMainThread) {
  Scheduler scheduler(/*synchronous=*/false);
  bool done = false;
  const Job<int> job(
      scheduler, Lane::Checks, 1, [](const WorkOptions&) -> int { throw std::logic_error("oops"); },
      [&] { done = true; });
  scheduler.waitForTask();
  EXPECT_THROW(scheduler.takeDueTask()(), std::logic_error);
  EXPECT_TRUE(done);
  EXPECT_EQ(job.result(), nullptr);
}

TEST(Job, AStackOverflowInTheBackgroundLeavesItsLaneWorking) {
  if (!kMayCrash) GTEST_SKIP() << "not under ThreadSanitizer";
  catchCrashes();
  Scheduler scheduler(/*synchronous=*/false);
  const Job<int> crashing(
      scheduler, Lane::Counts, 1, [](const WorkOptions&) { return overflowStack(""); }, [] {});
  scheduler.waitForTask();
  EXPECT_THROW(scheduler.takeDueTask()(), std::runtime_error);
  const Job<int> next(
      scheduler, Lane::Counts, 1, [](const WorkOptions&) { return 7; }, [] {});
  scheduler.waitForTask();
  ASSERT_NE(next.result(), nullptr);
  EXPECT_EQ(*next.result(), 7);
}

TEST(Job, DroppingItCancelsTheWorkAndItsCallback) {
  Scheduler scheduler(/*synchronous=*/false);
  std::promise<void> started;
  const std::future<void> hasStarted = started.get_future();
  const auto endless = [&](const WorkOptions& options) -> int {
    started.set_value();
    for (const Budget budget(options);; std::this_thread::yield()) budget.check();
  };
  {
    const Job<int> job(scheduler, Lane::Checks, 1e9, endless, [] { ADD_FAILURE(); });
    hasStarted.wait();
  }
  scheduler.waitForTask();
  EXPECT_NO_THROW(scheduler.takeDueTask()());
}

TEST(Framing, PiecesOfAnySizeGiveTheSameFrames) {
  const std::string stream = frameHeader(2) + "{}" + frameHeader(11) + "far too big" +
                             "Content-Length: -1\r\n\r\njunk" + frameHeader(0) +
                             std::string(kMaxHeaderLine, 'x') + frameHeader(10) + "just fits!";
  for (size_t piece = 1; piece < 100; ++piece) {
    FrameReader reader(10);
    std::vector<std::string> frames;
    for (size_t at = 0; at < stream.size(); at += piece) {
      reader.feed(std::string_view(stream).substr(at, piece));
      while (const std::optional<Frame> frame = reader.next())
        frames.push_back(frame->problem.empty() ? frame->body : "!");
    }
    EXPECT_EQ(frames, (std::vector<std::string>{"{}", "!", "!", "", "!", "just fits!"})) << piece;
  }
}

TEST(Uri, PathsSurviveTheRoundTrip) {
  for (const char* path : {"/a b/größe#1?.lineup", "/100%25/x", "//server/share/x"})
    EXPECT_EQ(pathFromUri(uriFromPath(path)), path);
  EXPECT_EQ(pathFromUri("FILE:/a/b/../100%"), "/a/100%");
  EXPECT_EQ(pathFromUri("file:///a%00b"), std::nullopt);
  EXPECT_EQ(pathFromUri("untitled:1"), std::nullopt);
}

TEST(TextChange, CutsNoCharacterAndNoLineEnd) {
  EXPECT_EQ(TextChange("xäy", "xöy").inserted, "ö");
  EXPECT_EQ(TextChange("xäy", "xĤy").inserted, "Ĥ");
  EXPECT_EQ(TextChange("a\nb", "a\r\nb").inserted, "\r\n");
  EXPECT_EQ(TextChange("a\rb", "a\r\nb").removed, "\r");
  EXPECT_TRUE(TextChange("same", "same").empty());
}

} // namespace
} // namespace lineup::lsp
