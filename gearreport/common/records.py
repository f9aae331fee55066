"""Immutable records that are quick to define.

Before Python 3.13 a frozen dataclass compiles six methods, which would take a sixth of a `check`. A record compiles
only `__init__`, and leaves it to mypy to forbid assignment. What users get from the Python interface stays frozen.
"""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: Class) -> Class:
    """Compared and hashed by its fields, unless it says otherwise."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` would write one from the signature
    made: Any = dataclass(repr=False, eq=False)(cls)
    values = attrgetter("__class__", *(each.name for each in fields(made) if each.compare))
    shared = {
        "__eq__": lambda self, other: values(self) == values(other) if type(other) is type(self) else NotImplemented,
        "__hash__": lambda self: hash(values(self)),
        "__repr__": lambda self: f"{type(self).__name__}{values(self)[1:]}",
    }
    for name, method in shared.items():
        if name not in vars(cls):
            setattr(cls, name, method)
    return cls
