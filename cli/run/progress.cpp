#include "run/progress.h"

#include <fmt/core.h>
#include <unistd.h>

#include "text.h"

namespace situ::cli {
namespace {

constexpr std::chrono::milliseconds kProgressDelay{500};
constexpr const char* kEraseLine = "\r\033[K";

bool canEraseLines() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) && !(terminal && std::string_view(terminal) == "dumb");
}

}  // namespace

Progress::Progress(bool wanted, uint64_t totalBytes)
    : enabled_(wanted && canEraseLines()), totalBytes_(totalBytes), due_(start_ + kProgressDelay) {}

Progress::~Progress() {
  if (shown_) std::fputs(kEraseLine, stderr);
}

void Progress::advance(uint64_t bytes) {
  doneBytes_ += bytes;
  const Clock::time_point now = Clock::now();
  if (!enabled_ || now < due_) return;
  due_ = now + kInterval;
  shown_ = true;

  const double seconds = std::chrono::duration<double>(now - start_).count();
  std::string line = fmt::format("Running for {:.0f} s", seconds);
  if (doneBytes_ > 0 && totalBytes_ > 0) {
    const double speed = static_cast<double>(doneBytes_) / seconds;
    line =
        fmt::format("{:3.0f}%  {} of {}, {}/s, {:.0f} s left", 100.0 * doneBytes_ / totalBytes_, bytesText(doneBytes_),
                    bytesText(totalBytes_), bytesText(speed), (totalBytes_ - doneBytes_) / speed);
  }
  // The cursor goes back, so that a message after a crash overwrites the line.
  std::fprintf(stderr, "%s%s\r", kEraseLine, line.c_str());
}

}  // namespace situ::cli
