"""What every estimator and function is built on."""

from skentropy._base.docstrings import documented_by
from skentropy._base.estimator import EntropyEstimator
from skentropy._base.function import apply

__all__ = ["EntropyEstimator", "apply", "documented_by"]
