"""Writes webgpu_cpp.h. Its parts that do not depend on the table are in include/webgpu/cpp."""
from collections.abc import Iterator

from .c_types import c_name, c_type
from .cpp_structs import write_struct
from .cpp_types import constant_name, cpp_type, default_value, scoped_enums, to_c, value_name
from .model import Api, Callback, Enum, Function, Member, Object
from .text import GENERATED, call, comment

PROLOGUE = """\
// The WebGPU C++ API, source-compatible with Dawn's. It is a thin layer over webgpu.h, for C++17 and later.
//
// An asynchronous call takes a CallbackMode and then either any callable, or a callable and a pointer that it is given
// as its last argument. A callback may take its message as a StringView or as a `const char*`.
#ifndef WEBGPU_CPP_H_
#define WEBGPU_CPP_H_

#include <webgpu/cpp/callbacks.h>
#include <webgpu/cpp/flags.h>
#include <webgpu/cpp/handle.h>
#include <webgpu/cpp/values.h>
#include <webgpu/webgpu.h>

#include <utility>

// Programs written for Dawn get these from its header, and some rely on that.
#include <cmath>
#include <functional>

namespace wgpu {
"""

WAIT_FOR_ONE = """\
inline WaitStatus Instance::WaitAny(Future future, uint64_t timeoutNS) const {
  FutureWaitInfo info{future};
  return WaitAny(1, &info, timeoutNS);
}
"""

CALLBACK_TEMPLATE = "template <typename F, typename... T>"


def write_enum(enum: Enum) -> Iterator[str]:
    yield from comment(enum.doc)
    yield f"enum class {enum.name} : {'uint64_t' if enum.flags else 'uint32_t'} {{"
    yield from (f"  {value_name(name)} = WGPU{enum.name}_{name}," for name in enum.values)
    yield "};"
    if enum.flags:
        yield f"template <>\ninline constexpr bool kIsFlags<{enum.name}> = true;"
    yield ""


def write_callback(api: Api, callback: Callback) -> Iterator[str]:
    types = [f"const {param.type.name}&" if param.type.pointer and param.type.name in api.objects
             else cpp_type(api, param.type) for param in callback.params]
    yield "template <typename... T>"
    yield call(f"using {callback.name}Callback = void", [*types, "T..."], ";")
    yield f"namespace detail {{\nusing {callback.name}Adapter = CallbackAdapter<WGPU{callback.name}CallbackInfo,"
    yield call("    void", (c_type(param.type) for param in callback.params), ",")
    yield call("    void", types, ">;")
    yield "}\n"


def parameter(api: Api, member: Member, defaults: bool) -> str:
    by_reference = member.type.name in api.objects and not member.type.pointer
    default = f" = {default_value(api, member)}" if defaults and member.default else ""
    return f"{cpp_type(api, member.type)}{' const&' if by_reference else ''} {member.name}{default}"


def signature(api: Api, function: Function, start: str, name: str, end: str, defaults: bool) -> str:
    result = "ConvertibleStatus" if function.result.name == "Status" else cpp_type(api, function.result)
    params = [parameter(api, member, defaults) for member in function.params]
    if function.callback:
        params += ["CallbackMode callbackMode", "F callback", "T... userdata"]
    return call(f"{start}{result} {name}", params, (" const" if function.owner else "") + end)


def write_class(api: Api, object: Object) -> Iterator[str]:
    name, handle = object.name, c_name(object.name)
    yield from comment(object.doc)
    yield f"class {name} : public ObjectBase<{name}, {handle}> {{\n public:\n  using ObjectBase::ObjectBase;\n"
    for method in object.methods:
        yield from comment(method.doc, "  ")
        if method.callback:
            yield f"  {CALLBACK_TEMPLATE}"
        yield signature(api, method, "  inline ", method.name, ";", defaults=True)
    if name == "Instance":
        yield "  inline WaitStatus WaitAny(Future future, uint64_t timeoutNS) const;"
    yield "\n private:\n  friend ObjectBase;"
    yield f"  static void WGPUAddRef({handle} handle) {{ wgpu{name}AddRef(handle); }}"
    yield f"  static void WGPURelease({handle} handle) {{ wgpu{name}Release(handle); }}"
    yield "};\n"


def result_wrapper(api: Api, function: Function) -> tuple[str, str]:
    """The text around a C call that returns its result in C++ form."""
    name = function.result.name
    if name == "Future":
        return "return Future{", ".id};"
    if name in api.objects:
        return f"return {name}::Acquire(", ");"
    if name in api.enums:
        return f"return static_cast<{name}>(", ");"
    return "return ", ";"


def write_definition(api: Api, function: Function) -> Iterator[str]:
    arguments = ["Get()"] * bool(function.owner) + [to_c(api, member) for member in function.params]
    if function.callback:
        yield CALLBACK_TEMPLATE
        arguments.append(f"detail::{function.callback}Adapter::Once(callbackMode, std::move(callback), userdata...)")
    if function.owner:
        yield signature(api, function, "inline ", f"{function.owner}::{function.name}", " {", defaults=False)
    else:
        yield from comment(function.doc)
        yield signature(api, function, "inline ", function.name, " {", defaults=True)
    for member in function.params:
        if member.type.name in api.structs and api.structs[member.type.name].owning:
            # The C call would overwrite what an earlier one left there, and leak it.
            yield f"  if ({member.name}) *{member.name} = {member.type.name}();"
    before, after = result_wrapper(api, function)
    yield call(f"  {before}wgpu{function.full_name}", arguments, after)
    yield "}"


def write(api: Api) -> Iterator[str]:
    yield from GENERATED
    yield PROLOGUE
    for constant in api.constants.values():
        yield f"inline constexpr {constant.type} {constant_name(constant.name)} = WGPU_{constant.name};"
    yield ""
    for enum in scoped_enums(api):
        yield from write_enum(enum)
    yield from (f"class {name};" for name in api.objects)
    yield from (f"struct {name};" for name in api.structs)
    yield ""
    for callback in api.callbacks.values():
        yield from write_callback(api, callback)
    for object in api.objects.values():
        yield from write_class(api, object)
    for struct in api.ordered_structs():
        yield from write_struct(api, struct)
    for functions in [api.functions, *(object.methods for object in api.objects.values())]:
        for function in functions:
            yield from write_definition(api, function)
        yield ""
    yield WAIT_FOR_ONE
    yield "}  // namespace wgpu\n\n#endif  // WEBGPU_CPP_H_"
