"""What a fitted estimator takes, as the stream reads it."""

from typing import Any, NamedTuple

from skentropy._base.transformer import WindowTransformer
from skentropy._input.naming import Known


class Intake(NamedTuple):
    """The windows that an estimator was fitted for."""

    used_channels: tuple[int, ...]
    lengths: tuple[int, int] | None
    nan_policy: str
    known: Known
    rates: tuple[tuple[float, ...], bool]
    channel_names: tuple[str, ...]


def intake_of(fitted: Any) -> Intake | None:
    """Describe the input of an entropy estimator; None for any other object."""
    if not isinstance(fitted, WindowTransformer):
        return None
    fitted._columns() if not hasattr(fitted, "n_channels_in_") else None
    seen, rates = Known(*fitted._training()), fitted._expected_rates()
    used, policy = fitted._plan().channels, fitted.nan_policy
    return Intake(used, seen.lengths, policy, seen, rates, seen.labels)
