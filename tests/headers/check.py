#!/usr/bin/env python3
"""Checks of the public headers that cover every declaration. They read the C header's text, not the API table.

  clean COMPILER    the headers give no warning as C11, C++17 and C++20
  agree COMPILER    each C++ struct and enum has the layout, values and defaults of its C form
  exports LIBRARY   the library exports the functions of the C headers and nothing else
"""
import ctypes
import re
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
INCLUDE = HERE.parent.parent / "include"
C_HEADERS = ["webgpu/webgpu.h", "dawn/webgpu.h", "situ/timeline.h"]
C_HEADER = (INCLUDE / "webgpu/webgpu.h").read_text()
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Wcast-qual", "-Wshadow", "-Wconversion", "-Wundef", "-Werror"]

INITIALISERS = {name: macro for macro, name in
                re.findall(r"#define (WGPU_\w+_INIT)[ \\\n]+WGPU_DETAIL_STRUCT\(WGPU(\w+)", C_HEADER)}
STRUCTS = {name: re.findall(r"^  [^/\n]*?(\w+)(?:\[\d+\])?;$", body, re.M)
           for name, body in re.findall(r"^struct WGPU(\w+) \{\n(.*?)^\}", C_HEADER, re.M | re.S)}
assert len(STRUCTS) > 100 and all(STRUCTS.values()) and set(STRUCTS) - set(INITIALISERS) <= {"ChainedStruct"}


def compile_text(compiler, standard, text, *options):
    language = "c++" if "++" in standard else "c"
    command = [compiler, f"-std={standard}", "-I", INCLUDE, *options, "-x", language, "-"]
    if subprocess.run(command, input=text, text=True).returncode:
        sys.exit(f"{compiler} failed as {standard}")


def includes(headers):
    return "".join(f"#include <{header}>\n" for header in headers)


def clean(compiler):
    uses = "".join(f"void use{name}(WGPU{name}* out) {{ WGPU{name} value = {macro}; *out = value; }}\n"
                   for name, macro in INITIALISERS.items())
    compile_text(compiler, "c11", includes(C_HEADERS) + uses, *STRICT, "-Wstrict-prototypes", "-fsyntax-only")
    every_header = sorted(path.relative_to(INCLUDE) for path in INCLUDE.rglob("*.h"))
    text = includes([HERE / "dawn_style.cpp", *every_header]) + uses
    compile_text(compiler, "c++20", text, *STRICT, "-Wno-missing-field-initializers", "-fsyntax-only")
    # Some warnings come only from the optimiser.
    compile_text(compiler, "c++17", text, *STRICT, "-O2", "-S", "-o", "/dev/null")


def struct_facts(name, members):
    c, cpp = f"WGPU{name}", f"wgpu::{name}"
    yield f"static_assert(sizeof({c}) == sizeof({cpp}) && alignof({c}) == alignof({cpp}));"
    yield f"{{ const {c} c = {INITIALISERS[name]}; const {cpp} cpp;"
    for member in members:
        renamed = {"chain.next": "nextInChain", "chain.sType": "sType"} if member == "chain" else {member: member}
        for in_c, in_cpp in renamed.items():
            yield f"static_assert(offsetof({c}, {in_c}) == offsetof({cpp}, {in_cpp}));"
            yield f"static_assert(sizeof c.{in_c} == sizeof cpp.{in_cpp});"
            # A struct inside another has padding, and is compared on its own.
            yield (f"if (!std::is_class_v<decltype(c.{in_c})> && memcmp(&c.{in_c}, &cpp.{in_cpp}, sizeof c.{in_c})) "
                   f'wrong += puts("the default of {name}.{in_c} differs") >= 0;')
    yield "}"


def agree(compiler):
    lines = [includes(["webgpu/webgpu_cpp.h", "cstdio", "cstring"]), "int main() { int wrong = 0;"]
    values = re.findall(r"\bWGPU([A-Z][^\W_]+)_(\w+) = 0x", C_HEADER)
    assert len(values) > 400
    for enum, value in values:
        if value != "Force32" and enum != "OptionalBool":
            in_cpp = "e" + value if value[0].isdigit() else value
            lines.append(f"static_assert(uint64_t(wgpu::{enum}::{in_cpp}) == WGPU{enum}_{value});")
    for name, members in STRUCTS.items():
        if name != "ChainedStruct" and not name.endswith("CallbackInfo"):
            lines += struct_facts(name, members)
    lines.append("return wrong != 0; }")
    lines += (call + " {}" for call in re.findall(r"void wgpu\w+(?:FreeMembers|Release)\([^)]*\)", C_HEADER))
    with tempfile.TemporaryDirectory() as folder:
        compile_text(compiler, "c++17", "\n".join(lines), "-Wno-invalid-offsetof", "-o", f"{folder}/agree")
        sys.exit(subprocess.run([f"{folder}/agree"]).returncode)


class StringView(ctypes.Structure):
    _fields_ = [("data", ctypes.c_char_p), ("length", ctypes.c_size_t)]


def exports(path):
    text = "".join((INCLUDE / header).read_text() for header in C_HEADERS)
    declared = set(re.findall(r"^\w+_EXPORT [^(]*?(\w+)\(", text, re.M))
    exported = set(subprocess.check_output(["nm", "-D", "--defined-only", "-j", path], text=True).split())
    assert exported == declared, f"missing: {declared - exported}, not in the API: {exported - declared}"

    library = ctypes.CDLL(path)
    library.wgpuGetProcAddress.restype = ctypes.c_void_p
    for name in sorted(declared) + ["wgpuNoSuchFunction", "wgpu", ""]:
        address = ctypes.cast(library[name], ctypes.c_void_p).value if name in declared else None
        found = library.wgpuGetProcAddress(StringView(name.encode() + b"...", len(name)))
        assert found == address or name.startswith("situ"), f"wgpuGetProcAddress is wrong about {name!r}"


if __name__ == "__main__":
    {"clean": clean, "agree": agree, "exports": exports}[sys.argv[1]](sys.argv[2])
