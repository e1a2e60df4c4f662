"""Summaries, and searches over coarse-grainings."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.exceptions import NotFittedError
from sklearn.model_selection import GridSearchCV, GroupKFold
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC

import skentropy as se
from skentropy.coarse_graining import Butterworth
from skentropy.datasets import make_pink_noise, make_white_noise
from tests.helpers import features, noise


def test_a_search_ranges_over_coarse_grainings_and_their_options():
    recordings = [
        *make_white_noise(4, 2, 2000, random_state=0),
        *make_pink_noise(4, 2, 2000, random_state=0),
    ]
    X, y, groups = se.make_windows(recordings, [0] * 4 + [1] * 4, length=1000, step=500)
    model = make_pipeline(se.MultiscaleEntropy(4, r=0.3), StandardScaler(), SVC())
    name = "multiscaleentropy__coarse_graining"
    grid = [
        {name: ["mean", "refined_composite"]},
        {name: [Butterworth()], f"{name}__order": [2, 6]},
    ]
    search = GridSearchCV(model, grid, cv=GroupKFold(4), error_score="raise")
    assert (
        search.fit(X, y, groups=groups).cv_results_["mean_test_score"] > 0.9
    ).sum() == 4


@pytest.mark.parametrize("scales", [1, [1, 2]])
@pytest.mark.parametrize("name", ["variance", "std"])
def test_the_spread_of_one_sample_is_refused(name, scales):
    with pytest.raises(ValueError, match=r"start at 2.*no spread"):
        se.MultiscaleEntropy(scales, coarse_graining=name).fit(noise(1, 99))


@pytest.mark.parametrize("r_mode", ["window", "train"])
def test_a_learned_radius_is_never_another_channel_s(r_mode):
    fitted = se.MultiscaleEntropy(r_mode=r_mode, channels=[0]).fit(noise(1, 2, 99))
    with pytest.raises(NotFittedError, match="Fit again"):
        fitted.set_params(r_mode="train", channels=[1]).transform(noise(1, 2, 99))


class TestProfileSummary:
    X = noise(3, 2, 900)

    def test_area_and_slope_of_each_curve_and_range(self):
        scales = np.array([8, 1, 2, 3, 5])
        entropy = se.MultiscaleEntropy(scales, r=0.3, channel_names=["a", "b"])
        summary = se.ProfileSummary(entropy, ranges=[(1, 3), (3, 8)]).set_output(
            transform="pandas"
        )
        table, curves = summary.fit_transform(self.X), entropy.fit_transform(self.X)
        assert list(table.columns[:3]) == [
            "mse_a_area_s1-3",
            "mse_a_slope_s1-3",
            "mse_a_area_s3-8",
        ]
        assert table.shape == (3, 8)
        assert_allclose(table["mse_a_area_s1-3"], curves[:, 1:4].sum(axis=1))
        assert_allclose(
            table["mse_b_slope_s3-8"],
            np.polyfit([8, 3, 5], curves[:, [5, 8, 9]].T, 1)[0],
        )

    def test_nan_spoils_only_its_range(self):
        summary = se.ProfileSummary(
            se.MultiscaleEntropy([1, 2, 500]),
            ranges=[(1, 2), (2, 500)],
            statistics=["area"],
        )
        assert_array_equal(np.isnan(features(summary, self.X)[0]), [False, True] * 2)

    @pytest.mark.parametrize(
        "params",
        [
            {"ranges": []},
            {"ranges": (1, 5)},
            {"ranges": [(5, 1)]},
            {"ranges": [(1, 11)]},
            {"ranges": [(2, 2)]},
            {"ranges": [(1, 2), (1, 2)]},
            {"statistics": ["mean"]},
            {"statistics": []},
            {"estimator": StandardScaler()},
        ],
    )
    def test_errors(self, params):
        with pytest.raises(ValueError, match=next(iter(params))):
            se.ProfileSummary(**{"estimator": se.MultiscaleEntropy()} | params).fit(
                self.X
            )
