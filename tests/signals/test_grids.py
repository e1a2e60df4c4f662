"""Samples on a grid give what its whole numbers give, in any unit and float type."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import skentropy as se
from skentropy._base.estimator import EntropyEstimator
from skentropy._signals import Chunk
from skentropy._signals.grids import are_altered, in_steps
from skentropy.coarse_graining._names import BY_NAME
from tests import reference
from tests.helpers import has, noise, small, with_gaps

pytestmark = pytest.mark.filterwarnings(
    "ignore::skentropy.SignalWarning", "ignore::skentropy.UndefinedEntropyWarning"
)

EXPORTS = [getattr(se, name) for name in se.__all__]
MEASURES = [
    own
    for own in EXPORTS
    if isinstance(own, type) and issubclass(own, EntropyEstimator)
]
ms = 4 * np.round(200 + 8 * noise(1000))


def as_times(whole, step, start=0.0):
    """Give intervals as the differences of their times, with the same gaps."""
    counts = np.cumsum(np.nan_to_num(whole, nan=200), axis=-1)
    times = start + step * np.insert(counts, 0, 0, axis=-1)
    return np.where(np.isnan(whole), np.nan, np.diff(times))


def forms(whole, seed=0):
    """Give the same samples in several ways, each with the size of a step."""
    step = 10 ** np.random.default_rng(seed).uniform(-9, 9)
    single = (0.004 * whole).astype(np.float32)
    return [
        (step * whole, step),
        (5 * whole, 5),
        (single, 0.004),
        (1000 * single.astype(float), 4),
        (as_times(whole, 1 / 360), 1 / 360),
        (as_times(whole, 0.004, start=1.7e9), 0.004),
    ]


def levels(*shape, seed=0, sd=4):
    # They straddle a power of two, where the rounding of a mean changes.
    return np.round(256 + sd * noise(*shape, seed=seed))


def assert_same(found, expected):
    """Relative entropies add the logarithm of the unit, and take it away again."""
    assert_allclose(found, expected, rtol=0, atol=1e-13)


def chunk_of(X):
    X = np.array(X, float, ndmin=2)
    bounds = np.arange(len(X) + 1) * X.shape[1]
    return Chunk.whole(X.ravel(), bounds, 1, X.shape[1])


def test_intervals_in_seconds():
    in_seconds = se.sample_entropy(ms / 1000, r=0.012, r_mode="absolute")
    assert in_seconds == se.sample_entropy(ms, r=12, r_mode="absolute")
    assert in_seconds == pytest.approx(1.388, abs=5e-4)


def test_differences_of_times():
    intervals = np.diff(np.r_[0, ms.cumsum()] / 1000)
    assert se.permutation_entropy(intervals) == se.permutation_entropy(ms)
    assert se.permutation_entropy(intervals) == pytest.approx(0.9974, abs=5e-5)
    assert se.lempel_ziv_complexity(intervals) == se.lempel_ziv_complexity(ms)
    assert se.permutation_entropy(np.diff(0.8 * np.arange(1001))) == 0


@pytest.mark.parametrize(("seed", "cls"), list(enumerate(MEASURES)))
def test_every_measure_and_coarse_graining(seed, cls):
    names = list(BY_NAME) if has(cls, "coarse_graining") else [None]
    for turn, name in enumerate(names, seed):
        options = {"coarse_graining": name} if name else {}
        options |= {"segment_length": 16} if has(cls, "segment_length") else {}
        options |= {"relative": True} if has(cls, "relative") else {}
        if name == "memd":
            options["coarse_graining"] = BY_NAME[name](n_directions=4, max_sifts=3)
        whole = levels(1, 2, 160, seed=turn)
        whole = with_gaps(whole, turn, n_gaps=1) if turn % 2 else whole
        estimator = small(cls, nan_policy="omit", **options)
        expected = estimator.fit_transform(whole)
        for X, _ in forms(whole, turn)[turn % 3 :: 3]:
            assert_same(estimator.fit_transform(X), expected)


@pytest.mark.parametrize("cls", [cls for cls in MEASURES if has(cls, "r_mode")])
class TestRadii:
    @pytest.mark.parametrize("steps", [1, 2.5, 2.1371])
    def test_absolute(self, cls, steps):
        whole = with_gaps(levels(2, 2, 150), n_gaps=1)
        options = {"r_mode": "absolute", "nan_policy": "omit"}
        options |= {"membership": "gaussian"} if has(cls, "membership") else {}
        power = 2 if has(cls, "moment") else 1
        expected = small(cls, r=steps, **options).fit_transform(whole)
        # A weight between the steps follows the size of the step, which is rounded.
        is_exact = not has(cls, "membership") or steps != 2.1371
        for X, step in forms(whole):
            found = small(cls, r=steps * step**power, **options).fit_transform(X)
            assert_allclose(found, expected, rtol=1e-12 if is_exact else 1e-5)

    def test_learned(self, cls):
        whole, estimator = levels(3, 2, 150), small(cls, r=0.3, r_mode="train")
        expected = estimator.fit(whole[:2]).transform(whole)
        for X, _ in forms(whole):
            found = estimator.fit(X[:2]).transform(X)
            assert_allclose(found, expected, 1e-5 if has(cls, "membership") else 1e-12)


@pytest.mark.parametrize("steps", [1, 1.5])
@pytest.mark.parametrize("name", ["median", "mean"])
def test_a_threshold_on_a_step(steps, name):
    whole = levels(400)
    expected = se.symbolic_entropy(whole, 3, threshold=steps, coarse_graining=name)
    for x, step in forms(whole):
        found = se.symbolic_entropy(x, 3, threshold=steps * step, coarse_graining=name)
        assert_array_equal(found, expected)


@pytest.mark.parametrize("measure", ["sample", "cross_sample"])
def test_channels_of_unlike_steps(measure):
    whole = np.round(2 * noise(2, 200)) * [[3], [4]]
    function = {"sample": se.multivariate_sample_entropy}.get(
        measure, se.cross_sample_entropy
    )
    expected = reference.curve(measure, whole, [1, 2, 3], r=4, r_mode="absolute")
    for step, dtype in (1, float), (1e-3, float), (1e-3, np.float32):
        x = (step * whole).astype(dtype)
        found = function(x, 3, r=4 * step, r_mode="absolute")
        assert_allclose(found, np.ravel(expected), rtol=1e-12)


def test_values_with_units_keep_them():
    whole = levels(2, 500)
    expected = se.differential_entropy(whole, 3, reference="average")
    for x, step in forms(whole):
        found = se.differential_entropy(x, 3, reference="average")
        assert_allclose(found - np.log(step), expected, atol=1e-5)


@pytest.mark.parametrize("preset", ["fast", "standard", "full", "auto"])
def test_the_bank(preset):
    whole = levels(1, 2, 300)
    expected = se.EntropyFeatures(preset, amplitude=False).fit_transform(whole)
    for X, _ in forms(whole)[2::2]:
        found = se.EntropyFeatures(preset, amplitude=False).fit_transform(X)
        assert_same(found, expected)


def test_a_stream():
    seconds = (ms / 1000).astype(np.float32)
    fitted = se.MultiscaleEntropy(3, r=0.012, r_mode="absolute").fit([seconds[:250]])
    expected = se.sample_entropy(ms.reshape(4, 250), 3, r=12, r_mode="absolute")
    assert_array_equal(se.EntropyStream(fitted, 250).update(seconds), expected)


@pytest.mark.parametrize(
    "estimator",
    [
        se.MultiscaleEntropy(3, r=0.012, r_mode="absolute"),
        se.MultiscaleFuzzyEntropy(3, r=0.012, r_mode="absolute"),
        se.MultiscaleCosineSimilarityEntropy(3),
        se.MultivariateMultiscaleCosineSimilarityEntropy(3),
        se.MultiscaleDiversityEntropy(3),
        se.IntrinsicModeEntropy(2),
    ],
    ids=repr,
)
def test_a_window_does_not_depend_on_its_batch(estimator):
    whole = levels(2, 200)
    X = [*(x for x, _ in forms(whole)), 0.003 * whole, 0.02 * noise(2, 200)]
    X.append(np.array([X[2][0], X[-1][1]]))
    together = estimator.fit_transform(X)
    assert_array_equal([estimator.transform([x])[0] for x in X], together)
    cached = pickle.loads(pickle.dumps(estimator)).set_params(cache=se.FeatureCache())
    assert_array_equal(cached.transform(X), together)


@pytest.mark.parametrize("length", [40, 300])
@pytest.mark.parametrize(("level", "sd"), [(200, 1), (800, 60), (0, 3), (0, 6000)])
def test_the_whole_numbers_are_found(length, level, sd):
    whole = np.round(level + sd * noise(50, length))
    expected = in_steps(chunk_of(whole))
    assert_array_equal(
        expected.signals.values * expected.grids[0].repeat(length), whole.flat
    )
    for X, _ in forms(whole)[: 6 if level else 4]:
        assert_array_equal(
            in_steps(chunk_of(X)).signals.values, expected.signals.values
        )


@pytest.mark.parametrize("length", [12, 300])
@pytest.mark.parametrize("sd", [1e5, 2e6])
def test_the_range_of_a_24_bit_converter(length, sd):
    whole, step = np.round(sd * noise(50, length)), 0.524288 / (2**24 - 1)
    for X in step * whole, step * whole + 0.0123:
        found = in_steps(chunk_of(X)).signals.values.reshape(whole.shape)
        assert_array_equal(np.diff(found), np.diff(whole))


@pytest.mark.parametrize("rate", [128, 360])
def test_text_with_six_decimals(rate):
    whole = levels(5, 300)
    found = se.sample_entropy(np.round(whole / rate, 6), r=2 / rate, r_mode="absolute")
    assert_array_equal(found, se.sample_entropy(whole, r=2, r_mode="absolute"))


def test_channels_that_share_an_offset():
    whole = levels(100, 2, 100)
    found = se.cross_sample_entropy(0.1 * whole + 2731.234, r=0.2, r_mode="absolute")
    assert_array_equal(found, se.cross_sample_entropy(whole, r=2, r_mode="absolute"))


def test_a_grid_with_an_offset_an_outlier_or_few_samples_off_the_rest():
    whole = levels(500)
    sparse = np.where(np.arange(500) % 97 == 50, whole, 256)
    for x in whole - whole.mean(), np.r_[50_000, whole], sparse:
        found = in_steps(chunk_of((0.004 * x).astype(np.float32))).signals.values
        assert_array_equal(np.diff(found), np.diff(x).round())


@pytest.mark.parametrize("length", [40, 1000])
def test_continuous_data_and_whole_numbers_are_left_as_they_are(length):
    N, whole, time = noise(100, length), levels(100, length), np.arange(length)
    spike = np.eye(1, length, 3)
    periods = np.arange(5, 105)[:, None]
    for X in (
        *(N, N.astype(np.float32), 1e6 + N, 1e12 + N, N.clip(-0.5, 0.5)),
        *(whole + dither * N for dither in (1e-3, 1e-6)),
        *(N + 1e20 * spike, np.sign(N) + 1e-7 * N[::-1], time + 1e-5 * N),
        np.sin(2 * np.pi * time / periods + N[:, :1]),
        *(whole, whole / 128, 1e12 + whole, whole + 1e9 * spike, np.round(1e6 * N)),
    ):
        assert not are_altered(chunk_of(X)).any()


class TestRealRecordings:
    def test_intervals_in_seconds_and_milliseconds(self, data):
        path = data / "tasks" / "afdb_rr.npz"
        if not path.exists():
            pytest.skip("the task of atrial fibrillation is absent")
        seconds = np.load(path)["X"][::5, 0]
        milliseconds = np.round(1000 * seconds.astype(float))
        assert_array_equal(
            se.sample_entropy(seconds, 3, r=0.012, r_mode="absolute"),
            se.sample_entropy(milliseconds, 3, r=12, r_mode="absolute"),
        )
        for function in se.permutation_entropy, se.lempel_ziv_complexity:
            found = function(as_times(milliseconds, 1e-3, start=3600), 3)
            assert_array_equal(found, function(milliseconds, 3))

    def test_eeg_in_volts_and_as_float32(self, recordings):
        volts = recordings["eeg"][None]
        bank = se.EntropyFeatures("full", amplitude=False)
        expected = bank.fit_transform(np.round(1e6 * volts))
        for X in volts, volts.astype(np.float32):
            assert_same(bank.fit_transform(X), expected)
