import sys

import matplotlib.pyplot as plt
import mne
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import skentropy as se
from skentropy.coarse_graining import Bands
from skentropy.datasets import make_pink_noise, make_white_noise
from tests.helpers import noise

X = np.concatenate(
    [make(4, 2, 3000, random_state=0) for make in (make_white_noise, make_pink_noise)]
)
Y = ["white"] * 4 + ["pink"] * 4
plot = se.EntropyProfileDisplay.from_estimator


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


@pytest.mark.parametrize(("spread", "divisor"), [("std", 1), ("sem", 2)])
def test_mean_and_band_of_each_class_and_channel(spread, divisor):
    mse = se.MultiscaleEntropy([3, 1], channel_names=["left", "right"]).fit(X)
    display = plot(mse, X, Y, spread=spread)
    pink_right = mse.transform(X)[4:, [3, 2]]
    line, band = display.lines_[1, 0], display.axes_[1].collections[0]
    assert "right" in display.axes_[1].get_title()
    assert line.get_label() == "pink"
    assert_array_equal(line.get_xdata(), [1, 3])
    assert_allclose(line.get_ydata(), pink_right.mean(axis=0))
    top = pink_right.mean(axis=0) + pink_right.std(axis=0, ddof=1) / divisor
    assert band.get_paths()[0].vertices[:, 1].max() == pytest.approx(top.max())


def test_surrogates_are_seeded_and_look_like_white_noise():
    before = X.copy()
    first, second = (
        plot(se.MultiscaleEntropy(8), X, Y, surrogates=True, random_state=0)
        for _ in range(2)
    )
    assert_array_equal(first.surrogate_profiles, second.surrogate_profiles)
    white = first.lines_[0, 1].get_ydata()
    assert_allclose(first.surrogate_lines_[0, 0].get_ydata(), white, atol=0.15)
    assert abs(first.lines_[0, 0].get_ydata() - white).max() > 0.3
    assert_array_equal(X, before)


@pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")
def test_ragged_windows_without_classes_on_given_axes():
    _, ax = plt.subplots()
    windows, mmse = (
        [noise(2, 900), noise(2, 30)],
        se.MultivariateMultiscaleEntropy([1, 20]),
    )
    display = plot(mmse, windows, ax=ax, surrogates=True)
    assert list(display.axes_) == [ax]
    assert display.lines_[0, 0].get_ydata()[1] == mmse.fit_transform(windows)[0, 1]


def test_errors(monkeypatch):
    mse = se.MultiscaleEntropy(2)
    with pytest.raises(ValueError, match="each of the 8 windows"):
        plot(mse, X, Y[:3])
    with pytest.raises(ValueError, match="missing classes"):
        plot(mse, X, [None, *Y[1:]])
    with pytest.raises(ValueError, match="each of the 2 curves"):
        plot(mse, X, ax=plt.subplots()[1])
    with pytest.raises(TypeError, match=r"model\[0\]"):
        plot(se.ProfileSummary(mse), X)
    monkeypatch.setitem(sys.modules, "matplotlib.pyplot", None)
    with pytest.raises(ImportError, match="pip install matplotlib"):
        plot(mse, X)


def stored(profiles, y=None, **params):
    _, n_curves, n_scales = np.shape(profiles)
    names = params.pop("curve_names", [f"c{curve}" for curve in range(n_curves)])
    scales = np.arange(n_scales) + 1
    return se.EntropyProfileDisplay(
        np.array(profiles, float), scales=scales, curve_names=names, y=y, **params
    )


def test_with_groups_the_mean_and_the_band_count_subjects():
    values = np.array([0, 1, 2, np.nan, 5, 7, 7])[:, None, None] * np.ones((1, 2))
    params = {"y": [0] * 5 + [1] * 2, "groups": list("aaaabab")}
    display = stored(values, **params).plot(spread="sem")
    assert [line.get_ydata()[0] for line in display.lines_[0]] == [3, 7]
    band = display.axes_[0].collections[0].get_paths()[0].vertices[:, 1]
    assert (band.min(), band.max()) == pytest.approx((1, 5))
    assert display.plot(kind="heatmap").images_[0].get_array()[0, 0] == 3


@pytest.mark.parametrize("n_curves", [2, 7, 33])
def test_panels_share_their_limits(n_curves):
    profiles = 5 + np.arange(n_curves)[:, None] + np.zeros((1, 1, 3))
    profiles[0, 0] = np.nan
    panels = stored(profiles).plot().axes_
    ((low, high),) = {panel.get_ylim() for panel in panels}
    assert 4 < low < 6 <= n_curves + 4 < high
    assert len({panel.get_xlim() for panel in panels}) == 1


def test_maps_of_each_class_their_difference_and_that_from_surrogates():
    mse = se.MultiscaleEntropy([3, 1, 2], channel_names=["left", "right"])
    display = plot(mse, X, Y, kind="heatmap", surrogates=True, random_state=0)
    white, pink = mse.fit_transform(X).reshape(2, 4, 2, 3).mean(axis=1)[..., [1, 2, 0]]
    shuffled = display.surrogate_profiles[4:].mean(axis=0)[:, [1, 2, 0]]
    assert [panel.get_title() for panel in display.axes_] == [
        "pink",
        "white",
        "white − pink",
        "pink − shuffled",
        "white − shuffled",
    ]
    maps = [image.get_array() for image in display.images_]
    assert_allclose(maps[:4], [pink, white, white - pink, pink - shuffled])
    first, second, (low, high) = (image.get_clim() for image in display.images_[:3])
    assert first == second
    assert -low == high == pytest.approx(abs(white - pink).max())
    assert [text.get_text() for text in display.axes_[0].get_yticklabels()] == [
        "left",
        "right",
    ]


@pytest.mark.parametrize(("n_classes", "n_maps"), [(1, 1), (3, 3)])
def test_other_numbers_of_classes_have_no_difference(n_classes, n_maps):
    _, ax = plt.subplots(n_maps)
    display = stored(noise(3, 2, 4), np.arange(3) % n_classes).plot(ax, kind="heatmap")
    assert list(display.axes_) == list(np.ravel(ax))


@pytest.mark.parametrize("kind", ["lines", "heatmap"])
@pytest.mark.parametrize("own_axes", [False, True])
def test_labels_are_shown_as_they_are(kind, own_axes):
    labels, channel = [r"$\nonsense$", "_rest"], r"$\no$"
    ax = plt.subplots(1 if kind == "lines" else 3)[1] if own_axes else None
    display = stored(noise(2, 1, 3), labels, curve_names=[channel]).plot(ax, kind=kind)
    display.figure_.canvas.draw()  # raises if one is read as a formula
    texts = {text.get_text() for text in display.figure_.findobj(plt.Text)}
    assert {*labels, channel} <= texts


@pytest.mark.parametrize("method", ["shuffle", "phase", "iaaft"])
def test_surrogates_are_those_of_make_surrogates(method):
    mse, short = se.MultiscaleEntropy(2, r=0.5).fit(X), X[3:5, :, :400]
    display = plot(mse, short, surrogates=method, random_state=0)
    expected = mse.transform(se.make_surrogates(short, method, random_state=0))
    assert_array_equal(display.surrogate_profiles.reshape(2, -1), expected)
    assert method[:5] in display.figure_.legends[0].get_texts()[0].get_text().lower()


@pytest.mark.parametrize(
    ("params", "message"),
    [
        ({"groups": [0, 1]}, "groups must have a label for each of the 8 windows"),
        ({"groups": np.zeros((8, 2))}, "groups must have"),
        ({"groups": [np.nan] * 8}, "groups has missing"),
        ({"y": np.array([1, "a"] * 4, object)}, "y mixes"),
        ({"kind": "bars"}, "kind"),
        ({"surrogates": "aaft"}, "surrogates"),
        ({"sfreq": -1}, "sfreq"),
        ({"kind": "heatmap", "y": Y, "ax": [None]}, "each of the 3 maps"),
    ],
)
def test_errors_name_the_parameter(params, message):
    with pytest.raises(ValueError, match=message):
        plot(se.MultiscaleEntropy(1), X, **params)


@pytest.mark.parametrize(
    ("coarse_graining", "label", "places"),
    [
        ("mean", "Time scale (s)", [0.02, 0.03]),
        (
            Bands(edges=[(20, 30), (9, 16), (0, 8)], sfreq=100),
            "Frequency (Hz)",
            [4, 12],
        ),
        ("hierarchical", "Scale", [2, 3]),
    ],
)
def test_the_axis_has_a_unit_where_there_is_one(coarse_graining, label, places):
    mse = se.MultiscaleEntropy([2, 3], r=0.5, coarse_graining=coarse_graining)
    epochs = mne.EpochsArray(X[:2], mne.create_info(2, 100, "eeg"), verbose="error")
    for display in plot(mse, X[:2], sfreq=100), plot(mse, epochs):
        assert display.axes_[0].get_xlabel() == label
        assert_allclose(display.lines_[0, 0].get_xdata(), places)
    (panel,) = display.plot(kind="heatmap").axes_
    assert [float(text.get_text()) for text in panel.get_xticklabels()] == places


def test_each_measure_has_limits_and_maps_of_its_own():
    display = plot(se.MultiscaleSymbolicEntropy(2), X)
    limits = [panel.get_ylim() for panel in display.axes_]
    assert limits[0] == limits[2] != limits[1] == limits[3]
    assert "rank" in display.axes_[1].get_ylabel()
    assert [
        each.get_array().shape for each in display.plot(kind="heatmap").images_
    ] == [(2, 2)] * 2


def test_a_legend_of_many_classes_stays_inside_the_figure():
    figure = stored(noise(30, 1, 3), [*range(29), np.nan]).plot().figure_
    figure.canvas.draw()
    assert all(
        figure.bbox.contains(*at)
        for at in figure.legends[0].get_window_extent().corners()
    )


def test_a_bank_is_plotted_and_summarised_one_estimator_at_a_time():
    bank = se.EntropyFeatures().fit(X)
    with pytest.raises(ValueError, match="one of its estimators_"):
        plot(bank, X)
    with pytest.raises(ValueError, match="one of its estimators_"):
        se.ProfileSummary(bank).fit(X)
    shown = [
        plot(each, X[:1], kind="heatmap").profiles for each in bank.estimators_[:3]
    ]
    assert np.isin(np.concatenate(shown, axis=None), bank.transform(X[:1])).all()


def test_surrogates_of_epochs_follow_the_channels_by_name():
    signals = np.stack([X[:2, 0], np.zeros((2, 3000))], axis=1)
    epochs = mne.EpochsArray(
        signals, mne.create_info(["a", "b"], 100, "eeg"), verbose="error"
    )
    mse = se.MultiscaleEntropy(1, channel_names=["live", "flat"]).fit(epochs)
    display = plot(mse, epochs.reorder_channels(["b", "a"]), surrogates="phase")
    assert_allclose(display.surrogate_profiles, display.profiles, atol=0.2)


@pytest.mark.parametrize("as_epochs", [False, True])
def test_unused_channels_do_not_change_the_surrogates(as_epochs):
    short = X[:2, :, :400]
    alone = plot(
        se.MultiscaleEntropy(1), short[:, 1:], surrogates="iaaft", random_state=0
    )
    if as_epochs:
        short = mne.EpochsArray(
            short, mne.create_info(["a", "b"], 1, "eeg"), verbose="error"
        )
    chosen = plot(
        se.MultiscaleEntropy(1, channels=[1]), short, surrogates="iaaft", random_state=0
    )
    assert_array_equal(chosen.surrogate_profiles, alone.surrogate_profiles)


def test_changed_curve_names_become_the_titles():
    display = plot(se.MultiscalePermutationEntropy(2), X, Y)
    display.curve_names = ["left", "right"]
    assert [panel.get_title() for panel in display.plot().axes_] == ["left", "right"]


def test_one_scale_shows_its_spread():
    display = plot(se.MultiscalePermutationEntropy(1), X)
    values = display.profiles[:, 0, 0]
    (bar,) = display.axes_[0].collections[0].get_segments()
    assert_allclose(bar[:, 1], values.mean() + values.std(ddof=1) * np.array([-1, 1]))
