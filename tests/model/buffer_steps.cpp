// The steps that make, map, share and end buffers.
#include <rapidcheck/Assertions.h>
#include <situ/file.h>

#include "model/world.h"

namespace situ::test {

using BufferKind = ModelBuffer::Kind;

void World::wrapPages(Slot& slot) {
  ModelBuffer& model = *slot.model;
  model.pages = std::make_unique<Pages>(kPage);
  model.pages->write(model.words);
  wgpu::BufferHostMappedPointer pointer;
  pointer.pointer = model.pages->data();
  pointer.userdata = &model;
  pointer.disposeCallback = [](void* userdata) {
    auto& disposed = *static_cast<ModelBuffer*>(userdata);
    ++disposed.disposals;
    disposed.wordsAtDisposal = disposed.pages->words();
  };
  const wgpu::BufferDescriptor descriptor{.nextInChain = &pointer, .usage = model.usage, .size = kPage};
  slot.buffer = gpu_.device.CreateBuffer(&descriptor);
}

void World::fill(Slot& slot) {
  constexpr BufferKind kKinds[] = {BufferKind::Plain,       BufferKind::Plain, BufferKind::Plain, BufferKind::Plain,
                                   BufferKind::HostPointer, BufferKind::File,  BufferKind::Shared};
  constexpr Usage kUsages[] = {kDataUsage,   kDataUsage,     kDataUsage,     kDataUsage,   kReadbackUsage,
                               kUploadUsage, kReadbackUsage, Usage::CopySrc, kUploadUsage, Usage::MapRead | kDataUsage};
  constexpr size_t kWordCounts[] = {4, 0, 1, 65, 150, 150, 256, 20'000};
  ModelBuffer& model = *(slot.model = &models_.emplace_back());
  model.kind = kKinds[choose(std::size(kKinds))];
  model.usage = model.kind == BufferKind::Plain ? kUsages[choose(std::size(kUsages))] : kDataUsage;
  model.valid = model.usage != (Usage::MapRead | kDataUsage);
  const bool wholePage = model.kind == BufferKind::HostPointer || model.kind == BufferKind::Shared;
  model.words = pattern(wholePage ? kPage / 4 : kWordCounts[choose(std::size(kWordCounts))], ++seed_);

  expect(model.valid, [&] {
    switch (model.kind) {
      case BufferKind::Plain:
        model.words.assign(model.words.size(), 0);
        if (model.valid && choose(4) == 3) model.map = MapState::Mapped, model.mapMode = MapMode::Write;
        slot.buffer = gpu_.createBuffer(4 * model.words.size(), model.usage, model.map == MapState::Mapped);
        break;
      case BufferKind::HostPointer: wrapPages(slot); break;
      case BufferKind::File:
        // Loading a file may wait for the queue.
        unblock();
        model.file = std::make_unique<TempFile>(model.words);
        slot.buffer = CreateBufferFromFile(gpu_.device, model.file->path(),
                                           {.usage = model.usage, .access = wgpu::SituFileAccess::ReadWrite});
        break;
      case BufferKind::Shared:
        model.sharedPages = std::make_unique<SharedPages>(kPage);
        model.sharedPages->write(model.words);
        model.hasAccess = false;
        slot.memory = importHostFD(gpu_.device, model.sharedPages->fd, kPage);
        slot.buffer = slot.memory.CreateBuffer();
        break;
    }
  });
}

void World::create() {
  Slot& slot = slots_[choose(slots_.size())];
  release(slot);
  fill(slot);
}

void World::release(Slot& slot) {
  if (!slot.model) return;
  // webgpu.h leaves open whether a release unmaps, which matters only if recorded work uses the buffer.
  if (slot.model->map != MapState::Unmapped && slot.model->references > 1) slot.buffer.Unmap();
  forgetMapping(slot);
  --slot.model->references;
  slot = {};
}

void World::destroy() {
  Slot& slot = chooseSlot();
  expect(true, [&] { slot.buffer.Destroy(); });
  slot.model->destroyed = true;
  forgetMapping(slot);
}

void World::requestMap() {
  Slot& slot = chooseSlot([](const ModelBuffer& buffer) {
    return buffer.has(Usage::MapRead | Usage::MapWrite) && buffer.availableToQueue();
  });
  ModelBuffer& model = *slot.model;
  const MapMode mode = model.has(Usage::MapWrite) != (choose(12) == 11) ? MapMode::Write : MapMode::Read;
  const bool valid = model.availableToQueue() && model.has(mode == MapMode::Read ? Usage::MapRead : Usage::MapWrite);
  MapRequest& request = mapRequests_.emplace_back();
  const auto callbackMode = static_cast<Mode>(1 + choose(3));
  expect(valid, [&] {
    request.future = slot.buffer.MapAsync(mode, 0, wgpu::kWholeMapSize, callbackMode, request.receiver.callback());
  });
  if (valid) {
    model.map = MapState::Pending;
    model.mapMode = mode;
    slot.request = &request;
  } else {
    request.allowed = {MapStatus::Error};
  }
}

void World::useMapping() {
  Slot& slot = chooseSlot([](const ModelBuffer& buffer) { return buffer.map != MapState::Unmapped; });
  ModelBuffer& model = *slot.model;
  if (slot.request) {
    unblock();
    gpu_.wait(std::exchange(slot.request, nullptr)->future);
    model.map = MapState::Mapped;
  }
  const Span span = chooseSpan(model, 8);
  const bool valid = model.map == MapState::Mapped && span.fits(model);
  const size_t first = span.offset / 4, count = span.size / 4;
  Words words = pattern(count + 1, ++seed_);
  if (choose(2) == 0) {
    RC_ASSERT(static_cast<bool>(slot.buffer.ReadMappedRange(span.offset, words.data(), span.size)) == valid);
    RC_ASSERT((!valid || slice(words, 0, count) == slice(model.words, first, count)));
  } else {
    const bool written = slot.buffer.WriteMappedRange(span.offset, words.data(), span.size);
    RC_ASSERT(written == (valid && model.mapMode == MapMode::Write));
    if (written) std::copy_n(words.data(), count, model.words.data() + first);
  }
  ++outcomes[valid ? "useMapping: accepted" : "useMapping: refused"];
  // A range may be had only once in each mapping.
  if (valid) slot.buffer.Unmap(), forgetMapping(slot);
}

void World::unmap() {
  Slot& slot = chooseSlot([](const ModelBuffer& buffer) { return buffer.map != MapState::Unmapped; });
  const ModelBuffer& model = *slot.model;
  if (model.kind == BufferKind::File || (model.kind != BufferKind::Plain && model.destroyed)) return;
  expect(model.kind != BufferKind::HostPointer && model.hasAccess, [&] { slot.buffer.Unmap(); });
  forgetMapping(slot);
}

void World::beginAccess() {
  Slot& slot = chooseSlot([](const ModelBuffer& buffer) { return !buffer.hasAccess; });
  if (!slot.memory) return;
  ModelBuffer& model = *slot.model;
  const bool valid = !model.hasAccess && !model.destroyed;
  const bool produced = choose(2) == 0, initialized = choose(5) != 4;
  if (valid && produced) {
    // The producer's turn starts when the last access has ended, and it writes as late as it may.
    unblock();
    gpu_.finish();
    RC_ASSERT(model.sharedPages->words() == model.words);
    model.words = pattern(model.words.size(), ++seed_);
    producerWrites_.emplace_back(model.sharedPages.get(), model.words);
    ++awaitedValue_;
  }
  const wgpu::SharedFence fence = produced ? importTimeline(gpu_.device, timeline_) : nullptr;
  bool began = false;
  expect(valid, [&] { began = test::beginAccess(slot.memory, slot.buffer, fence, awaitedValue_, initialized); });
  RC_ASSERT(began == valid);
  if (!valid) return;
  model.hasAccess = true;
  if (initialized) return;
  model.words.assign(model.words.size(), 0);
  // Zeros need not reach the memory unless they are read.
  checkContents(slot);
}

void World::endAccess() {
  Slot& slot = chooseSlot([](const ModelBuffer& buffer) { return buffer.sharedPages && buffer.hasAccess; });
  if (!slot.memory) return;
  ModelBuffer& model = *slot.model;
  wgpu::SharedBufferMemoryEndAccessState state;
  bool ended = false;
  expect(model.hasAccess, [&] { ended = slot.memory.EndAccess(slot.buffer, &state); });
  RC_ASSERT(ended == model.hasAccess);
  model.hasAccess = false;
  // A fence that was never waited for comes back, and the next access would have to wait for it.
  if (!producerWrites_.empty()) unblock();
}

void World::flushFile() {
  const Slot& slot = chooseSlot([](const ModelBuffer& buffer) { return buffer.file != nullptr; });
  const ModelBuffer& model = *slot.model;
  const bool valid = model.file && !model.destroyed;
  unblock();
  bool flushed = false;
  expect(valid, [&] { flushed = slot.buffer.SituFlush(); });
  RC_ASSERT(flushed == valid);
  RC_ASSERT((!valid || model.file->words() == model.words));
}

}  // namespace situ::test
