"""Writes the structs of webgpu_cpp.h.

A struct is an aggregate wherever it can be. One that must set its own sType, or that has methods for its callbacks,
takes a nested aggregate named Init instead. One that owns memory can only be moved.
"""
from collections.abc import Iterator

from .c_header import init_macro
from .cpp_types import cpp_type, default_value
from .model import Api, Callback, Member, Struct
from .text import comment


def chain_type(struct: Struct) -> str:
    return "ChainedStructOut" if struct.out else "ChainedStruct"


def chain_field(struct: Struct) -> str:
    return f"{chain_type(struct)}{'' if struct.out else ' const'}* nextInChain = nullptr;"


def field(api: Api, member: Member) -> str:
    length = f"[{member.type.length}]" if member.type.length else ""
    value = init_macro(member.type.name) if api.callback_of(member.type) else default_value(api, member)
    return f"{cpp_type(api, member.type)} {member.name}{length} = {value};"


def write_init(api: Api, struct: Struct) -> Iterator[str]:
    members = [member for member in struct.members if not api.callback_of(member.type)]
    yield "  struct Init {"
    yield f"    {chain_field(struct)}"
    yield from (f"    {field(api, member)}" for member in members)
    yield "  };"
    chain = f"{chain_type(struct)}{{init.nextInChain, SType::{struct.name}}}" if struct.roots else \
        "nextInChain(init.nextInChain)"
    yield f"  {struct.name}(Init&& init)"
    yield "      : " + ",\n        ".join([chain, *(f"{each.name}(std::move(init.{each.name}))" for each in members)]) \
        + " {}"


def write_ownership(struct: Struct) -> Iterator[str]:
    name = struct.name
    start = f"{name}()" if struct.roots else ""
    yield f"  {name}({name}&& other) noexcept{' : ' if start else ''}{start} {{ *this = std::move(other); }}"
    yield f"  ~{name}() {{ FreeMembers(); }}"
    yield f"  {name}& operator=({name}&& other) noexcept {{"
    yield "    if (this == &other) return *this;"
    yield "    FreeMembers();"
    yield from (f"    {member.name} = std::exchange(other.{member.name}, {{}});" for member in struct.members)
    yield "    return *this;"
    yield "  }"


def write_free_members(struct: Struct) -> Iterator[str]:
    owned = [member.name + ("" if member.type.pointer else ".data") for member in struct.members
             if member.type.pointer or member.type.name == "StringView"]
    yield "\n private:"
    yield "  void FreeMembers() {"
    yield f"    if ({' || '.join(owned)}) wgpu{struct.name}FreeMembers(*this);"
    yield "  }"


def write_callback_setter(member: Member, callback: Callback) -> Iterator[str]:
    mode, make = ("", "Repeating(") if callback.repeats else ("CallbackMode mode, ", "Once(mode, ")
    yield "  template <typename F, typename... T>"
    yield f"  void Set{callback.name}Callback({mode}F callback, T... userdata) {{"
    yield f"    {member.name} = detail::{callback.name}Adapter::{make}std::move(callback), userdata...);"
    yield "  }"


def write_struct(api: Api, struct: Struct) -> Iterator[str]:
    name = struct.name
    callbacks = [(member, callback) for member in struct.members if (callback := api.callback_of(member.type))]
    yield from comment(struct.doc)
    if struct.roots:
        yield f"// Chains on {', '.join(struct.roots)}."
        yield f"struct {name} : {chain_type(struct)} {{"
        yield f"  {name}() : {chain_type(struct)}{{nullptr, SType::{name}}} {{}}"
    else:
        yield f"struct {name} {{"
        if struct.owning or callbacks:
            yield f"  {name}() = default;"
    if struct.owning:
        yield from write_ownership(struct)
    elif struct.roots or callbacks:
        yield from write_init(api, struct)
    for member, callback in callbacks:
        yield from write_callback_setter(member, callback)
    yield f"  operator const WGPU{name}&() const noexcept {{ return detail::AsC<WGPU{name}>(*this); }}"

    if struct.extensible:
        yield f"  {chain_field(struct)}"
    for index, member in enumerate(struct.members):
        yield from comment(member.doc, "  ")
        yield f"  {'alignas(kFirstMemberAlignment) ' if struct.roots and index == 0 else ''}{field(api, member)}"
    if struct.owning:
        yield from write_free_members(struct)
    yield "};\n"
