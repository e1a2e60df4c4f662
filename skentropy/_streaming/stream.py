"""Features or decisions of a live signal."""

from typing import Any

import numpy as np

from skentropy._checks import check_choice, check_integer
from skentropy._input.readers import as_windows
from skentropy._input.readers.conversion import as_array, count_axes, is_pandas
from skentropy._input.readers.labelled import is_labelled
from skentropy._input.selection import Selection
from skentropy._input.windows import NO_HEADER
from skentropy._limits import MAX_LENGTH
from skentropy._preprocessing.signals import read_signals
from skentropy._preprocessing.windowing import sliding_windows
from skentropy._streaming.live_model import LiveModel
from skentropy._streaming.named_chunks import arranged
from skentropy._typing import Array, Floats
from skentropy._warnings import SignalWarning, warn

_METHODS = (
    "transform",
    "predict",
    "predict_proba",
    "decision_function",
    "score_samples",
)


def _with_time_axis(chunk: Any, counts: list[int]) -> Any:
    """Make a chunk of a single sample, which keeps the names of its channels."""
    if (n_axes := count_axes(chunk)) > 1 or chunk is None:
        return chunk
    # Of a stream that may have one channel, a 1-D chunk is a run of samples.
    if n_axes and (not counts or (1 in counts and len(chunk) not in counts)):
        return chunk
    if is_labelled(chunk):
        return chunk if "time" in chunk.dims else chunk.expand_dims("time", -1)
    return chunk.to_frame() if is_pandas(chunk) else as_array(chunk)[..., None]


class EntropyStream:
    """Runs a fitted model on the sliding windows of a signal that arrives in chunks.

    The results equal the model's on :func:`make_windows` of the whole signal, however
    it is chunked. Fewer than `length` samples are kept between calls.

    The model's first step says what a chunk must hold:

    - An entropy estimator takes the channels of its `fit`, and NaN or masked samples
      under ``nan_policy="omit"``.
    - Any other step takes `n_features_in_` channels or, if it has no such attribute,
      those of the first chunk. If that number counts the samples of 2-D input, as
      when it equals `length`, the stream has one channel and passes 2-D input.
    - Such a step may fill gaps, and nothing says whether it does. So a gap behind it
      is refused if the model raises for a made-up window with a NaN in that channel.

    When it is made or unpickled, the stream runs a copy of the model on a made-up
    window, so that the first live window does not wait for the compiler. It gives a
    `SignalWarning` if the training windows had another length, as entropy depends
    on length.

    Parameters
    ----------
    fitted_estimator : estimator
        Any fitted model that takes windows, such as a Pipeline of a filter, an entropy
        estimator and a classifier.
    length : int
        The samples in a window.
    step : int, default=None
        The samples from one window's start to the next; None for `length`.
    method : str, default='transform'
        The model's method to call: 'transform', 'predict', 'predict_proba',
        'decision_function' or 'score_samples'.

    Attributes
    ----------
    starts_ : ndarray of shape (n_completed,)
        The first sample of each window of the last `update`, counted from the start of
        the stream, skipped samples included. Pickles of version 0.1.0 hold no position,
        and count from the oldest sample that they keep.

    Examples
    --------
    >>> from skentropy import EntropyStream, MultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(1, n_channels=2, n_times=3000, random_state=0)
    >>> fitted = MultiscaleEntropy(3).fit(X[..., :1000])
    >>> stream = EntropyStream(fitted, length=1000, step=250)
    >>> stream.update(X[0, :, :900]).shape
    (0, 6)
    >>> stream.update(X[0, :, 900:1300]).shape, stream.starts_.tolist()
    ((2, 6), [0, 250])
    >>> stream.skip(600)
    >>> stream.update(X[0, :, 1900:]).shape, stream.starts_.tolist()
    ((1, 6), [1900])
    """

    #: The channels of the first chunk that named them.
    _names: tuple[str, ...] | None = None

    def __init__(
        self,
        fitted_estimator: Any,
        length: int,
        step: int | None = None,
        *,
        method: str = "transform",
    ) -> None:
        self.fitted_estimator = fitted_estimator
        self.length = check_integer("length", length, high=MAX_LENGTH)
        self.step = self.length if step is None else check_integer("step", step)
        self.method = check_choice("method", method, _METHODS)
        self._check_method()
        self.starts_ = np.empty(0, np.int64)
        self._n_seen = self._next_start = 0
        #: Begins with the samples from the next start on. The first chunk sizes it.
        self._buffer: Floats | None = None
        self._load_model()
        self._compare_lengths()

    def update(self, chunk: Any) -> Array:
        """Take new samples, and give the results of the windows that they complete.

        If anything raises, the stream is as it was before the call. To go on without
        the chunk, `skip` its length.

        Parameters
        ----------
        chunk : array-like of shape (n_channels, n_new)
            The next samples. A 1-D chunk is a run of samples if the stream has one
            channel, and else one sample of each. Named channels are matched with
            those of `fit`, or else of the first chunk with names.

        Returns
        -------
        rows : ndarray of shape (n_completed, ...)
            What `method` gives for each window, oldest first; often none.
        """
        if self._model.model is not self.fitted_estimator:  # it has been replaced
            self._load_model()
        if count_axes(chunk) in (1, 2) and len(chunk) == 0:
            self.starts_ = np.empty(0, np.int64)
            return self._model.no_rows.copy()
        new, names = self._checked(chunk)
        n_seen, n_kept = self._n_seen + new.shape[1], self._n_kept()
        new = new[:, max(self._next_start - self._n_seen, 0) :]
        buffer = self._buffer
        if buffer is None:
            buffer = np.zeros((len(new), self.length))
        starts = np.arange(self._next_start, n_seen - self.length + 1, self.step)
        if len(starts):
            samples = np.concatenate([buffer[:, :n_kept], new], axis=1)
            rows = self._model(sliding_windows(samples, self.length, self.step))
            n_kept, new = 0, samples[:, len(starts) * self.step :]
        else:
            rows = self._model.no_rows.copy()

        buffer[:, n_kept : n_kept + new.shape[1]] = new
        self._buffer, self._n_seen, self.starts_ = buffer, n_seen, starts
        self._next_start += len(starts) * self.step
        self._names = self._names or names
        return rows

    def skip(self, n: int) -> None:
        """Pass over a dropout, so that no window spans it.

        The unfinished windows are dropped, and the next starts right after the dropout.
        To keep windows across a short one, pass NaN to `update` instead.

        Parameters
        ----------
        n : int
            The number of samples lost; 0 changes nothing.
        """
        if n_lost := check_integer("n", n, low=0):
            self._n_seen = self._next_start = self._n_seen + n_lost

    def __getstate__(self) -> dict[str, Any]:
        state = {name: value for name, value in vars(self).items() if name != "_model"}
        buffer = state.pop("_buffer")
        kept = None if buffer is None else buffer[:, : self._n_kept()].copy()
        return state | {"_kept": kept}

    def __setstate__(self, state: dict[str, Any]) -> None:
        state = dict(state)
        kept = state.pop("_kept")
        if "_n_to_skip" in state:  # version 0.1.0
            del state["_used_channels"], state["_n_features"]
            state |= {"method": "transform", "starts_": np.empty(0, np.int64)}
            state |= {"_n_seen": kept.shape[1], "_next_start": state.pop("_n_to_skip")}
        vars(self).update(state, _buffer=None)
        if kept is not None:
            self._buffer = np.pad(kept, [(0, 0), (0, self.length - kept.shape[1])])
        self._load_model()

    def _load_model(self, count: int | None = None) -> None:
        count = count if self._buffer is None else len(self._buffer)
        self._model = LiveModel(self.fitted_estimator, self.method, self.length, count)

    def _n_kept(self) -> int:
        return max(self._n_seen - self._next_start, 0)

    def _check_method(self) -> None:
        model = self.fitted_estimator
        if hasattr(model, self.method):
            return
        offered = [repr(name) for name in _METHODS if hasattr(model, name)]
        remedy = f"Pass method={' or '.join(offered)}." if offered else "Pass a model."
        if self.method == "transform" and hasattr(model, "steps"):
            remedy += " For the features, pass model[:-1]."
        raise TypeError(
            f"fitted_estimator ({type(model).__name__}) has no {self.method}. {remedy}"
        )

    def _compare_lengths(self) -> None:
        for length, seen in self._model.lengths:
            if seen and not seen[0] <= length <= seen[1]:
                trained = " to ".join(f"{n:,}" for n in sorted(set(seen)))
                warn(
                    "The stream's length gives the entropy estimator windows of "
                    f"{length:,} samples, but it was fitted on windows of {trained}. "
                    "Entropy depends on length, so the values will not compare. Stream "
                    "at the training length, or fit again.",
                    SignalWarning,
                )
                return

    def _checked(self, chunk: Any) -> tuple[Floats, tuple[str, ...] | None]:
        counts = self._model.counts if self._buffer is None else [len(self._buffer)]
        expected = counts[0] if counts else None
        wanted = (
            f"chunk must have shape ({expected or 'n_channels'}, n_new), with time last"
        )
        try:
            windows = as_windows([_with_time_axis(chunk, counts)])
        except ValueError as error:
            raise ValueError(f"{wanted}. The stream is unchanged.") from error
        if len(windows) > 1:
            raise ValueError(
                f"{wanted}; got {len(windows)} epochs. Pass one at a time. The stream "
                "is unchanged."
            )
        names = windows.channel_names
        if windows.header is not NO_HEADER:
            windows = arranged(windows, self._model, self._names or names or ())
        count = windows.n_channels
        if counts and count not in counts:
            raise ValueError(
                f"{wanted}; got {np.shape(chunk)}. The stream is unchanged."
            )
        if count != expected:
            self._load_model(count)
        try:
            samples = next(read_signals(windows, self._model.used_channels(count)))
            if with_gaps := np.flatnonzero(np.isnan(samples).any(axis=1)).tolist():
                refusing = self._model.refusing_gaps(set(with_gaps), count)
                Selection(windows, np.array(refusing, int), omit=False).check()
        except ValueError as error:
            problem = str(error).replace("X has", "chunk has").replace("window 0, ", "")
            raise ValueError(f"{problem} The stream is unchanged.") from None
        return samples, names
