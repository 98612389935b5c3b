"""Writes webgpu.h."""
from collections.abc import Iterator

from .c_types import c_declaration, c_name, c_params, c_type
from .model import Api, Callback, Enum, Function, Member, Struct, Type
from .text import GENERATED, call, camel, comment, upper_snake

PROLOGUE = """\
// The WebGPU C API, with the extensions of Dawn's that Situ offers and Situ's own.
//
// An object that a call returns, or that a callback is given by value, comes with one reference for the caller to
// release. Start each struct from its WGPU_..._INIT macro, which holds the defaults.
#ifndef WEBGPU_H_
#define WEBGPU_H_

#include <stddef.h>
#include <stdint.h>

#if defined(__cplusplus) && defined(__GNUC__)
#define WGPU_DETAIL_NAN __builtin_nanf("")  // <cmath> takes longer to compile than all of this file.
#else
#include <math.h>
#define WGPU_DETAIL_NAN NAN
#endif

#ifndef WGPU_EXPORT
#ifdef __GNUC__
#define WGPU_EXPORT __attribute__((visibility("default")))
#else
#define WGPU_EXPORT
#endif
#endif

// Hooks for binding generators.
{hooks}

#ifdef __cplusplus
#define WGPU_DETAIL_STRUCT(type, ...) (type{{__VA_ARGS__}})
#define WGPU_DETAIL_ZERO {{}}
extern "C" {{
#else
#define WGPU_DETAIL_STRUCT(type, ...) ((type){{__VA_ARGS__}})
#define WGPU_DETAIL_ZERO {{0}}
#endif

#define WGPU_FALSE (UINT32_C(0))
#define WGPU_TRUE (UINT32_C(1))

typedef uint32_t WGPUBool;
typedef uint64_t WGPUFlags;
typedef void (*WGPUProc)(void) WGPU_FUNCTION_ATTRIBUTE;
typedef void (*WGPUCallback)(void* userdata) WGPU_FUNCTION_ATTRIBUTE;
"""

HOOKS = ("OBJECT_ATTRIBUTE", "ENUM_ATTRIBUTE", "STRUCTURE_ATTRIBUTE", "FUNCTION_ATTRIBUTE", "NULLABLE")

STRING_VIEW = Struct("StringView", ["UTF-8 text that need not end in a zero byte. {NULL, WGPU_STRLEN} is no text."],
                     False, members=[Member("data", Type("char", "const", nullable=True)),
                                     Member("length", Type("size_t"), "STRLEN")])

CHAINED_STRUCT = """\
// The first field of each struct that extends another through nextInChain.
struct WGPUChainedStruct {
  struct WGPUChainedStruct* next;
  WGPUSType sType;
} WGPU_STRUCTURE_ATTRIBUTE;
"""

EPILOGUE = """\
#ifdef __cplusplus
}  // extern "C"
#endif

#endif  // WEBGPU_H_"""

USERDATA = [Member(name, Type("void", "mutable", nullable=True)) for name in ("userdata1", "userdata2")]


def write_enum(enum: Enum) -> Iterator[str]:
    name = c_name(enum.name)
    yield from comment(enum.doc)
    if enum.flags:
        yield f"typedef WGPUFlags {name};"
        yield from (f"static const {name} {name}_{key} = 0x{value:X};" for key, value in enum.values.items())
    else:
        yield f"typedef enum {name} {{"
        yield from (f"  {name}_{key} = 0x{value:08X}," for key, value in enum.values.items())
        yield f"  {name}_Force32 = 0x7FFFFFFF"
        yield f"}} {name} WGPU_ENUM_ATTRIBUTE;"
    yield ""


def callback_info(callback: Callback) -> Struct:
    mode = [] if callback.repeats else [Member("mode", Type("CallbackMode"))]
    return Struct(f"{callback.name}CallbackInfo", [], callback.graphics, extensible=True,
                  members=[*mode, Member("callback", Type(f"{callback.name}Callback")), *USERDATA])


def init_macro(name: str) -> str:
    return f"WGPU_{upper_snake(name)}_INIT"


def initial_value(api: Api, member: Member) -> str:
    type = member.type
    if type.pointer or type.name in api.objects or type.name.endswith("Callback"):
        return "NULL"
    if member.default == "zero" or type.length:
        return "WGPU_DETAIL_ZERO"
    if type.name in api.enums:
        value = api.enum_default(member)
        return f"{c_name(type.name)}_{value}" if value else f"({c_name(type.name)})0"
    if type.name in api.structs or type.name == "StringView" or api.callback_of(type):
        return init_macro(type.name)
    if type.name == "Bool":
        return "WGPU_TRUE" if member.default == "true" else "WGPU_FALSE"
    return f"WGPU_{member.default}" if member.default in api.constants else member.default or "0"


def write_struct(api: Api, struct: Struct) -> Iterator[str]:
    name = c_name(struct.name)
    values = [initial_value(api, member) for member in struct.members]
    yield from comment(struct.doc)
    if struct.roots:
        yield f"// Chains on {', '.join(map(c_name, struct.roots))}."
    if struct.owning:
        yield f"// The caller owns what this points to, until wgpu{struct.name}FreeMembers."
    yield f"struct {name} {{"
    if struct.extensible:
        yield "  WGPUChainedStruct* nextInChain;"
        values.insert(0, "NULL")
    if struct.roots:
        yield "  WGPUChainedStruct chain;"
        values.insert(0, f"{{NULL, WGPUSType_{struct.name}}}")
    for member in struct.members:
        yield from comment(member.doc, "  ")
        yield f"  {c_declaration(member)};"
    yield "} WGPU_STRUCTURE_ATTRIBUTE;"
    definition = call("  WGPU_DETAIL_STRUCT", [name, *values], "")
    yield f"#define {init_macro(struct.name)}\n{definition}".replace("\n", " \\\n")
    yield ""


def function_groups(api: Api) -> Iterator[list[Function]]:
    yield api.functions
    yield api.free_members_functions()
    for object in api.objects.values():
        yield object.methods + [Function(name, [], object.graphics, [], Type("void"), object.name)
                                for name in ("AddRef", "Release")]


def signature(function: Function, start: str) -> str:
    params = [c_declaration(param) for param in c_params(function, camel(function.owner or "self"))]
    return call(start, params or ["void"], " WGPU_FUNCTION_ATTRIBUTE;")


def write_functions(api: Api) -> Iterator[str]:
    yield "#ifndef WGPU_SKIP_DECLARATIONS\n"
    for group in function_groups(api):
        for function in group:
            nullable = "WGPU_NULLABLE " if function.result.nullable else ""
            yield from comment(function.doc)
            yield signature(function, f"WGPU_EXPORT {nullable}{c_type(function.result)} wgpu{function.full_name}")
        yield ""
    yield "#endif  // WGPU_SKIP_DECLARATIONS\n"
    yield "// The types of the pointers that wgpuGetProcAddress gives."
    yield "#ifndef WGPU_SKIP_PROCS"
    for group in function_groups(api):
        for function in group:
            yield signature(function, f"typedef {c_type(function.result)} (*WGPUProc{function.full_name})")
    yield "#endif  // WGPU_SKIP_PROCS\n"


def write(api: Api) -> Iterator[str]:
    yield from GENERATED
    yield PROLOGUE.format(hooks="\n".join(f"#ifndef WGPU_{hook}\n#define WGPU_{hook}\n#endif" for hook in HOOKS))
    for constant in api.constants.values():
        yield from comment(constant.doc)
        yield f"#define WGPU_{constant.name} ({constant.value.replace('NAN', 'WGPU_DETAIL_NAN')})"
    yield ""
    for object in api.objects.values():
        yield from comment(object.doc)
        yield f"typedef struct WGPU{object.name}Impl* WGPU{object.name} WGPU_OBJECT_ATTRIBUTE;"
    yield ""
    for enum in api.enums.values():
        yield from write_enum(enum)

    structs = [*map(callback_info, api.callbacks.values()), *api.ordered_structs()]
    for name in ["StringView", "ChainedStruct", *(struct.name for struct in structs)]:
        yield f"typedef struct WGPU{name} WGPU{name};"
    yield ""
    yield from write_struct(api, STRING_VIEW)
    yield CHAINED_STRUCT
    for callback in api.callbacks.values():
        yield from comment(callback.doc)
        yield call(f"typedef void (*WGPU{callback.name}Callback)", map(c_declaration, callback.params + USERDATA),
                   " WGPU_FUNCTION_ATTRIBUTE;")
    yield ""
    for struct in structs:
        yield from write_struct(api, struct)
    yield from write_functions(api)
    yield EPILOGUE
