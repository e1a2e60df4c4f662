"""Docstrings that describe every parameter, though the source describes each once.

A class describes its own parameters, and its bases the shared ones. Editors do not run
this code, so `skentropy/__init__.pyi` holds its result for them.
"""

import inspect
import textwrap
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any, TypeVar

from skentropy._input.channels import each_channel

Function = TypeVar("Function", bound=Callable[..., Any])

_OF_FUNCTIONS = """
Parameters
----------
x : array-like
    The samples, with any number of other axes, or a list of unequally long items.
scales : int or sequence of int
    An integer n for all scales up to n, or the scales themselves. None is scale 1.
axis : int or str
    The axis of time. Of an xarray, it may be a name, and by default is the dimension
    ``time`` if there is one.{channels}

Returns
-------
entropy : float or ndarray
    A value for each place along the other axes. Given `scales`, they are a last axis.

See Also
--------
{estimator} : The same as a scikit-learn transformer.

Examples
--------
>>> import numpy as np
>>> from skentropy import {name}
>>> x = np.random.default_rng(0).normal(size={size})
>>> print(np.round({name}(x), 2))
{value}
"""
_ORDER = "Parameters", "Attributes", "Returns", "See Also", "References", "Examples"


@cache
def sections_of(docstring: str | None) -> dict[str, str]:
    """Split a numpydoc docstring by heading; the text before the first is under ''."""
    sections: dict[str, list[str]] = {"": []}
    lines = sections[""]
    for line in inspect.cleandoc(docstring or "").splitlines():
        if set(line) == {"-"}:
            lines = sections.setdefault(lines.pop(), [])
        else:
            lines.append(line)
    return {heading: "\n".join(own).strip() for heading, own in sections.items()}


def _entries(docstrings: Iterable[str | None], heading: str) -> dict[str, list[str]]:
    """Give the lines about each name under a heading; the last docstring's stand."""
    entries: dict[str, list[str]] = {}
    for docstring in docstrings:
        for line in sections_of(docstring).get(heading, "").splitlines():
            if line[:1].strip():
                entries[line.partition(" :")[0]] = lines = []
            lines.append(line)
    return entries


def _completed(public: Any, sections: dict[str, str], sources: list[str | None]) -> str:
    entries, lines = _entries(sources, "Parameters"), []
    for name, parameter in inspect.signature(public).parameters.items():
        if name not in entries:
            raise ValueError(f"Describe {name!r} in the docstring of its estimator.")
        title, *text = entries[name]
        has_default = parameter.default is not parameter.empty
        lines += [title + f", default={parameter.default!r}" * has_default, *text]
    sections = sections | {"Parameters": "\n".join(lines)}
    parts = [f"{h}\n{'-' * len(h)}\n{sections[h]}" for h in _ORDER if h in sections]
    return textwrap.indent("\n\n".join([sections[""], *parts]), "    ").lstrip() + "\n"


def _inherited(cls: type) -> list[str | None]:
    """List the docstrings of a class and its bases, but scikit-learn's, base first."""
    return [c.__doc__ for c in cls.__mro__[::-1] if "sklearn" not in c.__module__]


def complete_docstring(cls: type) -> None:
    """Add to an estimator's docstring what its bases describe."""
    if cls.__doc__:  # not under `python -OO`
        sources = _inherited(cls)
        attributes = "\n".join(map("\n".join, _entries(sources, "Attributes").values()))
        sections = sections_of(cls.__doc__) | {"Attributes": attributes}
        cls.__doc__ = _completed(cls, sections, sources)


def documented_by(cls: Any, of_white_noise: str) -> Callable[[Function], Function]:
    """Give a function its estimator's formula, parameters and papers, and an example.

    The example prints the value `of_white_noise`. Only the docstring changes.
    """

    def document(function: Function) -> Function:
        if function.__doc__:
            takes_groups = cls._grouping is not each_channel
            channels = " Once that is moved last, the one before it holds the channels."
            own = _OF_FUNCTIONS.format(
                name=function.__name__,
                estimator=cls.__name__,
                channels=channels * takes_groups,
                size=(2, 2000) if takes_groups else 2000,
                value=of_white_noise,
            )
            sections = sections_of(cls.__doc__) | sections_of(own)
            formula = sections_of(cls.__doc__)[""].partition("\n")[2]
            sections[""] = f"{function.__doc__}\n{formula}".strip()
            sections.pop("Attributes", None)
            function.__doc__ = _completed(function, sections, [*_inherited(cls), own])
        return function

    return document
