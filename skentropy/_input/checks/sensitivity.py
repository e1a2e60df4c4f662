"""What some measures can be misled by, in terms that the input layer knows."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from skentropy._typing import Floats, Ints

# In SDs. No ordinary signal has nearly all its differences within less.
_WIDE = 2.0


class Radius(NamedTuple):
    """The distance within which the templates of some groups match."""

    #: Shape (n_groups, group size): places among the channels in use.
    groups: Ints
    #: The samples in a template, for each member of a group.
    m: tuple[int, ...]
    #: The parameter, and the radius that it gives, in SDs unless it is absolute.
    r: float
    size: float
    is_absolute: bool
    #: The SD of each channel, if it is learned.
    train_sd: Floats | None
    #: Whether it is a threshold on the samples themselves, with their steps.
    meets_steps: bool

    def units(self, sds: Floats, channels: Ints) -> Floats:
        """Give what `size` is a multiple of, for signals of these SDs and channels."""
        if self.is_absolute:
            return np.ones_like(sds)
        if self.train_sd is None:
            return sds
        return np.where(self.train_sd[channels] > 0, self.train_sd[channels], sds)


class Sensitivity:
    """`own_sd` and `learned_sd` say whether a measure scales by such an SD.

    `centres` says whether one subtracts the mean, which a vast outlier makes so large
    that the other samples are rounded away.
    """

    def __init__(
        self, own_sd: bool, learned_sd: bool, centres: bool, radii: Sequence[Radius]
    ) -> None:
        self.own_sd, self.learned_sd, self.centres = own_sd, learned_sd, centres
        self.thresholds = [own for own in radii if own.meets_steps and own.size > 0]
        self.wide = [own for own in radii if own.size >= _WIDE and not own.is_absolute]
        #: The radii that are in the signal's units, and the greatest of them.
        self.fixed = [r for r in radii if r.is_absolute or r.train_sd is not None]
        self.widest = max(
            (
                r.size * (1 if r.train_sd is None else r.train_sd.max())
                for r in self.fixed
            ),
            default=0.0,
        )
        #: The least of the thresholds that are in SDs, and of the others.
        self.least_in_sds = self.least = math.inf
        for own in self.thresholds:
            if own.is_absolute:
                self.least = min(self.least, own.size)
            elif own.train_sd is None:
                self.least_in_sds = min(self.least_in_sds, own.size)
            else:
                least_sd = own.train_sd.min(where=own.train_sd > 0, initial=np.inf)
                self.least = min(self.least, own.size * float(least_sd))
