"""What MNE's Epochs say beside their samples."""

import pickle
import tracemalloc

import mne
import numpy as np
import pytest
from numpy.testing import assert_array_equal
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import cross_val_predict
from sklearn.pipeline import make_pipeline

import skentropy as se
from skentropy.coarse_graining import Bands
from tests.helpers import features, noise
from tests.input.containers import NAMES, epochs_of, mse
from tests.input.warned import one_warning

pytestmark = pytest.mark.filterwarnings("error::skentropy.SignalWarning")

X = 1e-5 * noise(12, 3, 200)


def raw_of(X):
    return mne.io.RawArray(np.hstack(X), epochs_of(X).info, verbose="error")


def lazy_epochs(raw, **options):
    events = mne.make_fixed_length_events(raw, duration=2.0)
    return mne.Epochs(
        raw, events, tmin=0, tmax=1.99, baseline=None, verbose="error", **options
    )


def test_cross_validation():
    def predictions(X, channels):
        model = make_pipeline(mse(channels=channels), LogisticRegression())
        y = np.arange(12) % 2
        return cross_val_predict(model, X, y, cv=3, method="predict_proba")

    expected = predictions(X, [1])
    assert_array_equal(predictions(epochs_of(X), ["Cz"]), expected)
    marked = epochs_of(X, types=["eeg", "eeg", "stim"], bads=["Fz"])
    assert_array_equal(predictions(marked, "eeg"), expected)


def test_epochs_from_a_file(tmp_path):
    epochs_of(X).save(tmp_path / "a-epo.fif", fmt="double", verbose="error")
    epochs = mne.read_epochs(tmp_path / "a-epo.fif", preload=False, verbose="error")
    assert_array_equal(mse().fit_transform(epochs), mse().fit_transform(X))


@pytest.mark.parametrize("source", ["raw", "file", "folds"])
def test_epochs_that_are_not_loaded_are_read_a_part_at_a_time(source, tmp_path):
    large = 1e-5 * noise(48, 3, 30_000)
    epochs = mne.make_fixed_length_epochs(raw_of(large), 300, verbose="error")
    if source != "raw":
        epochs.save(tmp_path / "a-epo.fif", fmt="double", verbose="error")
        epochs = mne.read_epochs(tmp_path / "a-epo.fif", preload=False, verbose="error")
    given = [epochs[at] for at in range(48)] if source == "folds" else epochs
    entropy = se.MultiscalePermutationEntropy(1)
    expected = entropy.fit_transform(large)
    tracemalloc.start()
    rows, values = entropy.fit_transform(given), se.permutation_entropy(given)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < large.nbytes / 2
    assert not epochs.preload
    assert_array_equal(rows, expected)
    assert_array_equal(values, expected)


def test_other_objects_of_mne_are_refused():
    epochs = epochs_of(X)
    for other in (raw_of(X), epochs.average(), epochs.compute_psd(verbose="error")):
        for call in (mse().fit, se.sample_entropy):
            with pytest.raises(TypeError, match="make_fixed_length_epochs"):
                call(other)
    with pytest.raises(TypeError, match="mixes"):
        mse().fit([epochs, X[0]])


def test_functions_take_epochs():
    for function in (se.permutation_entropy, se.multivariate_permutation_entropy):
        assert_array_equal(function(epochs_of(X), 2), function(X, 2))


class TestTypes:
    epochs = epochs_of(
        noise(2, 6, 200),
        names="abcdef",
        types=["stim", "eeg", "eeg", "mag", "eeg", "grad"],
        bads=["c"],
    )

    @pytest.mark.parametrize(
        ("channels", "picked"),
        [("eeg", "be"), (["grad", "eeg"], "fbe"), ("meg", "df"), (["d", "eeg"], "dbe")],
    )
    def test_a_type_stands_for_its_good_channels(self, channels, picked):
        table = mse(channels=channels).set_output(transform="pandas")
        expected = mse(channels=list(picked)).set_output(transform="pandas")
        assert table.fit_transform(self.epochs).equals(
            expected.fit_transform(self.epochs)
        )

    @pytest.mark.parametrize("word", ["data", "fnirs", "meg", "eyetrack", "hbo", "all"])
    def test_a_word_of_mne_s_picks_what_it_does_there(self, word):
        types = ["eog", "eeg", "mag", "grad", "ecg", "seeg", "ecog", "dbs", "csd"]
        types += ["misc", "hbo", "hbr", "eeg", "fnirs_od", "fnirs_cw_amplitude"]
        types += ["eyegaze", "pupil"] * (word != "data")  # data only to older MNEs
        names = [f"c{place}" for place in range(len(types))]
        epochs = epochs_of(noise(2, len(types), 200), names, types=types, bads=["c1"])
        picked = epochs.copy().pick(word, exclude="bads").ch_names
        found = se.describe_features(mse(channels=word).fit(epochs))["channel"]
        assert found.unique().tolist() == picked

    def test_a_type_may_be_a_group(self):
        mmse = se.MultivariateMultiscaleEntropy(1, channels=[["eeg"], "meg"])
        names = mmse.fit(self.epochs).get_feature_names_out()
        assert list(names) == ["mmse_b+e_s1", "mmse_d+f_s1"]

    def test_a_name_comes_before_a_type(self):
        epochs = epochs_of(X, ["Fz", "eeg", "O1"])
        assert mse(channels="eeg").fit_transform(epochs).shape == (12, 2)

    def test_a_type_without_a_good_channel_is_refused(self):
        with pytest.raises(ValueError, match="'ecg'"):
            mse(channels="ecg").fit(self.epochs)
        with pytest.raises(ValueError, match="bads"):
            mse(channels="eeg").fit(epochs_of(X, bads=NAMES))
        with pytest.raises(ValueError, match="MNE Epochs"):
            mse(channels="eeg").fit(X)

    def test_stimulus_and_bad_channels_bring_one_warning(self):
        with one_warning(r'stimulus channel a.*channel c in 2 of 2.*channels="eeg"'):
            mse().fit_transform(self.epochs)
        with one_warning(r"stimulus channel a.*channel c.*pick\("):
            se.permutation_entropy(self.epochs)


class TestBadChannels:
    def test_one_that_goes_bad_after_fit_brings_a_warning(self):
        fitted = mse(channels="eeg").fit(epochs_of(X))
        with one_warning("channel Cz in 12 of 12 windows"):
            found = fitted.transform(epochs_of(X, bads=["Cz"]))
        assert_array_equal(found, fitted.transform(X))

    @pytest.mark.parametrize("cache", [None, se.FeatureCache()])
    def test_they_are_missing_where_gaps_are_omitted(self, cache):
        parts = [epochs_of(X[:5]), epochs_of(X[5:, ::-1], NAMES[::-1], bads=["O1"])]
        expected = mse(cache=cache).fit_transform(X)
        expected[5:, 4:] = np.nan
        assert_array_equal(
            features(mse(nan_policy="omit", cache=cache), parts), expected
        )
        assert np.isfinite(parts[1].get_data()).all()

    def test_so_in_functions_and_joined_windows(self):
        epochs = epochs_of(X, bads=["Cz"])
        with pytest.warns(se.UndefinedEntropyWarning):
            found = se.permutation_entropy(epochs, nan_policy="omit")
        assert np.isnan(found).all(axis=0).tolist() == [False, True, False]
        (joined,), _ = se.join_windows(epochs, by=[0] * 12)
        assert np.isnan(joined).all(axis=1).tolist() == [False, True, False]


class TestRates:
    def test_another_rate_than_in_fit(self):
        fitted = mse().fit(epochs_of(X))
        with one_warning(r"Sampling rates differ.*250 Hz.*100 Hz.*resample\(100\)"):
            found = fitted.transform(epochs_of(X, sfreq=250))
        assert_array_equal(found, fitted.transform(epochs_of(X, sfreq=100.00001)))

    def test_several_rates(self):
        parts = [epochs_of(X[:5]), epochs_of(X[5:], sfreq=160)]
        with one_warning("100 and 160 Hz"):
            mse().fit_transform(parts)
        with one_warning("100 and 160 Hz"):
            se.permutation_entropy(parts)

    def test_another_rate_than_that_of_the_bands(self):
        bands = Bands(edges=[(8, 13)], sfreq=160)
        with one_warning("100 Hz.*160 Hz"):
            se.MultiscalePermutationEntropy(coarse_graining=bands).fit(epochs_of(X))


class TestDropping:
    def spoilt(self):
        samples = X.copy()
        samples[7, 1, 50] = 1.0
        return lazy_epochs(raw_of(samples), reject={"eeg": 1e-3})

    def test_lazy_epochs_that_keep_all_are_quiet(self):
        epochs = lazy_epochs(raw_of(X), reject={"eeg": 1e-3})
        assert_array_equal(mse().fit_transform(epochs), mse().fit_transform(X))

    @pytest.mark.parametrize("call", [mse().fit_transform, se.permutation_entropy])
    def test_rejection_while_loading_brings_a_warning(self, call):
        with one_warning(r"1 of 12.*number 7.*11 rows.*drop_bad\(\)"):
            assert len(call(self.spoilt())) == 11
        assert len(call(self.spoilt().drop_bad(verbose="error"))) == 11

    def test_so_does_an_annotation(self):
        raw = raw_of(X).set_annotations(mne.Annotations([4.5], [0.1], ["BAD_move"]))
        with one_warning("1 of 12.*number 2"):
            mse().fit(lazy_epochs(raw))

    def test_epochs_that_are_all_dropped_are_refused(self):
        with pytest.raises(ValueError, match="drop_log"):
            mse().fit(lazy_epochs(raw_of(X), reject={"eeg": 1e-9}))


def test_functions_know_the_types_of_channels():
    mixed = epochs_of(X * [[1e-8], [1e-8], [1e7]], types=["mag", "mag", "misc"])
    se.permutation_entropy(mixed)  # tesla are no rounding error
    joined, _ = se.join_windows(epochs_of(X, types=["eeg", "eeg", "stim"]), [0] * 12)
    with one_warning("stimulus channel O1"):
        assert se.permutation_entropy(joined, nan_policy="omit").shape == (1, 3)


def test_joined_epochs_can_be_pickled():
    joined, _ = se.join_windows(epochs_of(X), [0] * 12)
    fitted = mse(nan_policy="omit").fit(pickle.loads(pickle.dumps(joined)))
    assert list(fitted.channel_names_) == NAMES


@pytest.mark.parametrize(
    "to_array", [lambda X: se.make_windows(X, length=100), se.make_surrogates]
)
def test_what_an_array_cannot_hold_is_said_before_it_is_lost(to_array):
    to_array(epochs_of(X[:2]))
    with one_warning("bads.* has channel Cz"):
        to_array(epochs_of(X[:2], bads=["Cz"]))
    with one_warning("100 and 200 Hz"):
        to_array([epochs_of(X[:1]), epochs_of(X[:1], sfreq=200)])


def test_a_bad_channel_is_not_called_merely_short():
    with pytest.warns(se.UndefinedEntropyWarning, match="bad or empty.*SimpleImputer"):
        mse(nan_policy="omit").fit_transform(epochs_of(X, bads=["Cz"]))
