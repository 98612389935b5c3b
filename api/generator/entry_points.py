"""Writes the list from which src/capi defines every entry point and the proc table."""
from collections.abc import Iterator

from .c_types import c_declaration, c_params, c_type
from .model import Api, Function
from .text import GENERATED, camel

PROLOGUE = """\
// Every entry point, for a file that defines these macros and then includes this one:
//   SITU_OBJECT(Object), SITU_GRAPHICS_OBJECT(Object)           wgpuObjectAddRef and wgpuObjectRelease
//   SITU_FUNCTION(Return, Name, name, (params), (args))         wgpuName
//   SITU_METHOD(Return, Object, Name, name, (params), (args))   wgpuObjectName; only params has `self`
//   SITU_GRAPHICS_METHOD(Return, Object, Name, (params))        wgpuObjectName, which Situ does not support
"""


def entry(function: Function) -> str:
    members = c_params(function, "self")
    result = c_type(function.result)
    params = ", ".join(c_declaration(member, annotate=False) for member in members)
    args = ", ".join(member.name for member in members if member.name != "self")
    if not function.owner:
        return f"SITU_FUNCTION({result}, {function.name}, {camel(function.name)}, ({params}), ({args}))"
    if function.graphics:
        return f"SITU_GRAPHICS_METHOD({result}, {function.owner}, {function.name}, ({params}))"
    return f"SITU_METHOD({result}, {function.owner}, {function.name}, {camel(function.name)}, ({params}), ({args}))"


def write(api: Api) -> Iterator[str]:
    yield from GENERATED
    yield PROLOGUE
    yield from map(entry, api.functions + api.free_members_functions())
    for object in api.objects.values():
        yield ""
        yield f"SITU_{'GRAPHICS_' if object.graphics else ''}OBJECT({object.name})"
        yield from map(entry, object.methods)
