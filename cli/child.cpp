#include "child.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

#include "failure.h"
#include "files/file.h"

namespace situ::cli {
namespace {

// The child's report is one of these and then the text.
constexpr char kReturned = 'r';
constexpr char kThrew = 't';
constexpr char kThrewUsageError = 'u';

std::string reportOf(const std::function<std::string()>& work) {
  try {
    return kReturned + work();
  } catch (const UsageError& error) {
    return kThrewUsageError + std::string(error.what());
  } catch (const std::bad_alloc&) {
    return kThrew + std::string("Out of memory.");
  } catch (const std::exception& error) {
    return kThrew + std::string(error.what());
  }
}

// Leaves by exit(), so that the parent's objects are not destroyed twice while drivers and sanitizers still finish.
[[noreturn]] void beChild(const std::function<std::string()>& work, pid_t parent, const File& report) {
  if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent) _exit(EXIT_FAILURE);
  const std::string text = reportOf(work);
  const bool isSent = write(report.fd(), text.data(), text.size()) == static_cast<ssize_t>(text.size());
  std::exit(isSent ? EXIT_SUCCESS : EXIT_FAILURE);
}

}  // namespace

ChildOutcome runInChild(const std::function<std::string()>& work, std::optional<std::chrono::milliseconds> patience) {
  const File report = File::inMemory("a child process's report");
  // Nothing is written to this pipe: it closes when the child ends.
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) report.fail("make a pipe for");
  const File watchedEnd(ends[0], "a pipe");
  File childEnd(ends[1], "a pipe");

  std::fflush(nullptr);
  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child < 0) throw Failure("Cannot start a process: {}.", std::strerror(errno));
  if (child == 0) beChild(work, parent, report);
  childEnd = File();

  pollfd watch{.fd = watchedEnd.fd()};
  const bool timedOut = patience && poll(&watch, 1, static_cast<int>(patience->count())) == 0;
  if (timedOut) kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }

  using End = ChildOutcome::End;
  if (timedOut) return {End::TimedOut};
  if (WIFSIGNALED(status)) return {End::Crashed, strsignal(WTERMSIG(status)), WTERMSIG(status)};
  const std::string text = report.readAt(0, report.status().st_size);
  if (status != 0 || text.empty()) return {End::Crashed, fmt::format("exit code {}", WEXITSTATUS(status))};
  return {text[0] == kReturned ? End::Returned : End::Threw, text.substr(1), 0, text[0] == kThrewUsageError};
}

}  // namespace situ::cli
