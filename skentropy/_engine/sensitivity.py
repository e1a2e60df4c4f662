"""What the measures of a plan can be misled by, for the input layer's warnings."""

from collections.abc import Sequence

from skentropy._engine.measure import ToleranceMeasure
from skentropy._engine.method import Method
from skentropy._input.checks.sensitivity import Radius, Sensitivity
from skentropy._signals.scaling import standardised


def _radius(method: Method, measure: ToleranceMeasure) -> Radius:
    size, m = method.groups.shape[1], measure.embedding.m
    sees_samples = method.smoothing is None and not all(
        map(method.coarse_graining.rounds, method.scales)
    )
    return Radius(
        method.groups,
        m if len(m) == size else m * size,  # a pair has the embedding of one channel
        measure.r,
        measure.radius,
        measure.r_mode == "absolute",
        method.train_sd,
        measure.is_sharp and sees_samples,
    )


def sensitivity_of(methods: Sequence[Method]) -> Sensitivity:
    """Gather it from all methods."""
    scaled = [method for method in methods if method.measure.scales_by_sd]
    return Sensitivity(
        any(method.train_sd is None for method in scaled),
        any(method.train_sd is not None for method in scaled),
        any(method.measure.preparation is standardised for method in methods),
        [
            _radius(method, method.measure)
            for method in methods
            if isinstance(method.measure, ToleranceMeasure)
        ],
    )
