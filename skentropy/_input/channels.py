"""The `channels` parameter: which groups of channels get a curve, and their labels."""

from collections.abc import Callable, Sequence
from itertools import combinations, permutations
from typing import Any, TypeAlias

from skentropy._checks import is_integer, is_sequence
from skentropy._limits import MAX_GROUP_CHANNELS

Group: TypeAlias = tuple[int, ...]
#: Takes the parameter and the channels' names, and gives each group by its label.
Grouping: TypeAlias = Callable[[Any, Sequence[str]], list[tuple[str, Group]]]


def check_names(names: Any, n_channels: int) -> tuple[str, ...]:
    """Return the names if they are distinct texts, one for each channel."""
    if not is_sequence(names) or not all(isinstance(name, str) for name in names):
        raise ValueError(f"channel_names must be a list of strings, got {names!r}.")
    if not len(names) == len(set(names)) == n_channels:
        raise ValueError(
            f"channel_names must have a distinct name for each of the {n_channels} "
            f"channels of X, used or not, but has {len(set(names))} distinct names "
            f"among {len(names)}."
        )
    return tuple(map(str, names))


def _index(channel: Any, names: Sequence[str]) -> int:
    if is_integer(channel) and -len(names) <= channel < len(names):
        return int(channel) % len(names)
    if isinstance(channel, str) and channel in names:
        return names.index(channel)
    raise unknown_channel(channel, names)


def unknown_channel(channel: Any, names: Sequence[str]) -> ValueError:
    """Give the error for an entry of `channels` that means nothing."""
    shown = ", ".join(names[:8]) + ", ..." * (len(names) > 8)
    return ValueError(
        f"channels has {channel!r}, which is neither an index below {len(names)} nor "
        f"one of the names {shown}. Names come from channel_names or from X, and types "
        "such as 'eeg' from MNE Epochs."
    )


def _selection(channels: Any, names: Sequence[str]) -> Group:
    if channels is None:
        return tuple(range(len(names)))
    listed = channels if is_sequence(channels) else [channels]
    indices = tuple(_index(channel, names) for channel in listed)
    if not indices or len(set(indices)) < len(indices):
        raise ValueError(
            f"channels must list at least one channel, each once, got {channels!r}."
        )
    return indices


def _group(channels: Any, names: Sequence[str]) -> Group:
    group = _selection(channels, names)
    if len(group) > MAX_GROUP_CHANNELS:
        raise ValueError(
            f"{len(group):,} channels would be taken together, past the limit of "
            f"{MAX_GROUP_CHANNELS:,}. Choose fewer with `channels`, or use an "
            "estimator that gives a curve per channel. If the axes are swapped, pass "
            "X.transpose(0, 2, 1), as time goes last."
        )
    return group


def is_nested(channels: Any) -> bool:
    """Tell whether `channels` lists groups."""
    return is_sequence(channels) and any(map(is_sequence, channels))


def _labelled(groups: list[Group], names: Sequence[str]) -> list[tuple[str, Group]]:
    if len(set(groups)) < len(groups):
        raise ValueError("channels lists the same group twice. Keep one of them.")
    return [("+".join(names[index] for index in group), group) for group in groups]


def each_channel(channels: Any, names: Sequence[str]) -> list[tuple[str, Group]]:
    """Give every selected channel a curve of its own."""
    if is_nested(channels):
        raise ValueError(
            "channels has groups, but this estimator gives a curve per channel. Pass a "
            "flat list, or use a multivariate estimator."
        )
    return _labelled([(index,) for index in _selection(channels, names)], names)


def together(channels: Any, names: Sequence[str]) -> list[tuple[str, Group]]:
    """Give the listed groups or else one, without a label, of all selected channels."""
    if is_nested(channels):
        return _labelled([_group(group, names) for group in channels], names)
    return [("", _group(channels, names))]


def pairs(channels: Any, names: Sequence[str]) -> list[tuple[str, Group]]:
    """Give the listed pairs, or else every pair of the selected channels."""
    groups: list[Group]
    if is_nested(channels):
        groups = [_selection(group, names) for group in channels]
    elif channels is None and len(names) == 1:
        groups = [(0, 0)]  # scikit-learn requires that 2-D input works
    else:
        groups = list(combinations(_group(channels, names), 2))
    if {len(group) for group in groups} != {2}:
        raise ValueError(
            f"channels must be two or more, or a list of pairs, got {channels!r}."
        )
    return _labelled(groups, names)


def ordered_pairs(channels: Any, names: Sequence[str]) -> list[tuple[str, Group]]:
    """Give the listed pairs, or else every pair of the selected channels both ways."""
    if not is_nested(channels) and len(used := _group(channels, names)) > 1:
        return _labelled(list(permutations(used, 2)), names)
    return pairs(channels, names)
