"""One transformer that needs no tuning: many measures of many series."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from functools import partial
from typing import Any, Literal, TypeAlias, get_args

import numpy as np

from skentropy._base import EntropyEstimator, hints
from skentropy._base.columns import Column
from skentropy._base.transformer import WindowTransformer
from skentropy._cache import FeatureCache
from skentropy._checks import check_choice, check_flag, check_integer, is_sequence
from skentropy._engine.plan import Plan
from skentropy._engine.training import channel_sds, typical_stretches
from skentropy._features.gaps import column_medians, has_samples
from skentropy._features.presets import BEST, PRESETS, Shape
from skentropy._features.subset import parts_for, places_of
from skentropy._input.selection import Selection
from skentropy._input.windows import Windows
from skentropy._limits import MAX_LENGTH
from skentropy._measures.spectral import MultiscaleSpectralEntropy
from skentropy._typing import Array, Floats, Ints

__all__ = ["EntropyFeatures"]

Preset: TypeAlias = Literal["auto", "broad", "fast", "standard", "full"]
# What the members of `estimators_` need, to read the same input as the whole.
_OF_THE_INPUT = (
    *("nan_policy", "channel_names", "_training_input"),
    *("n_channels_in_", "channel_names_", "n_features_in_", "feature_names_in_"),
)
_SERIES_NAMES = {"mean": "scale", "bands": "band", "increments": "increment"}


class EntropyFeatures(WindowTransformer):
    r"""Features for classifying signals, with nothing to tune.

    Several measures are taken of several series of each channel: frequency bands and
    their envelopes, increments, moving averages and block SDs. Channels of one type
    also give their mean spectra and their covariance. `fit` chooses all this from the
    number of channels and the median window length, and sees no label.

    Many columns are log powers, or differential entropies,

    .. math:: h = \tfrac{1}{2} \ln (2 \pi e \, \sigma^2),

    which for a band is half its log power, but for a constant. Others say how regular
    a series is, whatever its size. A column is named by measure, channel and series, as
    in ``attention_ch0_band3``, and ``ch0..ch18`` is a mean over channels.
    :func:`describe_features` gives the frequencies in Hz.

    Every value is finite on a window of at least half the median length, and at least
    64 samples. A dead channel gives bounds, with an `UndefinedEntropyWarning`. With
    gaps, the length that counts is that of the longest stretch, and the columns of
    several channels have a gap wherever any of them has. Where gaps leave no value,
    'broad' fills one in and warns, and the other presets give NaN.

    Parameters
    ----------
    preset : {'auto', 'broad', 'fast', 'standard', 'full'}
        Which measures and series. 'standard' has no narrow bands, envelopes,
        irreversibility or covariances. 'fast' has no bands at all. 'full' adds every
        other entropy of one channel to 'standard', for use with a selector. These four
        never change. 'auto' is the best of the release, now 'broad', and may move; a
        fitted model keeps its plan for good.
    amplitude : bool
        Whether to keep what depends on the signal's size. Pass False for sensors of
        unknown gain: scaling any channel then changes nothing.
    columns : list of str
        The names of the only columns to compute, in the order wanted; None for all.
        :meth:`subset` sets this.
    n_times : int or pair of int
        The length to plan for, so that all training sets give the same columns. A pair
        is as in `n_times_`. None takes it from the windows in `fit`.

    Attributes
    ----------
    estimators_ : list of estimators
        Ordinary fitted estimators, whose columns side by side are the result, or
        include those of a subset. They say what to cite for any column, and can compute
        it alone.
    preset_ : str
        The preset in use, which is never 'auto'.
    n_times_ : pair of int
        The median of the longest stretch without a gap: in one channel, and in all at
        once.
    fill_values_ : ndarray of shape (n_features,)
        Of 'broad' under ``nan_policy='omit'``, what stands where gaps leave no value:
        the column's median over up to 25 windows of `fit`, or 0 if none had a value.

    References
    ----------
    Those of the estimators in `estimators_`. The choice of them is skentropy's own.

    Examples
    --------
    >>> from skentropy import EntropyFeatures
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(5, n_channels=2, n_times=2048, random_state=0)
    >>> features = EntropyFeatures().fit(X)
    >>> features.transform(X).shape
    (5, 523)
    >>> features.get_feature_names_out()[:3].tolist()
    ['differential_ch0_scale1', 'differential_ch1_scale1', 'differential_ch0_band1']
    """

    _is_tunable = False
    #: The places of `columns` among those of `estimators_`.
    _places: Ints | None = None

    def __init__(
        self,
        preset: Preset = "auto",
        *,
        amplitude: bool = True,
        columns: Sequence[str] | None = None,
        n_times: hints.Integer | tuple[int, int] | None = None,
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def subset(self, columns: Any) -> "EntropyFeatures":
        """Give a fitted copy that has just these columns, and computes no others.

        It takes the same input, and reads only the channels that it needs. Its
        parameters pin the preset and the length, so a refit gives the same columns.

        Parameters
        ----------
        columns : list of str, list of int, or mask
            Names or indices, in the order wanted, or a boolean for every column, such
            as a selector's ``get_support()``.

        Returns
        -------
        subset : EntropyFeatures
            Its values are those of this one's columns, which is left as it is.

        Examples
        --------
        >>> from skentropy import EntropyFeatures
        >>> from skentropy.datasets import make_white_noise
        >>> X = make_white_noise(5, n_channels=2, n_times=2048, random_state=0)
        >>> few = EntropyFeatures().fit(X).subset(["attention_ch1_band3", 0])
        >>> few.get_feature_names_out().tolist()
        ['attention_ch1_band3', 'differential_ch0_scale1']
        """
        names = self.get_feature_names_out()
        places = places_of(columns, names)
        subset = deepcopy(self)
        # Before 0.3.0 neither was noted, and "auto" was "standard".
        former = "standard" if self.preset == "auto" else self.preset
        subset.set_params(
            preset=getattr(self, "preset_", former),
            n_times=getattr(self, "n_times_", None),
            columns=names[places].tolist(),
        )
        subset._keep_columns()
        subset._hand_out(
            {
                channel: sd
                for each in self.estimators_
                if each._learns_sd()
                for channel, sd in zip(
                    each._plan().channels, each.channel_sd_[0], strict=True
                )
            }
        )
        if hasattr(self, "fill_values_"):
            subset.fill_values_ = self.fill_values_[places]
        return subset

    def _member(self, estimator: EntropyEstimator) -> EntropyEstimator:
        """Tell an estimator what `fit` has noted of the input, and which channels."""
        for name in _OF_THE_INPUT:
            if hasattr(self, name):
                setattr(estimator, name, getattr(self, name))
        if estimator.channels is None:
            estimator.channels = self.channels
        return estimator

    def _adapt_to(self, windows: Windows) -> None:
        preset = check_choice("preset", self.preset, get_args(Preset))
        self.preset_ = BEST if preset == "auto" else preset
        amplitude = check_flag("amplitude", self.amplitude)
        any_measure = self._member(MultiscaleSpectralEntropy(1))
        plan = any_measure._plan()
        present = np.array(plan.channels)
        self.n_times_ = (int(np.median(windows.lengths)),) * 2
        if self._omits:
            selection = any_measure._select(windows, plan)
            if self.preset_ == "broad" and (found := has_samples(selection)).any():
                selection = selection.narrowed(np.flatnonzero(found))
                present = present[found]
            self.n_times_ = typical_stretches(selection)
        if self.n_times is not None:
            self.n_times_ = _checked_lengths(self.n_times)
        types, by_type = self._training().types, defaultdict(list)
        for channel in present.tolist():
            by_type[types and types[channel]].append(channel)
        shape = Shape(plan.n_channels, *self.n_times_, amplitude, [*by_type.values()])
        self.estimators_ = [self._member(each) for each in PRESETS[self.preset_](shape)]
        self._places = None
        if self.columns is not None:
            self._keep_columns()

    def _keep_columns(self) -> None:
        """Cut `estimators_` down to what `columns` needs."""
        names = _names(self.estimators_)
        kept = names[places_of(self.columns, names)]
        wanted = set(kept)
        self.estimators_ = [
            self._member(part)
            for each in self.estimators_
            for part in parts_for(each, [name in wanted for name in _names([each])])
        ]
        self._places = places_of(kept, _names(self.estimators_))

    def _learn(self, selection: Selection) -> None:
        plan = self._plan()
        [sds] = channel_sds(selection, [None])
        self._hand_out(dict(zip(plan.channels, sds, strict=True)))
        self.__dict__.pop("fill_values_", None)
        if self._omits and self.preset_ == "broad":
            self.fill_values_ = self._kept(column_medians(plan, selection))

    def _hand_out(self, sds: dict[int, float]) -> None:
        """Finish the fit of `estimators_`, given the SD of each channel."""
        for each in self.estimators_:
            own = [sds.get(channel, 0.0) for channel in each._plan().channels]
            each._set_fitted(partial(np.array, [own]))

    def _plan_key(self) -> Any:
        return super()._plan_key(), *(each._plan_key() for each in self.estimators_)

    def _make_plan(self) -> Plan:
        plans = [each._plan() for each in self.estimators_]
        channels = list(dict.fromkeys(c for plan in plans for c in plan.channels))
        places = np.zeros(self.n_channels_in_, np.int64)
        places[channels] = np.arange(len(channels))
        methods, n_columns = [], 0
        for plan in plans:
            own = places[list(plan.channels)]
            methods += [
                replace(m, groups=own[m.groups], columns=m.columns + n_columns)
                for m in plan.methods
            ]
            n_columns += plan.n_columns
        return Plan(methods, channels)

    def _kept(self, of_columns: Array) -> Array:
        return of_columns if self._places is None else of_columns[..., self._places]

    def _learned_bounds(self) -> Floats:
        return np.concatenate([each._learned_bounds() for each in self.estimators_])

    def _fill_values(self) -> Floats | None:
        if not (self._omits and hasattr(self, "fill_values_")):
            return None
        values = np.zeros(self._plan().n_columns)
        values[self._kept(np.arange(len(values)))] = self.fill_values_
        return values

    def _describe_columns(self) -> list[Column]:
        columns = [column for each in self.estimators_ for column in _renamed(each)]
        return [columns[at] for at in self._kept(np.arange(len(columns)))]


def _checked_lengths(n_times: Any) -> tuple[int, int]:
    is_pair = is_sequence(n_times) and len(n_times) == 2
    own, shared = n_times if is_pair else (n_times, n_times)
    return (
        check_integer("n_times", own, 0, MAX_LENGTH),
        check_integer("n_times", shared, 0, MAX_LENGTH),
    )


def _renamed(estimator: EntropyEstimator) -> Iterator[Column]:
    """Name an estimator's columns by measure, channel and series."""
    labels = estimator.channel_names_
    short = {
        "+".join(labels[list(group)]): f"{labels[group[0]]}..{labels[group[-1]]}"
        for _, group in estimator._groups()
        if len(group) > 2
    }
    for column in estimator._columns():
        measure, *output = column.measure.lower().split(", ")
        words = measure.removesuffix(" entropy").removesuffix(" complexity")
        channel = short.get(column.channel, column.channel)
        series = _SERIES_NAMES.get(column.coarse_graining, column.coarse_graining)
        curve = "_".join([*words.replace("-", " ").split(), channel, *output, series])
        yield column._replace(name=f"{curve}{column.scale}", curve=curve)


def _names(estimators: list[EntropyEstimator]) -> Array:
    return np.array([c.name for each in estimators for c in _renamed(each)], object)
