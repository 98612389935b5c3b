// Small programs for the tests of what happens once in a process: reading the environment, and exit.
#include <situ/file.h>

#include "device/fixture.h"

namespace situ::test {
namespace {

struct Program {
  wgpu::Instance instance;
  TestDevice gpu;
  wgpu::Buffer buffer;
  wgpu::ComputePipeline pipeline;
};

// Made before main, so it is destroyed after any static object that Situ makes on first use.
Program releasedAfterMain;
Program* volatile neverReleased = nullptr;

// Runs a kernel on a file, and says whether the result is right.
bool runKernel(Program& program) {
  program.instance = createInstance();
  program.gpu = TestDevice::create({.adapter = requestAdapter(program.instance)});
  const TempFile file(Words{1, 2});
  const wgpu::BufferDescriptor descriptor{.label = "the result", .usage = kDataUsage, .size = 8};
  program.buffer = program.gpu.device.CreateBuffer(&descriptor);
  program.pipeline = program.gpu.createPipeline(kCopyKernel);
  const wgpu::Buffer input = CreateBufferFromFile(program.gpu.device, file.path(), {.label = "the input"});
  program.gpu.submit(program.gpu.encodeDispatch(program.pipeline, {input, program.buffer}, 2));
  const bool right = program.gpu.read(program.buffer) == Words{1, 2};
  // Leaves a thread of Situ's and a future alive.
  program.gpu.submit(program.gpu.encodeClear(program.buffer));
  program.gpu.wait(program.gpu.queue.OnSubmittedWorkDone(Mode::AllowSpontaneous, [](auto&&...) {}));
  program.gpu.queue.OnSubmittedWorkDone(Mode::WaitAnyOnly, [](auto&&...) {});
  return right;
}

}  // namespace

int runChild(std::string_view name) {
  Program local;
  if (name == "leak") neverReleased = new Program;
  return runKernel(name == "leak" ? *neverReleased : name == "static" ? releasedAfterMain : local) ? 0 : 1;
}

}  // namespace situ::test
