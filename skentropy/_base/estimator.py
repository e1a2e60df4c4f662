"""Estimators whose row is a curve over scales for each channel or group."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import replace
from typing import Any, ClassVar, get_args

import numpy as np
from sklearn.exceptions import NotFittedError

from skentropy._base import hints
from skentropy._base.columns import Column
from skentropy._base.transformer import WindowTransformer
from skentropy._cache import FeatureCache
from skentropy._checks import (
    check_choice,
    check_flag,
    check_integer,
    is_integer,
    is_sequence,
)
from skentropy._engine.measure import Measure
from skentropy._engine.method import Method, Smoothing
from skentropy._engine.plan import Plan
from skentropy._engine.training import channel_sds
from skentropy._input.channels import Group, Grouping, each_channel
from skentropy._input.selection import Selection
from skentropy._limits import MAX_LENGTH, MAX_M, MAX_SCALES
from skentropy._signals.embedding import Embedding
from skentropy._typing import Floats
from skentropy.coarse_graining._base import CoarseGraining
from skentropy.coarse_graining._names import resolve


class EntropyEstimator(WindowTransformer):
    """One measure at several scales. A subclass says which in `_measure`.

    If the measure has parameters, the subclass has a constructor that lists them. Those
    that several measures have are described here.

    Parameters
    ----------
    scales : int or sequence of int
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int
        The embedding dimension: the number of samples in a template.
    delay : int
        The steps between the samples of a template.
    sd_mode : {'window', 'scale'}
        Whose mean and SD standardise the samples. 'window': those of the window's
        channel, fixed over scales. 'scale': those of each coarse-grained series, which
        narrow bands need.
    normalize : bool
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    max_pairs : int
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    undefined : {'bound', 'nan', 'raise'}
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.

    Attributes
    ----------
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    """

    #: Starts the name of every column.
    _prefix: ClassVar[str] = "entropy"
    #: The measure's name, for tables and plots.
    _name: ClassVar[str] = "entropy"
    #: Turns `channels` into the groups that get a curve each.
    _grouping: ClassVar[Grouping] = each_channel
    _takes_pairs: ClassVar[bool] = False
    #: In place of the parameter `coarse_graining`. Its options are parameters too.
    _fixed_coarse_graining: ClassVar[type[CoarseGraining] | None] = None

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Measure:
        """Check the parameters of the measure, and make it for these channels."""
        raise NotImplementedError

    def _embedding(self, group: Group, min_m: int = 1, max_m: int = MAX_M) -> Embedding:
        m = self._per_channel("m", group, min_m, max_m)
        return Embedding(m, self._per_channel("delay", group, 1, MAX_LENGTH))

    def _per_channel(self, name: str, group: Group, *limits: int) -> tuple[int, ...]:
        return (check_integer(name, getattr(self, name), *limits),) * len(group)

    def _normalize(self) -> bool:
        return check_flag("normalize", self.normalize)

    def _sd_mode(self) -> str:
        return check_choice("sd_mode", self.sd_mode, get_args(hints.SDMode))

    def _coarse_graining(self) -> CoarseGraining:
        if (kind := self._fixed_coarse_graining) is None:
            return resolve(self.coarse_graining)
        return kind(**{name: getattr(self, name) for name in kind().get_params()})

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

    def _smoothings(self) -> dict[str, Smoothing | None]:
        """Give, by their labels, the filters whose outputs get curves of their own."""
        return {"": None}

    def _variant(self) -> str:
        """Give the words that go before the measure's name, if options alter it."""
        return ""

    def _learns_sd(self) -> bool:
        """Tell whether `fit` must find the SD of each channel."""
        return False

    def _groups(self) -> list[tuple[str, Group]]:
        return type(self)._grouping(self._channels(), list(self.channel_names_))

    def _measured_groups(self) -> list[Group]:
        """Give the channels that are measured together, in the order of the curves."""
        return [group for _, group in self._groups()]

    def _measure_key(self, group: Group) -> object:
        """Give what is equal for groups that have the same measure."""
        return len(group)

    def _make_plan(self) -> Plan:
        check_choice("undefined", self.undefined, get_args(hints.UndefinedPolicy))
        coarse_graining = deepcopy(self._coarse_graining())
        coarse_graining.check()
        groups, smoothings = self._measured_groups(), list(self._smoothings().values())
        used = list(dict.fromkeys(channel for group in groups for channel in group))
        places = np.zeros(self.n_channels_in_, np.int64)
        places[used] = np.arange(len(used))
        alike: dict[object, list[int]] = {}
        for place, group in enumerate(groups):
            alike.setdefault(self._measure_key(group), []).append(place)
        measures = [self._measure(groups[own[0]]) for own in alike.values()]
        scales = self._scales(coarse_graining)
        shape = len(groups), len(smoothings), measures[0].n_outputs, len(scales)
        columns = np.arange(np.prod(shape)).reshape(shape)
        methods = [
            Method(
                measure,
                members,
                coarse_graining,
                scales,
                columns[own, level],
                smoothing,
            )
            for measure, own in zip(measures, alike.values(), strict=True)
            for members in [places[np.array([groups[place] for place in own])]]
            for level, smoothing in enumerate(smoothings)
        ]
        return Plan(methods, used)

    def _learn(self, selection: Selection) -> None:
        smoothings = list(self._smoothings().values())
        self._set_fitted(lambda: channel_sds(selection, smoothings))

    def _set_fitted(self, find_sds: Callable[[], Floats]) -> None:
        """Set the fitted attributes, and find the channels' SDs if it needs them."""
        self.__dict__.pop("channel_sd_", None)
        plan = self._plan()
        self.scales_ = np.array(plan.methods[0].scales)
        if self._learns_sd():
            self.channel_sd_ = find_sds()
            self._sd_channels = list(plan.channels)

    def _learned_sd(self) -> Floats:
        learned = getattr(self, "channel_sd_", np.empty(0))
        if len(learned) != len(self._smoothings()) or self._sd_channels != list(
            self._plan().channels
        ):
            raise NotFittedError(
                f"{type(self).__name__} needs SDs learned with these parameters. Fit "
                "again."
            )
        return learned

    def _with_learned_sds(self, plan: Plan) -> Plan:
        if not self._learns_sd():
            return plan
        sds = dict(zip(self._smoothings().values(), self._learned_sd(), strict=True))
        methods = [replace(own, train_sd=sds[own.smoothing]) for own in plan.methods]
        return Plan(methods, plan.channels)

    def _describe_columns(self) -> list[Column]:
        method, names = self._plan().methods[0], self.channel_names_.tolist()
        kind, words = method.coarse_graining, f"{self._variant()} {self._name}".strip()
        scales = [(s, kind.span(s), kind.band(s)) for s in method.scales]
        curves = [
            (
                (
                    "_".join(filter(None, (self._prefix, label, level, output))),
                    ", ".join(filter(None, (words, level, output))),
                    "+".join(names[channel] for channel in group),
                ),
                getattr(smoothing, "highest", None),
            )
            for label, group in self._groups()
            for level, smoothing in self._smoothings().items()
            for output in method.measure.outputs
        ]
        return [
            Column(
                f"{curve[0]}_s{scale}",
                *curve,
                kind.name,
                scale,
                span,
                (band[0], min(band[1], highest)) if band and highest else band,
            )
            for curve, highest in curves
            for scale, span, band in scales
        ]
