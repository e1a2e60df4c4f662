"""A few numbers for each entropy curve."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from sklearn.base import BaseEstimator, MetaEstimatorMixin, TransformerMixin, clone
from sklearn.utils import get_tags
from sklearn.utils.validation import check_is_fitted

from skentropy._base.columns import Column
from skentropy._checks import check_choice, is_integer, is_sequence
from skentropy._inspection.models import curves_of, is_entropy_estimator
from skentropy._typing import Array, Floats

if TYPE_CHECKING:
    from typing_extensions import Self

_STATISTICS = ("area", "slope")


def _chosen(statistics: Any) -> list[str]:
    given = statistics if is_sequence(statistics) else [statistics]
    chosen = [check_choice("statistics", each, _STATISTICS) for each in given]
    if not chosen or len(set(chosen)) < len(chosen):
        raise ValueError(
            f"statistics must list 'area', 'slope' or both, got {given!r}."
        )
    return chosen


class Summary(NamedTuple):
    """One column of a ProfileSummary."""

    name: str
    statistic: str
    #: The first and the last scale of the range.
    limits: tuple[int, int]
    #: The estimator's columns in the range.
    columns: list[Column]


class ProfileSummary(MetaEstimatorMixin, TransformerMixin, BaseEstimator):
    r"""The area and the slope of each entropy curve, over ranges of scales.

    The area, known as the complexity index, is the sum :math:`\sum_s E(s)` over the
    estimator's scales in the range. The slope is that of the least-squares line
    through them. Columns go by curve, range and statistic, as in
    ``mse_ch0_area_s1-5``. A range that holds NaN gives NaN.

    Parameters
    ----------
    estimator : estimator
        Any of skentropy's entropy estimators; a clone is fitted.
    ranges : list of (int, int), default=None
        The first and the last scale of each range. None for one range of all.
    statistics : sequence of {'area', 'slope'}, default=('area', 'slope')
        What to give for each range.

    Attributes
    ----------
    estimator_ : estimator
        The fitted clone.
    ranges_ : list of (int, int)
        The ranges.

    References
    ----------
    Costa, Goldberger and Peng, "Multiscale entropy analysis of biological signals",
    Physical Review E 71, 021906, 2005, doi:10.1103/PhysRevE.71.021906.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, ProfileSummary
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(1, n_times=4000, random_state=0)
    >>> summary = ProfileSummary(MultiscaleEntropy(10), ranges=[(1, 5)])
    >>> summary.fit_transform(X).round(1)
    array([[10.1, -0.2]])
    >>> summary.get_feature_names_out().tolist()
    ['mse_ch0_area_s1-5', 'mse_ch0_slope_s1-5']
    """

    def __init__(
        self,
        estimator: Any,
        *,
        ranges: Sequence[tuple[int, int]] | None = None,
        statistics: Sequence[str] = _STATISTICS,
    ) -> None:
        self.estimator = estimator
        self.ranges = ranges
        self.statistics = statistics

    def fit(self, X: Any, y: Any = None) -> "Self":
        """Fit a clone of the estimator, and check the ranges against its scales.

        Parameters
        ----------
        X : array-like, list of arrays or mne.Epochs
            Windows, as for the estimator.
        y : array-like, default=None
            Labels, which the estimator only checks.

        Returns
        -------
        self : object
            The fitted summary.
        """
        if not is_entropy_estimator(self.estimator):
            raise ValueError(
                "estimator must be one of skentropy's entropy estimators, such as "
                f"MultiscaleEntropy(); got {self.estimator!r}."
            )
        fitted = clone(self.estimator).fit(X, y)
        scales = np.array([column.scale for column in curves_of(fitted)[0]])
        ranges: Any = (
            [(scales.min(), scales.max())] if self.ranges is None else self.ranges
        )
        if not is_sequence(ranges) or not len(ranges):
            raise ValueError(
                f"ranges must be a list of pairs of scales, got {ranges!r}."
            )
        checked = [self._check_range(each, scales) for each in ranges]
        if len(set(checked)) < len(checked):
            raise ValueError(f"ranges must not repeat, got {ranges!r}.")
        self.estimator_ = fitted
        self.ranges_ = checked
        return self

    def transform(self, X: Any) -> Floats:
        """Compute the curves and summarise them.

        Parameters
        ----------
        X : array-like, list of arrays or mne.Epochs
            Windows, as for the estimator.

        Returns
        -------
        features : ndarray of shape (n_windows, n_curves * n_ranges * n_statistics)
            The summaries.
        """
        check_is_fitted(self)
        scales = self.estimator_.scales_
        rows = np.asarray(self.estimator_.transform(X))
        curves = rows.reshape(len(rows), -1, len(scales))
        columns = []
        for first, last in self.ranges_:
            inside = np.flatnonzero((scales >= first) & (scales <= last))
            centred = scales[inside] - scales[inside].mean()
            for statistic in _chosen(self.statistics):
                weights = centred / (centred @ centred) if statistic == "slope" else 1.0
                # Added in order, so that a row does not depend on its batch.
                columns.append((curves[..., inside] * weights).cumsum(axis=-1)[..., -1])
        return np.stack(columns, axis=-1).reshape(len(rows), -1)

    def get_feature_names_out(self, input_features: Any = None) -> Array:
        """Name the columns by curve, statistic and range.

        Parameters
        ----------
        input_features : array-like of str, default=None
            Only checked against the columns of 2-D input seen in `fit`.

        Returns
        -------
        names : ndarray of str objects
            One name for each column of `transform`.
        """
        check_is_fitted(self)
        self.estimator_.get_feature_names_out(input_features)
        return np.array([each.name for each in summaries_of(self)], dtype=object)

    @property
    def n_features_in_(self) -> int:
        """The window length, if `fit` saw 2-D input."""
        return self.estimator_.n_features_in_

    @property
    def feature_names_in_(self) -> Array:
        """The columns, if `fit` saw a DataFrame."""
        return self.estimator_.feature_names_in_

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.three_d_array = True
        if is_entropy_estimator(self.estimator):
            tags.input_tags.allow_nan = get_tags(self.estimator).input_tags.allow_nan
        return tags

    def _check_range(self, given: Any, scales: Array) -> tuple[int, int]:
        if not (is_sequence(given) and len(given) == 2 and all(map(is_integer, given))):
            raise ValueError(
                f"ranges must be a list of (first, last) scales, but has {given!r}."
            )
        first, last = map(int, given)
        if not scales.min() <= first <= last <= scales.max():
            raise ValueError(
                f"ranges has ({first}, {last}), which does not run upward within the "
                f"estimator's scales, {scales.min()} to {scales.max()}."
            )
        n_needed = 2 if "slope" in _chosen(self.statistics) else 1
        if ((scales >= first) & (scales <= last)).sum() < n_needed:
            raise ValueError(
                f"ranges has ({first}, {last}), with too few of the estimator's "
                "scales: an area needs one and a slope two. Widen `ranges` or the "
                "estimator's `scales`, or pass statistics=['area']."
            )
        return first, last


def summaries_of(fitted: ProfileSummary) -> list[Summary]:
    """Describe the columns of a ProfileSummary."""
    check_is_fitted(fitted)
    return [
        Summary(
            f"{curve[0].curve}_{statistic}_s{first}-{last}",
            statistic,
            (first, last),
            [column for column in curve if first <= column.scale <= last],
        )
        for curve in curves_of(fitted.estimator_)
        for first, last in fitted.ranges_
        for statistic in _chosen(fitted.statistics)
    ]
