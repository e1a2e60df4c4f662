"""Prepare a window, cut it at its gaps, coarse-grain it, and measure each scale."""

import numpy as np

from . import measures
from .coarse_graining import coarse_grain
from .measures.common import ROUNDING
from .stretches import cut, present

CROSS = {"cross_sample", "cross_approximate"}
WITH_RADIUS = {"sample", "variational", "approximate", "fuzzy", *CROSS}
AS_THEY_COME = {"diversity", "symbolic"}


def standardise(x, centre=np.mean, sd=None):
    """Each channel less its centre, over its own SD or the given one; 0 if flat."""
    z = 0 * x
    for c, samples in enumerate(map(present, x)):
        if len(set(samples)) > 1:
            spread = samples.std(ddof=1) if sd is None else np.resize(sd, len(x))[c]
            z[c] = (x[c] - centre(samples)) / spread
    return z + 0.0


def standardise_anew(series):
    """Standardise the stretches of a standardised window's series, all together."""
    joined = np.hstack(series)
    if joined.size == 0:
        return series
    z = standardise(joined) * (np.ptp(joined, axis=1, keepdims=True) > ROUNDING)
    return np.split(z, np.cumsum([x.shape[1] for x in series])[:-1], axis=1)


def prepare(measure, x, n_channels, params):
    """Give the window as the measure takes it, and whether each series is rescaled.

    Swaps the entries of `params` that say how for those that the measure needs.
    """
    mode = params.pop("r_mode" if measure in WITH_RADIUS else "sd_mode", "window")
    if measure in WITH_RADIUS:
        r, train_sd = params.pop("r", 0.15), params.pop("train_sd", None)
        alone = mode == "absolute" or measure in CROSS
        params["radius"] = r if alone else r * n_channels
        if mode != "absolute":
            x = standardise(x, sd=train_sd if mode == "train" else None)
    elif measure == "cosine":
        x = standardise(x, np.median, None if params.pop("standardize", False) else 1)
    elif not (
        measure in AS_THEY_COME
        or (measure == "permutation" and not params.get("weights"))
        or params.get("kind") == "ordinal"
        or (measure == "distribution" and n_channels == 1)
    ):
        x = standardise(x)
    return x, mode == "scale"


def series_at(x, group, name, scale, options):
    """The series of one scale, each a list of the group's stretches."""
    if name == "memd":
        joint = [coarse_grain(own, name, scale, **options) for own in cut(x)]
        return [[y[group] for [y] in joint]]
    each = [coarse_grain(own, name, scale, **options) for own in cut(x[group])]
    return [list(series) for series in zip(*each, strict=True)]


def curve(measure, x, scales, coarse_graining="mean", coarse_options=None, **params):
    """One value per scale of a (p, N) or (N,) window, in which NaN is missing.

    "symbolic" has two rows, and "differential" with a `reference` one for each channel.

    `params` go to the function of that name in `measures`, except for `r`, `r_mode`
    and `train_sd`, which set its radius; `sd_mode`, `standardize` and `relative`; and
    `group`, the channels to measure, if "memd" is to decompose others along with them.
    """
    x = np.atleast_2d(np.asarray(x, dtype=float))
    group = list(params.pop("group", range(len(x))))
    relative = params.pop("relative", False)
    if measure == "differential":
        samples = map(present, x[group])
        params["sd"] = np.array(
            [own.std(ddof=1) if len(set(own)) > 1 else 0.0 for own in samples]
        )
    x, anew = prepare(measure, x, len(group), params)

    entropy = measures.named(measure)
    values = []
    for scale in scales:
        series = series_at(x, group, coarse_graining, scale, coarse_options or {})
        if anew:
            series = [standardise_anew(each) for each in series]
        stride = scale if coarse_graining == "moving_average" else 1
        refined = coarse_graining == "refined_composite"
        pools = [series] if refined else [[each] for each in series]
        values.append(np.mean([entropy(p, stride, **params) for p in pools], axis=0))
    if relative:
        values = np.subtract(values, entropy([cut(x[group])], 1, **params))
    values = np.transpose(values)
    return values[0] if measure == "differential" and len(group) == 1 else values
