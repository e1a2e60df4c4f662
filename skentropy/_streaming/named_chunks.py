"""Chunks of a stream that name their channels, in the order that its model takes."""

import numpy as np

from skentropy._input.checks import layout
from skentropy._input.naming import find_channels
from skentropy._input.selection import Selection
from skentropy._input.training_input import TrainingInput
from skentropy._input.windows import Windows
from skentropy._streaming.live_model import LiveModel


def _known(model: LiveModel, first_names: tuple[str, ...]) -> TrainingInput:
    """Give the channels that `fit` knew by name, or else those of the first chunk."""
    seen = [each._training() for each in model.estimators]
    if not model.starts_with_entropy:  # a step before them may have picked channels
        seen = [own for own in seen if own.names and len(own.names) in model.counts]
    orders = {own.names or own.labels for own in seen if own.is_named}
    if model.starts_with_entropy and len(orders) > len(set(map(frozenset, orders))):
        raise ValueError(
            "The estimators of this model list their channels in different orders, so "
            "a chunk with names fits none of them. Give all the same channel_names."
        )
    named = [own for own in seen if own.is_named]
    named += [own for own in seen if set(own.labels) == set(first_names)]
    return named[0] if named else TrainingInput(first_names, names=first_names)


def arranged(chunk: Windows, model: LiveModel, first_names: tuple[str, ...]) -> Windows:
    """Do what an estimator does with a header, which the buffer cannot hold."""
    model.read_fit()
    header, is_direct = chunk.header, model.starts_with_entropy
    rates = model.estimators[0]._expected_rates() if is_direct else ((), True)
    layout.check_rates(chunk, *rates)
    if not header.names:
        return chunk
    known, places = _known(model, first_names), np.arange(chunk.n_channels)
    names = known.names or known.labels
    if max(used := model.used_channels(len(names))) >= len(names):
        return chunk  # which the stream refuses
    try:
        if find_channels(known, header, used) is not None:
            place_of = {name: at for at, name in enumerate(header.names)}
            places = np.array([place_of.get(name, -1) for name in names])
    except ValueError as error:
        problem = str(error)
        if known.labels is first_names:
            problem = problem.replace("in fit", "first").replace(", or fit again", "")
        raise ValueError(f"{problem} The stream is unchanged.") from None
    if len(places) != len(names):
        return chunk
    omits = is_direct and all(each._omits for each in model.estimators)
    layout.check_marks(Selection(chunk, places[used], omits), not is_direct)
    window, is_missing = chunk.window(0)[places], places < 0  # absent, and not in use
    if omits and header.bads is not None:
        is_missing |= header.bads[0, places]
    if is_missing.any():
        window = np.ma.masked_array(window)
        window[is_missing] = np.ma.masked
    return Windows([window])
