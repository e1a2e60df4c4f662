"""What each column of `transform` is."""

from typing import NamedTuple


class Column(NamedTuple):
    """One column of `transform`."""

    name: str
    #: The name without its scale, which the columns of one curve share.
    curve: str
    #: The measure in words, with what sets it apart, such as a wavelet level.
    measure: str
    #: A channel's name, or the names of a group joined by "+".
    channel: str
    coarse_graining: str
    scale: int
    #: The samples that the scale stands for, where it is a length of time.
    span: int | None
    #: The lowest and highest frequency kept, in cycles a sample, where there are such.
    band: tuple[float, float] | None
    #: The same of the band's envelope, in an envelope spectrum.
    modulation: tuple[float, float] | None = None
