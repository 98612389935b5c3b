"""Writes the names of enum values, for the library's messages."""
from collections.abc import Iterator

from .model import Api, Enum
from .text import GENERATED


def compute_enums(api: Api) -> list[Enum]:
    return [enum for enum in api.enums.values() if not enum.graphics and not enum.flags]


def write_header(api: Api) -> Iterator[str]:
    yield from GENERATED
    yield '// The short name of each enum value, such as "ShaderF16". A value that the API does not have gives no text.'
    yield "#pragma once\n\n#include <webgpu/webgpu.h>\n\n#include <string_view>\n\nnamespace situ::core {\n"
    yield from (f"std::string_view enumName(WGPU{enum.name} value);" for enum in compute_enums(api))
    yield "\n}  // namespace situ::core"


def write_source(api: Api) -> Iterator[str]:
    yield from GENERATED
    yield '#include "core/enum_names.h"\n\nnamespace situ::core {\n'
    for enum in compute_enums(api):
        yield f"std::string_view enumName(WGPU{enum.name} value) {{\n  switch (value) {{"
        yield from (f'    case WGPU{enum.name}_{name}: return "{name}";' for name in enum.values)
        yield "    default: return {};\n  }\n}\n"
    yield "}  // namespace situ::core"
