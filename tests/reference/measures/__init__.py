"""From a pool of series to one value, or NaN if they are too short.

A series is a list of its (p, L) stretches. Statistics are added over the pool, which
holds several series only for refined composite methods; their stretches are equally
long. `stride` is the scale of a moving average and otherwise 1: it multiplies every
delay, and closer start points of one stretch are not compared.
"""

from importlib import import_module

from .angles import cosine, diversity, phase
from .information import irreversibility, mutual_information, transfer
from .pairs import (
    approximate,
    cross_approximate,
    cross_sample,
    distribution,
    fuzzy,
    sample,
    variational,
)
from .parsing import compression, lempel_ziv
from .patterns import (
    attention,
    bubble,
    dispersion,
    increment,
    permutation,
    slope,
    symbolic,
)
from .power import differential, spectral, svd

__all__ = [
    "approximate",
    "attention",
    "bubble",
    "compression",
    "cosine",
    "cross_approximate",
    "cross_sample",
    "differential",
    "dispersion",
    "distribution",
    "diversity",
    "fuzzy",
    "increment",
    "irreversibility",
    "lempel_ziv",
    "mutual_information",
    "permutation",
    "phase",
    "sample",
    "slope",
    "spectral",
    "svd",
    "symbolic",
    "transfer",
    "variational",
]


def named(name):
    """One of those above, or the function in a file of the same name."""
    if name in __all__:
        return globals()[name]
    return getattr(import_module(f".{name}", __name__), name)
