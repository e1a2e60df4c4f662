"""One transformer that needs no tuning: many measures of many series."""

from dataclasses import replace
from typing import Any, Literal, TypeAlias, get_args

import numpy as np

from skentropy._base import EntropyEstimator, hints
from skentropy._base.columns import Column
from skentropy._base.transformer import WindowTransformer
from skentropy._cache import FeatureCache
from skentropy._checks import check_choice, check_flag
from skentropy._engine.plan import Plan
from skentropy._engine.training import channel_sds, typical_stretches
from skentropy._features.presets import BEST, PRESETS, Shape
from skentropy._input.selection import Selection
from skentropy._input.windows import Windows
from skentropy._measures.spectral import MultiscaleSpectralEntropy
from skentropy._typing import Floats

__all__ = ["EntropyFeatures"]

Preset: TypeAlias = Literal["auto", "fast", "standard", "full"]
# What the members of `estimators_` need, to read the same input as the whole.
_OF_THE_INPUT = (
    *("nan_policy", "channels", "channel_names", "_training_input"),
    *("n_channels_in_", "channel_names_", "n_features_in_", "feature_names_in_"),
)
_SERIES_NAMES = {"mean": "scale", "bands": "band", "increments": "increment"}


class EntropyFeatures(WindowTransformer):
    r"""Entropy features for classifying signals, with nothing to tune.

    Several measures are taken of several series of each channel: third-octave bands,
    increments, moving averages, and block SDs, which trace the envelope. `fit` chooses
    them from the number of channels and the median window length, and sees no label.
    Each window is filtered once for all its measures.

    About half the columns are differential entropies,

    .. math:: h = \tfrac{1}{2} \ln (2 \pi e \, \sigma^2),

    and that of a band is half its log power, but for a constant. The rest say how
    regular a series is, whatever its size. A column is named by measure, channel and
    series, as in ``attention_ch0_band3``; :func:`describe_features` gives bands in Hz.

    Every value is finite on a window of at least half the median length, and at least
    64 samples. A dead channel gives the bound of differential entropy, with an
    `UndefinedEntropyWarning`. With gaps, the length that counts is that of the longest
    stretch, and the columns that compare channels have a gap wherever any channel has.

    Parameters
    ----------
    preset : {'auto', 'fast', 'standard', 'full'}
        Which measures and series. 'fast' has no bands or sample entropy, and takes
        linear time. 'full' adds every other family of one channel to 'standard', for
        use with a selector. These three never change. 'auto' is the best of the
        release, now 'standard', and may move; a fitted model keeps its plan for good.
    amplitude : bool
        Whether to keep what depends on the signal's size. Pass False for sensors of
        unknown gain: scaling any channel then changes nothing.

    Attributes
    ----------
    estimators_ : list of estimators
        Ordinary fitted estimators, whose columns side by side are the result. They say
        what to cite for any column, and can compute it alone.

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
    (5, 270)
    >>> features.get_feature_names_out()[:3].tolist()
    ['differential_ch0_scale1', 'differential_ch1_scale1', 'differential_ch0_band1']
    """

    _is_tunable = False

    def __init__(
        self,
        preset: Preset = "auto",
        *,
        amplitude: bool = True,
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _member(self, estimator: EntropyEstimator) -> EntropyEstimator:
        """Give an estimator our channels, and what `fit` has noted of the input."""
        for name in _OF_THE_INPUT:
            if hasattr(self, name):
                setattr(estimator, name, getattr(self, name))
        return estimator

    def _adapt_to(self, windows: Windows) -> None:
        preset = check_choice("preset", self.preset, get_args(Preset))
        amplitude = check_flag("amplitude", self.amplitude)
        any_measure = self._member(MultiscaleSpectralEntropy(1))
        plan = any_measure._plan()
        length = shared_length = int(np.median(windows.lengths))
        if self._omits:
            length, shared_length = typical_stretches(
                any_measure._select(windows, plan)
            )
        shape = Shape(plan.n_channels, length, shared_length, amplitude)
        chosen = PRESETS[BEST if preset == "auto" else preset](shape)
        self.estimators_ = [self._member(each) for each in chosen]

    def _learn(self, selection: Selection) -> None:
        sds = channel_sds(selection, [None])
        for each in self.estimators_:
            each._learn(selection, sds)

    def _plan_key(self) -> Any:
        return super()._plan_key(), *(each._plan_key() for each in self.estimators_)

    def _make_plan(self) -> Plan:
        methods: list[Any] = []
        n_columns = 0
        for plan in (each._plan() for each in self.estimators_):
            methods += [replace(m, columns=m.columns + n_columns) for m in plan.methods]
            n_columns += plan.n_columns
        return Plan(methods, plan.channels)

    def _learned_bounds(self) -> Floats:
        return np.concatenate([each._learned_bounds() for each in self.estimators_])

    def _describe_columns(self) -> list[Column]:
        return [
            _renamed(column) for each in self.estimators_ for column in each._columns()
        ]


def _renamed(column: Column) -> Column:
    words = column.measure.lower().replace("-", " ").split()[:-1]
    series = _SERIES_NAMES.get(column.coarse_graining, column.coarse_graining)
    curve = "_".join([*words, column.channel, series])
    return column._replace(name=f"{curve}{column.scale}", curve=curve)
