"""Mixins for the estimators that measure several channels together."""

from typing import Any, ClassVar

from skentropy._checks import check_integer, is_sequence
from skentropy._input.channels import Group, Grouping, pairs, together


class GroupMixin:
    """Gives a curve for each group of channels, and by default one for all.

    Parameters
    ----------
    channels : list of int or str, or list of such lists
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    m : int or sequence of int
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int
        The steps between those samples, given as `m` is.
    r : float
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    method : {'full', 'naive'}
        Each channel in turn extends the vectors by its next sample. 'full' compares
        all pairs of the pooled sets, and 'naive' only those within each set.
    """

    _grouping = together
    #: False where `m` and `delay` are single integers.
    _joins_templates = True

    def _measure_key(self: Any, group: Group) -> object:
        return self._embedding(group)

    def _per_channel(self: Any, name: str, group: Group, *limits: int) -> Group:
        given = getattr(self, name)
        if not (self._joins_templates and is_sequence(given)):
            return (check_integer(name, given, *limits),) * len(group)
        if len(given) not in (len(group), self.n_channels_in_):
            raise ValueError(
                f"{name} has {len(given)} entries for a group of {len(group)} "
                "channels. Pass one integer, or one for each channel."
            )
        values = tuple(check_integer(name, each, *limits) for each in given)
        return values if len(values) == len(group) else tuple(values[c] for c in group)


class VariationalMixin(GroupMixin):
    """Embeds each channel of a group one dimension higher than the one before.

    Parameters
    ----------
    m : int
        The embedding dimension of a group's first channel; each further one adds 1.
    delay : int
        The steps between the samples of a template.
    """

    def _per_channel(self, name: str, group: Group, *limits: int) -> Group:
        first = check_integer(name, getattr(self, name), *limits)
        return tuple(first + place * (name == "m") for place in range(len(group)))


class PairMixin:
    """Gives a curve for each pair of channels, with the embedding of one channel.

    Parameters
    ----------
    channels : list of int or str, or list of pairs
        The indices or names of the channels of which to take every pair, earlier
        channel first, or the pairs themselves. None for every pair; input with a
        single channel is then paired with itself.
    """

    _grouping: ClassVar[Grouping] = pairs
    _takes_pairs = True

    def _per_channel(self, name: str, group: Group, *limits: int) -> Group:
        return (check_integer(name, getattr(self, name), *limits),)
