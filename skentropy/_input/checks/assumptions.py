"""What the measures of a plan take for granted, in terms that the checks know."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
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


class Templates(NamedTuple):
    """How many templates a measure of some groups finds at each of its scales."""

    groups: Ints
    scales: tuple[int, ...]
    #: Takes a scale and the samples in a stretch.
    in_stretch: Callable[[int, int], int]
    #: Takes a scale, and gives the fewest that have a value.
    needed: Callable[[int], int]


@dataclass(frozen=True)
class Assumptions:
    """Each holds if it does for any measure."""

    radii: Sequence[Radius]
    templates: Sequence[Templates]
    #: Radii or classes are multiples of the window's SD, or of one that `fit` learns.
    scales_by_own_sd: bool
    scales_by_learned_sd: bool
    #: The mean is subtracted, which a vast outlier makes too large for the rest.
    centres: bool
    #: Values change with the unit of the samples.
    has_units: bool
    #: Groups whose channels are added or compared as they come, a row for each.
    same_units: Sequence[Ints]
    #: The channels of which none may be a weighted sum of the others.
    independent: Ints
    #: False if some may, so long as their number is the same in all windows.
    needs_full_rank: bool

    @cached_property
    def wide_radii(self) -> list[Radius]:
        """The radii of so many SDs that nearly all templates might match."""
        return [own for own in self.radii if own.size >= _WIDE and not own.is_absolute]

    @cached_property
    def fixed_radii(self) -> list[Radius]:
        """The radii that are in the signal's units."""
        return [r for r in self.radii if r.is_absolute or r.train_sd is not None]

    @cached_property
    def least_radii(self) -> tuple[float, float]:
        """Of those that meet the samples' steps: the least in SDs, and of the rest."""
        in_sds = fixed = math.inf
        for own in (own for own in self.radii if own.meets_steps):
            if own.is_absolute:
                fixed = min(fixed, own.size)
            elif own.train_sd is None:
                in_sds = min(in_sds, own.size)
            else:
                least_sd = own.train_sd.min(where=own.train_sd > 0, initial=np.inf)
                fixed = min(fixed, own.size * float(least_sd))
        return in_sds, fixed
