"""Writes webgpu_cpp_print.h."""
from collections.abc import Iterator

from .cpp_types import scoped_enums, value_name
from .model import Api
from .text import GENERATED

PROLOGUE = """\
// Prints the enums of webgpu_cpp.h by name, as in FeatureName::ShaderF16 and BufferUsage::(CopySrc|Storage).
#ifndef WEBGPU_CPP_PRINT_H_
#define WEBGPU_CPP_PRINT_H_

#include <webgpu/cpp/print.h>
#include <webgpu/webgpu_cpp.h>

namespace wgpu {
"""


def write(api: Api) -> Iterator[str]:
    yield from GENERATED
    yield PROLOGUE
    for enum in scoped_enums(api):
        yield f"inline std::ostream& operator<<(std::ostream& out, {enum.name} value) {{"
        yield f'  return detail::Print{"Flags" if enum.flags else "Enum"}(out, "{enum.name}", uint64_t(value), {{'
        yield from (f'      {{WGPU{enum.name}_{name}, "{value_name(name)}"}},' for name in enum.values)
        yield "  });\n}\n"
    yield "}  // namespace wgpu\n\n#endif  // WEBGPU_CPP_PRINT_H_"
