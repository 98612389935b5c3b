// The native half of the package: webgpu.h as flat functions. WebGPU's JavaScript classes are built on it in lib/.
#include "bind.h"
#include "mailbox.h"

namespace situ::node {
namespace {

void setWeight(Napi::Value handle, int64_t bytes) { Handle::fromJs(handle).setWeight(handle.Env(), bytes); }

void releaseNow(Napi::Value handle) {
  setWeight(handle, 0);
  Handle::fromJs(handle).reset();
}

}  // namespace

Napi::Object exportAll(Napi::Object exports) {
  SITU_NODE_EXPORT(setWeight);
  SITU_NODE_EXPORT(releaseNow);
  exportMailbox(exports);
  exportDevices(exports);
  exportResources(exports);
  exportCommands(exports);
  exportMemory(exports);
  exportGraphics(exports);
  return exports;
}

}  // namespace situ::node

static Napi::Object initialize(Napi::Env, Napi::Object exports) { return situ::node::exportAll(exports); }

NODE_API_MODULE(situ, initialize)
