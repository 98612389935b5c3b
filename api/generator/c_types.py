"""How the model is spelled in C."""
from .model import Function, Member, Type


def c_name(name: str) -> str:
    if name == "CString":
        return "char const*"
    return name if name[0].islower() else "WGPU" + name


def c_type(type: Type) -> str:
    return c_name(type.name) + {"": "", "const": " const*", "mutable": "*"}[type.pointer]


def c_declaration(member: Member, annotate: bool = True) -> str:
    nullable = "WGPU_NULLABLE " if annotate and member.type.nullable else ""
    length = f"[{member.type.length}]" if member.type.length else ""
    return f"{nullable}{c_type(member.type)} {member.name}{length}"


def c_params(function: Function, receiver: str) -> list[Member]:
    """All that the C function takes: its object, named `receiver`, its parameters and its callback."""
    return ([Member(receiver, Type(function.owner))] if function.owner else []) + function.params + (
        [Member("callbackInfo", Type(function.callback + "CallbackInfo"))] if function.callback else [])
