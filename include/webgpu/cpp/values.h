// The small value types of webgpu_cpp.h. Each has the layout of its C type, so a C++ struct can be passed as the C one.
#pragma once

#include <webgpu/webgpu.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>

namespace wgpu {

enum class SType : uint32_t;
enum class Status : uint32_t;

using Proc = WGPUProc;
using Callback = WGPUCallback;

class Bool {
 public:
  constexpr Bool() = default;
  constexpr Bool(bool value) : value_(value) {}
  constexpr Bool(WGPUBool value) : value_(value) {}

  constexpr operator bool() const { return value_ != WGPU_FALSE; }

 private:
  WGPUBool value_ = WGPU_FALSE;
};

class OptionalBool {
 public:
  static const OptionalBool False;
  static const OptionalBool True;
  static const OptionalBool Undefined;

  constexpr OptionalBool() = default;
  constexpr OptionalBool(WGPUOptionalBool value) : value_(value) {}
  constexpr OptionalBool(bool value) : value_(value ? WGPUOptionalBool_True : WGPUOptionalBool_False) {}
  constexpr OptionalBool(std::optional<bool> value) : OptionalBool(value ? OptionalBool(*value) : OptionalBool()) {}

  constexpr operator WGPUOptionalBool() const { return value_; }
  constexpr operator std::optional<bool>() const {
    if (value_ == WGPUOptionalBool_Undefined) return std::nullopt;
    return value_ == WGPUOptionalBool_True;
  }

 private:
  WGPUOptionalBool value_ = WGPUOptionalBool_Undefined;
};

inline constexpr OptionalBool OptionalBool::False = WGPUOptionalBool_False;
inline constexpr OptionalBool OptionalBool::True = WGPUOptionalBool_True;
inline constexpr OptionalBool OptionalBool::Undefined = WGPUOptionalBool_Undefined;

// What a call that can fail returns: a Status that is also true on success.
struct ConvertibleStatus {
  constexpr ConvertibleStatus(Status value) : status(value) {}

  constexpr operator Status() const { return status; }
  constexpr operator bool() const { return status == static_cast<Status>(WGPUStatus_Success); }

  Status status;
};

// UTF-8 text that need not end in a zero byte. It owns nothing.
struct StringView {
  constexpr StringView() noexcept = default;
  constexpr StringView(std::nullptr_t) noexcept {}
  constexpr StringView(std::nullopt_t) noexcept {}
  constexpr StringView(const char* text) noexcept : data(text) {}
  constexpr StringView(const char* text, size_t size) noexcept : data(text), length(size) {}
  constexpr StringView(std::string_view text) noexcept : data(text.data()), length(text.size()) {}
  constexpr StringView(const std::optional<std::string_view>& text) noexcept
      : StringView(text ? StringView(*text) : StringView()) {}
  constexpr StringView(WGPUStringView text) noexcept : data(text.data), length(text.length) {}

  // No text at all, as opposed to empty text.
  constexpr bool IsUndefined() const { return data == nullptr && length == WGPU_STRLEN; }

  constexpr operator WGPUStringView() const { return {data, length}; }
  constexpr operator std::string_view() const {
    if (data == nullptr) return {};
    return length == WGPU_STRLEN ? std::string_view(data) : std::string_view(data, length);
  }

  // To another library's string view.
  template <typename View, typename = std::enable_if_t<std::is_constructible_v<View, const char*, size_t>>>
  explicit operator View() const {
    const std::string_view text = *this;
    return View(text.data(), text.size());
  }

  const char* data = nullptr;
  size_t length = WGPU_STRLEN;
};

// The base of each struct that extends an input. Its alignment keeps the first field out of the base's padding.
struct ChainedStruct {
  static constexpr size_t kFirstMemberAlignment = alignof(WGPUChainedStruct);

  const ChainedStruct* nextInChain = nullptr;
  SType sType = {};
};

// The base of each struct that extends an output.
struct ChainedStructOut {
  static constexpr size_t kFirstMemberAlignment = alignof(WGPUChainedStruct);

  ChainedStructOut* nextInChain = nullptr;
  SType sType = {};
};

namespace detail {

template <typename C, typename Cpp>
const C& AsC(const Cpp& value) noexcept {
  static_assert(sizeof(C) == sizeof(Cpp));
#ifdef __GNUC__
  // The optimiser takes the two types to be unrelated, and could otherwise read one before the other is written.
  __asm__ volatile("" : : "r"(&value) : "memory");
#endif
  return *reinterpret_cast<const C*>(&value);
}

}  // namespace detail
}  // namespace wgpu
