import re

import numpy as np
import pytest
from sklearn.decomposition import PCA
from sklearn.exceptions import NotFittedError
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline, make_union
from sklearn.svm import SVC

import skentropy as se
from skentropy._base import EntropyEstimator
from skentropy.coarse_graining import Bands
from skentropy.coarse_graining._names import BY_NAME
from tests.helpers import noise

X = noise(6, 2, 600)
ESTIMATORS = [
    each
    for each in map(vars(se).get, se.__all__)
    if isinstance(each, type) and issubclass(each, EntropyEstimator)
]


def described(model, **options):
    text = se.describe_methods(model.fit(X, [0, 1] * 3), **options)
    paragraph, _, references = text.partition("\n\n")
    cited = re.findall(r"\d+", " ".join(re.findall(r"(?<!=) \[[\d, ]+\]", paragraph)))
    entry = r'^\[(\d+)\] [^"]+, "[^"]+",.* \d{4}(?:, doi:\S+)?\.$'
    listed = re.findall(entry, references, re.MULTILINE)
    assert len(listed) == len(references.splitlines()) > 0
    assert set(listed) <= set(cited)
    return paragraph, references


@pytest.mark.parametrize("kind", ESTIMATORS)
def test_every_estimator_gives_its_parameters_and_papers(kind):
    paragraph, _ = described(estimator := kind())
    assert f"skentropy {se.__version__} on 2 channels" in paragraph
    assert se.describe_features(estimator).measure.iloc[0].split(",")[0] in paragraph
    for name, value in estimator.get_params().items():
        if isinstance(value, int | float) and name not in ("scales", "verbose"):
            assert f"{name} = {value}" in paragraph


@pytest.mark.parametrize("name", BY_NAME)
def test_every_coarse_graining_is_named(name):
    paragraph, _ = described(se.MultiscaleSVDEntropy([2, 4], coarse_graining=name))
    assert f"at scales 2 and 4 of {name!r}" in paragraph
    assert f"The coarse-graining {name!r} takes" in paragraph
    assert "named" not in paragraph


@pytest.mark.parametrize(
    ("estimator", "words"),
    [
        (se.MultiscaleEntropy(r=0.3, r_mode="absolute"), "0.3 in the signal's units"),
        (se.MultiscaleEntropy(r_mode="train"), "0.15 times the SD in the training"),
        (se.MultivariateMultiscaleEntropy(), "0.15 times the number of channels"),
        (se.MultiscaleCrossSampleEntropy(), "0.15 times the window's SD"),
        (se.MultiscaleCosineSimilarityEntropy(), "r = 0.07"),
        (se.MultiscaleEntropy(np.arange(3, 7), m=np.int64(3)), "m = 3, "),
        (se.MultiscaleEntropy(nan_policy="omit"), "left as gaps"),
        (
            se.MultiscaleEntropy(channels=["b"], channel_names=["a", "b"]),
            "one channel (b), in windows of 600 samples at 250 Hz",
        ),
        (se.MultiscaleEntropy(coarse_graining=Bands(per_octave=3)), "per_octave = 3"),
        (
            se.ProfileSummary(
                se.MultiscaleEntropy(), ranges=[(1, 5)], statistics="area"
            ),
            "its sum (the complexity index) over scales 1 to 5",
        ),
    ],
)
def test_settings_are_put_in_words(estimator, words):
    assert words in described(estimator, sfreq=250)[0]


def test_a_paper_for_an_option_is_cited_only_with_it():
    for weights, papers in {None: 0, "variance": 1, "amplitude": 2}.items():
        _, cited = described(se.MultiscalePermutationEntropy(weights=weights))
        assert ("Fadlallah" in cited) + 2 * ("Azami" in cited) == papers


@pytest.mark.parametrize("preset", ["auto", "fast", "full"])
def test_a_bank_names_each_of_its_measures(preset):
    paragraph, _ = described(bank := se.EntropyFeatures(preset))
    table = se.describe_features(bank)
    assert f"gave {len(table):,} features" in paragraph
    assert all(name.split(",")[0] in paragraph for name in set(table.measure))


def test_a_subset_names_only_what_it_computes():
    bank = se.EntropyFeatures(nan_policy="omit").fit(X)
    paragraph, _ = described(bank.subset(["attention_ch1_band3"]))
    assert f"preset = {bank.preset_!r}) gave 1 feature." in paragraph
    assert paragraph.count("We computed") == 1
    assert "at scale 3 of 'bands'" in paragraph
    assert "its median in training" in paragraph


def test_a_search_is_described_as_it_chose():
    union = make_union(se.MultiscaleEntropy(2), se.MultiscalePermutationEntropy(2))
    model = make_pipeline(union, PCA(2), SVC())
    grid = {"featureunion__multiscaleentropy__r": [0.4]}
    paragraph, _ = described(GridSearchCV(model, grid, cv=2))
    for words in ("r = 0.4", "permutation", "PCA(n_components=2)", "2 splits chose r"):
        assert words in paragraph
    assert paragraph.count("We used") == 1
    with pytest.raises(NotFittedError):
        se.describe_methods(model)
    with pytest.raises(TypeError, match="one of skentropy's"):
        se.describe_methods(SVC())
