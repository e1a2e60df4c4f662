"""The public names. After a change to any, renew the stub: `python -m tests.stub`."""

import sys
from importlib import import_module
from inspect import isclass, ismodule
from pkgutil import iter_modules

from skentropy import _measures
from skentropy._base.docstrings import complete_docstring
from skentropy._features import features


def add_estimators_and_functions(package: str) -> None:
    """Export `EntropyFeatures`, and what each file of `_measures` has in `__all__`."""
    public = vars(sys.modules[package])
    files = iter_modules(_measures.__path__, f"{_measures.__name__}.")
    for module in features, *(import_module(file.name) for file in files):
        for name in module.__all__:
            public[name] = getattr(module, name)
            if isclass(public[name]):
                complete_docstring(public[name])
        public["__all__"] = sorted(public["__all__"] + module.__all__)


def report_public_modules(package: str) -> None:
    """Let classes and functions name the module that users import, as pickles will."""
    for name in sys.modules[package].__all__:
        each = getattr(sys.modules[package], name)
        if ismodule(each):
            report_public_modules(each.__name__)
        elif callable(each):
            each.__module__ = package
