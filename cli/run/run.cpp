// `situ run`: request -> job -> execute -> commit.
//
// A child process uses the device, while this one owns the files. A software driver reads mapped files on threads that
// block SIGBUS, so no handler could turn an input that shrinks into an error; a parent can.
#include <unistd.h>

#include <csignal>

#include "child.h"
#include "failure.h"
#include "run/execute.h"
#include "run/print.h"
#include "text.h"

namespace situ::cli {
namespace {

[[noreturn]] void explainFailedRun(const ChildOutcome& outcome) {
  if (outcome.isUsageError) throw UsageError("{}", outcome.text);
  if (outcome.end == ChildOutcome::End::Threw) throw Failure("{}", outcome.text);
  if (outcome.signal == SIGBUS) {
    throw Failure(
        "A file could not be read or written during the run: it was cut short for a moment, or its disk is full or "
        "failing. Run again when nothing else writes to it.");
  }
  if (outcome.signal == SIGKILL || outcome.signal == SIGTERM || outcome.signal == SIGINT) {
    throw Failure("The run was stopped from outside ({}), perhaps for want of memory.", outcome.text);
  }
  throw Failure("The run crashed ({}), most likely in the Vulkan driver. Try `situ doctor`.", outcome.text);
}

Execution executeInChild(const Kernel& kernel, const Job& job, bool showProgress) {
  const ChildOutcome outcome = runInChild([&] {
    const Execution execution = execute(kernel, job, showProgress);
    return fmt::format("{} {}", execution.copiedBytes, execution.deviceName);
  });
  // Whatever else went wrong, this would be the cause. Even without a fault, the lost part of a page read as zeros.
  for (const Variable& variable : job.variables) {
    if (variable.input) variable.input->requireNotShrunk();
  }
  if (outcome.end != ChildOutcome::End::Returned) explainFailedRun(outcome);
  return {outcome.text.substr(outcome.text.find(' ') + 1), std::stoull(outcome.text)};
}

void commitResults(const Job& job) {
  std::vector<OutputFile*> outputs;
  for (const Variable& variable : job.variables) {
    if (variable.output) outputs.push_back(variable.output.get());
    if (variable.request.inPlace) {
      variable.input->file().sync();
    } else if (variable.input && variable.input->wasModified()) {
      fmt::print(stderr, "situ: warning: {} changed during the run, so the results may mix old and new data.\n",
                 variable.input->name());
    }
  }
  OutputFile::commit(outputs);
}

}  // namespace

int runCommand(const RunOptions& options) {
  const auto start = std::chrono::steady_clock::now();
  checkRunFlags(options);
  const std::optional<Kernel> kernel = Kernel::load(options.kernel);
  if (!kernel) return EXIT_FAILURE;
  const Request request = parseRequest(options, kernel->entryPoint(), kernel->specialization.workgroupSize);
  const Job job(request);
  const Execution execution = executeInChild(*kernel, job, !options.quiet);
  commitResults(job);
  const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();

  for (const size_t index : request.printOrder) {
    if (request.printOrder.size() > 1) printOut(request.variables[index].name + ":\n");
    printValues(job.variables[index]);
  }
  if (!options.quiet) {
    fmt::print(stderr, "situ: {} read and {} written in {:.2f} s ({}/s) on {}; {} copied.\n", bytesText(job.readBytes),
               bytesText(job.writtenBytes), seconds, bytesText((job.readBytes + job.writtenBytes) / seconds),
               execution.deviceName, bytesText(job.copiedBytes + execution.copiedBytes));
  }
  return EXIT_SUCCESS;
}

}  // namespace situ::cli
