"""`transform` warns of what `fit` never saw, and both of what misleads in a batch."""

import pickle
import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from sklearn.base import clone
from sklearn.impute import SimpleImputer
from sklearn.pipeline import make_pipeline

import skentropy as se
from skentropy import datasets
from skentropy.decomposition import memd
from tests.helpers import has, noise, small
from tests.input.containers import epochs_of
from tests.input.test_signal_warnings import changed, kinds
from tests.input.warned import no_warning, one_warning, signal_warnings
from tests.signals.test_grids import MEASURES
from tests.stored import FOLDER, windows

pytestmark = pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")

X = noise(10, 4, 1000)
ms = 4 * np.round(200 + 8 * noise(1000))
interpolated = changed(X, (slice(None), 3), X[:, :3].mean(axis=1))
referenced = X - X.mean(axis=1, keepdims=True)
differential = se.MultiscaleDifferentialEntropy


def streamed(fitted, X):
    return se.EntropyStream(fitted, X.shape[-1]).update(np.hstack(X))


@pytest.fixture(params=["estimator", "bank", "summary", "stream"])
def model(request):
    """Takes training windows, and gives what takes new ones. All have units."""

    def fit(X, y=None, **options):
        if request.param == "bank":
            return se.EntropyFeatures(**options).fit(X, y).transform
        own = differential(3, reference="others", **options)
        if request.param == "summary":
            return se.ProfileSummary(own).fit(X, y).transform
        fitted = pickle.loads(pickle.dumps(own.fit(X, y)))
        if request.param == "stream":
            return lambda X: streamed(fitted, X)
        return fitted.transform

    return fit


class TestUnits:
    @pytest.mark.parametrize("gain", [1000, 1e-3])
    def test_another_unit(self, model, gain):
        transform = model(X)
        with one_warning(r"SD is far.*ch0, ch1, ch2, ch3.*fit saw 0\.9\d* to 1\.0\d*"):
            transform(gain * X[:2])
        with one_warning(r"SD is far.*\(channel ch2\).*channel ch2, it is"):
            transform(X[:2] * [[1], [1], [gain], [1]])
        with no_warning():
            transform(5 * X[:2])

    @pytest.mark.parametrize("cls", MEASURES)
    def test_exactly_where_a_column_depends_on_it(self, cls):
        some, settings = X[:1, :2, :300], [{}]
        settings += [{"r_mode": "train"}, {"r_mode": "absolute"}] * has(cls, "r_mode")
        settings += [{"relative": True}] * has(cls, "relative")
        settings += [{"threshold": 0.5}] * has(cls, "threshold")
        for options in settings:
            fitted = small(cls, **options).fit(some)
            expected = fitted.transform(some)
            for gains in 1024, [[1], [1024]]:
                found = []
                said = kinds(lambda: found.append(fitted.transform(gains * some)))  # noqa: B023
                depends = not np.allclose(found[0], expected, equal_nan=True)
                assert said == ["The SD is far from that"] * depends, (options, gains)

    def test_in_the_parts_of_the_bank(self):
        fitted = se.EntropyFeatures("standard").fit(X[:2])
        for part in fitted.estimators_[0], fitted.subset([1]):
            with one_warning("SD is far"):
                part.transform(1000 * X[:1])

    def test_not_without_amplitude(self):
        with no_warning():
            se.EntropyFeatures(amplitude=False).fit(X[:2]).transform(1000 * X[:1])


class TestFlatChannels:
    @pytest.mark.parametrize("value", [0, 0.1])
    def test_after_fit(self, model, value):
        transform = model(X)
        with one_warning(
            rf"flat in 1 of 1.*ch3\).*sample is {value}, but fit saw an SD"
        ):
            transform(np.full((1, 4, 1000), value))
        with one_warning(r"flat in 1 of 2 windows \(channel ch1\)"):
            transform(changed(X[:2], (1, 1), value))

    @pytest.mark.parametrize("cls", MEASURES)
    def test_in_every_measure(self, cls):
        fitted = small(cls).fit(X[:1, :2, :300])
        assert kinds(fitted.transform, 0 * X[:1, :2, :300]) == ["A channel is flat"]

    def test_within_a_batch(self, model):
        stuck = changed(X, (4, 2), 7)
        with one_warning(r"1 of 10 windows \(channel ch2\).*window 4.*elsewhere"):
            model(stuck)
        with one_warning(r"flat in 1 of 40 series \(channel 2\): in series \[4, 2\]"):
            se.permutation_entropy(stuck)
        with one_warning("flat in 1 of 10 series"):
            se.permutation_entropy(stuck[:, 2])

    def test_but_for_what_a_filter_leaves(self):
        stuck = np.convolve(np.full(1100, 0.3), np.hanning(9), "valid")[:1000]
        stuck[::7] = np.nextafter(stuck[::7], 2)
        with one_warning("flat in 1 of 1 windows"):
            se.MultiscaleEntropy(1).fit(X[:, 0]).transform([stuck])

    def test_it_is_not_taken_for_another_rank(self):
        fitted = se.EntropyFeatures().fit(referenced[:2])
        with one_warning("flat"):
            fitted.transform(changed(referenced[:1], (0, 1), 0))

    def test_not_one_that_always_was(self, model):
        unused = changed(X, (slice(None), 2), 0)
        with no_warning():
            model(unused)(unused[:1])
            se.permutation_entropy(unused)


class TestLengths:
    @pytest.mark.parametrize("length", [200, 5000])
    def test_far_from_those_in_fit(self, model, length):
        transform = model(X)
        said = kinds(transform, noise(1, 4, length))
        assert said[-1:] == ["The length is far from that"]

    @pytest.mark.parametrize(
        "estimator",
        [
            se.EntropyFeatures(),
            se.ModifiedMultiscaleEntropy(7, m=3),
            se.WaveletMultiscaleEntropy(1, levels=5),
            se.MultiscaleSVDEntropy(6, coarse_graining="bands"),
        ],
        ids=repr,
    )
    def test_the_least_length_that_it_gives_works(self, estimator):
        fitted = clone(estimator).fit(X[:2])
        with pytest.warns(
            se.SignalWarning, match="200 samples, but fit saw 1,000"
        ) as said:
            fitted.transform(X[:1, :, :200])
        (least,) = re.findall(r"under (\d+) samples", str(said[0].message))
        with signal_warnings():
            assert not np.isnan(fitted.transform(X[:1, :, : int(least)])).any()
            assert np.isnan(fitted.transform(X[:1, :, : int(least) - 1])).any()

    def test_padding_does_not_hide_it(self):
        fitted = se.MultiscaleEntropy(1, nan_policy="omit").fit(X)
        with one_warning("window 0 has 200 samples"):
            fitted.transform(changed(X[:1], (..., slice(200, None)), np.nan))

    def test_lengths_that_predict_the_labels(self, model):
        y = np.repeat(["a", "b"], 6)
        noises = [noise(4, 1000 + 500 * (at > 5), seed=at) for at in range(12)]
        with one_warning("lengths alone.*labelled a have 1,000 .* others 1,500"):
            model(noises, y)
        with no_warning():
            model(noises, np.tile(["a", "b"], 6))
            model(noises[4:8], y[4:8])

    def test_also_in_a_pipeline_and_among_several_classes(self):
        y = np.arange(30) % 3
        noises = [noise(300 + at + 200 * (own == 1)) for at, own in enumerate(y)]
        with one_warning("lengths alone.*in 10 of 30 windows.*labelled 1 have 501 to"):
            make_pipeline(se.MultiscaleEntropy(1), SimpleImputer()).fit(noises, y)

    def test_not_five_minutes_of_intervals(self):
        means = np.r_[np.linspace(0.55, 0.7, 10), np.linspace(0.8, 1.0, 10)]
        beats = [mean + 0.03 * noise(int(300 / mean)) for mean in means]
        with no_warning():
            se.MultiscaleEntropy(2).fit(beats, means > 0.75).transform(beats[:1])
            se.MultiscaleEntropy(2).fit(beats[:5]).transform(beats)


class TestRank:
    def test_an_interpolated_channel(self, model):
        transform = model(X)
        with one_warning(r"\(channel ch3\).*the rank is 3 of 4, but fit saw 4"):
            transform(interpolated[:2].astype(np.float32))
        with one_warning(r"rank differs in 1 of 10 windows \(channel ch3\).*window 9"):
            model([*X[:9], interpolated[9]])

    def test_with_gaps(self):
        fitted = differential(1, reference="others", nan_policy="omit").fit(X)
        with one_warning("rank differs"):
            fitted.transform(changed(interpolated, (0, 1, slice(50, 90)), np.nan))

    def test_conditional_entropy_by_itself_needs_the_full_rank(self):
        with one_warning("rank is not full in 10 of 10 windows"):
            differential(1, reference="others").fit(referenced)
        with one_warning(r"rank is not full.*series \[3\].*out of x"):
            se.differential_entropy(interpolated[0], reference="others")

    def test_the_bank_takes_a_reference_that_all_share(self):
        with no_warning():
            fitted = se.EntropyFeatures().fit(referenced[:3])
            fitted.transform(referenced[3:4])
        with one_warning("rank is 4 of 4, but fit saw 3"):
            fitted.transform(X[:1])

    def test_interpolated_after_an_average_reference(self):
        repaired = changed(referenced[:1], (0, 3), referenced[0, :3].mean(axis=0))
        transform = se.EntropyFeatures().fit(referenced[:3]).transform
        with one_warning(r"rank is 3 of 4, but not by the average reference that fit"):
            transform(repaired)
        with one_warning("1 of 3 windows.*average reference that other windows"):
            se.EntropyFeatures().fit([*referenced[:2], *repaired])

    @pytest.mark.parametrize("sd", [30, 100, 300, 1000])
    def test_not_an_average_reference_that_was_rounded(self, sd):
        stored = np.round(sd * np.linspace(0.6, 1.6, 10)[:, None, None] * referenced)
        with no_warning():
            se.MultiscaleLogCovariance(1).fit(stored[:3]).transform(stored)

    def test_not_where_no_column_depends_on_it(self):
        with no_warning():
            se.MultiscaleEntropy(1).fit(X).transform(interpolated)


class TestMissingChannels:
    def test_it_is_named(self, model):
        transform = model(X, nan_policy="omit")
        with one_warning(r"missing in 2 of 2 windows \(channel ch2\).*SimpleImputer"):
            transform(changed(X[:2], (slice(None), 2), np.nan))

    def test_the_advice_works(self):
        entropy = se.MultiscaleEntropy(2, nan_policy="omit")
        lacking = changed(X, (slice(None), 2), np.nan)
        with pytest.warns(se.UndefinedEntropyWarning, match="ch2.*`channels`") as said:
            entropy.fit_transform(lacking)
        assert "longer" not in str(said[0].message)
        rows = entropy.set_params(channels=[0, 1, 3]).fit_transform(lacking)
        assert np.isfinite(rows).all()


def test_a_pickle_without_that_knowledge_stays_silent():
    stored = pickle.loads((FOLDER / "0.2.0" / "estimators.pickle").read_bytes())
    fitted = next(own for own, *_ in stored if isinstance(own, differential))
    with no_warning():
        for other in 1000 * windows(), 0 * windows(), windows()[..., :150]:
            fitted.transform(other)


class TestFewTemplates:
    x = changed(noise(20_000, seed=1), slice(230, None, 59), np.nan)

    def test_it_says_how_many_and_the_last_sound_scale(self):
        with one_warning("scale 20 rests on only 9 of them.*sound is 19:"):
            values = se.sample_entropy(self.x, 20, nan_policy="omit")
        assert_allclose(values[-1], 0.45, atol=0.01)
        with no_warning():
            se.sample_entropy(self.x, 19, nan_policy="omit")

    @pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")
    @pytest.mark.parametrize("scales", [[20], [1, 5, 20], [20, 15_000]])
    def test_whatever_other_scales_were_asked_for(self, scales):
        with one_warning("scale 20 rests on only 9 of them.*sound is 19:"):
            se.sample_entropy(self.x, scales, nan_policy="omit")

    def test_in_a_group_whose_channels_have_gaps_of_their_own(self):
        pair = noise(1, 2, 20_000)
        pair[0, 0, 230::118], pair[0, 1, 289::118] = np.nan, np.nan
        fitted = se.MultiscalePermutationEntropy(20, nan_policy="omit")
        with no_warning():
            fitted.fit(pair)
        with one_warning(r"few templates in 1 of 1 windows \(channels ch0, ch1\)"):
            se.MultivariateMultiscalePermutationEntropy(20, nan_policy="omit").fit(pair)

    def test_the_bank_warns_only_of_the_very_fewest(self):
        fitted = se.EntropyFeatures("fast", nan_policy="omit").fit(X[:2, :1])
        with one_warning("few templates.*only [123] of them.* Mark fewer"):
            fitted.transform(changed(X[:1, :1], (..., slice(130, None, 20)), np.nan))
        with no_warning():
            fitted.transform(changed(X[:1, :1], (..., slice(500, None, 20)), np.nan))

    def test_not_where_the_window_is_short_anyway(self):
        with no_warning():
            short = changed(noise(300), 150, np.nan)
            se.permutation_entropy(short, 20, nan_policy="omit")


class TestRisingSeries:
    @pytest.mark.parametrize("times", [ms.cumsum(), np.arange(500) / 100])
    def test_times(self, times):
        with one_warning(r"only rises.*np\.diff"):
            se.sample_entropy(times)
        with one_warning(r"only rises in 1 of 1 windows \(channel ch1\)"):
            se.EntropyFeatures().fit([np.array([noise(len(times)), times])])

    def test_not_a_short_one_or_a_trend(self):
        with no_warning():
            se.permutation_entropy(ms[:20].cumsum())
            se.permutation_entropy(np.arange(1000) + noise(1000))


class TestChannelTypes:
    sizes = np.array([[1e-13], [1e-13], [1e-5], [1e-5]])

    def test_an_average_over_several(self):
        epochs = epochs_of(
            X[:2] * self.sizes, [*"abcd"], types=["mag", "mag", "eeg", "eeg"]
        )
        with one_warning('types are mixed: eeg and mag.*channels="mag"'):
            differential(1, reference="average").fit(epochs)
        with one_warning("types are mixed.*pick"):
            se.differential_entropy(epochs, reference="average")
        with one_warning("types are mixed.*broad"):
            se.EntropyFeatures("standard").fit(epochs)
        with no_warning():
            differential(1, reference="average", channels="eeg").fit(epochs)
            differential(1, reference="others").fit(epochs)
            se.EntropyFeatures("broad").fit(epochs)

    def test_the_advice_names_the_main_type(self):
        with one_warning('channels="eeg"'):
            se.MultiscaleEntropy(1).fit(
                epochs_of(X[:2, :3], types=["eog", "eeg", "stim"])
            )


def test_time_first_in_a_data_frame_or_a_decomposition():
    frame = pd.DataFrame(noise(5000, 64))
    with one_warning("Time seems to come first.*axis=-2"):
        se.permutation_entropy(frame)
    with one_warning(r"Time seems to come first.*\[X\.T\]"):
        se.MultiscalePermutationEntropy(1).fit(frame)
    with one_warning(r"Time seems to come first.*500 channels of 3 samples.*x\.T"):
        memd(noise(500, 3))
    with no_warning():
        se.permutation_entropy(frame, axis=0)
        se.MultiscalePermutationEntropy(1).fit(frame[:500])


def test_the_quantisation_warning_is_about_scale_1_and_groups():
    with one_warning("At scale 1 only equal.*bias a comparison of groups"):
        se.sample_entropy(np.round(3 * noise(500)))


@pytest.mark.parametrize("name", datasets.__all__)
def test_simulations_stay_quiet(name):
    made, other = (getattr(datasets, name)(random_state=seed) for seed in (0, 1))
    X, y = made[:2] if isinstance(made, tuple) else (made, None)
    with no_warning():
        fitted = se.EntropyFeatures("fast").fit(X, y)
        fitted.transform((other[0] if isinstance(other, tuple) else other)[::10])
