"""The modules that pickles of 0.1.0 and 0.2.0 name, and where their contents are."""

import sys
from importlib import import_module
from types import ModuleType

_ESTIMATORS = (
    "approximate attention bubble cosine cross differential dispersion distribution "
    "diversity features fuzzy increment modes multivariate parsing permutation phase "
    "sample slope spectral svd symbolic wavelet"
)
_WORKFLOW = "display stream summary surrogates tables windowing"
_MOVED = {
    **{f"_estimators.{name}": "skentropy" for name in _ESTIMATORS.split()},
    **{f"_workflow.{name}": "skentropy" for name in _WORKFLOW.split()},
    "_engine.cache": "skentropy",
    "_engine.cache.feature_cache": "skentropy",
    "_estimators": "skentropy",
    "_estimators.records": "skentropy._base.columns",
    "_workflow": "skentropy",
    "_workflow.joining": "skentropy._preprocessing.joining",
}


def keep_old_modules_importable() -> None:
    """Let each old module pass look-ups on to the present one."""
    for old, present in _MOVED.items():
        alias = sys.modules[f"skentropy.{old}"] = ModuleType(f"skentropy.{old}")
        vars(alias).update(
            __path__=[], __getattr__=import_module(present).__getattribute__
        )
