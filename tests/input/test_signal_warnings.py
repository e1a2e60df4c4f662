"""Each kind of `SignalWarning` comes when it must, once, and not otherwise."""

import re
import warnings

import numpy as np
import pytest
import scipy.signal
from numpy.testing import assert_array_equal
from sklearn.pipeline import make_pipeline

import skentropy as se
from skentropy import datasets
from tests.helpers import ESTIMATORS, has, noise, small
from tests.input.containers import epochs_of
from tests.input.warned import no_warning, one_warning, signal_warnings

pytestmark = pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")

x = noise(3000)
mse = se.MultiscaleEntropy


def changed(X, where, value):
    X = X.copy()
    X[where] = value
    return X


def filtered_constant(n_times):
    band = scipy.signal.butter(4, [0.05, 0.4], "bandpass", output="sos")
    # Without the last bit of noise, some versions of SciPy leave exactly nothing.
    return scipy.signal.sosfiltfilt(band, 0.3 + 1e-16 * noise(n_times))


def kinds(call, *arguments, **options):
    with signal_warnings() as found:
        call(*arguments, **options)
    return [re.split(" in |:", str(each.message))[0] for each in found]


class TestOutliers:
    def test_a_spike(self):
        with one_warning(r"outlier.*1 of 1 series: in x, sample 500 is 500.*omit"):
            value = se.sample_entropy(changed(x, 500, 500))
        assert value == pytest.approx(0.400, abs=1e-3)

    def test_a_label_left_in_as_the_last_column(self):
        table = np.c_[1e-3 * noise(6, 500), np.arange(6) % 2]
        with one_warning(r"3 of 6 windows \(channel ch0\): in window 1.*sample 500"):
            mse(1).fit_transform(table)

    def test_its_position_counts_the_missing_samples(self):
        spoilt = changed(changed(x, slice(100, 300), np.nan), 500, 500)
        with one_warning("sample 500 is"):
            se.sample_entropy(spoilt, nan_policy="omit")

    @pytest.mark.parametrize("cls", ESTIMATORS)
    def test_only_where_the_method_scales_by_the_sd(self, cls):
        words = "Permutation|Cosine|Diversity|Symbolic|Attention|Phase|Spectral|SVD"
        words += "|Information|Transfer|Irreversibility"
        is_immune = re.search(f"{words}|Bubble|Differential|Lempel", cls.__name__)
        X = changed(noise(1, 2, 400), (0, 1, 50), 500)
        expected = [] if is_immune else ["An outlier sets the SD"]
        assert kinds(small(cls).fit, X) == expected
        if has(cls, "r_mode"):
            assert kinds(small(cls, r_mode="absolute").fit, X) == []

    def test_a_learned_sd_is_set_only_in_fit(self):
        X = changed(x, 500, 500)[None]
        with one_warning("outlier"):
            fitted = mse(1, r_mode="train").fit(X)
        with no_warning():
            fitted.transform(X)

    @pytest.mark.parametrize("n_times", [70, 101, 256, 1003])
    def test_the_quick_screen_misses_nothing(self, n_times):
        random = np.random.default_rng(n_times)
        X = random.normal(size=(600, n_times))
        X[:200] = random.standard_t(1, size=(200, n_times))
        for row in X[200:]:
            places = random.integers(
                n_times, size=random.integers(1, n_times // 30 + 2)
            )
            row[places] += random.uniform(5, 90) * random.choice([-1, 1], len(places))
        tail = max(1, 100 / (n_times - 1))
        clipped = np.clip(X, *np.percentile(X, [tail, 100 - tail], 1, keepdims=True))
        expected = np.sum(X.std(axis=1) > 3 * clipped.std(axis=1))
        assert 0 < expected < 600
        for factor in (1, 1e-200, 1e140):
            with one_warning(f"in {expected} of 600 series"):
                se.dispersion_entropy(factor * X)

    @pytest.mark.parametrize("n_times", [21, 40, 64, 100])
    def test_in_short_windows(self, n_times):
        with one_warning("sample 10 is 500"):
            se.dispersion_entropy(changed(x[:n_times], 10, 500))
        with no_warning():
            se.dispersion_entropy(noise(5000, n_times).T, axis=0)

    @pytest.mark.parametrize(
        "function",
        [
            se.attention_entropy,
            se.bubble_entropy,
            se.lempel_ziv_complexity,
            se.phase_entropy,
        ],
    )
    def test_a_fill_value_that_rounds_the_rest_away(self, function):
        with one_warning(r"sample 500 is 1e\+20"):
            function(changed(x, 500, 1e20))
        with no_warning():
            function(changed(x, 500, 1e6))

    def test_intervals_until_they_are_cleaned(self, data):
        raw = [np.loadtxt(path) for path in sorted((data / "rr").glob("*.txt"))]
        with one_warning("outlier.*78 of 83 windows"):
            mse(1).fit(raw)
        with no_warning():
            mse(1, r=0.4).fit([beats[(beats > 0.3) & (beats < 2)] for beats in raw])


class TestHeldValues:
    def test_a_held_run(self):
        with one_warning(r"held.*601 samples from 999 on.*NaN.*omit"):
            se.sample_entropy(changed(x, slice(1000, 1600), x[999]))

    @pytest.mark.parametrize(
        ("n_times", "length", "warns"),
        [(200, 49, False), (200, 50, True), (3000, 300, False), (3000, 301, True)],
    )
    def test_its_least_length_wherever_it_lies(self, n_times, length, warns):
        starts = [*range(60), n_times - length]
        X = [changed(x[:n_times], slice(at, at + length), 0.0) for at in starts]
        with one_warning("in 61 of 61 windows") if warns else no_warning():
            se.MultiscalePermutationEntropy(1).fit(X)

    def test_gaps_hide_no_run(self):
        held = changed(x[:200], slice(100, 180), 0.0)
        with one_warning("78 samples from 100 on"):
            se.sample_entropy(changed(held, [120, 150], np.nan), nan_policy="omit")
        for n_idle, expect in (3, no_warning()), (4, one_warning("100 samples from 0")):
            epochs = changed(x.reshape(30, 100), slice(0, 2 * n_idle, 2), 0.0)
            with expect:
                joined, _ = se.join_windows(epochs, [0] * 30)
                se.sample_entropy(joined, nan_policy="omit")
        with one_warning("80 samples from 100 on"):
            se.sample_entropy(changed(held, 40, np.nan), nan_policy="omit")


class TestQuantisation:
    whole = np.round(3 * x)

    @pytest.mark.parametrize("r", [0.1, 0.2, 0.3])
    def test_it_says_the_step_and_the_least_r(self, r):
        with one_warning(r"the step is 1 .*r=0\.333 exceeds"):
            idle = se.sample_entropy(self.whole, r=r)
        with one_warning("the radius 0.997"):
            assert se.sample_entropy(self.whole, r=0.332) == idle
        with no_warning():
            assert se.sample_entropy(self.whole, r=0.333) < idle - 0.5

    def test_in_each_mode_and_for_groups(self):
        X = np.round(3 * noise(2, 2, 500))
        for estimator, least in [
            (mse(1, r_mode="absolute"), r"1\.01"),
            (mse(1, r_mode="train"), r"0\.3\d+"),
            (mse(1, r_mode="scale"), r"0\.3\d+"),
            (se.MultiscaleApproximateEntropy(1), r"0\.3\d+"),
            (se.MultiscaleCrossSampleEntropy(1), r"0\.3\d+"),
            (se.MultivariateMultiscaleEntropy(1, r=0.1), r"0\.1[67]\d*"),
        ]:
            with one_warning(f"r={least} exceeds"):
                estimator.fit_transform(X)

    def test_steps_that_rounding_has_blurred(self):
        beats = np.cumsum(self.whole + 100) / 250
        for intervals in (np.diff(beats), ((self.whole + 100) / 128).round(3)):
            with one_warning("the step is 0.00[47] "):
                se.sample_entropy(intervals)

    def test_one_rare_level_among_very_many(self):
        levels = np.round(900 * noise(30_000)) * 2
        with one_warning("the step is 1 "):
            se.sample_entropy(changed(levels, 12_345, 1.0), r=1e-5)

    def test_not_where_the_radius_meets_no_steps(self):
        with no_warning():
            se.fuzzy_entropy(self.whole)
            se.sample_entropy(self.whole, r=0)
            se.sample_entropy(self.whole, r=1, r_mode="absolute")
            se.sample_entropy(self.whole, coarse_graining="bands")
            se.sample_entropy(x[:100], r=1e-6)


class TestAxes:
    def test_time_first(self):
        X = noise(4, 500, 64)
        with one_warning(r"500 channels of 64 samples.*transpose\(0, 2, 1\)"):
            se.MultiscalePermutationEntropy(1).fit_transform(X)
        with one_warning("axis=-2"):
            se.permutation_entropy(X)
        with one_warning(r"\[X\.T\]"):
            se.MultiscalePermutationEntropy(1).fit_transform(X[0, :, :8])
        with one_warning("axis=-2"):
            se.permutation_entropy(X[0, :, :8])
        with pytest.raises(ValueError, match=r"limit of 1,024.*transpose"):
            se.MultivariateMultiscaleEntropy().fit(noise(2, 2048, 3))

    def test_not_for_voxels_or_where_the_axes_are_stated(self):
        entropy, X = se.MultiscalePermutationEntropy(1), noise(2, 70, 64)
        names = [f"e{number}" for number in range(70)]
        with no_warning():
            assert entropy.fit_transform(noise(2, 1500, 200)).shape == (2, 1500)
            entropy.fit(noise(1000, 64))
            entropy.fit(epochs_of(X, names))
            entropy.set_params(channel_names=names).fit(X)
            se.permutation_entropy(X, axis=2)


class TestDeadChannels:
    X = changed(noise(3, 4, 500), (slice(1, 3), 2), filtered_constant(500))

    def test_only_rounding_error_is_left(self):
        assert np.ptp(self.X[1, 2]) > 0
        with one_warning(r"rounding error in 2 of 3 windows \(channel ch2\).*channels"):
            mse(1).fit_transform(self.X)
        with one_warning(r"2 of 12 series \(channel 2\): in series \[1, 2\].*out of x"):
            se.permutation_entropy(self.X)
        with one_warning(r"rounding error.*series \[1, 1\]"):
            se.cross_sample_entropy(self.X[:, 1:3])

    def test_not_for_other_units(self):
        X = noise(2, 3, 300)
        with no_warning():
            mse(1).fit(X * [[1e-6], [1], [1e3]])
            types = ["mag", "misc", "misc"]
            mse(1).fit(epochs_of(X * [[1e-13], [100], [100]], types=types))


class TestWideRadii:
    @pytest.mark.parametrize(
        "function", [se.multivariate_sample_entropy, se.variational_embedding_entropy]
    )
    def test_a_wide_group(self, function):
        with one_warning(
            "Nearly all.*each of 64 channels.*Lower r, or split the group"
        ):
            assert function(noise(64, 200)) == pytest.approx(0, abs=1e-3)
        with no_warning():
            function(noise(64, 200), r=0.06)

    def test_it_goes_by_the_share_of_pairs(self):
        X = noise(2, 30, 300)
        X[1] = X[1, 0] + 0.01 * X[1]  # alike, so they miss together
        with one_warning("in 1 of 2 windows.*window 1"):
            se.MultivariateMultiscaleEntropy(1, r=0.16).fit(X)

    def test_a_radius_in_other_units(self):
        with one_warning(r"0\.15 in the signal's units.*Lower r, or check the units"):
            assert se.sample_entropy(1e-5 * x, r_mode="absolute") == 0
        with one_warning(r"15 SDs\. .*Lower r\."):
            se.sample_entropy(x, r=15)

    @pytest.mark.parametrize("r_mode", ["absolute", "train"])
    def test_one_channel_in_other_units(self, r_mode):
        X = noise(3, 2, 300)
        fitted = mse(1, r_mode=r_mode).fit(X)
        with one_warning(r"3 of 3 windows \(channel ch1\).*signal's units"):
            fitted.transform(X * [[1], [1e-6]])
        with no_warning():  # one quiet window is what such a radius is meant to show
            fitted.transform(X * [[[1]], [[0.05]], [[1]]])
        with one_warning("SD is far from that in fit in 1 of 3 windows"):
            fitted.transform(X * [[[1]], [[1e-3]], [[1]]])
        with one_warning(r"SD is far from that in fit in 3 of 3 .*\(channel ch1\)"):
            se.MultivariateMultiscaleEntropy(1, r_mode=r_mode).fit(X).transform(
                X * [[1], [1e-6]]
            )


class TestEveryCall:
    @staticmethod
    def spoilt(n_windows=3, n_times=600):
        X = noise(n_windows, 5, n_times)
        X[-1, 0, 7], X[0, 1, : n_times // 2] = 1e4, 0.0
        X[:, 2], X[-1, 3] = X[:, 2].round(), 1e-17 * X[-1, 3]
        return X

    FOUR = (
        "A channel holds only rounding error",
        "A value is held",
        "An outlier sets the SD",
        "The radius is under the quantisation step",
    )

    @pytest.mark.parametrize("shape", [(3, 600), (300, 600), (2, 250_000)])
    def test_one_of_each_kind_however_many_chunks(self, shape):
        assert tuple(sorted(kinds(mse(1).fit, self.spoilt(*shape)))) == self.FOUR

    def test_again_in_each_call_and_on_a_cache_hit(self):
        X, cached = self.spoilt(), mse(2, cache=se.FeatureCache(), n_jobs=2)
        for call in (cached.fit_transform, cached.transform, cached.transform):
            assert tuple(sorted(kinds(call, X))) == self.FOUR
        assert cached.cache.hits == 6

    def test_from_the_caller_s_line_through_a_pipeline(self):
        with signal_warnings() as found:
            make_pipeline(mse(1), "passthrough").fit(self.spoilt())
        assert [each.filename for each in found] == [__file__] * 4

    def test_no_value_changes(self):
        unchecked = mse(2)
        unchecked._inspects = False
        with no_warning():
            expected = unchecked.fit_transform(self.spoilt())
        with signal_warnings():
            assert_array_equal(mse(2).fit_transform(self.spoilt()), expected)

    def test_one_kind_can_be_silenced(self):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            warnings.filterwarnings("ignore", "The radius is under", se.SignalWarning)
            mse(1).fit(self.spoilt())
        assert len(caught) == 3

    def test_the_bank_advises_no_parameter_that_it_lacks(self):
        with signal_warnings() as found:
            se.EntropyFeatures().fit(self.spoilt())
        assert len(found) == 3
        assert not re.search(r"\b(r|m|r_mode)\b", str([w.message for w in found]))

    def test_a_subclass_s_own_transform_is_still_used(self):
        class Doubled(se.MultiscaleEntropy):
            def transform(self, X):
                return 2 * super().transform(X)

        assert Doubled(1).fit_transform(x[None]) == 2 * se.sample_entropy(x)


class TestQuiet:
    @pytest.mark.parametrize("cls", [*ESTIMATORS, se.EntropyFeatures])
    def test_flat_channels_and_sines(self, cls):
        periods = np.array([2, 3, 4, 6, 8, 10, 12.5, 20, 50, 33.3, 400, 4000])
        phases = 2 * np.pi * np.arange(600) / periods[:, None]
        sines = np.vstack([np.sin(phases[1:]), np.cos(phases), np.sin(phases + 0.7)])
        for waves in (sines, sines.astype(np.float32), 5 + 1e-3 * sines):
            with no_warning():
                small(cls).fit(np.stack([waves, np.full(waves.shape, 0.1)], axis=1))
        with no_warning():
            small(cls).fit(np.zeros((2, 40, 300))[:, : 2 if has(cls, "m") else 3])

    @pytest.mark.parametrize("name", datasets.__all__)
    def test_simulations(self, name):
        made = getattr(datasets, name)(random_state=0)
        X = made[0] if isinstance(made, tuple) else made
        with no_warning():
            mse(1).fit(X)
            se.MultivariateMultiscaleEntropy(1).fit(X)
