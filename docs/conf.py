"""Build with: sphinx-build -W docs docs/_build."""

import re
import sys
from collections import defaultdict
from inspect import ismodule
from itertools import chain
from pathlib import Path
from typing import Any

import skentropy
from skentropy._base import EntropyEstimator
from skentropy._input.channels import each_channel

project = "skentropy"
release = skentropy.__version__
copyright = "2026, the skentropy developers"

extensions = [
    "myst_parser",
    "numpydoc",
    "sphinx.ext.autodoc",
    "sphinx.ext.autosummary",
    "sphinx_gallery.gen_gallery",
]
myst_enable_extensions = ["dollarmath", "substitution"]
myst_heading_anchors = 3
default_role = "literal"
autodoc_typehints = "none"
numpydoc_show_class_members = False
templates_path = ["_templates"]
NAMES = "generated/names.rst"
autosummary_generate = [NAMES]
exclude_patterns = ["_build", "_templates", NAMES]
html_theme = "furo"
html_static_path = ["_static"]
html_css_files = ["gallery.css"]

sys.path.insert(0, str(Path(__file__).parents[1] / "examples"))  # for `recordings`
sphinx_gallery_conf = {
    "examples_dirs": "../examples",
    "gallery_dirs": "studies",
    "filename_pattern": ".",
    "ignore_pattern": "__init__|__main__|compare_features|reproduce_papers",
    "within_subsection_order": "ExampleTitleSortKey",
    "capture_repr": (),
    "abort_on_example_error": True,
    "download_all_examples": False,
    "notebook_extensions": set(),
    "remove_config_comments": True,
    "write_computation_times": False,
    "min_reported_time": 3600,
}


def _section_of(name: str) -> str:
    public = getattr(skentropy, name)
    if public is skentropy.EntropyFeatures:
        return "bank"
    if not (isinstance(public, type) and issubclass(public, EntropyEstimator)):
        is_measure = "The same as a scikit-learn transformer" in public.__doc__
        return "functions" if is_measure else "tools"
    if "coarse_graining" not in public().get_params():
        return "combinations"
    is_joint = public._grouping is not each_channel or "Covariance" in name
    return "per_group" if is_joint else "per_channel"


def api_sections() -> dict[str, list[str]]:
    """Sort every public name into a section of api.md."""
    sections = defaultdict(list)
    for name in skentropy.__all__:
        if ismodule(public := getattr(skentropy, name)):
            sections[name] = [f"{name}.{each}" for each in public.__all__]
        elif callable(public):
            sections[_section_of(name)].append(name)
    return sections


def _table(names: list[str], folder: str) -> str:
    lines = [".. autosummary::", f":toctree: {folder}", ":nosignatures:", ""]
    return "\n   ".join(lines + [f"~skentropy.{name}" for name in names])


def _link_to_gallery(app: Any, name: str, source: list[str]) -> None:
    """Turn the links to a study's file, which suit the repository, to its page."""
    text = source[0].replace("../examples/GALLERY_HEADER.rst", "studies/index.rst")
    source[0] = re.sub(r"\]\(\.\./examples/(\w+)\.py\)", r"](studies/\1.rst)", text)


def setup(app: Any) -> None:
    """Write the names for autosummary, which reads files and not substitutions."""
    path = Path(app.srcdir, NAMES)
    path.parent.mkdir(exist_ok=True)
    path.write_text(_table([*chain(*api_sections().values())], "."))
    app.connect("source-read", _link_to_gallery)


myst_substitutions = {
    section: f"```{{eval-rst}}\n{_table(names, 'generated')}\n```"
    for section, names in api_sections().items()
}
