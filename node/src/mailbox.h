// Carries Situ's callbacks, from whichever thread they run on, to the JavaScript thread that asked for them. Nothing
// polls, and the event loop is held open only while an answer is due.
//
// A callback's two userdata are numbers, not pointers: the mailbox's and the request's. So a callback that outlives
// its worker thread finds no mailbox, and touches nothing that is freed.
#pragma once

#include <napi.h>

#include <memory>
#include <string>
#include <vector>

#include "bind.h"

namespace situ::node {

struct Diagnostic {
  std::string message;
  WGPUCompilationMessageType type;
  uint64_t lineNum, linePos, offset, length;
};

struct Letter {
  uint32_t status = 0;
  std::string message;
  std::unique_ptr<Handle> object;
  uint32_t errorType = 0;
  std::vector<Diagnostic> diagnostics;
  // False for a device's own events, which no request has held the event loop open for.
  bool awaited = true;
  uintptr_t request = 0;
};

// The argument by which JavaScript names the receiver of an answer.
struct Request {
  explicit Request(Napi::Value value);

  // The callback info for one answer. The event loop stays open until it has been delivered.
  template <typename Info>
  Info await(decltype(Info::callback) callback) const {
    hold();
    return {nullptr, WGPUCallbackMode_AllowSpontaneous, callback, mailbox, id};
  }
  void hold() const;

  Napi::Env env;
  void* mailbox;
  void* id;
};

// Safe on any thread, at any time.
void post(void* mailbox, void* request, Letter letter);

template <typename Status>
void postStatus(Status status, WGPUStringView message, void* mailbox, void* request) {
  post(mailbox, request, {.status = status, .message = std::string(view(message))});
}

template <typename Status, Object T>
void postObject(Status status, T object, WGPUStringView message, void* mailbox, void* request) {
  post(mailbox, request, {.status = status, .message = std::string(view(message)), .object = Handle::adopt(object)});
}

void postErrorScope(WGPUPopErrorScopeStatus status, WGPUErrorType type, WGPUStringView message, void* mailbox,
                    void* request);

void exportMailbox(Napi::Object exports);

}  // namespace situ::node
