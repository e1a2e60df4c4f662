"""Channels by their names and types: in `channels`, and in later input."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from skentropy._checks import is_sequence
from skentropy._input.channels import unknown_channel
from skentropy._input.checks.wording import listed
from skentropy._input.training_input import TrainingInput
from skentropy._input.windows import Header
from skentropy._typing import Ints
from skentropy._warnings import SignalWarning, warn

#: The words of MNE's `pick` for several types, as patterns of their names.
_FNIRS = "hbo|hbr|fnirs_.*"
_TYPES_MEANT = {
    "meg": "mag|grad",
    "fnirs": _FNIRS,
    "eyetrack": "eyegaze|pupil",
    "data": f"mag|grad|eeg|csd|seeg|ecog|dbs|{_FNIRS}",
    "all": ".*",
}
_TWICE = -1


def _places(names: Sequence[str]) -> dict[str, int]:
    counts = Counter(names)
    return {name: at if counts[name] == 1 else _TWICE for at, name in enumerate(names)}


def _named_twice(name: str) -> ValueError:
    return ValueError(
        f"Several channels of X are named {name!r}, so they cannot be told apart. "
        "Give each a name of its own."
    )


def _are_numbers(names: Sequence[str]) -> bool:
    """Tell the names that pandas, polars and MNE make up where none are given."""
    return all(name in (f"{at}", f"column_{at}") for at, name in enumerate(names))


def labels_for(header: Header, given: tuple[str, ...]) -> tuple[str, ...]:
    """Give `channel_names`, but each of the input's own names to its own channel."""
    names = header.names
    if not names or names == given or _are_numbers(names):
        return given
    places = _places(names)
    if places.keys() == set(given):
        return names
    for place, label in enumerate(given):
        if places.get(label, place) not in (place, _TWICE):
            warn(
                f"channel_names disagrees with X: it has {label!r} at place {place}, "
                f"and X at {places[label]}. It names the columns by position, so list "
                "the names in the order of X.",
                SignalWarning,
            )
            break
    return given


def resolve_channels(training: TrainingInput, channels: Any) -> Any:
    """Put indices for the names and types in a value of `channels`."""
    labels, names = _places(training.labels), _places(training.names or ())
    places = names | labels if training.are_given else labels | names

    def resolved(entries: Any) -> list[Any]:
        found = []
        for entry in entries if is_sequence(entries) else [entries]:
            if not isinstance(entry, str):
                found.append(resolved(entry) if is_sequence(entry) else entry)
            elif entry not in places:
                found += _of_type(training, entry)
            elif places[entry] == _TWICE:
                raise _named_twice(entry)
            else:
                found.append(places[entry])
        return found

    if is_sequence(channels) and any(map(is_sequence, channels)):
        return [resolved(group) for group in channels]
    return resolved(channels)


def _of_type(training: TrainingInput, kind: str) -> list[int]:
    is_meant = re.compile(_TYPES_MEANT.get(kind, re.escape(kind))).fullmatch
    own = [at for at, each in enumerate(training.types or ()) if is_meant(each)]
    if not own:
        names = None if training.are_given else training.names
        raise unknown_channel(kind, names or training.labels)
    if not (good := [at for at in own if at not in training.bads]):
        raise ValueError(
            f'channels has {kind!r}, but all such channels are in info["bads"].'
        )
    return good


def find_channels(
    training: TrainingInput, header: Header, used: Sequence[int]
) -> Ints | None:
    """Give the places in named input of the channels in use; None if unchanged."""
    given = header.names or ()
    names = training.names or training.labels
    if given != names and not _can_be_matched(training, given):
        return None
    wanted = [names[channel] for channel in used]
    if lacking := [name for name in wanted if name in header.lacking]:
        raise ValueError(
            f"Item {header.lacking[lacking[0]]} of X has other channels than the "
            f"rest: it lacks {lacking[0]!r}. Leave that out with `channels`."
        )
    if given == names:
        return None
    places, fitted = _places(given), _places(names)
    if missing := [name for name in wanted if name not in places]:
        raise ValueError(
            f"The windows lack the {listed(missing)} seen in fit, and have "
            f"{listed(given)}. Pass the same channels, or fit again."
        )
    for name in wanted:
        if _TWICE in (places[name], fitted[name]):
            raise _named_twice(name)
    return np.array([places[name] for name in wanted])


def _can_be_matched(training: TrainingInput, given: Sequence[str]) -> bool:
    """Tell whether names that differ from those of `fit` are of the same kind."""
    names = training.names or training.labels
    shared = set(given) & set(names)
    if training.names:
        return bool(shared) or not (_are_numbers(names) or _are_numbers(given))
    if not training.are_given:
        return len(shared) == len(names) == len(given)
    moved = (a != b and a in shared for a, b in zip(given, names, strict=False))
    return bool(shared) and (len(given) != len(names) or any(moved))
