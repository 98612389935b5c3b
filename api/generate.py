#!/usr/bin/env python3
"""Writes the headers and source that come from the API table."""
import argparse
import sys
from pathlib import Path

from generator import c_header, cpp_header, cpp_print, entry_points, enum_names
from generator.table import TableError, read_api

ROOT = Path(__file__).resolve().parent.parent
OUTPUTS = {
    "include/webgpu/webgpu.h": c_header.write,
    "include/webgpu/webgpu_cpp.h": cpp_header.write,
    "include/webgpu/webgpu_cpp_print.h": cpp_print.write,
    "src/capi/entry_points.inc": entry_points.write,
    "src/core/enum_names.h": enum_names.write_header,
    "src/core/enum_names.cpp": enum_names.write_source,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a file is out of date")
    check = parser.parse_args().check
    try:
        api = read_api(ROOT / "api/table")
    except TableError as error:
        sys.exit(str(error))

    current = True
    for name, write in OUTPUTS.items():
        path = ROOT / name
        text = "\n".join(write(api)) + "\n"
        if path.exists() and path.read_text() == text:
            continue
        if check:
            print(f"{name} is out of date. Run api/generate.py.", file=sys.stderr)
            current = False
        else:
            path.write_text(text)
    return 0 if current else 1


if __name__ == "__main__":
    sys.exit(main())
