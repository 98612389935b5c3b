#include "run/execute.h"

#include <fcntl.h>

#include <algorithm>
#include <cstring>
#include <deque>
#include <map>

#include "failure.h"
#include "gpu.h"
#include "run/progress.h"
#include "run/read_ahead.h"
#include "run/windows.h"
#include "text.h"

namespace situ::cli {
namespace {

// One runs while the next is made ready.
constexpr size_t kWindowsInFlight = 2;

uint64_t wholeWords(uint64_t bytes) { return (bytes + 3) / 4 * 4; }

// A buffer, and the range of the variable's file that it stands for.
struct Binding {
  const Variable* variable;
  uint64_t offset;
  uint64_t storedBytes;
  wgpu::Buffer buffer;
  bool isImported = false;
};

struct Submission {
  std::vector<Binding> bindings;
  wgpu::Future done;
  uint64_t progressBytes = 0;
};

uint64_t windowedBytes(const Job& job, uint64_t count) {
  uint64_t bytes = 0;
  for (const Variable& variable : job.variables) {
    if (variable.request.isWindowed) bytes += count * variable.request.elements.stride;
  }
  return bytes;
}

class Executor {
 public:
  Executor(const Kernel& kernel, const Job& job, bool showProgress)
      : kernel_(kernel),
        job_(job),
        readAhead_(job),
        gpu_({wgpu::FeatureName::ShaderF16, wgpu::FeatureName::Subgroups}),
        progress_(showProgress, windowedBytes(job, job.eachCount)) {}

  Execution run() {
    createPipeline();
    if (job_.request.workgroups || job_.eachCount > 0) {
      for (const Variable& variable : job_.variables) {
        if (!variable.request.isWindowed && !variable.request.isWindowStart) bindWhole(variable);
      }
      job_.request.workgroups ? runOnce(*job_.request.workgroups) : runEach();
      while (!inFlight_.empty()) retireOldest();
      for (const Binding& binding : wholeBindings_) store(binding);
    }
    return {gpu_.name(), copiedBytes_};
  }

 private:
  void createPipeline() {
    std::vector<wgpu::ConstantEntry> constants;
    constants.reserve(kernel_.constants.size());
    for (const auto& [key, value] : kernel_.constants) constants.push_back({.key = key.c_str(), .value = value});
    try {
      pipeline_ = gpu_.createPipeline(kernel_.source.name, kernel_.source.text, kernel_.entryPoint().name, constants);
    } catch (const Failure& failure) {
      // The kernel has been checked already, so the device is what stands in the way.
      const std::string_view reason = failure.what();
      throw Failure("{}\nThe device is {}. `situ info` shows the features and limits of each.",
                    reason.substr(0, reason.find_last_not_of('\n') + 1), gpu_.name());
    }
  }

  void runOnce(const std::array<uint32_t, 3>& workgroups) {
    const uint32_t most = gpu_.limits().maxComputeWorkgroupsPerDimension;
    if (*std::max_element(workgroups.begin(), workgroups.end()) > most) {
      throw Failure("The device dispatches at most {} workgroups along an axis. Spread them over X,Y,Z, or use --each.",
                    most);
    }
    submit({}, workgroups);
  }

  void runEach() {
    const uint32_t workgroupSize = kernel_.specialization.workgroupSize[0];
    const Windows windows(job_, gpu_.limits(), workgroupSize);
    for (uint64_t start = 0; start < job_.eachCount;) {
      const Window window = windows.at(start);
      start += window.count;
      readAhead_.waitFor(start);
      if (inFlight_.size() == kWindowsInFlight) retireOldest();

      Submission submission{.progressBytes = windowedBytes(job_, window.count)};
      for (const Variable& variable : job_.variables) {
        const Elements& elements = variable.request.elements;
        if (variable.request.isWindowStart) {
          // Little-endian, so a u32 gets the low half.
          bindBytes(variable, {reinterpret_cast<const char*>(&window.start), elements.stride}, submission.bindings);
        } else if (variable.request.isWindowed) {
          bindRange(variable, window.start * elements.stride, window.count * elements.stride,
                    elements.fixedCount.value_or(window.boundCount) * elements.stride, submission.bindings);
        }
      }
      submit(std::move(submission), {static_cast<uint32_t>((window.count + workgroupSize - 1) / workgroupSize), 1, 1});
    }
  }

  void bindWhole(const Variable& variable) {
    const VariableRequest& request = variable.request;
    const uint64_t most = largestBinding(request, gpu_.limits());
    if (wholeWords(variable.bytes()) > most) {
      throw Failure("'{}' takes {} bytes, and the device binds at most {} ({}) at once.{}", request.name,
                    variable.bytes(), most, bytesText(most),
                    request.elements.fixedCount ? "" : " Name it in --each to cut it into windows.");
    }
    bindRange(variable, 0, variable.bytes(), variable.bytes(), wholeBindings_);
  }

  static wgpu::BufferUsage usageOf(const Variable& variable) {
    if (variable.request.resource->kind == wgsl::ResourceKind::Uniform) return wgpu::BufferUsage::Uniform;
    return wgpu::BufferUsage::Storage | wgpu::BufferUsage::CopySrc;
  }

  void bindBytes(const Variable& variable, std::string bytes, std::vector<Binding>& bindings) {
    bytes.resize(wholeWords(variable.bytes()));
    if (!variable.request.resource) {
      immediates_ = std::move(bytes);
      return;
    }
    const auto fill = [&](void* data) { std::memcpy(data, bytes.data(), bytes.size()); };
    bindings.push_back(
        {&variable, 0, 0, gpu_.createBuffer(variable.request.name, usageOf(variable), bytes.size(), fill)});
  }

  // Binds `bytes` of the variable from `skipped` on, followed by zeros up to `boundBytes`.
  void bindRange(const Variable& variable, uint64_t skipped, uint64_t bytes, uint64_t boundBytes,
                 std::vector<Binding>& bindings) {
    const VariableRequest& request = variable.request;
    const File* file = variable.file();
    const uint64_t size = wholeWords(boundBytes);
    const uint64_t offset = variable.offset + skipped;
    const uint64_t stored = std::min(bytes, variable.storedBytes - std::min(skipped, variable.storedBytes));
    if (!request.resource) return bindBytes(variable, file->readAt(offset, stored), bindings);

    Binding binding{&variable, offset, stored};
    // Situ itself adds the zeros that complete a file's last word.
    const auto endsFile = [&] { return offset + stored == static_cast<uint64_t>(file->status().st_size); };
    binding.isImported = file && (variable.keepsWrites() || !request.isWritable()) &&
                         (stored == size || (wholeWords(stored) == size && endsFile()));
    if (binding.isImported) {
      wgpu::SituBufferFileDescriptor range;
      range.fd = file->fd();
      range.offset = offset;
      range.access = request.isWritable() ? wgpu::SituFileAccess::ReadWrite : wgpu::SituFileAccess::Read;
      range.singlePass = request.isWindowed;
      const wgpu::BufferDescriptor descriptor{
          .nextInChain = &range, .label = request.name.c_str(), .usage = usageOf(variable), .size = size};
      binding.buffer = gpu_.device().CreateBuffer(&descriptor);
      gpu_.check();
    } else {
      std::function<void(void*)> fill;
      if (file) fill = [&](void* data) { file->readAt(offset, data, stored); };
      binding.buffer = gpu_.createBuffer(request.name, usageOf(variable), size, fill);
    }
    if ((variable.input || variable.output) && isCopy(binding.buffer)) copiedBytes_ += stored;
    bindings.push_back(std::move(binding));
  }

  void submit(Submission submission, const std::array<uint32_t, 3>& workgroups) {
    std::map<uint32_t, std::vector<wgpu::BindGroupEntry>> groups;
    for (const std::vector<Binding>* bindings : {&wholeBindings_, &submission.bindings}) {
      for (const Binding& binding : *bindings) {
        const wgsl::Resource& resource = *binding.variable->request.resource;
        groups[resource.group].push_back({.binding = resource.binding, .buffer = binding.buffer});
      }
    }
    const wgpu::CommandEncoder encoder = gpu_.device().CreateCommandEncoder();
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    pass.SetPipeline(pipeline_);
    for (const auto& [index, entries] : groups) {
      const wgpu::BindGroupDescriptor descriptor{
          .layout = pipeline_.GetBindGroupLayout(index), .entryCount = entries.size(), .entries = entries.data()};
      pass.SetBindGroup(index, gpu_.device().CreateBindGroup(&descriptor));
    }
    if (!immediates_.empty()) pass.SetImmediates(0, immediates_.data(), immediates_.size());
    pass.DispatchWorkgroups(workgroups[0], workgroups[1], workgroups[2]);
    pass.End();
    gpu_.submit(encoder);
    submission.done = gpu_.workDone();
    inFlight_.push_back(std::move(submission));
  }

  void retireOldest() {
    const Submission& oldest = inFlight_.front();
    while (!gpu_.wait(oldest.done, std::chrono::nanoseconds(Progress::kInterval).count())) progress_.advance(0);
    for (const Binding& binding : oldest.bindings) store(binding);
    progress_.advance(oldest.progressBytes);
    inFlight_.pop_front();
  }

  void store(const Binding& binding) {
    const Variable& variable = *binding.variable;
    if (!variable.keepsWrites()) return;
    const File& file = *variable.file();
    if (binding.isImported) {
      const bool flushed = binding.buffer.SituFlush();
      gpu_.check();
      if (!flushed) throw Failure("Cannot write the values of '{}' to {}.", variable.request.name, file.name());
    } else {
      file.writeAt(binding.offset, std::string_view(gpu_.read(binding.buffer)).substr(0, binding.storedBytes));
    }
    binding.buffer.Destroy();
    // The disk writes while the device computes, and little is left for the fsync at the end.
    if (variable.request.inPlace || (variable.output && !variable.output->isStream())) {
      sync_file_range(file.fd(), binding.offset, binding.storedBytes, SYNC_FILE_RANGE_WRITE);
    }
  }

  const Kernel& kernel_;
  const Job& job_;
  // Before the device, so that the disk works while the driver loads.
  ReadAhead readAhead_;
  Gpu gpu_;
  Progress progress_;
  wgpu::ComputePipeline pipeline_;
  std::vector<Binding> wholeBindings_;
  std::string immediates_;
  std::deque<Submission> inFlight_;
  uint64_t copiedBytes_ = 0;
};

}  // namespace

Execution execute(const Kernel& kernel, const Job& job, bool showProgress) {
  return Executor(kernel, job, showProgress).run();
}

}  // namespace situ::cli
