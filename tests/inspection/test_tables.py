import sys

import mne
import numpy as np
import pandas as pd
import polars as pl
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.compose import make_column_transformer
from sklearn.decomposition import PCA
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.exceptions import NotFittedError
from sklearn.feature_selection import RFE, SelectKBest
from sklearn.frozen import FrozenEstimator
from sklearn.linear_model import RidgeClassifier
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline, make_union
from sklearn.preprocessing import FunctionTransformer, StandardScaler

import skentropy as se
from skentropy.coarse_graining import Bands
from tests.helpers import ESTIMATORS, noise, run_python, small

# Names that would mislead whatever parsed those of the columns.
NAMES = ["a_s1", "b__c"]
Y = np.arange(12) % 2
X = noise(12, 2, 400)
X[Y == 1, 1] = X[Y == 1, 1].cumsum(axis=-1)


def mse(scales=(1, 3), **params):
    return se.MultiscaleEntropy(list(scales), r=0.5, channel_names=NAMES, **params)


def places(description):
    return list(zip(description["channel"], description["scale"], strict=True))


EVERY_PLACE = [(name, scale) for name in NAMES for scale in (1, 3)]


@pytest.mark.parametrize("cls", ESTIMATORS)
def test_every_column_of_every_estimator_is_told_apart(cls):
    fitted = small(cls, channel_names=NAMES).fit(X[:1])
    description = se.describe_features(fitted)
    assert list(description) == ["measure", "channel", "coarse_graining", "scale"]
    assert list(description.index) == list(fitted.get_feature_names_out())
    channels = set(description["channel"])
    if cls is se.MultiscaleTransferEntropy:
        channels.remove("+".join(NAMES[::-1]))
    assert channels in (set(NAMES), {"+".join(NAMES)})
    assert description.notna().all(axis=None)
    assert not description.duplicated().any()


def test_seconds_come_from_the_rate():
    description = se.describe_features(mse().fit(X), sfreq=200)
    assert list(description)[4:] == ["seconds", "low_hz", "high_hz"]
    assert places(description) == EVERY_PLACE
    assert_allclose(description["seconds"], [0.005, 0.015] * 2)


def test_bands_are_in_hz_and_modes_have_no_unit():
    bands = mse([1, 2], coarse_graining=Bands(edges=[(4, 8), (8, 13)], sfreq=160))
    description = se.describe_features(bands.fit(X))
    assert_allclose(description[["low_hz", "high_hz"]], [[4, 8], [8, 13]] * 2)
    assert description["seconds"].isna().all()
    summary = se.describe_features(se.ProfileSummary(bands).fit(X))
    assert_allclose(summary[["low_hz", "high_hz"]], [[4, 13]] * 4)
    modes = se.describe_features(mse(coarse_graining="emd").fit(X), sfreq=160)
    assert modes[["seconds", "low_hz", "high_hz"]].isna().all(axis=None)


def test_the_rate_defaults_to_that_of_the_epochs():
    epochs = mne.EpochsArray(X, mne.create_info(NAMES, 50, "eeg"), verbose="error")
    model = make_pipeline(mse(), StandardScaler()).fit(epochs)
    assert_allclose(se.describe_features(model)["seconds"], [0.02, 0.06] * 2)
    assert_allclose(se.describe_features(model, sfreq=1)["seconds"], [1, 3] * 2)


@pytest.mark.parametrize("output", ["default", "pandas"])
@pytest.mark.parametrize("last", [RidgeClassifier(), LinearDiscriminantAnalysis()])
def test_coefficients_join_onto_what_a_selector_kept(output, last):
    features = make_union(mse(), mse([2], coarse_graining="composite"))
    model = make_pipeline(
        FunctionTransformer(np.negative),
        make_pipeline(features, "passthrough", StandardScaler()).set_output(
            transform=output
        ),
        SelectKBest(k=3),
        last,
    )
    search = GridSearchCV(model, {"selectkbest__k": [3]}, cv=2).fit(X, Y)
    best = search.best_estimator_
    for fitted in search, best, best[:-1], FrozenEstimator(best):
        description = se.describe_features(fitted)
        assert places(description) == [("b__c", 1), ("b__c", 3), ("b__c", 2)]
        assert list(description.index) == list(best[1:-1].get_feature_names_out())
    assert len(description) == best[-1].coef_.size
    assert description["coarse_graining"].nunique() == 2


@pytest.mark.parametrize("preset", ["fast", "standard", "full"])
def test_every_column_of_a_bank_is_told_apart(preset):
    bank = se.EntropyFeatures(preset, channel_names=NAMES).fit(X)
    description = se.describe_features(bank)
    assert list(description.index) == list(bank.get_feature_names_out())
    assert not description.duplicated().any()


def test_a_selector_finds_the_channel_and_the_band_of_a_tone():
    toned = noise(12, 2, 400)
    toned[Y == 1, 1] += np.sin(2 * np.pi * 14 * np.arange(400) / 100)
    model = make_pipeline(se.EntropyFeatures(channel_names=NAMES), SelectKBest(k=20))
    kept = se.describe_features(model.fit(toned, Y), sfreq=100)
    kept["score"] = model[-1].scores_[model[-1].get_support()]
    bands = kept.query(
        "measure == 'differential entropy' and coarse_graining == 'bands'"
    )
    best = bands.loc[bands["score"].idxmax()]
    assert best["channel"] == NAMES[1]
    assert best["low_hz"] < 14 < best["high_hz"] < 2 * best["low_hz"]


def test_a_last_selector_that_predicts_still_selects():
    model = make_pipeline(mse(), RFE(RidgeClassifier(), n_features_to_select=2)).fit(
        X, Y
    )
    assert places(se.describe_features(model)) == EVERY_PLACE[2:]


@pytest.mark.parametrize(
    "choice",
    [
        [2, 3],
        slice(2, 4),
        [False, False, True, True],
        ["mse_b__c_s1", "mse_b__c_s3"],
        slice("mse_b__c_s1", "mse_b__c_s3"),
    ],
)
def test_a_column_transformer(choice):
    split = make_column_transformer(
        (StandardScaler(), choice), (PCA(), []), remainder="passthrough"
    )
    model = make_pipeline(mse(), split).set_output(transform="pandas")
    names = list(model.fit_transform(X))
    description = se.describe_features(model)
    assert list(description.index) == names
    assert places(description) == EVERY_PLACE[2:] + EVERY_PLACE[:2]


def test_other_features_have_empty_rows():
    power = FunctionTransformer(
        lambda X: X.var(axis=-1), feature_names_out=lambda *_: ["p0", "p1"]
    )
    model = make_pipeline(
        make_union(power, mse(), "drop"), make_union("passthrough", PCA(1))
    ).fit(X)
    description = se.describe_features(model)
    assert list(description.index) == list(model.get_feature_names_out())
    assert description.isna().all(axis=1).tolist() == [True] * 2 + [False] * 4 + [True]
    assert places(description[2:6]) == EVERY_PLACE


def test_a_summary():
    summary = se.ProfileSummary(mse([1, 2, 3]), ranges=[(1, 2), (2, 3)]).fit(X)
    description = se.describe_features(summary, sfreq=100)
    assert list(description.index) == list(summary.get_feature_names_out())
    row = description.loc["mse_b__c_slope_s2-3"]
    assert list(row[["channel", "statistic", "first_scale", "last_scale"]]) == [
        "b__c",
        "slope",
        2,
        3,
    ]
    assert description[["scale", "seconds"]].isna().all(axis=None)


def test_models_that_cannot_be_described():
    with pytest.raises(NotFittedError):
        se.describe_features(make_pipeline(mse(), StandardScaler()))
    with pytest.raises(TypeError, match="got StandardScaler"):
        se.describe_features(StandardScaler().fit(X[0]))
    with pytest.raises(ValueError, match=r"PCA mixes.*model\[:1\]"):
        se.describe_features(make_pipeline(mse(), PCA(2), StandardScaler()).fit(X))
    with pytest.raises(TypeError, match="one-to-one"):
        se.describe_features(make_pipeline(mse(), FunctionTransformer(np.log)).fit(X))
    with pytest.raises(TypeError, match="'functiontransformer' of the FeatureUnion"):
        se.describe_features(make_union(mse(), FunctionTransformer()).fit(X))
    with pytest.raises(ValueError, match="sfreq"):
        se.describe_features(mse().fit(X), sfreq=0)


class TestToLong:
    fitted = mse().fit(X)
    values = np.array([[0.0, 1, 2, 3], [4, np.nan, 6, 7]])

    @pytest.mark.parametrize(
        "metadata",
        [
            {"who": ["x", "y"]},
            {"who": pd.Series(["x", "y"], index=[1, 0])},
            pd.DataFrame({"who": pd.Categorical(["x", "y"])}, index=[1, 0]),
            pd.Series(["x", "y"], index=[5, 5], name="who"),
            pl.DataFrame({"who": ["x", "y"]}),
        ],
    )
    def test_rows_by_window_and_feature(self, metadata):
        table = se.to_long(self.fitted, self.values, metadata=metadata, sfreq=100)
        described = list(se.describe_features(self.fitted, sfreq=100))
        assert list(table) == ["window", *described, "value", "who"]
        assert list(table.index) == list(range(8))
        assert list(table["window"]) == [0] * 4 + [1] * 4
        assert places(table) == EVERY_PLACE * 2
        assert_array_equal(table["value"], self.values.ravel())
        assert list(table["who"]) == ["x"] * 4 + ["y"] * 4

    @pytest.mark.parametrize("form", [pd.DataFrame, pl.DataFrame])
    def test_the_columns_of_a_frame_go_by_name(self, form):
        names = list(self.fitted.get_feature_names_out())
        frame = form(dict(zip(names, self.values.T, strict=True)))
        table = se.to_long(self.fitted, frame[names[::-1]])
        assert_array_equal(table["value"], self.values.ravel())
        with pytest.raises(ValueError, match=f"features.*{names[0]}"):
            se.to_long(self.fitted, frame[names[1:]])

    @pytest.mark.parametrize(
        ("params", "message"),
        [
            (
                {"features": values[0]},
                r"features .* \(n_windows, 4\); got shape \(4,\)",
            ),
            ({"features": X}, "features must"),
            ({"features": [["a"] * 4]}, "features must"),
            ({"metadata": {"who": [1]}}, "metadata .* 2 windows, .* 'who' has shape"),
            ({"metadata": {"who": "me"}}, "metadata .* 2 windows"),
            ({"metadata": {"who": np.eye(2)}}, "metadata .* 2 windows"),
            ({"metadata": pd.DataFrame({"who": [1, 2, 3]})}, "metadata .* 2 windows"),
            (
                {"metadata": pd.DataFrame(np.eye(2), columns=["a", "a"])},
                "metadata has two",
            ),
            ({"metadata": [1, 2]}, "metadata must be a DataFrame or a dict"),
            ({"metadata": {"scale": [1, 2]}}, r"metadata has the columns \['scale'\]"),
        ],
    )
    def test_errors(self, params, message):
        with pytest.raises(ValueError, match=message):
            se.to_long(self.fitted, **{"features": self.values} | params)


def test_pandas_is_optional(monkeypatch):
    run_python("-c", "import sys; sys.modules['pandas'] = None; import skentropy")
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        se.describe_features(TestToLong.fitted)


def test_columns_of_one_name_are_not_mixed_up():
    union = make_union(mse(), mse(coarse_graining="bands"))
    union.set_params(verbose_feature_names_out=False)
    with pytest.raises(ValueError, match="columns of one name"):
        se.describe_features(make_pipeline(union, StandardScaler()).fit(X))


def test_another_estimators_table_is_refused():
    other = se.MultiscalePermutationEntropy(2).set_output(transform="pandas")
    with pytest.raises(ValueError, match="must have the columns of fitted"):
        se.to_long(mse().fit(X), other.fit_transform(X))


def test_features_of_one_description_are_told_apart_by_name():
    union = make_union(mse(), mse(m=1)).fit(X)
    table = se.to_long(union, union.transform(X))
    assert not table.duplicated(["window", "feature"]).any()


def test_a_wavelet_level_narrows_the_band():
    fitted = se.WaveletMultiscaleEntropy([1, 3], levels=2).fit(X[:, :1])
    assert_allclose(
        se.describe_features(fitted, sfreq=120)["high_hz"], [30, 20, 15, 15]
    )
