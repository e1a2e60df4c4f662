"""The way back from the whole numbers of a grid, for what depends on their unit."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from skentropy._engine.measure import Estimate, Measure
from skentropy._engine.method import evaluate
from skentropy._engine.together import Together
from skentropy._kernels.packed.grids import lengths_in_steps
from skentropy._signals import Chunk, Stretches, rounding
from skentropy._signals.grids import common_steps
from skentropy._signals.scaling import standardised
from skentropy._signals.series import Series, Trait
from skentropy._typing import Floats

# A step that is known this well is exact.
_EXACT = 2.0**-49


def _grid_steps(signals: Stretches) -> Floats:
    """Stand, as a trait, for the first row of `Chunk.grids`; 0 without any grid."""
    return np.zeros(signals.n_signals)


def _step_errors(signals: Stretches) -> Floats:
    """Stand for its second row."""
    return np.zeros(signals.n_signals)


def traits_of(chunk: Chunk, counted: Chunk) -> Callable[[Trait], Floats]:
    """Give a function that finds each trait once, for every window and channel.

    `counted` is the chunk in steps. Traits are those of the samples in their own unit,
    but for the rounding error, which the grid has taken away.
    """
    known: dict[Trait, Floats] = {}
    if counted.grids is not None:
        known[_grid_steps], known[_step_errors] = counted.grids

    def traits(trait: Trait) -> Floats:
        if trait not in known:
            source = counted if trait is rounding.remoteness else chunk
            known[trait] = trait(source.signals)
        return known[trait].reshape(-1, chunk.n_channels)

    return traits


def evaluate_in_units(measure: Measure, series: Series, power: int) -> Estimate:
    """Take a measure of series that are counted in steps, to this power.

    A threshold that falls on a step, or on a simple fraction of one, is counted in
    steps too, so that the same whole numbers are compared in any unit.
    """
    if isinstance(measure, Together) and measure.measures[0].parameter_in_units:
        each = [evaluate_in_units(own, series, power) for own in measure.measures]
        return Estimate(*map(np.hstack, zip(*each, strict=True)))
    name = measure.parameter_in_units
    mixes = measure.mixes_channels and measure.preparation is not standardised
    if not (name or (mixes and series.n_channels > 1)):
        return evaluate(measure, series)
    shape = 2, series.n_pools, series.n_pooled, series.n_channels
    grids = np.reshape([series.trait(_grid_steps), series.trait(_step_errors)], shape)
    factors, (steps, errors) = common_steps(grids[:, :, 0])
    factors, steps, errors = factors**power, steps**power, (1 + power) * errors
    if not name:
        return evaluate(measure, _multiplied(series, factors))

    given = getattr(measure, name)
    counts = np.copysign(lengths_in_steps(abs(given), steps, errors), given)
    is_counted, units = ~np.isnan(counts), np.where(steps, steps, 1.0)
    if not measure.is_sharp:  # it needs the unit back, which the fraction tells best
        np.divide(given, counts, out=units, where=is_counted & (errors > _EXACT))
        is_counted[:] = False
    series = _multiplied(series, factors * np.where(is_counted, 1.0, units)[:, None])
    thresholds = np.where(is_counted, counts, given)

    values = np.empty((series.n_pools, measure.n_outputs))
    bounded = np.zeros(values.shape, bool)
    for threshold in set(thresholds.tolist()):
        pools = np.flatnonzero(thresholds == threshold)
        own: Any = measure
        some = series if len(pools) == series.n_pools else series.pools(pools)
        found = evaluate(replace(own, **{name: threshold}), some)
        values[pools] = found.values.reshape(len(pools), -1)
        if found.bounded is not None:
            bounded[pools] = found.bounded.reshape(len(pools), -1)
    return Estimate(values, bounded)


def _multiplied(series: Series, factors: Floats) -> Series:
    """Multiply each pool's channels."""
    if (factors == 1).all():
        return series
    signals = series.signals
    each = signals.for_each_sample(factors.repeat(series.n_pooled, axis=0).ravel())
    return series.holding(signals.holding(signals.values * each))
