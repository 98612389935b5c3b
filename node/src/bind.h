// Exports a C or C++ function to JavaScript from its signature alone. WebIDL's conversions have already run in lib/,
// so values arrive as plain numbers, strings, handles and arrays, and reading them runs no code of the user's.
#pragma once

#include <napi.h>

#include <cstddef>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "handle.h"

namespace situ::node {

inline std::string_view view(WGPUStringView text) {
  if (!text.data) return {};
  return text.length == WGPU_STRLEN ? std::string_view(text.data) : std::string_view(text.data, text.length);
}

// A string argument. Undefined is webgpu.h's null string.
class Text {
 public:
  explicit Text(Napi::Value value) : isNull_(value.IsUndefined()) {
    if (!isNull_) utf8_ = value.As<Napi::String>().Utf8Value();
  }
  operator WGPUStringView() const {
    return isNull_ ? WGPUStringView{nullptr, WGPU_STRLEN} : WGPUStringView{utf8_.data(), utf8_.size()};
  }

 private:
  std::string utf8_;
  bool isNull_;
};

// The contents of a Uint8Array, valid until the call returns.
struct Bytes {
  explicit Bytes(Napi::Value value) {
    NAPI_THROW_IF_FAILED_VOID(value.Env(),
                              napi_get_typedarray_info(value.Env(), value, nullptr, &size, &data, nullptr, nullptr));
  }
  void* data = nullptr;
  size_t size = 0;
};

// Undefined is a null object, or an integer's largest value: webgpu.h's "whole size" and "undefined" sentinels.
template <typename T>
auto fromJs(Napi::Value value) {
  if constexpr (Object<T>) {
    return value.IsUndefined() ? T{} : Handle::fromJs(value).get<T>(value.Env());
  } else if constexpr (std::is_same_v<T, bool>) {
    return value.As<Napi::Boolean>().Value();
  } else if constexpr (std::is_enum_v<T>) {
    return static_cast<T>(value.As<Napi::Number>().Uint32Value());
  } else if constexpr (std::is_integral_v<T>) {
    return value.IsUndefined() ? std::numeric_limits<T>::max() : static_cast<T>(value.As<Napi::Number>().Int64Value());
  } else if constexpr (std::is_same_v<T, double>) {
    return value.As<Napi::Number>().DoubleValue();
  } else if constexpr (std::is_same_v<T, WGPUStringView>) {
    return Text(value);
  } else if constexpr (std::is_base_of_v<Napi::Value, T>) {
    return value.As<T>();
  } else if constexpr (std::is_same_v<T, Napi::Env>) {
    return value.Env();  // Goes last in a signature, where JavaScript passes nothing.
  } else {
    return T(value);
  }
}

template <typename T>
Napi::Value toJs(Napi::Env env, T value) {
  if constexpr (Object<T>) {
    return Handle::toJs(env, Handle::adopt(value));
  } else if constexpr (std::is_same_v<T, bool>) {
    return Napi::Boolean::New(env, value);
  } else if constexpr (std::is_enum_v<T> || std::is_arithmetic_v<T>) {
    return Napi::Number::New(env, static_cast<double>(value));
  } else if constexpr (std::is_same_v<T, WGPUStringView>) {
    return Napi::String::New(env, std::string(view(value)));
  } else {
    return value;
  }
}

template <typename T>
Napi::Array toJsArray(Napi::Env env, const T* values, size_t count) {
  Napi::Array array = Napi::Array::New(env, count);
  for (uint32_t i = 0; i < count; ++i) array.Set(i, toJs(env, values[i]));
  return array;
}

// An array read from front to back. Lists of records arrive flat, because elements are cheaper to read than properties.
class List {
 public:
  explicit List(Napi::Value value) : array_(value.As<Napi::Array>()), size_(array_.Length()) {}
  bool more() const { return position_ < size_; }
  template <typename T>
  auto next() {
    return fromJs<T>(array_.Get(position_++));
  }
  template <typename T>
  std::vector<T> rest() {
    std::vector<T> values;
    values.reserve(size_ - position_);
    while (more()) values.push_back(next<T>());
    return values;
  }

 private:
  Napi::Array array_;
  uint32_t size_;
  uint32_t position_ = 0;
};

template <typename Result, typename... Parameters>
Napi::Value invoke(Result (*function)(Parameters...), const Napi::CallbackInfo& info) {
  return [&]<size_t... kIndex>(std::index_sequence<kIndex...>) {
    if constexpr (std::is_void_v<Result>) {
      function(fromJs<std::remove_cvref_t<Parameters>>(info[kIndex])...);
      return Napi::Value();
    } else {
      return toJs(info.Env(), function(fromJs<std::remove_cvref_t<Parameters>>(info[kIndex])...));
    }
  }
  (std::index_sequence_for<Parameters...>());
}

template <auto kFunction>
Napi::Value entryPoint(const Napi::CallbackInfo& info) {
  return invoke(kFunction, info);
}

// Needs a Napi::Object named exports.
#define SITU_NODE_EXPORT(function) \
  exports.Set(#function, Napi::Function::New<&entryPoint<&function>>(exports.Env(), #function))

void exportDevices(Napi::Object exports);
void exportResources(Napi::Object exports);
void exportCommands(Napi::Object exports);
void exportMemory(Napi::Object exports);
void exportGraphics(Napi::Object exports);

}  // namespace situ::node
