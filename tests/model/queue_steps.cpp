// The steps that record, submit and wait.
#include "model/world.h"

namespace situ::test {
namespace {

std::function<bool(const ModelBuffer&)> usableAs(Usage usage, const ModelBuffer* except = nullptr) {
  return [=](const ModelBuffer& buffer) { return &buffer != except && buffer.has(usage) && buffer.availableToQueue(); };
}

}  // namespace

void World::write() {
  const Slot& slot = chooseSlot(usableAs(Usage::CopyDst));
  ModelBuffer& model = *slot.model;
  const Span span = chooseSpan(model, 4);
  const bool valid = usableAs(Usage::CopyDst)(model) && span.fits(model);
  const Words words = pattern(span.size / 4 + 1, ++seed_);
  expect(valid, [&] { gpu_.queue.WriteBuffer(slot.buffer, span.offset, words.data(), span.size); });
  if (valid) std::copy_n(words.data(), span.size / 4, model.words.data() + span.offset / 4);
}

void World::encodeCommand(Encoder encoder, Recording& recording) {
  enum { kCopy, kClear, kDispatch };
  const uint32_t command = choose(3);
  const Usage usage = command == kDispatch ? Usage::Storage : Usage::CopyDst;
  const Slot& target = chooseSlot(usableAs(usage));
  ModelBuffer* const to = target.model;
  Span span = chooseSpan(*to, command == kDispatch ? 256 : 4);
  recording.used.push_back(to);
  ++to->references;

  if (command == kCopy) {
    const Slot& source = chooseSlot(usableAs(Usage::CopySrc, to));
    ModelBuffer* const from = source.model;
    Span origin = chooseSpan(*from, 4);
    origin.size = span.size = std::min(origin.size, span.size);
    recording.used.push_back(from);
    ++from->references;
    recording.valid &= from != to && from->has(Usage::CopySrc) && origin.fits(*from);
    encoder.CopyBufferToBuffer(source.buffer, origin.offset, target.buffer, span.offset, span.size);
    recording.effects.emplace_back([=] {
      std::copy_n(from->words.data() + origin.offset / 4, span.size / 4, to->words.data() + span.offset / 4);
    });
  } else if (command == kClear) {
    encoder.ClearBuffer(target.buffer, span.offset, span.size);
    recording.effects.emplace_back([=] { std::fill_n(to->words.data() + span.offset / 4, span.size / 4, 0); });
  } else {
    recording.valid &= span.size != 0;
    const uint32_t count = std::min<uint64_t>(span.size / 4, 40);
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    pass.SetPipeline(increment_);
    pass.SetBindGroup(
        0, gpu_.createBindGroup(increment_.GetBindGroupLayout(0), {{target.buffer, span.offset, span.size}}));
    pass.DispatchWorkgroups(count);
    pass.End();
    recording.effects.emplace_back([=] {
      for (uint32_t i = 0; i < count; ++i) ++to->words[span.offset / 4 + i];
    });
  }
  recording.valid &= to->has(usage) && span.fits(*to);
}

void World::record(Recording& recording) {
  forget(recording);
  const wgpu::CommandEncoder encoder = gpu_.device.CreateCommandEncoder();
  // A bad bind group gives an error at once, and another at Finish.
  gpu_.errorOf([&] {
    for (uint32_t count = 1 + choose(3); count != 0; --count) encodeCommand(encoder, recording);
  });
  expect(recording.valid, [&] { recording.commands = encoder.Finish(); });
  if (recording.valid) return;
  for (ModelBuffer* model : std::exchange(recording.used, {})) --model->references;
}

void World::submit(Recording& recording) {
  bool valid = recording.valid;
  for (const ModelBuffer* model : recording.used) valid &= model->availableToQueue();
  expect(valid, [&] { gpu_.submit(recording.commands); });
  if (valid) {
    for (const auto& effect : recording.effects) effect();
  }
  // The handle stays, so that it can be submitted again in vain.
  const wgpu::CommandBuffer spent = recording.commands;
  forget(recording);
  recording = {.commands = spent, .valid = false};
}

void World::encode() { record(recordings_[choose(recordings_.size())]); }

void World::submitRecorded() {
  Recording& recording = recordings_[choose(recordings_.size())];
  if (recording.commands) submit(recording);
}

void World::encodeAndSubmit() {
  Recording recording;
  record(recording);
  submit(recording);
}

void World::askForWorkDone() {
  auto& [receiver, future] = workRequests_.emplace_back();
  future = gpu_.queue.OnSubmittedWorkDone(static_cast<Mode>(1 + choose(3)), receiver.callback());
}

void World::deliverEvents() { choose(2) == 0 ? gpu_.instance.ProcessEvents() : gpu_.device.Tick(); }

void World::holdQueue() { imitate::holdQueues(); }

void World::readBack() { checkContents(chooseSlot(usableAs(Usage::CopySrc | Usage::MapRead))); }

void World::destroyDevice() {
  // Destroy waits for the driver, but not for a fence that may never come.
  imitate::releaseQueues();
  deviceDestroyed_ = true;
  gpu_.device.Destroy();
  ++outcomes["device destroyed"];
  for (Slot& slot : slots_) {
    if (slot.model) forgetMapping(slot);
  }
  for (MapRequest& request : mapRequests_) request.allowed.insert(MapStatus::Aborted);
}

}  // namespace situ::test
