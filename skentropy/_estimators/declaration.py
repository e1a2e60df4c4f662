"""The decorator that writes an estimator's constructor and parameter docs."""

import inspect
import re
import textwrap
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from typing_extensions import dataclass_transform
else:

    def dataclass_transform(**options: object) -> object:
        """Stand in for the marker that only type checkers read."""
        return lambda function: function


Class = TypeVar("Class", bound=type)

_SECTION = re.compile(r"^(\w[\w ]*)\n-+\n", re.MULTILINE)
_ENTRY = re.compile(r"^(\w+) : (.*)\n((?: .*\n?|\n(?= ))*)", re.MULTILINE)


def _sections(cls: type) -> dict[str, str]:
    """Split a class's own docstring by heading; the summary has the heading ''."""
    text = inspect.cleandoc(vars(cls).get("__doc__") or "") + "\n"
    summary, *rest = _SECTION.split(text)
    return {"": summary, **dict(zip(rest[::2], rest[1::2], strict=True))}


def _entries(cls: type, heading: str) -> dict[str, tuple[str, str]]:
    """Collect a section's entries from all bases; the nearest one's text wins."""
    return {
        name: (kind.split(", default=")[0], text.rstrip())
        for base in reversed(cls.__mro__)
        if "__dataclass_fields__" in vars(base)
        for name, kind, text in _ENTRY.findall(_sections(base).get(heading, ""))
    }


def _docstring(cls: type, parameters: list[inspect.Parameter]) -> str:
    described = _entries(cls, "Parameters")
    sections = _sections(cls)
    generated = {
        "Parameters": "\n".join(
            f"{name} : {kind}, default={parameter.default!r}\n{text}"
            for parameter in parameters
            for name, (kind, text) in [(parameter.name, described[parameter.name])]
        ),
        "Attributes": "\n".join(
            f"{name} : {kind}\n{text}"
            for name, (kind, text) in _entries(cls, "Attributes").items()
        ),
    }
    parts = [sections.pop("").rstrip()] + [
        f"{heading}\n{'-' * len(heading)}\n{text.rstrip()}"
        for heading, text in (generated | sections | generated).items()
    ]
    return textwrap.indent("\n\n".join(parts), "    ").lstrip() + "\n"


@dataclass_transform(eq_default=False, kw_only_default=True, field_specifiers=(field,))
def declare(cls: Class) -> Class:
    """Make a keyword-only dataclass whose docstring lists its bases' parameters too.

    A field is described once, in the docstring of the class that brings it; the
    default is filled in from the field. Fields marked "last" go to the end.
    """
    dataclass(eq=False, repr=False, kw_only=True)(cls)
    last = {each.name for each in fields(cls) if each.metadata.get("last")}
    constructor = vars(cls)["__init__"]
    signature = inspect.signature(constructor)
    self, *parameters = signature.parameters.values()
    parameters.sort(key=lambda parameter: parameter.name in last)
    constructor.__signature__ = signature.replace(parameters=[self, *parameters])
    if _sections(cls).get("Examples"):  # a public class, and `python -OO` is not in use
        cls.__doc__ = _docstring(cls, parameters)
    return cls
