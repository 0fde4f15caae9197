"""Frozen dataclasses that are quick to define."""

from collections.abc import Callable
from dataclasses import Field, FrozenInstanceError, dataclass, field, fields
from functools import cache
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type)


_fields: Callable[[type], tuple[Field[Any], ...]] = cache(fields)


def _compared(self: Any) -> tuple[object, ...]:
    return tuple([getattr(self, each.name) for each in _fields(type(self)) if each.compare])


class _Methods:
    def __eq__(self: Any, other: object) -> bool:
        return _compared(self) == _compared(other) if type(other) is type(self) else NotImplemented

    def __hash__(self: Any) -> int:
        own = _fields(type(self))
        return hash(tuple([getattr(self, at.name) for at in own if at.compare and at.hash is not False]))

    def __repr__(self: Any) -> str:
        shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
        return f"{type(self).__qualname__}({', '.join(shown)})"

    def __setattr__(self, name: str, value: object) -> None:
        if name in self.__dict__:
            raise FrozenInstanceError(f"cannot assign to field {name!r}")
        self.__dict__[name] = value

    def __delattr__(self, name: str) -> None:
        raise FrozenInstanceError(f"cannot delete field {name!r}")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Class) -> Class:
    """As `dataclass(frozen=True)`, which compiles six methods for each class, where this compiles one.

    With some 200 classes, that was a fifth of a small check.
    """
    for name in ("__eq__", "__hash__", "__repr__", "__setattr__", "__delattr__"):
        if name not in vars(cls):
            setattr(cls, name, vars(_Methods)[name])
    dataclass(cls, eq=False, repr=False)
    return cls
