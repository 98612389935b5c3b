// A device beside a simple model of it. Each step does one thing to both, valid or not, and checks that they agree on
// errors, states, contents and callbacks. A disagreement throws.
#pragma once

#include <array>
#include <deque>
#include <list>

#include "device/sharing.h"

namespace situ::test {

// Every choice of a step is drawn from these numbers, so any list of steps can be run, and shrunk.
struct Step {
  uint16_t action;
  std::array<uint16_t, 8> choices;
};

struct ModelBuffer {
  enum class Kind { Plain, HostPointer, File, Shared };

  bool has(Usage wanted) const { return valid && (usage & wanted); }
  bool availableToQueue() const { return valid && !destroyed && map == MapState::Unmapped && hasAccess; }

  Kind kind = Kind::Plain;
  Usage usage = Usage::None;
  Words words;
  bool valid = true;
  bool destroyed = false;
  bool hasAccess = true;
  MapState map = MapState::Unmapped;
  MapMode mapMode = MapMode::None;
  // By the program, or by commands that it may still submit.
  int references = 1;
  int disposals = 0;
  Words wordsAtDisposal;
  std::unique_ptr<Pages> pages;
  std::unique_ptr<SharedPages> sharedPages;
  std::unique_ptr<TempFile> file;
};

class World {
 public:
  // `gpu` is made if it is empty, and emptied if a step destroys it.
  World(TestDevice& gpu, wgpu::ComputePipeline& increment);
  ~World();

  void take(const Step& step);
  // Checks all contents, releases everything, and checks that each callback has run once.
  void end();

  static const char* nameOf(const Step& step);
  // How often each action has had each outcome, such as "submit: refused".
  static inline std::map<std::string, int> outcomes;

 private:
  struct Action;
  struct MapRequest {
    MapReceiver receiver;
    wgpu::Future future;
    // Either will do if the request was cut short after it may have completed.
    std::set<MapStatus> allowed = {MapStatus::Success};
  };
  struct Slot {
    ModelBuffer* model = nullptr;
    wgpu::Buffer buffer;
    wgpu::SharedBufferMemory memory;
    MapRequest* request = nullptr;
  };
  struct Recording {
    wgpu::CommandBuffer commands;
    bool valid = true;
    std::vector<ModelBuffer*> used;
    std::vector<std::function<void()>> effects;
  };
  struct Span {
    bool fits(const ModelBuffer& buffer) const;

    uint64_t offset;
    uint64_t size;
  };

  static const Action& actionOf(const Step& step);
  uint32_t choose(size_t count);
  // A slot with a buffer, for preference one that suits.
  Slot& chooseSlot(const std::function<bool(const ModelBuffer&)>& suits = nullptr);
  Span chooseSpan(const ModelBuffer& buffer, uint64_t alignment);
  void expect(bool valid, const std::function<void()>& calls);
  // Lets pending work run, as any step that waits must.
  void unblock();
  void checkContents(Slot& slot);
  void checkInvariants();
  void forget(Recording& recording);
  void forgetMapping(Slot& slot);

  // buffer_steps.cpp
  void fill(Slot& slot);
  void wrapPages(Slot& slot);
  void create();
  void release(Slot& slot);
  void destroy();
  void requestMap();
  void useMapping();
  void unmap();
  void beginAccess();
  void endAccess();
  void flushFile();

  // queue_steps.cpp
  void write();
  void encodeCommand(Encoder encoder, Recording& recording);
  void record(Recording& recording);
  void submit(Recording& recording);
  void encode();
  void submitRecorded();
  void encodeAndSubmit();
  void askForWorkDone();
  void deliverEvents();
  void holdQueue();
  void readBack();
  void destroyDevice();

  TestDevice& gpu_;
  wgpu::ComputePipeline& increment_;
  const Step* step_ = nullptr;
  size_t nextChoice_ = 0;
  uint32_t seed_ = 0;
  bool deviceDestroyed_ = false;

  std::list<ModelBuffer> models_;
  std::deque<MapRequest> mapRequests_;
  std::deque<std::pair<WorkReceiver, wgpu::Future>> workRequests_;
  std::array<Slot, 6> slots_;
  std::array<Recording, 3> recordings_;
  const Timeline timeline_ = createTimeline();
  uint64_t awaitedValue_ = 0;
  // What the signaller of the timeline writes before it signals.
  std::vector<std::pair<const Pages*, Words>> producerWrites_;
};

}  // namespace situ::test
