// The part of webgpu_cpp_print.h that is the same for every type.
#pragma once

#include <webgpu/cpp/flags.h>
#include <webgpu/cpp/values.h>

#include <initializer_list>
#include <ostream>

namespace wgpu {

inline std::ostream& operator<<(std::ostream& out, StringView text) { return out << std::string_view(text); }

template <typename T>
std::ostream& operator<<(std::ostream& out, BoolConvertible<T> flags) {
  return out << static_cast<T>(flags.value);
}

namespace detail {

struct NamedValue {
  uint64_t value;
  const char* name;
};

inline std::ostream& PrintEnum(std::ostream& out, const char* type, uint64_t value,
                               std::initializer_list<NamedValue> names) {
  for (const NamedValue& named : names) {
    if (named.value == value) return out << type << "::" << named.name;
  }
  return out << type << "::" << value;
}

inline std::ostream& PrintFlags(std::ostream& out, const char* type, uint64_t value,
                                std::initializer_list<NamedValue> names) {
  if ((value & (value - 1)) == 0) return PrintEnum(out, type, value, names);
  out << type << "::";
  char separator = '(';
  for (const NamedValue& named : names) {
    if (named.value == 0 || (value & named.value) != named.value) continue;
    out << separator << named.name;
    separator = '|';
    value &= ~named.value;
  }
  if (value != 0) out << separator << value;
  return out << ')';
}

}  // namespace detail
}  // namespace wgpu
