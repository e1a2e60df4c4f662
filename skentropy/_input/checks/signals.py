"""Warnings from the samples, gathered over the chunks of a call."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from skentropy._input.checks import closer
from skentropy._input.checks.sensitivity import Radius, Sensitivity
from skentropy._input.checks.wording import Caller
from skentropy._input.selection import Selection
from skentropy._kernels.packed import survey
from skentropy._signals import Chunk
from skentropy._typing import Bools, Floats, Ints
from skentropy._warnings import SignalWarning, warn

# Each warning starts with these words, by which a filter can tell it from the others.
OUTLIER = "An outlier sets the SD"
HELD = "A value is held"
COARSE = "The radius is under the quantisation step"
DEAD = "A channel holds only rounding error"
WIDE = "Nearly all templates match"

_OUTLIER_SHARE = 1 / 3
# Below this share of the SD, standardising starts to round other samples together.
_VAST_OUTLIER_SHARE = 1e-9
# A fixed radius of so many SDs holds nearly every difference of two samples.
_WIDE_SDS = 5.0
_GAPS = 'make such samples NaN and set nan_policy="omit"'


def _rounded_up(value: float) -> float:
    """Give the next number of three digits."""
    unit = 10.0 ** (math.floor(math.log10(value)) - 2)
    return (math.floor(value / unit * (1 + 1e-9)) + 1) * unit


def _survey(chunk: Chunk, sensitivity: Sensitivity) -> tuple[Floats, bool]:
    values, edges, firsts = chunk.signals
    found = np.zeros((survey.N_ROWS, len(firsts) - 1))
    finds_spikes = sensitivity.centres or sensitivity.own_sd
    limits = sensitivity.least_in_sds, sensitivity.least
    return found, survey.survey(values, edges, firsts, finds_spikes, *limits, found)


def is_ordinary(chunk: Chunk, sensitivity: Sensitivity) -> bool:
    """Tell quickly that `Inspection` would find nothing; False if it might."""
    found, is_calm = _survey(chunk, sensitivity)
    if sensitivity.fixed and is_calm:
        is_calm = _WIDE_SDS * found[survey.SD].min() >= sensitivity.widest
    return is_calm and not sensitivity.wide


class _Piece(NamedTuple):
    chunk: Chunk
    #: For each signal: its window, its place among the channels in use, and its SD.
    windows: Ints
    channels: Ints
    sds: Floats

    def samples(self, signal: int) -> Floats:
        return self.chunk.signals.values[slice(*self.chunk.signals.bounds[signal:][:2])]

    def position(self, signal: int, sample: int) -> int:
        """Give the place in its window of a signal's sample, counting the missing."""
        (_, edges, firsts), times = self.chunk.signals, self.chunk.times
        if times is None:
            return sample
        place = edges[firsts[signal]] + sample
        stretch = np.searchsorted(edges, place, "right") - 1
        return int(times[stretch] + place - edges[stretch])


class Inspection:
    """Reads and checks every sample once, and then warns once of each kind."""

    def __init__(
        self,
        selection: Selection,
        sensitivity: Sensitivity,
        scales_by_sd: bool,
        caller: Caller,
    ) -> None:
        self._selection, self._sensitivity = selection, sensitivity
        self._scales_by_sd, self._caller = scales_by_sd, caller
        self._sds = np.zeros((len(selection.windows), selection.n_channels))
        #: By kind, a flag for each window and channel, and the first one's example.
        self._found: dict[str, tuple[Bools, str]] = {}
        self._least_r = 0.0

    def run(self) -> None:
        """Raise for a sample that is no number, or else warn."""
        has_groups = any(own.groups.shape[1] > 1 for own in self._sensitivity.wide)
        for indices, run, chunk in self._selection.pieces(whole_windows=has_groups):
            found, is_calm = _survey(chunk, self._sensitivity)
            self._sds[indices, run] = found[survey.SD].reshape(len(indices), -1)
            if is_calm and not self._sensitivity.wide:
                continue
            windows, channels = np.divmod(np.arange(found.shape[1]), chunk.n_channels)
            piece = _Piece(
                chunk, indices[windows], run.start + channels, found[survey.SD]
            )
            self._look_for_outliers(piece, np.flatnonzero(found[survey.IS_SPIKY]))
            self._note_held_runs(piece, found)
            if self._caller.has_r:
                self._look_for_steps(piece, np.flatnonzero(found[survey.IS_COARSE]))
                for radius in self._sensitivity.wide:
                    self._look_for_matches(piece, radius)
        self._look_for_dead_channels()
        self._look_for_other_units()
        for kind, (flags, example) in self._found.items():
            extent, remedy = self._caller.extent(flags), self._remedy(kind)
            warn(f"{kind} {extent}: {example}. {remedy}", SignalWarning)

    def _note(
        self, kind: str, piece: _Piece, signals: Ints, example: Callable[[int], str]
    ) -> None:
        if len(signals) == 0:
            return
        if kind not in self._found:
            first = int(signals[0])
            place = self._caller.place(piece.windows[first], piece.channels[first])
            flags = np.zeros(self._sds.shape, bool)
            self._found[kind] = flags, f"in {place}, {example(first)}"
        self._found[kind][0][piece.windows[signals], piece.channels[signals]] = True

    def _look_for_outliers(self, piece: _Piece, suspects: Ints) -> None:
        def example(signal: int) -> str:
            samples = piece.samples(signal)
            worst = int(np.abs(samples - np.median(samples)).argmax())
            sd, share = piece.sds[signal], shares[suspects == signal][0]
            return (
                f"sample {piece.position(signal, worst)} is {samples[worst]:.4g}, and "
                f"the SD is {sd:.3g}, against {share * sd:.3g} without the extremes"
            )

        if len(suspects):
            some = piece.chunk.signals.take(suspects)
            shares = closer.clipped_sds(some, piece.sds[suspects])
            is_misled = shares < _OUTLIER_SHARE
            if not self._scales_by_sd:
                is_misled = (shares > 0) & (shares < _VAST_OUTLIER_SHARE)
            self._note(OUTLIER, piece, suspects[is_misled], example)

    def _note_held_runs(self, piece: _Piece, found: Floats) -> None:
        def example(signal: int) -> str:
            length, start = found[[survey.HELD_LENGTH, survey.HELD_START], signal]
            sample = int(start) - piece.chunk.signals.bounds[signal]
            return (
                f"{int(length):,} samples from {piece.position(signal, sample)} on are "
                f"all {piece.samples(signal)[sample]:.4g}"
            )

        self._note(HELD, piece, np.flatnonzero(found[survey.HELD_LENGTH]), example)

    def _look_for_steps(self, piece: _Piece, suspects: Ints) -> None:
        if len(suspects) == 0:
            return
        sds, channels = piece.sds[suspects], piece.channels[suspects]
        steps = closer.quantisation_steps(piece.chunk.signals, suspects, sds)
        for radius in self._sensitivity.thresholds:
            radii = radius.size * radius.units(sds, channels)
            under = (radii * (1 + 1e-9) < steps) & np.isin(channels, radius.groups)
            if under.any():
                needed = radius.r * (steps[under] / radii[under]).max()
                self._least_r = max(self._least_r, float(needed))
                step, size = steps[under][0], radii[under][0]
                text = f"the step is {step:.3g} and the radius {size:.3g}"
                self._note(COARSE, piece, suspects[under], text.format)

    def _look_for_matches(self, piece: _Piece, radius: Radius) -> None:
        groups = radius.groups - piece.channels[0]
        groups = groups[((groups >= 0) & (groups < piece.chunk.n_channels)).all(axis=1)]
        signals = piece.chunk.places(groups)
        signals = signals[piece.sds[signals].any(axis=1)]
        radii = radius.size * radius.units(piece.sds[signals], piece.channels[signals])
        match = closer.nearly_all_match(piece.chunk, signals, radii, radius.m)
        size = groups.shape[1]
        text = f"the radius is {radius.size:.3g} SDs"
        text += f", as r={radius.r:g} counts for each of {size} channels" * (size > 1)
        self._note(WIDE, piece, signals[match].ravel(), text.format)

    def _look_for_other_units(self) -> None:
        largest = self._sds.max(axis=0)
        for radius in self._sensitivity.fixed if self._caller.has_r else ():
            sds = largest[radius.groups]
            radii = radius.size * radius.units(sds, radius.groups)
            is_wide = ((_WIDE_SDS * sds < radii) | (sds == 0)).all(axis=1)
            if (is_wide := is_wide[:, None] & (sds > 0)).any():
                flags = np.zeros(self._sds.shape, bool)
                flags[:, radius.groups[is_wide]] = True
                learned = ", as learned in fit" * (not radius.is_absolute)
                self._found[WIDE] = (
                    flags & (self._sds > 0),
                    f"the radius is {radii[is_wide][0]:.3g} in the signal's units"
                    f"{learned}, where the largest SD is {sds[is_wide][0]:.3g}",
                )

    def _look_for_dead_channels(self) -> None:
        sds, shape = self._sds, self._caller.shape
        if shape and sds.shape[1] == 1:  # a function's channels are windows here
            sds = sds.reshape(-1, shape[-1])
        if not closer.are_dead(sds, sds.max(axis=1, keepdims=True)).any():
            return
        types, used = self._selection.windows.header.types, self._selection.channels
        kinds = np.zeros(sds.shape[1])
        if types is not None:  # tesla and volts differ as much
            kinds = np.array(types)[slice(None) if used is None else used]
        typical = np.zeros(sds.shape)
        for kind in np.unique(kinds):
            own = kinds == kind
            typical[:, own] = closer.typical_of_others(sds[:, own])[:, None]
        typical = typical.reshape(self._sds.shape)
        if (dead := closer.are_dead(self._sds, typical)).any():
            first = tuple(np.argwhere(dead)[0])
            for kind, (flags, _) in list(self._found.items()):
                if not (flags & ~dead).any():  # its cause is the same
                    del self._found[kind]
            self._found[DEAD] = (
                dead,
                f"in {self._caller.place(*first)}, the SD is {self._sds[first]:.2g}, "
                f"against {typical[first]:.2g} for the other channels",
            )

    def _remedy(self, kind: str) -> str:
        if kind == OUTLIER:
            absolute = ' If the spikes are signal, set r_mode="absolute" and give r.'
            absolute *= self._scales_by_sd
            return (
                "All else then looks flat. Take out artefacts and any column of "
                f"labels, or {_GAPS}.{absolute * self._caller.has_r}"
            )
        if kind == HELD:
            return f"If it is padding, or a clipped or idle sensor, {_GAPS}."
        if kind == COARSE:
            return (
                "Only equal samples then match, and a search over such r is idle. "
                f"r={_rounded_up(self._least_r):.3g} exceeds the step in all of them."
            )
        if kind == DEAD:
            return f"Its entropy is arbitrary. Leave it {self._caller.leave_out}."
        is_group = any(own.groups.shape[1] > 1 for own in self._sensitivity.wide)
        split = ", or split the group" * is_group
        units = ", or check the units" * bool(self._sensitivity.fixed)
        return f"The entropy is then near 0 for any signal. Lower r{split}{units}."
