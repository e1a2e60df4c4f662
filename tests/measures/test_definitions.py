"""Each estimator equals the plain reference."""

from itertools import combinations, permutations

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import skentropy as se
from skentropy import coarse_graining as cg
from skentropy._kernels.compiler import parts
from skentropy._measures.sample import Sample
from skentropy.coarse_graining._names import BY_NAME
from skentropy.decomposition import emd, memd
from tests import reference
from tests.helpers import ESTIMATORS, features, has, noise

# The signals are awkward on purpose.
pytestmark = pytest.mark.filterwarnings("ignore::skentropy.SignalWarning")

EACH, ALL, PAIRS = (
    [[0], [1], [2]],
    [[0, 1, 2]],
    list(map(list, combinations(range(3), 2))),
)
BOTH_WAYS = list(map(list, permutations(range(3), 2)))
MULTIVARIATE_FUZZY = {"membership": "exponential", "remove_baseline": False}

# The reference's measure, the groups of three channels, and defaults that differ.
MEASURES = {
    se.MultiscaleEntropy: ("sample", EACH, {}),
    se.MultiscaleFuzzyEntropy: ("fuzzy", EACH, {}),
    se.MultiscaleCosineSimilarityEntropy: ("cosine", EACH, {}),
    se.MultiscalePermutationEntropy: ("permutation", EACH, {}),
    se.MultiscaleDispersionEntropy: ("dispersion", EACH, {}),
    se.MultiscaleDistributionEntropy: ("distribution", EACH, {}),
    se.MultiscaleDiversityEntropy: ("diversity", EACH, {}),
    se.MultiscaleApproximateEntropy: ("approximate", EACH, {}),
    se.MultiscaleSymbolicEntropy: ("symbolic", EACH, {"coarse_graining": "median"}),
    se.MultiscaleDifferentialEntropy: ("differential", EACH, {}),
    se.MultiscaleIncrementEntropy: ("increment", EACH, {}),
    se.MultiscaleSlopeEntropy: ("slope", EACH, {}),
    se.MultiscaleAttentionEntropy: ("attention", EACH, {}),
    se.MultiscalePhaseEntropy: ("phase", EACH, {}),
    se.MultiscaleSpectralEntropy: ("spectral", EACH, {}),
    se.MultiscaleSVDEntropy: ("svd", EACH, {}),
    se.MultiscaleBubbleEntropy: ("bubble", EACH, {}),
    se.MultiscaleCompressionEntropy: ("compression", EACH, {}),
    se.MultiscaleLempelZivComplexity: ("lempel_ziv", EACH, {}),
    se.MultivariateMultiscaleEntropy: ("sample", ALL, {}),
    se.MultivariateMultiscaleFuzzyEntropy: ("fuzzy", ALL, MULTIVARIATE_FUZZY),
    se.MultivariateMultiscaleCosineSimilarityEntropy: ("cosine", ALL, {}),
    se.MultivariateMultiscalePermutationEntropy: ("permutation", ALL, {}),
    se.MultivariateMultiscaleDispersionEntropy: ("dispersion", ALL, {}),
    se.MultivariateMultiscaleDistributionEntropy: ("distribution", ALL, {}),
    se.VariationalEmbeddingMultiscaleDiversityEntropy: ("diversity", ALL, {}),
    se.VariationalEmbeddingMultiscaleEntropy: ("variational", ALL, {}),
    se.MultiscaleCrossSampleEntropy: ("cross_sample", PAIRS, {}),
    se.MultiscaleCrossApproximateEntropy: ("cross_approximate", PAIRS, {}),
    se.MultiscaleMutualInformation: ("mutual_information", PAIRS, {}),
    se.MultiscaleTransferEntropy: ("transfer", BOTH_WAYS, {}),
    se.MultiscaleTimeIrreversibility: ("irreversibility", EACH, {}),
}
# Any other measure has a reference that is named as its columns are.
for cls in ESTIMATORS:
    if has(cls, "coarse_graining"):
        groups = [list(group) for _, group in cls._grouping(None, "abc")]
        MEASURES.setdefault(cls, (cls._prefix, groups, {}))

UNEVEN = {"m": [1, 3, 2], "delay": [3, 1, 2]}
RADII = [{"m": 1, "r": 0.3}, {"m": 3, "delay": 2, "r": 0.5}, {"r_mode": "scale"}]
FUZZY = [
    {"membership": "gaussian", "power": 1, "remove_baseline": False},
    {"membership": "gaussian", "power": 0.3, "remove_baseline": True},
    {"membership": "exponential", "power": 3.5},
    {"membership": "sigmoid"},
    {"membership": "sigmoid", "centre": 0.2, "remove_baseline": False},
]
ORDINAL = [{"kind": "ordinal"}, {"kind": "ordinal", "m": 9, "delay": 2}]
OPTIONS = {
    "sample": RADII,
    "approximate": RADII,
    "variational": RADII,
    "cross_sample": RADII,
    "cross_approximate": RADII,
    "fuzzy": RADII + FUZZY,
    "cosine": [{"m": 3, "delay": 2, "r": 0.25}, {"m": 1, "r": 0.5}, {"r": 0}, {"r": 1}],
    "permutation": [
        {"m": 4, "delay": 2},
        {"m": 2, "normalize": False},
        {"m": 12},
        {"weights": "variance"},
        {"weights": "amplitude", "m": 7, "delay": 2},
        {"m": 20},
    ],
    "dispersion": [
        {"m": 3, "delay": 2, "n_classes": 3},
        {"m": 1, "normalize": False},
        {"sd_mode": "scale"},
    ],
    "distribution": [{"m": 3, "delay": 2, "n_bins": 64}, {"m": 1, "normalize": False}],
    "diversity": [{"m": 2, "delay": 2, "n_bins": 8}, {"m": 1, "normalize": False}],
    "symbolic": [{"word_length": 4}, {"word_length": 10, "threshold": 0.013}],
    "differential": [
        {"relative": True},
        {"reference": "average"},
        {"reference": "others"},
        {"reference": "average", "relative": True},
        {"reference": "others", "relative": True},
    ],
    "increment": [{"m": 3, "delay": 2, "resolution": 2}, {"m": 9, "normalize": False}],
    "slope": [
        {"m": 5, "delay": 2, "delta": 0.2, "gamma": 0.7},
        {"m": 2, "delta": 0, "sd_mode": "scale"},
    ],
    "attention": [],
    "phase": [{"n_sectors": 8, "delay": 2}, {"n_sectors": 5, "normalize": False}],
    "spectral": [{"normalize": False}],
    "svd": [{"m": 5, "delay": 2}, {"m": 2, "normalize": False}],
    "bubble": [{"m": 2}, {"m": 4, "delay": 3}],
    "compression": [
        {"window": 300, "buffer": 300, "step": 2},
        {"window": 1, "buffer": 1, "sd_mode": "scale"},
    ],
    "lempel_ziv": [],
    "mutual_information": ORDINAL,
    "transfer": [{"m": 1}, {"m": 5, "delay": 2}, *ORDINAL],
    "irreversibility": [{"delay": 3}],
}
OWN_OPTIONS = {
    se.MultiscaleDispersionEntropy: [
        {"m": 9, "n_classes": 10},
        {"fluctuation": True},
        {"fluctuation": True, "m": 3, "delay": 2, "n_classes": 200},
        {"fuzzy": True},
        {"fuzzy": True, "m": 3, "delay": 2, "n_classes": 3, "sd_mode": "scale"},
    ],
    se.MultivariateMultiscaleEntropy: [
        UNEVEN,
        {"method": "naive"},
        UNEVEN | {"method": "naive"},
    ],
    se.MultivariateMultiscaleFuzzyEntropy: [
        UNEVEN,
        {"method": "naive", "remove_baseline": True},
    ],
    se.MultivariateMultiscaleCosineSimilarityEntropy: [UNEVEN, {"standardize": True}],
    se.MultivariateMultiscaleDispersionEntropy: [UNEVEN],
    se.MultivariateMultiscaleDistributionEntropy: [UNEVEN],
}
SETTINGS = [
    pytest.param(cls, options, id=f"{cls.__name__}-{options}")
    for cls, (measure, _, _) in MEASURES.items()
    for options in [{}, *OPTIONS.get(measure, []), *OWN_OPTIONS.get(cls, [])]
]


def plain_row(cls, x, scales, **params):
    measure, groups, defaults = MEASURES[cls]
    groups = ALL if params.get("reference") else groups
    curves = [
        reference.curve(measure, x[group], scales, **defaults | params)
        for group in groups
    ]
    return np.ravel(curves)


def assert_same(found, expected):
    assert_allclose(found, expected, rtol=1e-9, atol=1e-11)


def in_whole_units(x):
    """Quantised samples as whole numbers, on which the reference's ties are exact."""
    steps = np.array([[np.diff(np.unique(channel)).min()] for channel in x])
    whole = np.round(x / steps)
    return whole if np.allclose(whole, x / steps, rtol=0, atol=1e-6) else x


def test_every_measure_is_covered():
    assert set(MEASURES) == {cls for cls in ESTIMATORS if has(cls, "coarse_graining")}
    assert all(callable(reference.measures.named(own[0])) for own in MEASURES.values())
    assert len(ESTIMATORS) >= 43


@pytest.mark.parametrize(("cls", "options"), SETTINGS)
def test_options(cls, options, window):
    measure, groups, _ = MEASURES[cls]
    needs_exact_ties = (
        measure in ("permutation", "symbolic") and "threshold" not in options
    ) or "kind" in options
    needs_exact_zeros = measure in ("cosine", "diversity") and groups is EACH
    needs_exact_zeros |= options.get("power", 1) < 1  # a root magnifies rounding
    exact = in_whole_units(window) if needs_exact_ties or needs_exact_zeros else window
    expected = plain_row(cls, exact, [1, 2, 4], **options)
    assert_same(features(cls([1, 2, 4], **options), window[None])[0], expected)


@pytest.mark.parametrize("cls", MEASURES)
def test_tiny_windows(cls):
    """Small enough to run with the JIT off."""
    x, params = np.round(3 * noise(3, 40)), {"coarse_graining": "refined_composite"}
    assert_same(
        features(cls(2, **params), x[None])[0], plain_row(cls, x, [1, 2], **params)
    )


def decomposition_of(name):
    if name == "emd":
        return {"decompose": lambda x: emd(x[0])[:, None]}
    return {"decompose": memd} if name == "memd" else None


@pytest.mark.parametrize("name", BY_NAME)
@pytest.mark.parametrize("cls", MEASURES)
def test_every_measure_with_every_coarse_graining(cls, name):
    X, scales = noise(2, 3, 150, seed=2), [3, 2, 5]
    measure, groups, defaults = MEASURES[cls]
    group = groups[-1]
    params = {"coarse_graining": name, "coarse_options": decomposition_of(name)}
    expected = [
        reference.curve(measure, x[group], scales, **defaults | params) for x in X
    ]
    group = [group] if cls._takes_pairs else group
    by_name = features(cls(scales, coarse_graining=name, channels=group), X)
    by_object = features(
        cls(scales, coarse_graining=BY_NAME[name](), channels=group), X
    )
    assert_same(by_name, np.reshape(expected, (2, -1)))
    assert_array_equal(by_name, by_object)


@pytest.mark.parametrize("cls", [cls for cls in MEASURES if has(cls, "r_mode")])
class TestRadius:
    def test_absolute(self, cls):
        x, params = np.round(2 * noise(3, 200)), {"r": 1, "r_mode": "absolute"}
        assert_same(
            features(cls(3, **params), x[None])[0],
            plain_row(cls, x, [1, 2, 3], **params),
        )

    def test_per_scale_standardises_each_offset(self, cls):
        x, params = (
            noise(3, 200),
            {"r_mode": "scale", "coarse_graining": "refined_composite"},
        )
        assert_same(
            features(cls([3], **params), x[None])[0], plain_row(cls, x, [3], **params)
        )

    def test_learned(self, cls):
        train = [noise(3, 100) * [[1], [2], [3]], 2 * noise(3, 300, seed=1) + 7]
        x = noise(3, 200, seed=2) * [[1], [3], [2]]
        sd = np.sqrt(np.mean([each.var(axis=1, ddof=1) for each in train], axis=0))
        measure, groups, defaults = MEASURES[cls]
        expected = [
            reference.curve(
                measure,
                x[group],
                [1, 2],
                r=0.3,
                r_mode="train",
                train_sd=sd[group],
                **defaults,
            )
            for group in groups
        ]
        fitted = cls(2, r=0.3, r_mode="train").fit(train)
        assert_allclose(fitted.channel_sd_, [sd])
        assert_same(fitted.transform([x])[0], np.ravel(expected))


@pytest.mark.parametrize(("r", "level"), [(0, 0), (0, 1e15), (0.4, -1e15), (1e300, 0)])
@pytest.mark.parametrize(
    "cls", [se.MultiscaleApproximateEntropy, se.MultiscaleCrossApproximateEntropy]
)
def test_approximate_entropy_of_templates_that_end_on_the_highest_value(cls, r, level):
    x = level + np.sign(noise(3, 60)) * [[0], [1], [1]]
    params = {"r": r, "r_mode": "absolute", "delay": 3}
    assert_same(
        features(cls(1, **params), x[None])[0], plain_row(cls, x, [1], **params)
    )


@pytest.mark.parametrize("by_blocks", [False, True])
@pytest.mark.parametrize("name", ["refined_composite", "moving_average"])
@pytest.mark.parametrize("options", [{}, UNEVEN, {"method": "naive"}])
@pytest.mark.parametrize(
    "cls", [se.MultivariateMultiscaleEntropy, se.MultivariateMultiscaleFuzzyEntropy]
)
def test_both_ways_through_composite_vectors(
    cls, options, name, by_blocks, monkeypatch
):
    measure = type(cls().fit(noise(1, 1, 9))._plan().methods[0].measure)
    monkeypatch.setattr(
        measure, "_work_by_sets" if by_blocks else "_work_by_blocks", lambda *_: 1e12
    )
    assert issubclass(measure, Sample)
    x, params = noise(3, 150), options | {"coarse_graining": name}
    assert_same(
        features(cls([1, 3], **params), x[None])[0], plain_row(cls, x, [1, 3], **params)
    )


@pytest.mark.parametrize("cls", MEASURES)
def test_long_jobs_in_parts(cls, monkeypatch):
    X = noise(2, 3, 600)
    whole = features(cls(2), X)
    monkeypatch.setattr(parts, "CALL_WORK", 2e4)
    assert_same(features(cls(2), X), whole)


@pytest.mark.parametrize(
    ("estimator", "groups", "scales", "params"),
    [
        (
            se.CompositeMultiscaleEntropy(3),
            EACH,
            [1, 2, 3],
            {"coarse_graining": "composite"},
        ),
        (
            se.RefinedCompositeMultiscaleEntropy(3),
            EACH,
            [1, 2, 3],
            {"coarse_graining": "refined_composite"},
        ),
        (
            se.RefinedMultiscaleEntropy(3),
            EACH,
            [1, 2, 3],
            {"coarse_graining": "butterworth", "r_mode": "scale"},
        ),
        (
            se.RefinedMultiscaleEntropy([3], order=3, r_mode="window"),
            EACH,
            [3],
            {"coarse_graining": "butterworth", "coarse_options": {"order": 3}},
        ),
        (
            se.ModifiedMultiscaleEntropy([2, 9], delay=2),
            EACH,
            [2, 9],
            {"coarse_graining": "moving_average", "delay": 2},
        ),
        (
            se.GeneralizedMultiscaleEntropy(3),
            EACH,
            [2, 3],
            {"coarse_graining": "variance"},
        ),
        (
            se.GeneralizedMultiscaleEntropy([4], moment=3),
            EACH,
            [4],
            {"coarse_graining": "variance", "coarse_options": {"moment": 3}},
        ),
        (
            se.HierarchicalEntropy(3),
            EACH,
            range(1, 8),
            {"coarse_graining": "hierarchical"},
        ),
        (
            se.IntrinsicModeEntropy([1, 3, 30]),
            EACH,
            [1, 3, 30],
            {"coarse_graining": "emd", "coarse_options": decomposition_of("emd")},
        ),
        (
            se.MultivariateRefinedCompositeMultiscaleEntropy(3),
            ALL,
            [1, 2, 3],
            {"coarse_graining": "refined_composite"},
        ),
    ],
    ids=lambda value: repr(value) if hasattr(value, "fit") else "",
)
def test_published_combinations(estimator, groups, scales, params, window):
    expected = [
        reference.curve("sample", window[group], scales, **params) for group in groups
    ]
    assert_same(features(estimator, window[None])[0], np.ravel(expected))


def test_wavelet_levels_each_have_a_curve(window):
    expected = [
        reference.curve("sample", reference.a_trous(channel, level), [1, 2])
        for channel in window
        for level in (1, 2, 3)
    ]
    assert_same(
        features(se.WaveletMultiscaleEntropy(2), window[None])[0], np.ravel(expected)
    )


@pytest.mark.parametrize("n_modes", [None, 3, 40])
@pytest.mark.parametrize("direction", ["fine_to_coarse", "coarse_to_fine"])
def test_memd_scales(direction, n_modes, window):
    scales, options = [1, 2, 4, 30], {"direction": direction, "n_modes": n_modes}
    components = memd(reference.multiscale.standardise(window), n_directions=8)

    def plain(group):
        own = options | {"decompose": lambda _: components[:, group]}
        return reference.curve("sample", window[group], scales, "memd", own)

    for cls, groups in (
        (se.MEMDMultiscaleEntropy, ALL),
        (se.AdaptiveMultiscaleEntropy, EACH),
    ):
        found = features(cls(scales, n_directions=8, **options), window[None])[0]
        assert_same(found, np.ravel([plain(group) for group in groups]))


def test_a_window_is_decomposed_once_and_no_further_than_needed(monkeypatch):
    calls, decompose = [], cg.EMD._decompose

    def recorded(signal, options):
        calls.append((len(signal), options.max_modes))
        return decompose(signal, options)

    monkeypatch.setattr(cg.EMD, "_decompose", staticmethod(recorded))
    X = noise(2, 3, 200)
    features(se.AdaptiveMultiscaleEntropy(4), X)
    features(se.MEMDMultiscaleEntropy(4, channels=[[0, 1], [1, 2]], n_modes=5), X)
    features(se.IntrinsicModeEntropy(4), X)
    assert calls == [(3, 3)] * 2 + [(3, 5)] * 2 + [(1, 4)] * 6
