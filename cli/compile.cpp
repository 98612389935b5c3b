// `situ check` and `situ compile`, which need no device.
#include "commands.h"
#include "failure.h"
#include "files/file_roles.h"
#include "files/output_file.h"
#include "kernel.h"
#include "spirv/emit.h"

namespace situ::cli {

int checkCommand(const std::vector<std::string>& paths) {
  bool allValid = true;
  for (const std::string& path : paths) {
    try {
      allValid &= checkSource(readSourceText(path)) != nullptr;
    } catch (const Failure& failure) {
      fmt::print(stderr, "situ: error: {}\n", failure.what());
      allValid = false;
    }
  }
  return allValid ? EXIT_SUCCESS : EXIT_FAILURE;
}

int compileCommand(const KernelOptions& options, const std::string& outputPath) {
  FileRoles roles;
  roles.addReader(options.path, "The kernel");
  roles.addWriter(outputPath, "--out");

  const std::optional<Kernel> kernel = Kernel::load(options);
  if (!kernel) return EXIT_FAILURE;
  const Result<spirv::Shader> shader = spirv::emit(kernel->specialization);
  if (!shader) throw Failure("{}: {}", kernel->source.name, shader.error().message);

  OutputFile output(outputPath);
  output.file().write({reinterpret_cast<const char*>(shader->words.data()), shader->words.size() * sizeof(uint32_t)});
  OutputFile::commit(std::array{&output});
  return EXIT_SUCCESS;
}

}  // namespace situ::cli
