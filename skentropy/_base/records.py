"""What a fitted estimator takes and gives, for the workflow to read."""

from typing import Any, NamedTuple

from skentropy._input.naming import Known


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


class Intake(NamedTuple):
    """The windows that an estimator was fitted for."""

    #: The places of the channels that it reads, in the order seen in `fit`.
    used_channels: tuple[int, ...]
    #: The sampling rate in Hz, if the input of `fit` or a parameter told it.
    sfreq: float | None
    #: The shortest and the longest training window; None in pickles of 0.1.0.
    lengths: tuple[int, int] | None
    nan_policy: str
    #: What finds the channels in named input.
    known: Known
    #: The rates that it expects, and whether they are in Hz.
    rates: tuple[tuple[float, ...], bool]

    @property
    def channel_names(self) -> tuple[str, ...]:
        """The names in its output, of all the channels seen in `fit`."""
        return self.known.labels


def columns_of(fitted: Any) -> list[Column] | None:
    """Describe the columns of an entropy estimator; None for any other object."""
    return fitted._columns() if hasattr(type(fitted), "_intake") else None


def intake_of(fitted: Any) -> Intake | None:
    """Describe the input of an entropy estimator; None for any other object."""
    return fitted._intake() if hasattr(type(fitted), "_intake") else None
