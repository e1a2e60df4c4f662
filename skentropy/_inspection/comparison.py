"""Testing, feature by feature, whether two conditions differ."""

import math
import warnings
from typing import Any, Literal

import numpy as np
from scipy import stats

from skentropy._checks import as_generator, check_choice, check_integer, is_sequence
from skentropy._input.labels import (
    as_labels,
    members_of,
    number_by_appearance,
    number_in_order,
)
from skentropy._inspection.tables import as_values, describe_features
from skentropy._typing import Array, Floats, Ints

_RESULTS = ["difference", "ci_low", "ci_high", "effect_size", "statistic", "p_value"]


def compare_conditions(
    fitted: Any,
    features: Any,
    y: Any,
    *,
    groups: Any = None,
    contrast: Any = None,
    correction: Literal["max-t", "fdr"] | None = "max-t",
    n_permutations: int = 9999,
    random_state: Any = None,
    sfreq: float | None = None,
) -> Any:
    r"""Test each feature for a difference between two conditions.

    The test is the paired t-test if every subject has both conditions, and Welch's if
    each has one. NaN is left out column by column.

    Parameters
    ----------
    fitted : estimator
        What made the features, as for :func:`describe_features`.
    features : array-like of shape (n_windows, n_features)
        Its result. The columns of a DataFrame are matched by name.
    y : array-like of shape (n_windows,)
        Each window's condition.
    groups : array-like of shape (n_windows,), default=None
        Each window's subject. A subject's windows of one condition are averaged, so
        that the test counts subjects. None takes each window for a subject, which
        gives far too small p-values if a subject has several.
    contrast : pair of labels, default=None
        The first and the second condition; windows of any other are left out. None
        takes the two in `y`, in sorted order.
    correction : {'max-t', 'fdr'} or None, default='max-t'
        How `p_value` allows for testing many features. 'max-t' compares each
        :math:`|t|` with the largest over all features when the conditions are
        permuted, which bounds the chance of any false alarm. To reach 0.05 it needs
        six pairs, or about four subjects in each condition. 'fdr' is the false
        discovery rate of Benjamini and Hochberg.
    n_permutations : int, default=9999
        For 'max-t'. If there are no more than so many, each is taken once.
    random_state : int, RandomState or Generator, default=None
        Seeds the permutations.
    sfreq : float, default=None
        The sampling rate in Hz, as for :func:`describe_features`.

    Returns
    -------
    table : DataFrame
        That of :func:`describe_features`, with these further columns. A feature that
        is constant, or has under two values in a condition, has no test: NaN.

        - ``difference``: the second condition's mean minus the first's.
        - ``ci_low``, ``ci_high``: its 95% confidence interval, not corrected.
        - ``effect_size``: Hedges' g, the difference over the conditions' pooled SD,
          times :math:`1 - 3 / (4 (n_1 + n_2) - 9)`. The same holds for pairs, so that
          designs can be compared.
        - ``statistic``, ``p_value``: t, and the two-sided, corrected p-value.
        - ``n``: the subjects that count, in both conditions together.

    References
    ----------
    Nichols and Holmes, "Nonparametric permutation tests for functional neuroimaging: a
    primer with examples", Human Brain Mapping 15, 1-25, 2002, doi:10.1002/hbm.1058.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import MultiscaleEntropy, compare_conditions
    >>> from skentropy.datasets import make_pink_noise, make_white_noise
    >>> pink = make_pink_noise(6, n_times=2000, random_state=0)
    >>> X = np.concatenate([pink, make_white_noise(6, n_times=2000, random_state=1)])
    >>> mse = MultiscaleEntropy([1, 10]).fit(X)
    >>> table = compare_conditions(mse, mse.transform(X), ["1/f"] * 6 + ["white"] * 6)
    >>> table[["scale", "difference", "p_value", "n"]].round({"difference": 1})
                 scale  difference   p_value   n
    feature
    mse_ch0_s1       1         0.5  0.002165  12
    mse_ch0_s10     10        -0.5  0.002165  12
    """
    if correction is not None:
        check_choice("correction", correction, ("max-t", "fdr"))
    n_permutations = check_integer("n_permutations", n_permutations)
    table = describe_features(fitted, sfreq=sfreq)
    values = as_values(features, list(table.index))
    first, second, is_paired = _by_subject(values, y, groups, contrast)
    if is_paired:
        first, second = first + 0 * second, second + 0 * first  # whole pairs only
    a, b, both = map(np.ma.masked_invalid, (first, second, np.r_[first, second]))
    n_a, n_b = a.count(axis=0), b.count(axis=0)

    # Means of equal values differ by rounding, which must not pass for an effect.
    spread = abs(b - a).max(axis=0) if is_paired else both.ptp(axis=0)
    varies = (spread > 1e-12 * abs(both).max(axis=0)).filled(False)
    tested = varies & (n_a > 1) & (n_b > 1)
    results = np.full((len(_RESULTS), len(table)), np.nan)
    results[0] = difference = (b.mean(axis=0) - a.mean(axis=0)).filled(np.nan)
    if tested.any():
        squares = (n_a * a.var(axis=0) + n_b * b.var(axis=0)).filled(np.nan)
        first, second, n = first[:, tested], second[:, tested], (n_a + n_b)[tested]
        with warnings.catch_warnings():  # one condition may be constant
            warnings.simplefilter("ignore", RuntimeWarning)
            if is_paired:
                test = stats.ttest_rel(second, first, nan_policy="omit")
            else:
                test = stats.ttest_ind(
                    second, first, equal_var=False, nan_policy="omit"
                )
            interval, p = test.confidence_interval(), test.pvalue
            cohen = difference[tested] / np.sqrt(squares[tested] / (n - 2))
        if correction == "fdr":
            p = stats.false_discovery_control(p)
        elif correction == "max-t":
            p = _max_t(first, second, is_paired, n_permutations, random_state)
        results[1:, tested] = (
            *interval,
            cohen * (1 - 3 / (4 * n - 9)),
            test.statistic,
            p,
        )
    table[_RESULTS] = results.T
    return table.assign(n=n_a if is_paired else n_a + n_b)


def _two_conditions(y: Array, contrast: Any) -> list[Ints]:
    """Give the windows of the first condition, and those of the second."""
    classes, numbers = number_in_order("y", y)
    members = dict(zip(classes.tolist(), members_of(numbers), strict=True))
    chosen = list(contrast) if is_sequence(contrast) else [contrast]
    chosen = list(members) if contrast is None else chosen
    if len(chosen) != 2 or chosen[0] == chosen[1] or not {*chosen} <= members.keys():
        raise ValueError(
            f"Two conditions are compared, but y has {len(members)}, "
            f"{list(members)[:6]}, and contrast is {contrast!r}. Name two of them, as "
            "contrast=(first, second)."
        )
    return [members[name] for name in chosen]


def _by_subject(
    values: Floats, y: Any, groups: Any, contrast: Any
) -> tuple[Floats, Floats, bool]:
    """Give each condition's row for each subject, and whether the rows are pairs."""
    conditions = _two_conditions(as_labels("y", y, len(values)), contrast)
    labels = np.arange(len(values)) if groups is None else groups
    labels = as_labels("groups", labels, len(values))
    subjects, firsts = number_by_appearance(labels)
    is_known = np.isfinite(values)
    present: Any = []
    means = []
    for windows in conditions:
        own, places = np.unique(subjects[windows], return_inverse=True)
        sums, counts = np.zeros((2, len(own), values.shape[1]))
        np.add.at(sums, places, np.where(is_known, values, 0)[windows])
        np.add.at(counts, places, is_known[windows])
        present.append(own)
        means.append(sums / np.where(counts, counts, np.nan))
    in_both, in_one = np.intersect1d(*present), np.setxor1d(*present)
    if len(in_both) and len(in_one):
        raise ValueError(
            f"{len(in_both)} of the groups have both conditions and {len(in_one)} have "
            f"one, such as {labels[firsts[in_one[:3]]].tolist()}. Leave those out for "
            "a paired test, or fit a mixed model to the table of to_long. If they are "
            "all different subjects, give each a label of its own."
        )
    if min(map(len, means)) < 2:
        raise ValueError(
            "A test needs two subjects in each condition, but they have "
            f"{len(means[0])} and {len(means[1])}. Pass more, or check groups."
        )
    return means[0], means[1], bool(len(in_both))


def _mean_and_its_variance(n: Array, sums: Floats, squares: Floats) -> tuple[Any, Any]:
    return sums / n, np.maximum(squares - sums**2 / n, 0) / np.where(
        n > 1, n * (n - 1), np.nan
    )


def _max_t(
    first: Floats, second: Floats, is_paired: bool, n_permutations: int, seed: Any
) -> Floats:
    """Give the share of permutations whose largest |t| reaches each feature's own."""
    rows = second - first if is_paired else np.r_[first, second]
    rows = rows if is_paired else rows - np.nanmean(rows, axis=0)
    # Sums over these give every permutation's t by products of matrices.
    powers = np.array([~np.isnan(rows), np.nan_to_num(rows), np.nan_to_num(rows) ** 2])
    totals = powers.sum(axis=1, keepdims=True)

    def paired(signs: Array, /) -> Floats:
        mean, variance = _mean_and_its_variance(totals[0], signs @ powers[1], totals[2])
        return abs(mean) / np.sqrt(variance)

    def welch(places: Array, /) -> Floats:
        is_first = np.zeros((len(places), len(rows)))
        np.put_along_axis(is_first, places.astype(int), 1, axis=1)
        own = is_first @ powers
        (a, of_a), (b, of_b) = (_mean_and_its_variance(*x) for x in (own, totals - own))
        return abs(b - a) / np.sqrt(of_a + of_b)

    if is_paired:
        t, data, n_distinct = paired, [np.ones(len(rows))], 2 ** len(rows)
    else:
        t, data = welch, np.split(np.arange(len(rows)), [len(first)])
        n_distinct = math.comb(len(rows), len(first))

    def largest_t(own: Array, *_: Array, axis: int) -> Floats:
        each = np.nan_to_num(t(np.atleast_2d(own))).max(axis=1)
        return each.reshape(own.shape[:-1])  # SciPy also passes the study alone

    with np.errstate(divide="ignore", invalid="ignore"):
        largest = stats.permutation_test(
            data,
            largest_t,
            permutation_type="samples" if is_paired else "independent",
            vectorized=True,
            n_resamples=n_permutations,
            batch=2**18 // max(rows.shape) + 1,
            alternative="greater",
            random_state=as_generator(seed),
        ).null_distribution
        # Past this, t is what rounding leaves of a variance of zero.
        observed = np.minimum(t(data[0][None])[0], 1e6) * (1 - 1e-9)
    reached = len(largest) - np.sort(largest).searchsorted(observed)
    is_sampled = n_distinct > n_permutations  # then the study itself counts as one
    return (reached + is_sampled) / (len(largest) + is_sampled)
