"""Estimators whose row is a curve over scales for each channel or group."""

from copy import deepcopy
from dataclasses import field, replace
from typing import ClassVar

import numpy as np
from sklearn.exceptions import NotFittedError

from skentropy._base.records import Column
from skentropy._base.transformer import Setup, WindowTransformer
from skentropy._checks import check_choice
from skentropy._engine.measure import Measure
from skentropy._engine.method import Method, Smoothing
from skentropy._engine.plan import Plan
from skentropy._engine.training import channel_sds
from skentropy._engine.undefined import POLICIES
from skentropy._estimators.declaration import declare
from skentropy._input.channels import Group, Grouping, each_channel
from skentropy._input.selection import Selection
from skentropy._typing import Floats
from skentropy.coarse_graining._base import CoarseGraining


@declare
class EntropyTransformer(WindowTransformer):
    """A subclass says which measure, coarse-graining and scales its parameters mean.

    Parameters
    ----------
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

    undefined: str = field(default="bound", metadata={"last": 1})

    #: Starts the name of every column.
    _prefix: ClassVar[str]
    #: The measure's name, for tables.
    _words: ClassVar[str]
    _grouping: ClassVar[Grouping] = each_channel

    def _measure(self, group: Group) -> Measure:
        raise NotImplementedError

    def _coarse_graining(self) -> CoarseGraining:
        raise NotImplementedError

    def _scales(self, coarse_graining: CoarseGraining) -> tuple[int, ...]:
        raise NotImplementedError

    def _smoothings(self) -> dict[str, Smoothing | None]:
        """Give, by their labels, the filters whose outputs get curves of their own."""
        return {"": None}

    def _variant(self) -> str:
        """Give the words that go before the measure's name, if options alter it."""
        return ""

    def _learns_sd(self) -> bool:
        return False

    def _groups(self) -> list[tuple[str, Group]]:
        return type(self)._grouping(self._channels(), list(self.channel_names_))

    def _cells(self) -> list[Group]:
        """Give the channels that are measured together, in the order of the curves."""
        return [group for _, group in self._groups()]

    def _measure_key(self, group: Group) -> object:
        """Give what is equal for groups that have the same measure."""
        return len(group)

    def _build(self) -> Setup:
        check_choice("undefined", self.undefined, POLICIES)
        coarse_graining = deepcopy(self._coarse_graining())
        coarse_graining.check()
        groups, smoothings = self._cells(), list(self._smoothings().values())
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
        return Setup.of(Plan(methods, len(used)), used, self.n_channels_in_)

    def _learn(self, selection: Selection, sds: Floats | None = None) -> None:
        """Set the fitted attributes; `sds` are those of the channels, if known."""
        self.__dict__.pop("channel_sd_", None)
        setup = self._setup()
        self.scales_ = np.array(setup.plan.methods[0].scales)
        if self._learns_sd():
            smoothings = list(self._smoothings().values())
            self.channel_sd_ = (
                channel_sds(selection, smoothings) if sds is None else sds
            )
            self._sd_channels = setup.used

    def _learned_sd(self) -> Floats:
        learned = getattr(self, "channel_sd_", np.empty(0))
        if (
            len(learned) != len(self._smoothings())
            or self._sd_channels != self._setup().used
        ):
            raise NotFittedError(
                f"{type(self).__name__} needs SDs learned with these parameters. Fit "
                "again."
            )
        return learned

    def _informed(self, plan: Plan) -> Plan:
        if not self._learns_sd():
            return plan
        sds = dict(zip(self._smoothings().values(), self._learned_sd(), strict=True))
        methods = [replace(own, train_sd=sds[own.smoothing]) for own in plan.methods]
        return Plan(methods, plan.n_channels)

    def _policy(self) -> str:
        return self.undefined

    def _describe_columns(self) -> list[Column]:
        method, names = self._setup().plan.methods[0], self.channel_names_.tolist()
        kind, words = method.coarse_graining, f"{self._variant()} {self._words}".strip()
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
