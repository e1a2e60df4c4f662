from itertools import combinations, product

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_hex
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats
from sklearn.feature_selection import SelectKBest
from sklearn.pipeline import make_pipeline

import skentropy as se
from tests.helpers import noise

X = noise(16, 2, 300)
Y = np.repeat(["a", "b"], 8)
PAIRS = np.tile(np.arange(8), 2)
VALUES = noise(16, 6, seed=1) * np.repeat([1, 2], 8)[:, None] + np.outer(
    Y == "b", range(6)
)


@pytest.fixture(scope="module")
def mse():
    yield se.MultiscaleEntropy([1, 3, 2], r=0.5, channel_names=["Fz", "Cz"]).fit(X)
    plt.close("all")


def t_test(first, second, is_paired):
    if is_paired:
        return stats.ttest_rel(second, first, nan_policy="omit")
    return stats.ttest_ind(second, first, equal_var=False, nan_policy="omit")


@pytest.mark.parametrize("is_paired", [False, True])
def test_statistics_are_scipy_s(mse, is_paired):
    values, groups = VALUES.copy(), PAIRS if is_paired else None
    values[[0, 11], 2] = np.nan
    table = se.compare_conditions(mse, values, Y, groups=groups, correction=None)
    pd.testing.assert_frame_equal(table.iloc[:, :4], se.describe_features(mse))
    for column, row in zip(values.T, table.itertuples(), strict=True):
        a, b = column[:8], column[8:]
        if is_paired:
            a, b = a[~np.isnan(a + b)], b[~np.isnan(a + b)]
        a, b = a[~np.isnan(a)], b[~np.isnan(b)]
        test, df = t_test(a, b, is_paired), len(a) + len(b) - 2
        g = (b.mean() - a.mean()) / np.sqrt((len(a) * a.var() + len(b) * b.var()) / df)
        assert_allclose(
            [row.difference, row.ci_low, row.ci_high, row.statistic, row.p_value],
            [b.mean() - a.mean(), *test.confidence_interval(), *test],
        )
        assert_allclose(row.effect_size, g * (1 - 3 / (4 * df - 1)))
        assert row.n == len(a) + len(b) * (not is_paired)
    fdr = se.compare_conditions(mse, values, Y, groups=groups, correction="fdr")
    assert_allclose(fdr.p_value, stats.false_discovery_control(table.p_value))


@pytest.mark.parametrize("is_paired", [False, True])
def test_max_t_is_that_of_every_permutation(mse, is_paired):
    rows = np.r_[0:5, 8:13]
    values, groups = VALUES[rows] + 100, PAIRS[rows] if is_paired else None
    values[1, 4] = np.nan
    if is_paired:
        firsts = [np.arange(5) + swaps for swaps in product([0, 5], repeat=5)]
        splits = [(first, (first + 5) % 10) for first in firsts]
    else:
        splits = [(own, {*range(10)} - {*own}) for own in combinations(range(10), 5)]
    first, second = (
        values[[[*a, *b] for a, b in splits]].reshape(-1, 2, 5, 6).transpose(1, 2, 0, 3)
    )
    t = abs(t_test(first, second, is_paired).statistic)
    table = se.compare_conditions(mse, values, Y[rows], groups=groups)
    assert_allclose(table.p_value, (t.max(axis=1)[:, None] > t[0] - 1e-9).mean(axis=0))
    sampled = [
        se.compare_conditions(mse, VALUES, Y, n_permutations=99, random_state=0).p_value
        for _ in range(2)
    ]
    assert_array_equal(*sampled)
    assert sampled[0].min() == 0.01


@pytest.mark.parametrize("is_paired", [False, True])
def test_false_alarms_are_5_percent_with_correlated_windows(mse, is_paired):
    rng, n_alarms, n_naive = np.random.default_rng(0), 0, 0
    recording = np.repeat(np.arange(20), 4)
    y, groups = recording % 2, recording // 2 if is_paired else recording
    options = {"n_permutations": 199, "random_state": rng}
    for study in range(200):
        values = rng.normal(size=(20, 6)).cumsum(axis=1)[recording]
        values += rng.normal(size=(20, 1))[groups] + 0.3 * rng.normal(size=(80, 6))
        table = se.compare_conditions(mse, values, y, groups=groups, **options)
        n_alarms += table.p_value.min() <= 0.05
        if study < 40:
            n_naive += (
                se.compare_conditions(mse, values, y, **options).p_value.min() <= 0.05
            )
    assert 4 <= n_alarms <= 17  # 97% of the binomial distribution
    assert n_naive > 8


def test_windows_are_averaged_in_any_order_and_a_contrast_chooses(mse):
    expected = se.compare_conditions(mse, VALUES, Y, groups=PAIRS)
    values = np.r_[VALUES + 1, VALUES - 1, VALUES * np.nan, VALUES]
    y, groups = np.r_[Y, Y, Y, ["c"] * 16], np.tile(PAIRS, 4).astype(str)
    order = np.random.default_rng(0).permutation(64)
    frame = pd.DataFrame(values[order], columns=mse.get_feature_names_out()).iloc[
        :, ::-1
    ]
    found = se.compare_conditions(
        mse, frame, pd.Series(y)[order], groups=groups[order], contrast=("b", "a")
    )
    assert_allclose(found.difference, -expected.difference)
    assert_allclose(found[["p_value", "n"]], expected[["p_value", "n"]])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("correction", ["max-t", "fdr"])
@pytest.mark.parametrize("groups", [None, PAIRS])
def test_empty_and_constant_columns_have_no_test(mse, groups, correction):
    values = VALUES.copy()
    values[:, 0], values[1:8, 1], values[:, 3] = np.nan, np.nan, Y == "b"
    values[:, 2] = np.where(Y == "a", 0.3, 0.1 + 0.2)
    table = se.compare_conditions(mse, values, Y, groups=groups, correction=correction)
    assert table.p_value.isna().tolist() == [True] * 3 + [False] * 3
    assert table.p_value.iloc[[3, 5]].max() < 0.05


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"groups": np.r_[PAIRS[:-1], 9]}, r"7 of the groups have both .*\[7, 9\]"),
        ({"groups": Y}, "two subjects in each"),
        ({"y": np.arange(16) % 3}, "y has 3.*contrast="),
        ({"contrast": ("a", "c")}, "Name two of them"),
        ({"contrast": "ab"}, "Name two of them"),
        ({"y": [*Y[1:], None]}, "missing labels"),
        ({"correction": "holm"}, "correction"),
    ],
)
def test_refusals(mse, options, message):
    with pytest.raises(ValueError, match=message):
        se.compare_conditions(mse, VALUES, **{"y": Y} | options)


def test_curves_as_xarray(mse):
    curves = se.to_xarray(mse, VALUES, sfreq=100)
    assert (curves.dims, curves.name) == (
        ("window", "channel", "scale"),
        "sample entropy",
    )
    assert_array_equal(curves, VALUES.reshape(16, 2, 3))
    assert_array_equal(curves.sel(channel="Cz", scale=2), VALUES[:, 5])
    assert_allclose(curves.seconds, [0.01, 0.03, 0.02])
    assert curves.seconds.units == "s"

    model = make_pipeline(mse, SelectKBest(k=5)).fit(X, Y)
    assert se.to_xarray(model, model.transform(X)).isnull().sum() == 16
    symbolic = se.MultiscaleSymbolicEntropy(2).fit(X)
    assert se.to_xarray(symbolic, symbolic.transform(X)).shape == (16, 2, 2, 2)
    for other in (se.ProfileSummary(mse).fit(X), se.EntropyFeatures("standard").fit(X)):
        with pytest.raises(ValueError, match="use to_long"):
            se.to_xarray(other, np.zeros((1, len(other.get_feature_names_out()))))


def test_the_display_marks_what_differs(mse):
    table = se.describe_features(mse).assign(p_value=[1, 0.01, 1, np.nan, 1, 0.04])
    display = se.EntropyProfileDisplay.from_estimator(mse, X, Y, marks=table[::-1])
    for panel, scale in zip(display.axes_, [3, 2], strict=True):
        ((x, height),) = panel.lines[-1].get_xydata()
        assert x == scale
        assert panel.get_ylim()[0] < height < min(panel.lines[0].get_ydata())
    dots = display.plot(kind="heatmap").axes_[2].lines[0]
    assert dots.get_xydata().tolist() == [[2, 0], [1, 1]]
    for wrong in (table.p_value, table.rename(index=str.upper), np.ones((3, 2), bool)):
        with pytest.raises(ValueError, match="marks"):
            se.EntropyProfileDisplay.from_estimator(mse, X, Y, marks=wrong)


def test_eight_classes_differ_under_ggplot_and_an_added_marker_is_in_view(mse):
    with plt.style.context("ggplot"):
        display = se.EntropyProfileDisplay.from_estimator(mse, X, PAIRS)
        assert len({to_hex(line.get_color()) for line in display.lines_[0]}) == 8
    display.axes_[1].plot(2, -5, "*")
    assert display.axes_[1].get_ylim()[0] < -5
