"""The series that a measure is given, and what it may ask about them."""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import numpy as np

from skentropy._kernels.packed.series import PackedSeries, count_templates
from skentropy._kernels.patterns.tallies import Tally, tally
from skentropy._signals import Stretches, rounding
from skentropy._signals.rounding import ROUNDING, SLIGHT
from skentropy._signals.scaling import standardise
from skentropy._typing import Array, Bools, Floats, Ints

Result = TypeVar("Result")
#: Gives a number for each signal of the windows, before they are prepared.
Trait = Callable[[Stretches], Floats]


class TemplateCounts(NamedTuple):
    """How many templates of one span, and compared pairs of them, a series has."""

    #: The templates and the pairs, shape (2, n_pools).
    counts: Ints
    fewest_templates: int
    fewest_pairs: int
    #: The samples in a channel of the longest series.
    longest: int


class Series:
    """Many series, in pools that give one value each.

    A pool has `n_pooled` series whose statistics add up, and a series has a signal for
    each channel. All signals of a pool are cut alike.

    Parameters
    ----------
    signals : Stretches
        By pool, series and channel.
    spacing : int
        Steps to the next independent value; it multiplies delays and separates pairs.
    rounded : bool
        Whether the values were computed, so that rounding may have split ties.
    trait : callable
        Takes a `Trait`, and gives it for the channel behind each of these signals.
    differenced : bool
        Whether the values are differences of samples.
    """

    def __init__(
        self,
        signals: Stretches,
        n_pooled: int,
        n_channels: int,
        spacing: int,
        rounded: bool,
        trait: Callable[[Trait], Floats],
        differenced: bool = False,
    ) -> None:
        self.signals, self.n_pooled, self.n_channels = signals, n_pooled, n_channels
        self.spacing, self.rounded, self.trait = spacing, rounded, trait
        self.differenced = differenced
        self.n_pools = (len(signals.firsts) - 1) // (n_pooled * n_channels)
        # Several measures may share these series, and what is found about them.
        self._found: dict[Any, Any] = {}

    def once(self, find: Callable[["Series"], Result]) -> Result:
        """Call a function of these series, unless it has been called before."""
        if find not in self._found:
            self._found[find] = find(self)
        return self._found[find]

    def holding(self, signals: Stretches) -> "Series":
        """Give the same pools with other signals."""
        layout = self.n_pooled, self.n_channels, self.spacing, self.rounded
        return Series(signals, *layout, self.trait, self.differenced)

    def pools(self, chosen: Ints) -> "Series":
        """Give some of the pools."""
        size = self.n_pooled * self.n_channels
        return self._of((size * chosen[:, None] + np.arange(size)).ravel())

    def channel(self, channel: int) -> "Series":
        """Give one channel of every series."""
        if self.n_channels == 1:
            return self
        return self._of(np.arange(channel, self.signals.n_signals, self.n_channels), 1)

    def _of(self, places: Ints, n_channels: int | None = None) -> "Series":
        return Series(
            self.signals.take(places),
            self.n_pooled,
            n_channels or self.n_channels,
            self.spacing,
            self.rounded,
            lambda trait: self.trait(trait)[places],
            self.differenced,
        )

    def by_pool(self, signals: Stretches | None = None) -> Stretches:
        """Take all stretches of a pool, or of something laid out so, for one signal."""
        values, edges, firsts = self.signals if signals is None else signals
        size = (len(firsts) - 1) // self.n_pools
        return Stretches(values, edges, firsts if size == 1 else firsts[::size].copy())

    def pooled(self, of_series: Array) -> Array:
        """Add up, pool by pool, what was found for each series along the last axis."""
        if self.n_pooled == 1:
            return of_series
        return of_series.reshape(*of_series.shape[:-1], -1, self.n_pooled).sum(axis=-1)

    def template_counts(self, span: int, separation: int = 1) -> TemplateCounts:
        """Count the templates that cover `span` steps, and their compared pairs."""
        if (key := (span, separation)) not in self._found:
            layout = self.n_channels, self.n_pooled, span, separation
            self._found[key] = self.signals.of_layout(_template_counts, *layout)
        return self._found[key]

    def n_pairs(self, span: int, n_sets: int = 1) -> Ints:
        """Give the pairs that each pool compares, among so many sets of templates."""
        counts = self.template_counts(span, self.spacing).counts
        n_pairs = counts[1]
        if n_sets > 1:
            together = (self.spacing == 1) * n_sets * (n_sets - 1) // 2
            n_pairs = n_sets**2 * n_pairs + together * counts[0]
        return n_pairs if self.n_pooled == 1 else self.n_pooled * n_pairs

    def packed(self, span: int, separation: int | None = None) -> PackedSeries:
        """Describe the series for a kernel; pairs lie `spacing` apart unless told."""
        separation = separation or self.spacing
        n_series, longest = (
            self.n_pools * self.n_pooled,
            self.template_counts(span, separation).longest,
        )
        return PackedSeries(
            *self.signals, self.n_channels, n_series, longest, span, separation
        )

    def templates(self, of_places: Array, span: int) -> Stretches:
        """Keep, of a number for every place, those where a template starts."""
        return self.signals.layout(lost=span).filled(of_places)

    def tally(
        self, codes: Ints, span: int, n_outcomes: int, weights: Floats | None = None
    ) -> Tally:
        """Count each pool's templates, by a code, and maybe a weight, at each place."""
        _, edges, firsts = self.by_pool()
        return tally(codes, weights, edges, firsts, span, n_outcomes)

    def mean_by_length(self, of_stretches: Floats, shortest: int) -> Floats:
        """Average each pool's stretches of at least `shortest` samples, by length."""
        lengths, pools = self.signals.lengths, self.by_pool().owners
        weights = np.where(lengths >= shortest, lengths, 0)
        return np.bincount(pools, weights * of_stretches) / np.bincount(pools, weights)

    def scaled(self, mode: str) -> "Series":
        """Standardise each signal of standardised windows anew, if the mode says so."""
        return self.once(_rescaled)[0] if mode == "scale" else self

    def flat(self) -> Bools:
        """Tell which signals of standardised windows are constant, but for rounding."""
        return self.once(_rescaled)[1] == 0

    def flat_pools(self) -> Bools:
        """Tell which pools have only such signals."""
        return np.asarray(self.flat().reshape(self.n_pools, -1).all(axis=1))

    def noise(self) -> Floats:
        """Give the rounding error of each signal; 0 for samples as they came."""
        return self.once(_noise) if self.rounded else np.zeros(self.signals.n_signals)

    def ties(self) -> Floats:
        """Give how near, in each standardised signal, two numbers count as equal."""
        return self.once(_noise) + ROUNDING

    def pool_ties(self) -> Floats:
        """Give the greatest of those in each pool."""
        return self.ties().reshape(self.n_pools, -1).max(axis=1)

    def with_exact_zeros(self) -> "Series":
        """Set to 0 what only rounding keeps from it, so that zero vectors stay zero."""
        if not self.rounded:
            return self
        values, noise = self.signals.values, self.signals.for_each_sample(self.noise())
        return self.holding(self.signals.holding(values * (np.abs(values) > noise)))


def _template_counts(
    edges: Ints,
    firsts: Ints,
    n_channels: int,
    n_pooled: int,
    span: int,
    separation: int,
) -> TemplateCounts:
    counts = np.empty((2, (len(firsts) - 1) // (n_channels * n_pooled)), np.int64)
    layout = n_channels, n_pooled, span, separation
    return TemplateCounts(counts, *count_templates(edges, firsts, *layout, counts))


def _rescaled(series: Series) -> tuple[Series, Floats]:
    # The window has SD 1, so less than this is what rounding left of a constant.
    values, sds = standardise(series.signals, flat_span=ROUNDING)
    if sds.min(initial=1.0, where=sds > 0) < SLIGHT:  # an offset leaves more
        sds[sds <= series.ties()] = 0.0
        values *= series.signals.for_each_sample(sds > 0)
    return series.holding(series.signals.holding(values)), sds


def _noise(series: Series) -> Floats:
    remoteness = series.trait(rounding.remoteness)
    return rounding.noise(series.signals, remoteness, series.differenced)
