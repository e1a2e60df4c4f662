"""The same results however numba is set up."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.helpers import ROOT, linux_only, run_python

pytestmark = pytest.mark.slow

RERUNS = {
    # Each build compiles every kernel again, so these two share one.
    "bounds checks on a generic CPU": (
        {
            "NUMBA_BOUNDSCHECK": "1",
            "NUMBA_CPU_NAME": "generic",
            "NUMBA_CPU_FEATURES": "",
            "SKENTROPY_TEST_EXAMPLES": "40",
        },
        [
            "tests/kernels/test_counting.py",
            "tests/kernels/test_pair_sums.py",
            "tests/kernels/test_vectors.py",
            "tests/measures/test_short_windows.py",
            "tests/measures/test_gaps.py::test_random_gaps_with_random_options",
            "tests/measures/test_definitions.py::test_tiny_windows",
        ],
    ),
    "JIT off": (
        {"NUMBA_DISABLE_JIT": "1", "SKENTROPY_TEST_EXAMPLES": "15"},
        [
            "tests/kernels/test_counting.py",
            "tests/kernels/test_vectors.py",
            "tests/measures/test_definitions.py::test_tiny_windows",
        ],
    ),
}


@pytest.mark.parametrize("build", RERUNS)
def test_rerun(build, tmp_path):
    environment, tests = RERUNS[build]
    options = "-m", "pytest", "-qx", "-p", "no:cacheprovider"
    assert " passed" in run_python(
        *options, *tests, NUMBA_CACHE_DIR=str(tmp_path), **environment
    )


def test_import_compiles_nothing_and_leaves_options_alone():
    program = """
import sys
from numba.core import event
with event.install_recorder("numba:compile") as compiled:
    import skentropy
print(len(compiled.buffer), *{"matplotlib", "mne", "dask", "polars"} & set(sys.modules))
"""
    assert run_python("-c", program).split() == ["0"]


FIRST_CALL = """
import sys
sys.path[:0] = sys.argv[1:]
import numpy as np
from numba.core import event
import skentropy
with event.install_recorder("numba:compile") as compiled:
    mse = skentropy.MultiscaleEntropy(1, r=0.2, r_mode="absolute")
    value = mse.fit_transform(np.cos(np.linspace(0, 30, 100))[None])
assert abs(value[0, 0] - np.log(484 / 367)) < 1e-12
assert skentropy.__file__.startswith(sys.argv[1])
print("compiled" if compiled.buffer else "loaded")
"""


@pytest.fixture
def installed(tmp_path):
    ignore = shutil.ignore_patterns("__pycache__")
    shutil.copytree(ROOT / "skentropy", tmp_path / "skentropy", ignore=ignore)
    return tmp_path


def test_compiled_code_is_kept_until_any_kernel_file_changes(installed):
    def first_call():
        cache = str(installed / "cache")
        return run_python(
            "-c", FIRST_CALL, str(installed), NUMBA_CACHE_DIR=cache
        ).strip()

    assert [first_call(), first_call()] == ["compiled", "loaded"]
    with open(
        installed / "skentropy" / "_kernels/compiler/simd.py", "a"
    ) as helper_file:
        helper_file.write("# edited\n")
    assert first_call() == "compiled"


def test_works_where_no_folder_is_writable(installed):
    # A file in the folder's place stops root too, which permissions would not.
    for folder in (installed / "skentropy" / "_kernels").glob("*/__init__.py"):
        (blocker := folder.with_name("__pycache__")).touch()
    nowhere = dict.fromkeys(
        ["HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"], os.fspath(blocker)
    )
    assert run_python("-c", FIRST_CALL, str(installed), **nowhere).strip() == "compiled"
    assert not list(installed.rglob("*.nbi"))


# A kernel of its own compiles in a moment, and takes the same path as the others.
SMALL_KERNEL = """
import sys
import numpy as np
from numba.core import event
from skentropy._kernels.compiler import jit, notice

@jit.kernel
def total(values):
    return values.sum()

def call(dtype):
    with event.install_recorder("numba:compile") as compiled:
        assert total(np.arange(5, dtype=dtype)) == 10
    print("compiled" if compiled.buffer else "loaded")

exec(sys.argv[1])
"""


@pytest.fixture
def script(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    (path := tmp_path / "small.py").write_text(SMALL_KERNEL)
    return path


def test_damaged_compiled_code_is_compiled_again_and_mended(script):
    def calls(*dtypes):
        return run_python(script, f"list(map(call, {dtypes}))").split()

    dtypes = "f8", "f4", "i8", "i4", "i2"
    calls(*dtypes)
    empty, cut, holed, mixed_up, sound = sorted(script.parent.rglob("*total*.nbc"))
    empty.write_bytes(b"")
    cut.write_bytes(cut.read_bytes()[:999])
    code = holed.read_bytes()
    holed.write_bytes(code[:600] + bytes(999) + code[1599:])
    shutil.copy(sound, mixed_up)
    assert calls(*dtypes) == ["compiled"] * 4 + ["loaded"]
    assert calls(*dtypes) == ["loaded"] * 5

    (index,) = script.parent.rglob("*total*.nbi")
    for size in 99, 0:
        index.write_bytes(index.read_bytes()[:size])
        assert calls("f8") == ["compiled"]
    assert calls("f8") == ["loaded"]


@linux_only
def test_a_full_disk_costs_only_a_compile(script):
    limited = """
from resource import *
for dtype, size in ("f4", 0), ("f8", 4000):  # the second has room for the index only
    setrlimit(RLIMIT_FSIZE, (size, RLIM_INFINITY))
    call(dtype)
"""
    assert run_python(script, limited).split() == ["compiled"] * 2
    for expected in "compiled", "loaded":
        assert run_python(script, "call('f4'), call('f8')").split() == [expected] * 2


@linux_only
@pytest.mark.parametrize(
    ("is_terminal", "patience", "n_lines"),
    [(True, 0.01, 1), (True, 600, 0), (False, 0.01, 0)],
)
def test_a_long_compile_says_so_once_on_a_terminal(
    is_terminal, patience, n_lines, script
):
    program = f"notice.PATIENCE_SECONDS = {patience}; call('f4'); call('f8')"
    reader, writer = os.openpty() if is_terminal else os.pipe()
    with open(reader, "rb", 0) as said, open(writer, "wb", 0) as stderr:
        subprocess.run([sys.executable, script, program], stderr=stderr, check=True)
        stderr.write(b".")
        assert said.read(9999).count(b"skentropy is compiling") == n_lines
