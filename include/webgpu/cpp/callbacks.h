// Turns a C++ callable, with or without a typed userdata pointer, into a C callback.
//
// userdata1 holds the callable and userdata2 the caller's pointer. Only a callable with state is allocated, and it is
// freed by its one call. A callback that may run many times therefore cannot have state.
#pragma once

#include <webgpu/cpp/values.h>

#include <memory>
#include <string>
#include <type_traits>
#include <utility>

namespace wgpu::detail {

// A callback's argument in its C++ form. An object passed by value comes with a reference.
template <typename Cpp, typename C>
Cpp FromC(C value) {
  if constexpr (std::is_reference_v<Cpp>) {
    return *reinterpret_cast<std::remove_reference_t<Cpp>*>(value);
  } else if constexpr (std::is_pointer_v<Cpp>) {
    return reinterpret_cast<Cpp>(value);
  } else if constexpr (std::is_pointer_v<C>) {
    return Cpp::Acquire(value);
  } else {
    return static_cast<Cpp>(value);
  }
}

// A copy of a message, for a callback that takes `const char*`: the message itself need not end in a zero byte.
struct TerminatedText {
  operator const char*() const { return text.c_str(); }

  std::string text;
};

inline TerminatedText Terminate(StringView message) { return {std::string(message)}; }

template <typename T>
T&& Terminate(T&& argument) {
  return std::forward<T>(argument);
}

template <typename F, typename... Arguments>
void Invoke(F& callback, Arguments&&... arguments) {
  if constexpr (std::is_invocable_v<F&, Arguments...>) {
    callback(std::forward<Arguments>(arguments)...);
  } else {
    callback(detail::Terminate(std::forward<Arguments>(arguments))...);
  }
}

template <typename F>
inline constexpr bool kHasState = !std::is_pointer_v<F> && !(std::is_empty_v<F> && std::is_trivially_copyable_v<F>);

template <typename F>
void* StoreCallable(F callback) {
  if constexpr (std::is_pointer_v<F>) {
    return reinterpret_cast<void*>(callback);
  } else if constexpr (kHasState<F>) {
    return new F(std::move(callback));
  } else {
    static F onlyValue(std::move(callback));
    return &onlyValue;
  }
}

inline void* StoreUserdata(const void* userdata = nullptr) { return const_cast<void*>(userdata); }

template <typename T>
T LoadUserdata([[maybe_unused]] void* userdata) {
  if constexpr (std::is_null_pointer_v<T>) {
    return nullptr;
  } else {
    return static_cast<T>(userdata);
  }
}

template <typename Info, typename CSignature, typename CppSignature>
struct CallbackAdapter;

template <typename Info, typename... C, typename... Cpp>
struct CallbackAdapter<Info, void(C...), void(Cpp...)> {
  template <typename Mode, typename F, typename... T>
  static Info Once(Mode mode, F callback, T... userdata) {
    return {nullptr, static_cast<WGPUCallbackMode>(mode), &Call<F, T...>, detail::StoreCallable(std::move(callback)),
            detail::StoreUserdata(userdata...)};
  }

  template <typename F, typename... T>
  static Info Repeating(F callback, T... userdata) {
    static_assert(!kHasState<F>, "This callback may run many times, so it cannot capture. Pass a pointer after it.");
    return {nullptr, &Call<F, T...>, detail::StoreCallable(std::move(callback)), detail::StoreUserdata(userdata...)};
  }

 private:
  template <typename F, typename... T>
  static void Call(C... arguments, void* callable, [[maybe_unused]] void* userdata) {
    if constexpr (std::is_pointer_v<F>) {
      detail::Invoke(*reinterpret_cast<F>(callable), FromC<Cpp>(arguments)..., LoadUserdata<T>(userdata)...);
    } else {
      const std::unique_ptr<F> owner(kHasState<F> ? static_cast<F*>(callable) : nullptr);
      detail::Invoke(*static_cast<F*>(callable), FromC<Cpp>(arguments)..., LoadUserdata<T>(userdata)...);
    }
  }
};

}  // namespace wgpu::detail
