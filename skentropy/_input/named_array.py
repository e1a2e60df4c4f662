"""An array of windows that remembers its channels' names and its sampling rate."""

from typing import Any

import numpy as np

from skentropy._input.windows import NO_HEADER, Header, Windows
from skentropy._typing import Array


class NamedArray(np.ndarray):
    """Windows of shape (n_windows, n_channels, n_times), or one without the first axis.

    The header survives copying, pickling, arithmetic and the choice of windows,
    channels or a span of time. Whatever else may move the axes gives a plain array.
    """

    header = NO_HEADER

    def __getitem__(self, key: Any) -> Any:
        result, header = np.asarray(self)[key], self.header
        parts = list(key) if isinstance(key, tuple) else [key]
        if self.ndim != 3 or header is NO_HEADER or any(each is None for each in parts):
            return result
        dots = next((at for at, each in enumerate(parts) if each is ...), len(parts))
        parts[dots : dots + 1] = [slice(None)] * (3 - len(parts) + (dots < len(parts)))
        windows, channels, times = parts
        if (
            not (isinstance(times, slice) and times.step in (None, 1))
            or not (isinstance(windows, slice) or isinstance(channels, slice))
            or np.ndim(windows) > 1
            or np.ndim(channels) > 1
            or (places := np.arange(self.shape[1])[channels]).ndim != 1
        ):
            return result
        if not (isinstance(channels, slice) and channels == slice(None)):
            names, types = (
                each and tuple(each[place] for place in places)
                for each in (header.names, header.types)
            )
            header = header._replace(names=names, types=types)
        if header.bads is not None:
            bads = np.atleast_2d(header.bads[windows])[:, places]
            header = header._replace(bads=bads if bads.any() else None)
        return with_header(result, header)

    def __array_wrap__(
        self, array: Any, context: Any = None, scalar: Any = None
    ) -> Any:
        array = np.asarray(array)
        is_elementwise = context is not None and context[0].signature is None
        if is_elementwise and array.shape == self.shape:
            return with_header(array, self.header)
        return array if array.ndim else array[()]

    def __reduce_ex__(self, protocol: Any) -> Any:
        return with_header, (np.asarray(self), self.header)

    def __deepcopy__(self, memo: Any) -> Any:
        return self.copy()

    def copy(self, *args: Any, **kwargs: Any) -> Any:
        """Copy the samples, and keep the header."""
        return with_header(np.asarray(self).copy(*args, **kwargs), self.header)

    __copy__ = copy

    def astype(self, *args: Any, **kwargs: Any) -> Any:
        """Convert the samples, and keep the header."""
        return with_header(np.asarray(self).astype(*args, **kwargs), self.header)


def with_header(array: Array, header: Header) -> Array:
    """Give a view that has the header, if that says anything."""
    if not (header.names or header.rates):
        return array
    named = array.view(NamedArray)
    named.header = header
    return named


def has_header(candidate: Any) -> bool:
    """Tell a NamedArray that has not lost its header."""
    return isinstance(candidate, NamedArray) and candidate.header is not NO_HEADER


def read_named(array: NamedArray) -> Windows:
    """Take a batch, or one window."""
    return Windows(np.asarray(array)[(None,) * (3 - array.ndim)], header=array.header)
