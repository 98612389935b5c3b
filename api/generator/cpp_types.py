"""How the model is spelled in C++."""
from .c_types import c_name, c_type
from .model import Api, Enum, Member, Type


def cpp_type(api: Api, type: Type) -> str:
    name = c_name(type.name) if type.name == "CString" or api.callback_of(type) else type.name
    return name + {"": "", "const": " const*", "mutable": "*"}[type.pointer]


def constant_name(name: str) -> str:
    return "k" + "".join(word.capitalize() for word in name.split("_"))


def value_name(name: str) -> str:
    return "e" + name if name[0].isdigit() else name


def scoped_enums(api: Api) -> list[Enum]:
    """All but OptionalBool, which is a class in cpp/values.h."""
    return [enum for enum in api.enums.values() if enum.name != "OptionalBool"]


def default_value(api: Api, member: Member) -> str:
    type = member.type
    if member.default == "zero":
        return "{nullptr" + ", {}" * len(api.structs[type.name].members) + "}"
    if type.pointer or member.default == "null":
        return "nullptr"
    if type.name in api.enums:
        value = api.enum_default(member)
        return f"{type.name}::{value_name(value)}" if value else "{}"
    if member.default in api.constants:
        return constant_name(member.default)
    return member.default or "{}"


def to_c(api: Api, member: Member) -> str:
    """The parameter as an argument of the C function."""
    type = member.type
    if type.name[0].islower() or type.name == "StringView":
        return member.name
    if type.pointer:
        return f"reinterpret_cast<{c_type(type)}>({member.name})"
    return f"{member.name}.Get()" if type.name in api.objects else f"static_cast<{c_type(type)}>({member.name})"
