"""The API as data, in no particular language."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Type:
    name: str
    pointer: Literal["", "const", "mutable"] = ""
    nullable: bool = False
    length: int | None = None  # of an array that lies inside its struct


@dataclass
class Member:
    """A field of a struct, or a parameter."""
    name: str
    type: Type
    default: str | None = None
    doc: list[str] = field(default_factory=list)


@dataclass
class Declaration:
    name: str
    doc: list[str]
    graphics: bool


@dataclass
class Constant(Declaration):
    type: str
    value: str


@dataclass
class Enum(Declaration):
    flags: bool
    values: dict[str, int] = field(default_factory=dict)


@dataclass
class Callback(Declaration):
    """Stands for the function type NAMECallback and the struct NAMECallbackInfo."""
    params: list[Member]
    repeats: bool


@dataclass
class Struct(Declaration):
    extensible: bool = False
    out: bool = False
    owning: bool = False
    roots: list[str] = field(default_factory=list)
    members: list[Member] = field(default_factory=list)


@dataclass
class Function(Declaration):
    params: list[Member]
    result: Type
    owner: str = ""
    callback: str | None = None

    @property
    def full_name(self) -> str:
        return self.owner + self.name


@dataclass
class Object(Declaration):
    methods: list[Function] = field(default_factory=list)


@dataclass
class Api:
    constants: dict[str, Constant] = field(default_factory=dict)
    enums: dict[str, Enum] = field(default_factory=dict)
    callbacks: dict[str, Callback] = field(default_factory=dict)
    structs: dict[str, Struct] = field(default_factory=dict)
    objects: dict[str, Object] = field(default_factory=dict)
    functions: list[Function] = field(default_factory=list)

    def ordered_structs(self) -> list[Struct]:
        """The structs in the table's order, except that each follows those it holds by value."""
        ordered: dict[str, Struct] = {}

        def visit(struct: Struct) -> None:
            for member in struct.members:
                if member.type.name in self.structs and not member.type.pointer:
                    visit(self.structs[member.type.name])
            ordered.setdefault(struct.name, struct)

        for struct in self.structs.values():
            visit(struct)
        return list(ordered.values())

    def free_members_functions(self) -> list[Function]:
        return [Function(f"{struct.name}FreeMembers", [], struct.graphics, [Member("value", Type(struct.name))],
                         Type("void"))
                for struct in self.structs.values() if struct.owning]

    def callback_of(self, type: Type) -> Callback | None:
        """The callback whose NAMECallbackInfo this type is."""
        name = type.name.removesuffix("CallbackInfo")
        return self.callbacks.get(name) if name != type.name else None

    def enum_default(self, member: Member) -> str | None:
        """The value that an enum field starts with, or None for a zero that may have no name."""
        values = self.enums[member.type.name].values
        return member.default or next((name for name in ("Undefined", "None") if name in values), None)
