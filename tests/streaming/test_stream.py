import pickle
import tracemalloc

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from scipy.signal import decimate, detrend
from sklearn.base import BaseEstimator, TransformerMixin
from sklearn.exceptions import NotFittedError
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GridSearchCV
from sklearn.neighbors import KernelDensity
from sklearn.pipeline import make_pipeline, make_union
from sklearn.preprocessing import FunctionTransformer, KBinsDiscretizer, StandardScaler
from sklearn.svm import SVC

import skentropy as se
from tests.helpers import noise, run_python
from tests.input.containers import NAMES, epochs_of, labelled
from tests.input.warned import no_warning, one_warning
from tests.stored import FOLDER, windows

SIGNAL = noise(2, 1500)
X, Y = noise(8, 2, 300, seed=1), np.array(["ok", "worn"] * 4)


def mse(**params):
    return se.MultiscaleEntropy(2, r=0.5, **params)


def batch(model, length, step, method="transform", signal=SIGNAL):
    return getattr(model, method)(
        se.make_windows([signal], length=length, step=step)[0]
    )


def streamed(stream, signal=SIGNAL):
    return np.concatenate(
        [stream.update(each) for each in np.array_split(signal, 13, axis=-1)]
    )


def check_against_the_batch(model, signal, length, step, cuts):
    """Each cut says whether the samples after it are lost, and if not, are pickled."""
    stream, rows, starts = se.EntropyStream(model, length, step), [], []
    cuts, pieces = sorted([(0, "feed"), *cuts], key=lambda cut: cut[0]), [[0, 0]]
    ends = [place for place, _ in cuts[1:]] + [signal.shape[1]]
    for (start, action), end in zip(cuts, ends, strict=True):
        if action == "skip":
            stream.skip(end - start)
            pieces += [[end, end]] * (end > start)
            continue
        if action == "pickle":
            stream = pickle.loads(pickle.dumps(stream))
        rows.extend(stream.update(signal[:, start:end]))
        starts.extend(stream.starts_)
        pieces[-1][1] = end
    assert starts == [at for a, b in pieces for at in range(a, b - length + 1, step)]
    whole = [signal[:, a:b] for a, b in pieces if b - a >= length]
    assert_array_equal(
        rows, [row for each in whole for row in batch(model, length, step, signal=each)]
    )


chunkings = given(
    st.integers(150, 400),
    st.integers(20, 700),
    st.lists(
        st.tuples(
            st.integers(0, 1500), st.sampled_from(["feed", "feed", "skip", "pickle"])
        )
    ),
)


@settings(max_examples=60)
@chunkings
def test_any_chunking_with_skips_gives_the_batch_rows(length, step, cuts):
    fitted = mse(r_mode="train").fit([SIGNAL[:, :150], SIGNAL])
    check_against_the_batch(fitted, SIGNAL, length, step, cuts)


@pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")
@settings(max_examples=30)
@chunkings
@pytest.mark.parametrize("front", ["passthrough", FunctionTransformer(np.negative)])
def test_with_gaps_too(front, length, step, cuts):
    signal = np.where(noise(2, 1500, seed=2) > 2, np.nan, SIGNAL)
    signal[1, 500:950] = np.nan
    model = make_pipeline(front, mse(nan_policy="omit")).fit(SIGNAL[None, :, :length])
    check_against_the_batch(model, signal, length, step, cuts)


def test_masked_and_none_samples_are_gaps():
    signal = np.where(SIGNAL > 2, np.nan, SIGNAL)
    fitted = mse(nan_policy="omit").fit(X)
    for form in np.ma.masked_greater(SIGNAL, 2), np.where(SIGNAL > 2, None, SIGNAL):
        rows = streamed(se.EntropyStream(fitted, 300), form)
        assert_array_equal(rows, batch(fitted, 300, 300, signal=signal))
        assert_array_equal(rows, batch(fitted, 300, 300, signal=form))


@pytest.mark.parametrize("front", ["passthrough", FunctionTransformer(np.negative)])
def test_another_length_than_in_training_brings_a_warning(front):
    model = make_pipeline(front, se.ProfileSummary(mse())).fit(X)
    with pytest.warns(
        se.SignalWarning, match="400 samples, .* windows of 300"
    ) as caught:
        se.EntropyStream(model, 400)
    assert [each.filename for each in caught] == [__file__]


def test_nothing_is_left_to_compile_for_the_first_window():
    run_python(
        "-c",
        """
import numpy as np, skentropy as se
from numba.core.dispatcher import Dispatcher
x = np.random.default_rng(0).normal(size=(2, 500))
fitted = se.MultiscaleEntropy(3, nan_policy="omit").fit([x])
stream, compile, late = se.EntropyStream(fitted, 500), Dispatcher.compile, []
Dispatcher.compile = lambda self, types: late.append(self) or compile(self, types)
stream.update(x)
stream.update(np.round(x, 2))
x[0, 9] = np.nan
stream.update(x)
assert not late, late
""",
    )


def test_memory_is_constant_over_a_million_samples():
    chunk = noise(1, 1000)
    fitted = se.MultiscalePermutationEntropy(1).fit(noise(1, 1, 4000))
    stream, held = se.EntropyStream(fitted, 4000, 3000), []
    tracemalloc.start()
    try:
        for _ in range(10):
            tracemalloc.reset_peak()
            for _ in range(100):
                stream.update(chunk)
            stream.skip(7)
            held.append(tracemalloc.get_traced_memory()[1])
    finally:
        tracemalloc.stop()
    assert stream.starts_.tolist() == [9 * 100_007 + 96_000]
    # The signal is 8 MB.
    assert held[-1] < held[1] + 100_000 < 1_000_000


def test_a_reused_buffer_and_a_summary():
    model = make_pipeline(se.ProfileSummary(mse()), StandardScaler()).fit(X)
    stream, buffer, rows = se.EntropyStream(model, 300, 200), np.empty((2, 100)), []
    for chunk in np.split(SIGNAL, 15, axis=1):
        buffer[:] = chunk
        rows.append(stream.update(buffer))
    assert_array_equal(np.vstack(rows), batch(model, 300, 200))


def centre_in_place(X):
    X -= X.mean(axis=-1, keepdims=True)
    return X


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "front",
    [
        "passthrough",
        FunctionTransformer(detrend),
        FunctionTransformer(centre_in_place),
        FunctionTransformer(decimate, kw_args={"q": 2}),
        FunctionTransformer(lambda X: X[:, 0] - X[:, 1]),
    ],
    ids=["nothing", "filter", "in place", "decimation", "bipolar"],
)
@pytest.mark.parametrize(
    "method",
    ["transform", "predict", "predict_proba", "decision_function", "score_samples"],
)
def test_any_model_and_method(front, method):
    last = {"transform": StandardScaler(), "score_samples": KernelDensity()}
    model = make_pipeline(front, mse(), last.get(method, LogisticRegression())).fit(
        X.copy(), Y
    )
    stream, expected = (
        se.EntropyStream(model, 300, 110, method=method),
        batch(model, 300, 110, method),
    )
    none = stream.update(SIGNAL[:, :0])
    assert (none.shape, none.dtype) == ((0, *expected.shape[1:]), expected.dtype)
    same = assert_array_equal if method == "predict" else assert_allclose
    same(streamed(stream), expected)


@pytest.mark.parametrize(
    ("model", "method"),
    [
        (make_pipeline(se.EntropyFeatures(), LogisticRegression()), "predict_proba"),
        (make_union(mse(channels=[1]), mse(channels=[0])), "transform"),
        (make_union(mse(), FunctionTransformer(lambda X: X.std(axis=-1))), "transform"),
        (
            GridSearchCV(make_pipeline(mse(), SVC()), {"svc__C": [1]}, cv=2),
            "decision_function",
        ),
        (
            make_pipeline(FunctionTransformer(lambda X: X.std(axis=-1)), SVC()),
            "decision_function",
        ),
    ],
)
def test_unions_searches_and_a_model_without_entropy(model, method):
    stream = se.EntropyStream(model.fit(X, Y), 300, 200, method=method)
    with pytest.raises(ValueError, match=r"shape \(2, n_new\)"):
        stream.update(SIGNAL[:, :10].T)
    assert_allclose(streamed(stream), batch(model, 300, 200, method))


@pytest.mark.parametrize(
    "model", [mse(), make_pipeline(StandardScaler(), mse()), StandardScaler()]
)
def test_one_channel_for_a_model_fitted_on_a_table(model):
    rows = se.EntropyStream(model.fit(X[:, 0]), 300).update(list(SIGNAL[0]))
    assert_array_equal(rows, model.transform(SIGNAL[0].reshape(5, 300)))


def test_a_model_that_fails_on_made_up_windows_still_streams():
    def signed_only(X):
        if X.min() > 0:
            raise RuntimeError("This is no signal.")
        return X[:, :1]

    model = make_pipeline(FunctionTransformer(signed_only), mse(), SVC()).fit(X, Y)
    stream = se.EntropyStream(model, 300, method="predict")
    assert streamed(stream).tolist() == batch(model, 300, 300, "predict").tolist()


def test_the_rehearsal_leaves_no_trace(capsys):
    fitted = mse(cache=se.FeatureCache(), verbose=1, undefined="raise", r_mode="train")
    before = dict(vars(fitted.fit(1e-9 * X)))
    assert se.EntropyStream(fitted, 300).update(SIGNAL[:, :9]).shape == (0, 4)
    assert capsys.readouterr() == ("", "")
    assert fitted.cache.misses == 0
    assert vars(fitted).keys() == before.keys()
    assert (fitted.verbose, fitted.undefined) == (1, "raise")


@pytest.mark.parametrize("front", ["passthrough", FunctionTransformer(np.negative)])
@pytest.mark.parametrize(
    ("chunk", "message"),
    [
        (noise(3, 10), r"shape \(2, n_new\)"),
        (noise(10, 2), "time last"),
        (noise(10), "shape"),
        ([noise(10), noise(9)], "shape"),
        ([[0.0, 1.0], [2.0, np.nan]], "chunk has NaN in channel 1, position 1"),
        ([[0.0, np.inf], [2.0, 1.0]], "chunk has inf in channel 0, position 1"),
        (np.ma.masked_all((2, 3)), "masked"),
        (1e6 * noise(2, 600), "No templates match"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refused_chunk_leaves_it_as_it_was(front, chunk, message):
    strict = make_pipeline(front, mse(r_mode="train", undefined="raise")).fit(X)
    stream = se.EntropyStream(strict, 300, 100)
    first = stream.update(SIGNAL[:, :450])
    with pytest.raises(ValueError, match=message):
        stream.update(chunk)
    assert stream.starts_.tolist() == [0, 100]
    assert_array_equal(
        np.vstack([first, stream.update(SIGNAL[:, 450:])]), batch(strict, 300, 100)
    )


@pytest.mark.parametrize(
    "model",
    [
        mse(channels=[0]),
        make_pipeline(FunctionTransformer(np.nan_to_num), mse()),
        make_pipeline(FunctionTransformer(lambda X: X[:, :1]), mse()),
    ],
    ids=["unused channel", "filled", "dropped channel"],
)
def test_nan_that_the_model_takes_is_passed_on(model):
    signal = SIGNAL.copy()
    signal[1, 290:310] = np.nan
    rows = streamed(se.EntropyStream(model.fit(X), 300), signal)
    assert_array_equal(rows, batch(model, 300, 300, signal=signal))


@pytest.mark.parametrize("front", ["passthrough", FunctionTransformer(np.negative)])
@pytest.mark.parametrize(
    ("channels", "form"),
    [
        (slice(None), list),
        (slice(None), np.array),
        (slice(None), pd.Series),
        (0, float),
    ],
)
def test_single_samples_and_empty_chunks_as_lsl_gives_them(front, channels, form):
    signal = SIGNAL[channels, :320]
    model = make_pipeline(front, mse()).fit(X[:, channels])
    stream, rows = se.EntropyStream(model, 300, 10), []
    for at, sample in enumerate(signal.T):
        empty = [[], (), np.empty(0), np.empty((0, 2))][at % 4]
        assert stream.update(empty).shape == (0, 2 * np.size(sample))
        assert len(stream.starts_) == 0
        rows.extend(stream.update(form(sample)))
    windows = se.make_windows([signal], length=300, step=10)[0][:, channels]
    assert_array_equal(rows, model.transform(windows))
    with pytest.raises(ValueError, match="shape"):
        stream.update(None)


class Negative(TransformerMixin, BaseEstimator):
    """A step that says nothing of its input, but insists on its axes."""

    def fit(self, X, y=None):
        self.ndim_ = X.ndim
        return self

    def transform(self, X):
        assert X.ndim == self.ndim_
        return -X


@pytest.mark.parametrize("channels", [0, [0], [0, 1]], ids=str)
@pytest.mark.parametrize("front", [Negative(), FunctionTransformer(np.negative)])
def test_another_step_gets_the_axes_of_its_fit(front, channels):
    model = make_pipeline(front, mse()).fit(X[:, channels])
    rows = streamed(se.EntropyStream(model, 300), SIGNAL[channels])
    windows = se.make_windows([SIGNAL], length=300)[0]
    assert_array_equal(rows, model.transform(windows[:, channels]))


def test_the_first_chunk_tells_the_channels_if_the_model_does_not():
    pick = FunctionTransformer(lambda X: X[:, 1:])
    model = make_pipeline(Negative(), pick, mse()).fit(X)
    stream = se.EntropyStream(model, 300)
    assert_array_equal(streamed(stream), batch(model, 300, 300))
    with pytest.raises(ValueError, match=r"shape \(2, n_new\)"):
        stream.update(noise(3, 10))


def test_a_step_fitted_on_epochs_takes_their_channels():
    model = make_pipeline(FunctionTransformer(), mse()).fit(epochs_of(X, ["a", "b"]))
    assert_array_equal(streamed(se.EntropyStream(model, 300)), batch(model, 300, 300))


def test_a_step_fitted_on_a_table_may_get_another_length():
    model = make_pipeline(FunctionTransformer(lambda X: X[:, None]), mse()).fit(X[:, 0])
    rows = streamed(se.EntropyStream(model, 250), SIGNAL[0])
    assert_array_equal(rows, model.transform(SIGNAL[0].reshape(6, 250)))


def test_errors():
    for unfitted in (
        mse(),
        se.ProfileSummary(mse()),
        make_pipeline(FunctionTransformer(), mse()),
    ):
        with pytest.raises(NotFittedError):
            se.EntropyStream(unfitted, 300)
    with pytest.raises(TypeError, match=r"method='predict'.*model\[:-1\]"):
        se.EntropyStream(make_pipeline(mse(), SVC()).fit(X, Y), 300)
    with pytest.raises(ValueError, match="method must be one of"):
        se.EntropyStream(mse().fit(X), 300, method="fit")
    with pytest.raises(ValueError, match="shorter windows"):
        se.EntropyStream(se.MultiscaleFuzzyEntropy().fit(X), 5_000_000)
    with pytest.raises(ValueError, match="n must be an integer of at least 0"):
        se.EntropyStream(mse().fit(X), 300).skip(-1)


@pytest.mark.filterwarnings("ignore::sklearn.exceptions.InconsistentVersionWarning")
@pytest.mark.parametrize(
    "path", sorted(FOLDER.glob("*/streams.pickle")), ids=lambda path: path.parent.name
)
def test_the_streams_of_every_release_go_on(path):
    stored = pickle.loads(path.read_bytes())
    assert [len(rows) for _, _, rows in stored] == [3, 5, 1]
    for stopped, n_fed, rows in stored:
        stream = pickle.loads(stopped)
        assert stream.starts_.ndim == 1
        assert_allclose(stream.update(windows()[0, :, n_fed:]), rows, rtol=1e-9)
        assert_array_equal(np.diff(stream.starts_), [stream.step] * (len(rows) - 1))


class TestNamedChunks:
    window = noise(3, 300)

    def streamed(self, model, make, orders):
        stream = se.EntropyStream(model, 300)
        for part, order in zip(np.split(self.window, 2, axis=1), orders, strict=True):
            stream = pickle.loads(pickle.dumps(stream))
            rows = stream.update(make(part[order], [NAMES[at] for at in order]))
        return rows

    @pytest.mark.parametrize(
        "make",
        [
            pd.DataFrame,
            lambda part, names: labelled(part[None], names)[0].T,
            lambda part, names: epochs_of(part[None], names),
        ],
    )
    def test_they_are_matched_by_name(self, make):
        X = self.window[None]
        named = mse().fit([make(self.window, NAMES)])
        found = self.streamed(named, make, [[2, 0, 1], [1, 2, 0]])
        assert_array_equal(found, named.transform(X))
        some = mse(channel_names=NAMES, channels=["O1"]).fit(X)
        assert_array_equal(
            self.streamed(some, make, [[2, 0], [1, 2]]), some.transform(X)
        )
        for unnamed in mse(), make_pipeline(FunctionTransformer(detrend), mse()):
            found = self.streamed(unnamed.fit(X), make, [[0, 1, 2], [2, 0, 1]])
            assert_array_equal(found, unnamed.transform(X))
        with pytest.raises(ValueError, match="lack the channels Fz, Cz, O1"):
            se.EntropyStream(named, 300).update(make(self.window, list("pqr")))

    @pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")
    def test_marks_and_rates_count_as_in_a_batch(self):
        X = self.window[None]
        marked, omitting = epochs_of(X, bads=["Cz"]), mse(nan_policy="omit").fit(X)
        rows = se.EntropyStream(omitting, 300).update(marked)
        assert_array_equal(rows, omitting.transform(marked))
        stream = se.EntropyStream(mse().fit(epochs_of(X)), 300)
        with one_warning("bads.* has channel Cz"):
            stream.update(marked)
        with one_warning("500 Hz.*100 Hz"):
            stream.update(epochs_of(X, sfreq=500))
        with pytest.raises(ValueError, match="got 2 epochs"):
            stream.update(epochs_of(X[[0, 0]]))

    def test_a_new_fit_or_model_is_followed(self):
        X, frame = self.window[None], pd.DataFrame(self.window, NAMES)
        model = mse(channels=[0]).fit([frame])
        stream = se.EntropyStream(model, 300)
        stream.update(frame)
        model.set_params(channels=["Fz", "Cz"]).fit([frame[::-1]])
        assert_array_equal(stream.update(frame), model.transform([frame]))
        stream = se.EntropyStream(mse(channels=[0]).fit([frame]), 300)
        stream.update(frame[::-1].iloc[:, :30])
        stream.fitted_estimator = other = mse(channels=[1]).fit([frame])
        assert_array_equal(stream.update(frame.iloc[:, 30:]), other.transform(X))

    def test_the_parts_of_a_model_may_differ(self):
        X, frame = self.window[None], pd.DataFrame(self.window, NAMES)
        union = make_union(mse(nan_policy="omit"), mse()).fit(X)
        with one_warning("bads.* has channel Cz"):
            se.EntropyStream(union, 300).update(epochs_of(X, bads=["Cz"]))
        union = make_union(mse(channel_names=NAMES), mse(channel_names=NAMES[::-1]))
        with pytest.raises(ValueError, match="different orders"):
            se.EntropyStream(union.fit(X), 300).update(frame)
        behind = make_pipeline(FunctionTransformer(), mse()).fit([frame])
        rows = se.EntropyStream(behind, 300).update(frame[::-1])
        assert_array_equal(rows, behind.transform([frame]))

    def test_a_single_sample_is_matched_by_name(self):
        frame, array = pd.DataFrame(self.window, NAMES), labelled(self.window[None])[0]
        fitted = mse().fit([frame])
        for last in frame.iloc[::-1, -1], array[::-1, -1]:
            stream = se.EntropyStream(fitted, 300)
            stream.update(self.window[:, :-1])
            assert_array_equal(stream.update(last), fitted.transform([frame]))

    def test_rounded_times_are_no_other_rate(self):
        times = np.round(np.arange(300) / 256, 3)
        signal = labelled(self.window[None])[0].assign_coords(time=times)
        stream = se.EntropyStream(mse().fit([signal]), 300)
        with no_warning():
            for start in range(0, 300, 10):
                stream.update(signal[:, start : start + 10])


def test_a_sparse_result_is_made_dense():
    model = make_pipeline(mse(), KBinsDiscretizer(3, strategy="uniform")).fit(X)
    rows = se.EntropyStream(model, 300).update(SIGNAL)
    assert_array_equal(rows, batch(model, 300, 300).toarray())


def test_the_model_can_be_replaced():
    stream = se.EntropyStream(mse().fit(X), 300)
    stream.update(SIGNAL[:, :100])
    stream.fitted_estimator = other = se.MultiscalePermutationEntropy(3).fit(X)
    assert_array_equal(stream.update(SIGNAL[:, 100:]), batch(other, 300, 300))
