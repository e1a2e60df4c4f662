"""Chunks of a stream that name their channels, in the order that its model takes."""

import numpy as np

from skentropy._input.checks import layout
from skentropy._input.naming import Known
from skentropy._input.selection import Selection
from skentropy._input.windows import Windows
from skentropy._streaming.live_model import LiveModel


def _fitted(model: LiveModel) -> Known | None:
    """Give the names that the model knows its input by."""
    each = [own.known for own in model.intakes if own.known.is_named]
    if not model.starts_with_entropy:  # a step before them may have picked channels
        each = [known for known in each if [len(known.labels)] == model.counts[:1]]
        return each[0] if each and each[0].names else None
    orders = {known.names or known.labels for known in each}
    if len(orders) > len(set(map(frozenset, orders))):
        raise ValueError(
            "The estimators of this model list their channels in different orders, so "
            "a chunk with names fits none of them. Give all the same channel_names."
        )
    return each[0] if each else model.intakes[0].known


def _places(
    chunk: Windows, model: LiveModel, first_names: tuple[str, ...] | None
) -> list[int] | None:
    """Find each channel of the stream in the chunk; -1 for an absent, unused one."""
    known = fitted = _fitted(model)
    if first_names and not (
        known and (known.is_named or {*known.labels} == {*first_names})
    ):
        known = Known(first_names, False, first_names, None, ())
    if known is None:
        return None
    try:
        if known.find(chunk.header, model.used_channels(len(known.labels))) is None:
            return None
    except ValueError as error:
        problem = str(error)
        if known is not fitted:
            problem = problem.replace("in fit", "first").replace(", or fit again", "")
        raise ValueError(f"{problem} The stream is unchanged.") from None
    places = {name: at for at, name in enumerate(chunk.channel_names or ())}
    return [places.get(name, -1) for name in known.names or known.labels]


def arranged(
    chunk: Windows, model: LiveModel, first_names: tuple[str, ...] | None
) -> Windows:
    """Do what an estimator does with a header, which the buffer cannot hold."""
    model.read_fit()
    intakes, come_first, header = model.intakes, model.starts_with_entropy, chunk.header
    layout.check_rates(chunk, *(intakes[0].rates if come_first else ((), True)))
    if not header.names:
        return chunk
    found = _places(chunk, model, first_names)
    places = np.array(found or range(chunk.n_channels))
    used = model.used_channels(len(places))
    if max(used) >= len(places):  # the stream refuses it
        return chunk
    omits = come_first and all(own.nan_policy == "omit" for own in intakes)
    layout.check_marks(Selection(chunk, places[used], omits), not come_first)
    window, is_missing = chunk.window(0)[places], places < 0
    if omits and header.bads is not None:
        is_missing |= header.bads[0, places]
    if is_missing.any():
        window = np.ma.masked_array(window)
        window[is_missing] = np.ma.masked
    return Windows([window])
