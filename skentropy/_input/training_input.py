"""What an estimator remembers of the windows that it was fitted on."""

from collections.abc import Mapping
from typing import NamedTuple


class TrainingInput(NamedTuple):
    """The defaults say "not known", as in a plain function or an older pickle."""

    #: The channels' names in the output, and whether `channel_names` gave them.
    labels: tuple[str, ...]
    are_given: bool = False
    #: What the container said of its channels: as in `Header`, with places for marks.
    names: tuple[str, ...] | None = None
    types: tuple[str, ...] | None = None
    bads: tuple[int, ...] = ()
    rates: tuple[float, ...] = ()
    in_hertz: bool = True
    #: The samples in the shortest and in the longest window.
    lengths: tuple[int, int] | None = None
    #: The same, without the missing samples.
    n_samples: tuple[int, int] | None = None
    #: By its place, the least and greatest SD above 0 of each channel in use that had
    #: samples; zeros if it was always flat.
    sds: Mapping[int, tuple[float, float]] = {}
    #: The channels that had no sample in some window.
    missing: tuple[int, ...] = ()
    #: The fewest and the most channels of a window that were sums of the others.
    lost_ranks: tuple[int, int] | None = None
    #: Whether all channels added up to 0 in such windows: each answer that came.
    cancels: tuple[bool, ...] = ()

    @property
    def is_named(self) -> bool:
        """Whether the input or the user named the channels."""
        return bool(self.names) or self.are_given
