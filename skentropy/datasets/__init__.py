"""Seeded simulated signals, for examples and tests."""

from skentropy.datasets._bearings import make_bearing_faults
from skentropy.datasets._noise import make_ar_noise, make_pink_noise, make_white_noise

__all__ = [
    "make_ar_noise",
    "make_bearing_faults",
    "make_pink_noise",
    "make_white_noise",
]
