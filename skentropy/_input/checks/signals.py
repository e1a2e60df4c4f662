"""All the warnings about samples, each at most once a call."""

from skentropy._input.checks import radii, samples
from skentropy._input.checks.sensitivity import Sensitivity
from skentropy._input.checks.survey import Survey, screen
from skentropy._input.checks.wording import Caller
from skentropy._input.selection import Selection
from skentropy._kernels.packed.survey import SD
from skentropy._signals import Chunk
from skentropy._warnings import SignalWarning, warn


def is_ordinary(chunk: Chunk, sensitivity: Sensitivity) -> bool:
    """Tell quickly that `Inspection` would find nothing; False if it might."""
    table, is_calm = screen(chunk, sensitivity)
    if sensitivity.fixed and is_calm:
        is_calm = radii.WIDE_SDS * table[SD].min() >= sensitivity.widest
    return is_calm and not sensitivity.wide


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

    def run(self) -> None:
        """Raise for a sample that is no number, or else warn."""
        sensitivity, has_r = self._sensitivity, self._caller.has_r
        survey = Survey(self._selection, self._caller.names, sensitivity)
        dead = samples.dead_channels(survey)
        problems = [
            samples.outliers(survey, self._scales_by_sd, has_r),
            samples.held_values(survey),
        ]
        if has_r:
            problems += [
                radii.under_the_step(survey, sensitivity.thresholds),
                radii.in_other_units(survey, sensitivity.fixed)
                or radii.too_wide(survey, sensitivity.wide),
            ]
        for own in filter(None, [*problems, dead]):
            if not dead or own is dead or (own.where & ~dead.where).any():
                extent = survey.extent(own.where)
                warn(
                    f"{own.title} {extent}: {own.example}. {own.remedy}", SignalWarning
                )
