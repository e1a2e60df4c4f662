"""The libraries that only some functions need."""

import sys
from importlib import import_module
from typing import Any


def require(module: str, purpose: str) -> Any:
    """Import a module, or say how to get it."""
    try:
        return import_module(module)
    except ImportError as error:
        package = module.partition(".")[0]
        raise ImportError(
            f"{purpose} needs {package}: pip install {package}"
        ) from error


def is_instance(value: Any, module: str, *classes: str) -> bool:
    """Do as `isinstance` does, without importing the module of the classes."""
    found = sys.modules.get(module)
    return any(isinstance(value, getattr(found, name, ())) for name in classes)
