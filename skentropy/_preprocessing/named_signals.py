"""Arrays that keep the names and the rate of the input that they were made of."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from skentropy._input.windows import Header, Windows
from skentropy._typing import Floats


class NamedSignals(Windows, Sequence[Floats]):
    """A sequence of arrays, from which estimators read the channels' names and rate."""

    def __init__(self, signals: list[Floats], header: Header) -> None:
        super().__init__(signals, header=header)
        # With a shape, cross-validation takes a fold by one index, and keeps the names.
        self._signals, self.shape = signals, (len(signals),)

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Older pickles lack some attributes of `Windows`.
        NamedSignals.__init__(self, state["_signals"], state["header"])

    def __getitem__(self, index: Any) -> Any:
        places, bads = np.arange(len(self))[index], self.header.bads
        if places.ndim == 0:
            return self._signals[places]
        header = self.header._replace(bads=None if bads is None else bads[places])
        chosen = [self._signals[place] for place in places]
        return NamedSignals(chosen, header) if chosen else []

    def __iter__(self) -> Iterator[Floats]:
        return iter(self._signals)

    def __repr__(self) -> str:
        return f"<{len(self)} signals of {self.n_channels} named channels>"
