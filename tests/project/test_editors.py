"""What a type checker and an editor make of a user's code."""

import inspect
import re
from typing import get_args

import jedi
import pytest

import skentropy as se
from skentropy._base.hints import CoarseGrainingName
from skentropy.coarse_graining._names import BY_NAME
from tests import stub
from tests.helpers import ROOT, run_python

USERS_CODE = """
import numpy as np
import skentropy as se
from skentropy import fuzzy_entropy
from skentropy.coarse_graining import Bands

x = np.zeros(100)
fuzzy_entropy(x, scales=np.arange(1, 5))
fuzzy_entropy(x, max_pairs=1e7)
fuzzy_entropy(x.tolist(), range(1, 5), m=np.int64(3), r=1, membership="sigmoid")
se.MultiscaleEntropy([1, 2], coarse_graining=Bands(), channels=["Cz", 3]).fit(x)
se.MultivariateMultiscaleEntropy(m=[2, 3], channels=[[0, 1], [1, 2]])
se.MultiscaleCosineSimilarityEntropy(r="auto", cache=se.FeatureCache())
se.EntropyFeatures("fast").fit(x).get_feature_names_out()
fuzzy_entropy(x, mm=3)  # wrong
fuzzy_entropy(x, coarse_graining="compsite")  # wrong
fuzzy_entropy(x, m=2.5)  # wrong
fuzzy_entropy(x, r="0.2")  # wrong
se.MultiscaleEntropy(r_mode="windows")  # wrong
se.MultiscaleEntropy(5, 2)  # wrong
se.EntropyFeatures("best")  # wrong
se.sample_entropie(x)  # wrong
"""
CALLABLES = [name for name in se.__all__ if callable(getattr(se, name))]


def test_the_stub_is_up_to_date():
    is_current = stub.PATH.read_text("utf-8") == stub.stub()
    assert is_current, "run `python -m tests.stub`"


def test_the_type_of_coarse_graining_lists_every_name():
    assert set(get_args(CoarseGrainingName)) == set(BY_NAME)


def test_a_type_checker_flags_the_mistakes_and_nothing_else(tmp_path):
    (path := tmp_path / "study.py").write_text(USERS_CODE)
    options = [str(path), "--follow-imports=silent", "--hide-error-context"]
    report = run_python("-c", f"from mypy import api; print(api.run({options})[0])")
    flagged = re.findall(r"study.py:(\d+): error: .*\[([\w-]+)\]$", report, re.M)
    assert {int(line) for line, _ in flagged} == {
        number for number, line in enumerate(USERS_CODE.splitlines(), 1) if "#" in line
    }, report


@pytest.mark.parametrize(
    "name", [name for name in CALLABLES if not name.endswith("Warning")]
)
def test_the_hover_describes_every_parameter(name):
    script = jedi.Script(
        f"import skentropy\nskentropy.{name}",
        project=jedi.Project(ROOT),
        environment=jedi.InterpreterEnvironment(),
    )
    hover = script.infer()[-1]
    parameters = list(inspect.signature(getattr(se, name)).parameters)
    assert [each.name for each in hover.get_signatures()[0].params] == parameters
    described = re.findall(
        r"^(\*{0,2}\w[\w, ]*) : .*\n +\S", hover.docstring(raw=True), re.M
    )
    assert set(parameters) <= {*re.findall(r"\w+", " ".join(described))}
