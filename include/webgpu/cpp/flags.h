// Bit operators for the flag enums of webgpu_cpp.h.
#pragma once

#include <webgpu/webgpu.h>

#include <type_traits>

namespace wgpu {

// True for the enums that are sets of bits.
template <typename T>
inline constexpr bool kIsFlags = false;

// The result of a bit operator: a T that can also be tested, as in `if (usage & BufferUsage::Storage)`.
template <typename T>
struct BoolConvertible {
  constexpr operator T() const { return static_cast<T>(value); }
  constexpr operator WGPUFlags() const { return value; }

  friend constexpr bool operator==(BoolConvertible a, BoolConvertible b) { return a.value == b.value; }
  friend constexpr bool operator!=(BoolConvertible a, BoolConvertible b) { return a.value != b.value; }

  WGPUFlags value;
};

namespace detail {

// The flag enum that an operand holds. Any other type has none, which keeps the operators away from it.
template <typename T, typename = void>
struct FlagsOf {};

template <typename T>
struct FlagsOf<T, std::enable_if_t<kIsFlags<T>>> {
  using Type = T;
};

template <typename T>
struct FlagsOf<BoolConvertible<T>> {
  using Type = T;
};

template <typename A, typename B = A, typename T = typename FlagsOf<A>::Type>
using FlagsResult = std::enable_if_t<std::is_same_v<T, typename FlagsOf<B>::Type>, BoolConvertible<T>>;

}  // namespace detail

template <typename A, typename B>
constexpr detail::FlagsResult<A, B> operator|(A a, B b) {
  return {static_cast<WGPUFlags>(a) | static_cast<WGPUFlags>(b)};
}

template <typename A, typename B>
constexpr detail::FlagsResult<A, B> operator&(A a, B b) {
  return {static_cast<WGPUFlags>(a) & static_cast<WGPUFlags>(b)};
}

template <typename A, typename B>
constexpr detail::FlagsResult<A, B> operator^(A a, B b) {
  return {static_cast<WGPUFlags>(a) ^ static_cast<WGPUFlags>(b)};
}

template <typename A>
constexpr detail::FlagsResult<A> operator~(A a) {
  return {~static_cast<WGPUFlags>(a)};
}

template <typename A, typename B, typename = detail::FlagsResult<A, B>>
constexpr A& operator|=(A& a, B b) {
  return a = a | b;
}

template <typename A, typename B, typename = detail::FlagsResult<A, B>>
constexpr A& operator&=(A& a, B b) {
  return a = a & b;
}

template <typename A, typename B, typename = detail::FlagsResult<A, B>>
constexpr A& operator^=(A& a, B b) {
  return a = a ^ b;
}

template <typename A, typename = detail::FlagsResult<A>>
constexpr bool HasZeroOrOneBits(A a) {
  const auto bits = static_cast<WGPUFlags>(a);
  return (bits & (bits - 1)) == 0;
}

}  // namespace wgpu
