"""The types of the parameters that several estimators and functions have."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from skentropy.coarse_graining._base import CoarseGraining

Integer: TypeAlias = int | np.integer[Any]
Integers: TypeAlias = Integer | Sequence[Integer] | NDArray[np.integer[Any]]
Axis: TypeAlias = Integer | str | tuple[int]
Channel: TypeAlias = Integer | str
Channels: TypeAlias = Channel | Iterable[Channel | Iterable[Channel]] | None
ChannelNames: TypeAlias = Iterable[str] | None

NanPolicy: TypeAlias = Literal["raise", "omit"]
UndefinedPolicy: TypeAlias = Literal["bound", "nan", "raise"]
RadiusMode: TypeAlias = Literal["window", "scale", "train", "absolute"]
SDMode: TypeAlias = Literal["window", "scale"]
MultivariateMethod: TypeAlias = Literal["full", "naive"]
CoarseGrainingName: TypeAlias = Literal[
    "mean",
    "composite",
    "refined_composite",
    "time_shift",
    "moving_average",
    "butterworth",
    "variance",
    "std",
    "median",
    "hierarchical",
    "emd",
    "memd",
    "increments",
    "bands",
    "envelope",
]
CoarseGrainingLike: TypeAlias = CoarseGrainingName | CoarseGraining
