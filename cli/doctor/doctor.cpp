// `situ doctor`: runs each probe in a process of its own, so that a lost device, a crash or a hang costs one row.
#include <sys/utsname.h>

#include <algorithm>

#include "adapters.h"
#include "child.h"
#include "commands.h"
#include "doctor/probes.h"
#include "failure.h"
#include "files/file.h"
#include "gpu.h"

namespace situ::cli {
namespace {

constexpr std::chrono::seconds kProbePatience{60};

// Markdown, which also reads well in a terminal.
std::string doctorRow(std::string_view name, std::string_view result, std::string_view copy, std::string note) {
  std::replace_if(
      note.begin(), note.end(), [](char c) { return c == '\n' || c == '|'; }, ' ');
  return fmt::format("| {:30} | {:7} | {:6} | {}{}|\n", name, result, copy, note, note.empty() ? "" : " ");
}

std::string findingRow(const Probe& probe) {
  constexpr const char* kResults[] = {"ok", "refused", "absent"};
  constexpr const char* kCopies[] = {"", "no", "yes"};
  const Finding finding = probe.run();
  return doctorRow(probe.name, kResults[static_cast<int>(finding.result)], kCopies[static_cast<int>(finding.copy)],
                   finding.note);
}

std::string describeMachine() {
  const wgpu::Instance instance = createInstance();
  wgpu::AdapterInfo info;
  requestAdapter(instance).GetInfo(&info);
  utsname system{};
  uname(&system);
  return fmt::format("- Situ {} on {} {} {}\n- Adapter: {} ({}, {:04x}:{:04x})\n- Driver: {}\n\n", SITU_VERSION,
                     system.sysname, system.release, system.machine, std::string_view(info.device),
                     adapterTypeName(info.adapterType), info.vendorID, info.deviceID,
                     std::string_view(info.description));
}

std::string whatWentWrong(const ChildOutcome& outcome) {
  switch (outcome.end) {
    case ChildOutcome::End::Crashed: return fmt::format("The process crashed ({}).", outcome.text);
    case ChildOutcome::End::TimedOut: return fmt::format("No answer in {} s.", kProbePatience.count());
    default: return outcome.text;
  }
}

}  // namespace

int doctorCommand() {
  const ChildOutcome machine = runInChild(describeMachine, kProbePatience);
  if (machine.end != ChildOutcome::End::Returned) throw Failure("{}", whatWentWrong(machine));
  printOut(machine.text + doctorRow("Test", "Result", "Copied", "Note") +
           doctorRow(std::string(30, '-'), "-------", "------", "----"));

  int failures = 0;
  for (const std::vector<Probe>& probes : {importProbes(), sharingProbes()}) {
    for (const Probe& probe : probes) {
      const ChildOutcome outcome = runInChild([&] { return findingRow(probe); }, kProbePatience);
      const bool failed = outcome.end != ChildOutcome::End::Returned;
      failures += failed;
      printOut(failed ? doctorRow(probe.name, "FAILED", "", whatWentWrong(outcome)) : outcome.text);
    }
  }
  printOut(failures == 0 ? "\nNothing failed.\n" : fmt::format("\n{} failed. Please report this table.\n", failures));
  return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

}  // namespace situ::cli
