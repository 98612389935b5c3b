#include "model/world.h"

#include <rapidcheck/Assertions.h>

namespace situ::test {

struct World::Action {
  const char* name;
  uint32_t weight;
  void (World::*take)();
};

const World::Action& World::actionOf(const Step& step) {
  static constexpr Action kActions[] = {{"deliverEvents", 20, &World::deliverEvents},
                                        {"create", 50, &World::create},
                                        {"destroy", 10, &World::destroy},
                                        {"write", 70, &World::write},
                                        {"encode", 40, &World::encode},
                                        {"submitRecorded", 40, &World::submitRecorded},
                                        {"encodeAndSubmit", 90, &World::encodeAndSubmit},
                                        {"requestMap", 25, &World::requestMap},
                                        {"useMapping", 25, &World::useMapping},
                                        {"unmap", 25, &World::unmap},
                                        {"beginAccess", 25, &World::beginAccess},
                                        {"endAccess", 15, &World::endAccess},
                                        {"flushFile", 10, &World::flushFile},
                                        {"askForWorkDone", 10, &World::askForWorkDone},
                                        {"holdQueue", 24, &World::holdQueue},
                                        {"readBack", 20, &World::readBack},
                                        {"destroyDevice", 1, &World::destroyDevice}};
  uint32_t total = 0;
  for (const Action& action : kActions) total += action.weight;
  const Action* action = kActions;
  for (uint32_t left = step.action % total; left >= action->weight; ++action) left -= action->weight;
  return *action;
}

const char* World::nameOf(const Step& step) { return actionOf(step).name; }

World::World(TestDevice& gpu, wgpu::ComputePipeline& increment) : gpu_(gpu), increment_(increment) {
  if (gpu_.device) return;
  gpu_ = TestDevice::create({.adapter = watchedAdapter()});
  increment_ = gpu_.createPipeline(kIncrementKernel);
}

// After a disagreement too, nothing may go on to use the model's memory.
World::~World() {
  unblock();
  recordings_ = {};
  slots_ = {};
  for (const MapRequest& request : mapRequests_) gpu_.wait(request.future);
  for (const auto& request : workRequests_) gpu_.wait(request.second);
  gpu_.workDone();
  if (deviceDestroyed_) gpu_ = {};
}

void World::take(const Step& step) {
  if (deviceDestroyed_) return;
  step_ = &step;
  nextChoice_ = 0;
  (this->*actionOf(step).take)();
  checkInvariants();
}

void World::end() {
  // Work that still waited for a fence when the device was destroyed never ran, and must not be called a success.
  const bool workMayBeDropped = deviceDestroyed_ && !producerWrites_.empty();
  const auto isAllowed = [&](wgpu::QueueWorkDoneStatus status) {
    return status == wgpu::QueueWorkDoneStatus::Success ||
           (workMayBeDropped && status == wgpu::QueueWorkDoneStatus::Error);
  };
  unblock();
  for (Slot& slot : slots_) {
    if (slot.model && !deviceDestroyed_) checkContents(slot);
  }
  for (Recording& recording : recordings_) forget(recording);
  for (Slot& slot : slots_) release(slot);
  RC_ASSERT(isAllowed(gpu_.workDone().status));

  for (const MapRequest& request : mapRequests_) {
    gpu_.wait(request.future);
    RC_ASSERT(+request.receiver.calls == 1);
    RC_ASSERT(request.allowed.contains(request.receiver.status));
  }
  for (const auto& request : workRequests_) {
    gpu_.wait(request.second);
    RC_ASSERT(+request.first.calls == 1);
    RC_ASSERT(isAllowed(request.first.status));
  }
  for (const ModelBuffer& model : models_) {
    if (model.kind != ModelBuffer::Kind::HostPointer) continue;
    RC_ASSERT(model.disposals == 1);
    // Only if the last use had finished by then.
    RC_ASSERT((deviceDestroyed_ || model.wordsAtDisposal == model.words));
  }
}

uint32_t World::choose(size_t count) {
  const size_t index = nextChoice_++;
  // Past the end, the numbers are stirred and used again.
  const size_t round = index / step_->choices.size();
  return (step_->choices[index % step_->choices.size()] * (1 + 30 * round) >> round) % count;
}

World::Slot& World::chooseSlot(const std::function<bool(const ModelBuffer&)>& suits) {
  const size_t first = choose(slots_.size());
  const bool careless = choose(10) == 9;
  for (size_t i = 0; suits && !careless && i < slots_.size(); ++i) {
    Slot& slot = slots_[(first + i) % slots_.size()];
    if (slot.model && suits(*slot.model)) return slot;
  }
  if (!slots_[first].model) fill(slots_[first]);
  return slots_[first];
}

bool World::Span::fits(const ModelBuffer& buffer) const {
  return offset % 4 == 0 && size % 4 == 0 && offset + size <= 4 * buffer.words.size();
}

World::Span World::chooseSpan(const ModelBuffer& buffer, uint64_t alignment) {
  const uint64_t bytes = 4 * buffer.words.size();
  // Spans crowd near the start, so that they often overlap.
  const uint64_t offset = choose(std::min<uint64_t>(bytes, 600) / alignment + 1) * alignment;
  const uint64_t size = choose(4) == 3 ? bytes - offset : 4 * choose(std::min<uint64_t>(bytes - offset, 300) / 4 + 1);
  switch (choose(40)) {
    case 37: return {offset + 2, size};
    case 38: return {offset, size + 2};
    case 39: return {offset, bytes - offset + 4};
    default: return {offset, size};
  }
}

void World::expect(bool valid, const std::function<void()>& calls) {
  const DeviceError error = gpu_.errorOf(calls);
  ++outcomes[std::string(nameOf(*step_)) + (valid ? ": accepted" : ": refused")];
  if (error.type != (valid ? wgpu::ErrorType::NoError : wgpu::ErrorType::Validation)) {
    RC_FAIL(nameOf(*step_) + (valid ? " gave an error: " + error.message : " gave no validation error"));
  }
}

void World::unblock() {
  imitate::releaseQueues();
  for (const auto& [pages, words] : producerWrites_) pages->write(words);
  producerWrites_.clear();
  situTimelineSignal(timeline_.get(), awaitedValue_);
}

void World::checkContents(Slot& slot) {
  const ModelBuffer& model = *slot.model;
  if (!model.availableToQueue() || !model.has(Usage::CopySrc | Usage::MapRead)) return;
  unblock();
  const testing::AssertionResult same = sameWords(gpu_.read(slot.buffer), model.words);
  if (!same) RC_FAIL(same.message());
  ++outcomes["contents compared"];
  if (model.pages) RC_ASSERT(model.pages->words() == model.words);
}

void World::checkInvariants() {
  for (const ModelBuffer& model : models_) {
    const bool mayBeDisposed = model.destroyed || model.references == 0 || deviceDestroyed_;
    RC_ASSERT(model.disposals <= int{mayBeDisposed});
  }
  for (const Slot& slot : slots_) {
    if (!slot.model) continue;
    // A pending map becomes mapped whenever its callback runs.
    const MapState state = slot.buffer.GetMapState();
    RC_ASSERT((state == slot.model->map || (slot.model->map == MapState::Pending && state == MapState::Mapped)));
  }
}

void World::forget(Recording& recording) {
  for (ModelBuffer* model : recording.used) --model->references;
  recording = {};
}

void World::forgetMapping(Slot& slot) {
  if (slot.request) std::exchange(slot.request, nullptr)->allowed.insert(MapStatus::Aborted);
  slot.model->map = MapState::Unmapped;
}

}  // namespace situ::test
