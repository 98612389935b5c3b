// The command line. Flags, once released, stay: add each to situ.1.in, completion/ and docs/command.md too.
#include <CLI/CLI.hpp>

#include <fcntl.h>
#include <unistd.h>

#include <csignal>

#include "commands.h"
#include "failure.h"

namespace situ::cli {
namespace {

constexpr int kExitFailure = 1;
constexpr int kExitUsage = 2;

// Leaves out CLI11's marks for required and repeated flags.
class HelpFormatter : public CLI::Formatter {
 public:
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_positional() || option->get_type_size() == 0 ? "" : " " + option->get_type_name();
  }
};

std::string refuseEmpty(const std::string& value) { return value.empty() ? "the value is empty" : ""; }

template <typename T>
CLI::Option* addValue(CLI::App& command, const char* flag, T& target, const char* valueName, const char* help) {
  // A repeated flag takes one value each time, so that it never swallows the kernel's path.
  return command.add_option(flag, target, help)->type_name(valueName)->allow_extra_args(false)->check(refuseEmpty);
}

void addKernelFlags(CLI::App& command, KernelOptions& options) {
  command.add_option("KERNEL", options.path, "A WGSL file, or - for standard input")->required();
  addValue(command, "--entry", options.entry, "NAME", "The compute entry point, if there are several");
  addValue(command, "--set", options.overrides, "OVERRIDE=VALUE", "Set an override, by name or by @id");
}

void addAdapterFlag(CLI::App& command, std::string& adapter) {
  addValue(command, "--adapter", adapter, "ADAPTER", "An index from `situ info`, or part of a name");
}

void addRunFlags(CLI::App& run, RunOptions& options) {
  addKernelFlags(run, options.kernel);
  addValue(run, "--in", options.inputs, "VAR=FILE", "Read a variable from a file, which never changes");
  addValue(run, "--inout", options.inouts, "VAR=FILE", "Let the kernel change a file in place");
  addValue(run, "--out", options.outputs, "VAR=FILE", "Write a variable to a file, which appears once complete");
  addValue(run, "--print", options.printed, "VAR[,VAR...]", "Show the values after the run");
  addValue(run, "--count", options.counts, "VAR=N", "The length of a runtime-sized array");
  addValue(run, "--format", options.formats, "VAR=raw|npy", "The format of a variable's files, whatever their names");
  addValue(run, "--pad", options.padded, "VAR[,VAR...]", "Fill a raw input's last element with zeros");
  addValue(run, "--dispatch", options.dispatch, "X[,Y[,Z]]", "Run once, with so many workgroups");
  addValue(run, "--each", options.each, "VAR[,VAR...]", "Run one invocation for each element, window by window");
  addValue(run, "--window-start", options.windowStart, "VAR", "Give a u32 or vec2u the index where the window starts");
  addValue(run, "--window-size", options.windowSize, "N", "Elements in each window but the last");
  run.add_flag("-q,--quiet", options.quiet, "Show no progress and no summary");
  run.footer(
      "Files are raw bytes or NumPy .npy, and - is standard input or output.\n\n"
      "Example:\n"
      "  situ run scale.wgsl --set factor=2 --in x=x.npy --out y=y.npy --each x,y");
}

int parseAndRun(int argc, char** argv) {
  CLI::App app("Runs WGSL compute kernels on files where they lie.", "situ");
  app.formatter(std::make_shared<HelpFormatter>());
  app.set_version_flag("--version", "situ " SITU_VERSION, "Print the version and exit");
  app.require_subcommand(0, 1);

  bool json = false;
  CLI::App& info = *app.add_subcommand("info", "List adapters, their features and limits, and what needs no copy");
  info.add_flag("--json", json, "Print JSON");

  std::vector<std::string> paths;
  CLI::App& check = *app.add_subcommand("check", "Check WGSL files");
  check.add_option("FILE", paths, "WGSL files, or - for standard input")->required();

  KernelOptions kernel;
  std::string outputPath;
  CLI::App& compile = *app.add_subcommand("compile", "Compile one entry point to SPIR-V");
  addKernelFlags(compile, kernel);
  addValue(compile, "-o,--out", outputPath, "FILE", "Where the SPIR-V goes, or - for standard output")->required();

  RunOptions runOptions;
  std::string adapter;
  CLI::App& run = *app.add_subcommand("run", "Run a kernel on files");
  addRunFlags(run, runOptions);
  addAdapterFlag(run, adapter);

  CLI::App& doctor = *app.add_subcommand("doctor", "Test every kind of import, sharing and fence on this machine");
  addAdapterFlag(doctor, adapter);

  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    throw UsageError("{}. See `situ {}--help`.", error.what(), chosen.empty() ? "" : chosen[0]->get_name() + " ");
  }

  if (!adapter.empty()) setenv("SITU_ADAPTER", adapter.c_str(), 1);
  if (info) return infoCommand(json);
  if (check) return checkCommand(paths);
  if (compile) return compileCommand(kernel, outputPath);
  if (run) return runCommand(runOptions);
  if (doctor) return doctorCommand();
  fmt::print(stderr, "{}", app.help());
  return kExitUsage;
}

// A file that got the number of a closed standard stream would have messages written into it.
void occupyClosedStreams() {
  for (const int fd : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    // Opened the wrong way round, so that using it still fails.
    if (fcntl(fd, F_GETFD) < 0) open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

}  // namespace
}  // namespace situ::cli

int main(int argc, char** argv) {
  using namespace situ::cli;
  occupyClosedStreams();
  // Passing `ulimit -f` becomes an error like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  // An ignored SIGCHLD is inherited, and would hide how a child ended.
  std::signal(SIGCHLD, SIG_DFL);
  try {
    return parseAndRun(argc, argv);
  } catch (const std::bad_alloc&) {
    std::fputs("situ: error: Out of memory.\n", stderr);
    return kExitFailure;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "situ: error: %s\n", error.what());
    return dynamic_cast<const UsageError*>(&error) ? kExitUsage : kExitFailure;
  }
}
