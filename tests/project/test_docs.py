"""The manual's code runs, and the package is laid out as the manual says."""

import ast
import re
import runpy
import warnings

import matplotlib.pyplot as plt
import pytest

import skentropy
from tests.helpers import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
LAYERS = [
    "_kernels",
    "_signals",
    "decomposition",
    "coarse_graining",
    "_input",
    "_engine",
    "_cache",
    "_base",
    "_measures",
    "_features",
    "_preprocessing",
    "_inspection",
    "_model_selection",
    "_streaming",
    "datasets",
]
PUBLIC = (
    skentropy,
    skentropy.coarse_graining,
    skentropy.datasets,
    skentropy.decomposition,
)


def code_of(page):
    return "\n".join(
        re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    )


@pytest.mark.parametrize(
    "page", [page for page in PAGES if code_of(page)], ids=lambda page: page.name
)
def test_code_prints_and_warns_as_it_says(page, request, tmp_path, monkeypatch, capsys):
    code, names = code_of(page), {"__name__": __name__}
    if "distributed" in code:
        names["scheduler_address"] = request.getfixturevalue(
            "dask_cluster"
        ).scheduler_address
    monkeypatch.chdir(tmp_path)
    for statement in ast.parse(code).body:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", skentropy.SignalWarning)
            exec(compile(ast.Module([statement], []), page.name, "exec"), names)
        line = code.splitlines()[statement.end_lineno - 1]
        printed = capsys.readouterr().out.strip()
        if said := re.fullmatch(r"print\(.*\)  # (?!warns)(.*)", line):
            assert printed == said[1]
        announced = re.findall("# warns: (.*)", line)
        given = [
            str(each.message)
            for each in caught
            if each.category is skentropy.SignalWarning
        ]
        assert len(given) == len(announced), (line, given)
        assert all(map(str.startswith, given, announced)), (line, given)
    plt.close("all")
    if page.name == "README.md":
        assert f"# {names['score']:.2f}" in code
        model = names["model"].set_params(entropyfeatures=skentropy.MultiscaleEntropy())
        folds = {"groups": names["groups"], "cv": names["folds"]}
        classic = names["cross_val_score"](model, names["X"], names["y"], **folds)
        assert f"scores {classic.mean():.2f}" in page.read_text("utf-8")


def test_every_public_name_is_in_the_api_page_and_has_an_example():
    sections = runpy.run_path(ROOT / "docs" / "conf.py")["api_sections"]()
    shown = re.findall(r"{{ (\w+) }}", (ROOT / "docs" / "api.md").read_text())
    listed = {name.rpartition(".")[2] for each in shown for name in sections[each]}
    public = {
        name: getattr(module, name) for module in PUBLIC for name in module.__all__
    }
    public = {name: each for name, each in public.items() if callable(each)}
    assert listed == set(public)
    assert [name for name, each in public.items() if ">>>" not in each.__doc__] == []


def test_the_citation_file_has_the_version():
    lines = (ROOT / "CITATION.cff").read_text().splitlines()
    assert f"version: {skentropy.__version__}" in lines


def test_ci_runs_the_readme_s_test_command():
    (command,) = re.findall(
        r"^pip install.*pytest.*$", PAGES[0].read_text("utf-8"), re.MULTILINE
    )
    assert command in (ROOT / ".ci" / "run").read_text().splitlines()


def imports_of(folder):
    for path in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                start = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                yield from ((start + each.name).split(".") for each in node.names)


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_from_those_above_it(layer):
    imports = list(imports_of(ROOT / "skentropy" / layer))
    used = {parts[1] for parts in imports if parts[0] == "skentropy"}
    assert used - {
        "_checks",
        "_limits",
        "_optional",
        "_typing",
        "_version",
        "_warnings",
    } <= set(LAYERS[: LAYERS.index(layer) + 1])
    assert any(parts[0] == "numba" for parts in imports) == (layer == "_kernels")
    from_sklearn = [
        part for parts in imports if parts[0] == "sklearn" for part in parts
    ]
    assert [part for part in from_sklearn if part.startswith("_")] == []


def test_the_reference_imports_nothing_from_the_package():
    assert "skentropy" not in {
        parts[0] for parts in imports_of(ROOT / "tests" / "reference")
    }
