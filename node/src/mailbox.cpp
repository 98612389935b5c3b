#include "mailbox.h"

#include <mutex>
#include <thread>
#include <unordered_map>

namespace situ::node {
namespace {

struct Mailbox;
void deliver(Napi::Env env, Napi::Function receiver, Mailbox* mailbox, Letter* posted);

struct Mailbox {
  using Channel = Napi::TypedThreadSafeFunction<Mailbox, Letter, deliver>;

  void changeHolds(int change) {
    if (holds == 0) channel.Ref(env);
    holds += change;
    if (holds == 0) channel.Unref(env);
  }

  napi_env env;
  std::thread::id thread = std::this_thread::get_id();
  uintptr_t id = 0;
  Channel channel;
  int holds = 0;
};

struct Directory {
  std::mutex mutex;
  std::unordered_map<uintptr_t, Mailbox*> open;
  uintptr_t lastId = 0;
};

Directory& directory() {
  static auto* const instance = new Directory;  // Situ's threads may call back while the process exits.
  return *instance;
}

Napi::Array toJsDiagnostics(Napi::Env env, const std::vector<Diagnostic>& diagnostics) {
  Napi::Array array = Napi::Array::New(env);
  for (const Diagnostic& diagnostic : diagnostics) {
    Napi::Object object = Napi::Object::New(env);
    object.Set("message", diagnostic.message);
    object.Set("type", toJs(env, diagnostic.type));
    object.Set("lineNum", toJs(env, diagnostic.lineNum));
    object.Set("linePos", toJs(env, diagnostic.linePos));
    object.Set("offset", toJs(env, diagnostic.offset));
    object.Set("length", toJs(env, diagnostic.length));
    array.Set(array.Length(), object);
  }
  return array;
}

void deliver(Napi::Env env, Napi::Function receiver, Mailbox* mailbox, Letter* posted) {
  const std::unique_ptr<Letter> letter(posted);
  if (!env) return;  // The thread is shutting down.
  if (letter->awaited) mailbox->changeHolds(-1);
  receiver.Call({toJs(env, letter->request), toJs(env, letter->status), Napi::String::New(env, letter->message),
                 Handle::toJs(env, std::move(letter->object)), toJs(env, letter->errorType),
                 toJsDiagnostics(env, letter->diagnostics)});
}

void openMailbox(Napi::Function receiver) {
  Napi::Env env = receiver.Env();
  auto* mailbox = new Mailbox{env};
  env.SetInstanceData(mailbox);
  mailbox->channel = Mailbox::Channel::New(env, receiver, "situ", 0, 1, mailbox);
  mailbox->channel.Unref(env);
  const std::lock_guard lock(directory().mutex);
  mailbox->id = ++directory().lastId;
  directory().open[mailbox->id] = mailbox;
  // Hooks run last to first, so this one runs before the channel's own.
  env.AddCleanupHook([id = mailbox->id] {
    const std::lock_guard closing(directory().mutex);
    directory().open.erase(id);
  });
}

void changeHolds(int change, Napi::Env env) { env.GetInstanceData<Mailbox>()->changeHolds(change); }

}  // namespace

Request::Request(Napi::Value value)
    : env(value.Env()),
      mailbox(reinterpret_cast<void*>(env.GetInstanceData<Mailbox>()->id)),
      id(reinterpret_cast<void*>(fromJs<uintptr_t>(value))) {}

void Request::hold() const { changeHolds(1, env); }

void post(void* mailbox, void* request, Letter letter) {
  // Declared before the lock: dropping a letter releases its object, which can call back.
  auto owned = std::make_unique<Letter>(std::move(letter));
  owned->request = reinterpret_cast<uintptr_t>(request);
  const std::lock_guard lock(directory().mutex);
  const auto found = directory().open.find(reinterpret_cast<uintptr_t>(mailbox));
  if (found == directory().open.end()) return;
  Mailbox& open = *found->second;
  // An error raised by a program's last statement must still be heard.
  if (!owned->awaited && open.thread == std::this_thread::get_id()) {
    open.changeHolds(1);
    owned->awaited = true;
  }
  Letter* sent = owned.release();
  if (open.channel.NonBlockingCall(sent) != napi_ok) owned.reset(sent);
}

void postErrorScope(WGPUPopErrorScopeStatus status, WGPUErrorType type, WGPUStringView message, void* mailbox,
                    void* request) {
  post(mailbox, request, {.status = status, .message = std::string(view(message)), .errorType = type});
}

void exportMailbox(Napi::Object exports) {
  SITU_NODE_EXPORT(openMailbox);
  SITU_NODE_EXPORT(changeHolds);
}

}  // namespace situ::node
