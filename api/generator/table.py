"""Reads api/table into the model."""
from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from .model import Api, Callback, Constant, Enum, Function, Member, Object, Struct, Type

# In this order, because a file extends those before it.
FILES = ("compute", "graphics", "dawn", "situ")


class TableError(Exception):
    pass


@dataclass
class Line:
    text: str
    doc: list[str]
    place: str
    children: list[Line] = field(default_factory=list)

    def match(self, pattern: str, text: str | None = None) -> re.Match[str]:
        text = self.text if text is None else text
        found = re.fullmatch(pattern, text)
        if not found:
            raise TableError(f"{self.place}: cannot read `{text}`")
        return found


def read_lines(path: Path) -> list[Line]:
    """The unindented lines, each with its comment and the lines indented under it."""
    lines: list[Line] = []
    doc: list[str] = []
    for number, raw in enumerate(path.read_text().splitlines(), 1):
        text = raw.strip()
        if not text or text.startswith("#"):
            continue
        if text.startswith("//"):
            doc.append(text[3:])
        elif raw.startswith("    "):
            lines[-1].children[-1].text += " " + text
        else:
            (lines[-1].children if raw.startswith(" ") else lines).append(Line(text, doc, f"{path}:{number}"))
            doc = []
    return lines


def parse_type(line: Line, text: str) -> Type:
    const, name, star, nullable = line.match(r"(const )?(\w+)(\*)?(\?)?", text).groups()
    return Type(name, "" if not star else "const" if const else "mutable", bool(nullable))


def parse_members(line: Line, text: str, doc: list[str]) -> Iterator[Member]:
    """One member, or the count and the pointer that an array stands for."""
    name, type, count, default = line.match(r"(\w+): ([^=\[]+?)(?:\[(\w+)\])?(?: = (\S+))?", text).groups()
    if count is None:
        yield Member(name, parse_type(line, type), default, doc)
    elif count.isdigit():
        yield Member(name, Type(type, length=int(count)), default, doc)
    else:
        yield Member(count, Type("size_t"), "0" if default else None, doc)
        yield Member(name, Type(type, "const"), default)


def parse_params(line: Line, text: str) -> list[Member]:
    return [member for param in text.split(", ") if param for member in parse_members(line, param, [])]


def parse_function(line: Line, text: str, owner: str, graphics: bool) -> Function:
    name, params, result, callback = line.match(r"(\w+)\((.*)\)(?: -> (.+)| async (\w+))?", text).groups()
    return Function(name, line.doc, graphics, parse_params(line, params),
                    parse_type(line, "Future" if callback else result or "void"), owner, callback)


def add_values(enum: Enum, line: Line) -> None:
    value = -1
    for child in line.children:
        for word in child.text.split():
            name, number = child.match(r"(\w+)(?:=(\w+))?", word).groups()
            value = int(number, 0) if number else value + 1
            if name in enum.values or value in enum.values.values():
                raise TableError(f"{child.place}: {enum.name} already has the name or the value of `{word}`")
            enum.values[name] = value


def add_methods(object: Object, line: Line, graphics: bool) -> None:
    object.methods += [parse_function(child, child.text, object.name, graphics) for child in line.children]


def parse_struct(line: Line, text: str, graphics: bool) -> Struct:
    name, extensible, out, roots, owning = line.match(
        r"(\w+)(?:( extensible)( out)?| on ((?:[A-Z]\w+ ?)+?))?( owning)?", text).groups()
    members = [member for child in line.children for member in parse_members(child, child.text, child.doc)]
    return Struct(name, line.doc, graphics, bool(extensible), bool(out), bool(owning), (roots or "").split(), members)


def declare(api: Api, line: Line, graphics: bool) -> None:
    keyword, rest = line.match(r"(constant|enum|flags|callback|struct|function|object|extend) (.+)").groups()
    if keyword == "constant":
        name, type, value = line.match(r"(\w+): (\w+) = (\w+)", rest).groups()
        api.constants[name] = Constant(name, line.doc, graphics, type, value)
    elif keyword in ("enum", "flags"):
        api.enums[rest] = Enum(rest, line.doc, graphics, keyword == "flags")
        add_values(api.enums[rest], line)
    elif keyword == "callback":
        name, params, repeats = line.match(r"(\w+)\((.*)\)( repeats)?", rest).groups()
        api.callbacks[name] = Callback(name, line.doc, graphics, parse_params(line, params), bool(repeats))
    elif keyword == "struct":
        struct = parse_struct(line, rest, graphics)
        api.structs[struct.name] = struct
    elif keyword == "function":
        api.functions.append(parse_function(line, rest, "", graphics))
    elif keyword == "object":
        name, labelled = line.match(r"(\w+)( labelled)?", rest).groups()
        api.objects[name] = Object(name, line.doc, graphics)
        if labelled:  # A label needs no graphics, whatever it is put on.
            api.objects[name].methods.append(parse_function(Line("", [], line.place), "SetLabel(label: StringView)",
                                                            name, graphics=False))
        add_methods(api.objects[name], line, graphics)
    elif rest in api.enums:
        add_values(api.enums[rest], line)
    elif rest in api.objects:
        add_methods(api.objects[rest], line, graphics)
    else:
        raise TableError(f"{line.place}: there is no enum or object `{rest}` to extend")


def link_chains(api: Api) -> None:
    """A chained struct is an output if what it chains on is one."""
    for struct in api.structs.values():
        for root in struct.roots:
            if root not in api.structs or not api.structs[root].extensible:
                raise TableError(f"{struct.name} chains on {root}, which is not an extensible struct")
            struct.out |= api.structs[root].out


def read_api(folder: Path) -> Api:
    api = Api()
    for name in FILES:
        for line in read_lines(folder / f"{name}.api"):
            declare(api, line, graphics=name == "graphics")
    link_chains(api)
    return api
