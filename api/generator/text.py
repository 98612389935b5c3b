"""Small helpers for writing source text."""
import re
from collections.abc import Iterable

WIDTH = 120
GENERATED = ["// Written by api/generate.py from api/table. Change the table, not this file.", "// clang-format off"]


def comment(doc: Iterable[str], indent: str = "") -> list[str]:
    return [f"{indent}// {line}" for line in doc]


def call(start: str, items: Iterable[str], end: str) -> str:
    """`start(items)end`, broken after commas to fit the width."""
    indent = " " * (len(start) - len(start.lstrip()) + 4)
    lines = [start + "("]
    items = list(items)
    pieces = [item + "," for item in items[:-1]] + [(items[-1] if items else "") + ")" + end]
    for index, piece in enumerate(pieces):
        space = " " if index else ""
        if len(lines[-1] + space + piece) > WIDTH and items:
            lines.append(indent + piece)
        else:
            lines[-1] += space + piece
    return "\n".join(lines)


def upper_snake(name: str) -> str:
    """ShaderSourceWGSL -> SHADER_SOURCE_WGSL, Extent3D -> EXTENT_3D."""
    return re.sub(r"(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[A-Z][a-z])", "_", name.replace("WebXR", "Webxr")).upper()


def camel(name: str) -> str:
    return name[0].lower() + name[1:]
