"""Parameters that several estimators have, each described and checked once."""

from collections.abc import Sequence
from dataclasses import field
from typing import Any

from skentropy._base.estimator import EntropyTransformer
from skentropy._base.tolerance import R_MODES
from skentropy._checks import (
    check_choice,
    check_flag,
    check_integer,
    check_real,
    is_integer,
    is_sequence,
)
from skentropy._estimators.declaration import declare
from skentropy._input.channels import Group, pairs, together
from skentropy._limits import MAX_BINS, MAX_LENGTH, MAX_M, MAX_SCALES
from skentropy._signals.embedding import Embedding
from skentropy._signals.scaling import SD_MODES
from skentropy.coarse_graining._base import CoarseGraining
from skentropy.coarse_graining._names import resolve


@declare
class Scales(EntropyTransformer):
    """Takes any scales.

    Parameters
    ----------
    scales : int or sequence of int
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    """

    scales: int | Sequence[int] = field(default=10, kw_only=False)

    def _scales(self, coarse_graining: CoarseGraining) -> tuple[int, ...]:
        first, last = coarse_graining.first_scale, coarse_graining.last_scale()
        given: Any = self.scales
        if is_integer(given):
            given = min(check_integer("scales", given, 1, MAX_SCALES), last)
            given = range(min(first, given), given + 1)
        if not is_sequence(given) or not 0 < len(given) <= MAX_SCALES:
            raise ValueError(
                "scales must be an integer or a sequence of them, from 1 to the "
                f"limit of {MAX_SCALES:,} in number, got {given!r:.80}."
            )
        scales = tuple(check_integer("scales", each, high=MAX_LENGTH) for each in given)
        if len(set(scales)) < len(scales):
            raise ValueError(f"scales must not repeat, got {self.scales!r}.")
        if min(scales) < first:
            raise ValueError(
                f"scales must start at {first} with this coarse-graining, as a block "
                f"of one sample has no spread; got {self.scales!r}."
            )
        if max(scales) > last:
            raise ValueError(
                f"scales has {max(scales)}, but there are only {last} bands, numbered "
                "from 1. Add edges, or drop that scale."
            )
        return scales


@declare
class AnyCoarseGraining(Scales):
    """Takes any coarse-graining.

    Parameters
    ----------
    coarse_graining : str or object
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', or an object from
        :mod:`skentropy.coarse_graining` that carries options.
    """

    coarse_graining: str | CoarseGraining = "mean"

    def _coarse_graining(self) -> CoarseGraining:
        return resolve(self.coarse_graining)


@declare
class Templates(EntropyTransformer):
    """Embeds all channels alike.

    Parameters
    ----------
    m : int
        The embedding dimension: the number of samples in a template.
    delay : int
        The steps between the samples of a template.
    """

    m: int = 2
    delay: int = 1

    def _per_channel(
        self, name: str, group: Group, low: int, high: int
    ) -> tuple[int, ...]:
        return (check_integer(name, getattr(self, name), low, high),) * len(group)

    def _embedding(self, group: Group, min_m: int = 1, max_m: int = MAX_M) -> Embedding:
        m = self._per_channel("m", group, min_m, max_m)
        return Embedding(m, self._per_channel("delay", group, 1, MAX_LENGTH))


@declare
class Groups(Templates):
    """Gives a curve per group of channels.

    Parameters
    ----------
    channels : list of int or str, or list of such lists
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    """

    _grouping = together


@declare
class CompositeVectors(Groups):
    """Joins the templates of a group's channels.

    Parameters
    ----------
    m : int or sequence of int
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int
        The steps between those samples, given as `m` is.
    """

    m: int | Sequence[int] = 2  # type: ignore[assignment]
    delay: int | Sequence[int] = 1  # type: ignore[assignment]

    def _measure_key(self, group: Group) -> object:
        return self._embedding(group)

    def _per_channel(
        self, name: str, group: Group, low: int, high: int
    ) -> tuple[int, ...]:
        if not is_sequence(given := getattr(self, name)):
            return super()._per_channel(name, group, low, high)
        if len(given) not in (len(group), self.n_channels_in_):
            raise ValueError(
                f"{name} has {len(given)} entries for a group of {len(group)} "
                "channels. Pass one integer, or one for each channel."
            )
        values = [check_integer(name, each, low, high) for each in given]
        return tuple(
            values if len(values) == len(group) else (values[c] for c in group)
        )


@declare
class VariationalEmbedding(Groups):
    """Embeds each channel of a group one dimension higher than the last.

    Parameters
    ----------
    m : int
        The embedding dimension of a group's first channel; each further one adds 1.
    """

    def _embedding(self, group: Group, min_m: int = 1, max_m: int = MAX_M) -> Embedding:
        alike = super()._embedding(group, min_m, max_m)
        return Embedding(tuple(m + c for c, m in enumerate(alike.m)), alike.delay)


@declare
class Pairs(Templates):
    """Gives a curve per pair of channels.

    Parameters
    ----------
    channels : list of int or str, or list of pairs
        The indices or names of the channels of which to take every pair, earlier
        channel first, or the pairs themselves. None for every pair; input with a
        single channel is then paired with itself.
    """

    _grouping = pairs

    def _embedding(self, group: Group, min_m: int = 1, max_m: int = MAX_M) -> Embedding:
        return super()._embedding(group[:1], min_m, max_m)


@declare
class Tolerance(Templates):
    """Compares templates within a radius.

    Parameters
    ----------
    r : float
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.

    Attributes
    ----------
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.
    """

    r: float = 0.15
    r_mode: str = "window"

    def _tolerance(
        self, group: Group, above_zero: bool = False
    ) -> tuple[Embedding, float, str]:
        return (
            self._embedding(group),
            check_real("r", self.r, low=0, above_low=above_zero),
            check_choice("r_mode", self.r_mode, R_MODES),
        )

    def _learns_sd(self) -> bool:
        return self.r_mode == "train"


@declare
class Rescaled(EntropyTransformer):
    """Sorts standardised samples into classes.

    Parameters
    ----------
    sd_mode : {'window', 'scale'}
        Whose mean and SD standardise the samples. 'window': those of the window's
        channel, fixed over scales. 'scale': those of each coarse-grained series, which
        narrow bands need.
    """

    sd_mode: str = "window"

    def _sd_mode(self) -> str:
        return check_choice("sd_mode", self.sd_mode, SD_MODES)


@declare
class Normalized(EntropyTransformer):
    """Takes the Shannon entropy of a histogram.

    Parameters
    ----------
    normalize : bool
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    """

    normalize: bool = True

    def _normalize(self) -> bool:
        return check_flag("normalize", self.normalize)


def check_bins(n_bins: Any) -> int:
    """Return a valid number of bins."""
    return check_integer("n_bins", n_bins, low=2, high=MAX_BINS)
