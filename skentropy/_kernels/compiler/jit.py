"""The numba decorators. Nothing compiles before its first call."""

import hashlib
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba.core import event
from numba.extending import register_jitable

from skentropy._kernels.compiler.disk_cache import keep_on_disk
from skentropy._kernels.compiler.lowering import Function
from skentropy._kernels.compiler.notice import CompileNotice
from skentropy._kernels.compiler.pipeline import HelperCompiler, KernelCompiler

# An unsigned index spares numba its check for negative ones, which would keep a loop
# from being vectorised. Arithmetic that may go below 0 needs signed integers again.
# With the JIT off `range` gives Python ints, and NumPy 1 makes a float of one plus an
# unsigned, so loop variables are cast again before such a sum.
unsigned: Any = np.uint64
signed: Any = np.int64

# Nothing is called from C, and each wrapper for that would be compiled too.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "no_cfunc_wrapper": True}
_HELPER_OPTIONS = _OPTIONS | {"pipeline_class": HelperCompiler}


@cache
def _imported_by(path: Path) -> list[Path]:
    """Give the files of kernels whose names stand in this one's imports."""
    imports = re.findall(
        r"^from skentropy\S* import (?:\(.*?\)|[^\n]*)",
        path.read_text("utf-8"),
        re.M | re.S,
    )
    words = set(re.findall(r"\w+", " ".join(imports)))
    return [other for other in _FILES if other.stem in words]


@cache
def _digest_of_sources(path: Path) -> str:
    """Digest a file of kernels, and all from which it may take a helper."""
    sources = [path] if path in _FILES else list(_FILES)
    for source in sources:
        sources += [other for other in _imported_by(source) if other not in sources]
    return hashlib.sha256(b"".join(map(Path.read_bytes, sources))).hexdigest()[:10]


_FILES = sorted(Path(__file__).parents[1].rglob("*.py"))
_NOTICE = CompileNotice()
event.register("numba:compile", _NOTICE)


def kernel(function: Function) -> Function:
    """Compile a function that Python calls: without the GIL, cached where possible.

    There is no fastmath, which would break exact counts. Each dtype, layout and
    read-only flag compiles anew, so callers pass writable C-contiguous arrays.
    """
    # numba names its cache files after the function and watches only that function's
    # own file. The digest makes an edit to a helper elsewhere miss the cache too.
    function.__qualname__ += (
        f"_{_digest_of_sources(Path(function.__code__.co_filename))}"
    )
    compiled = numba.njit(nogil=True, pipeline_class=KernelCompiler, **_OPTIONS)(
        function
    )
    _NOTICE.watch(compiled)
    # The cache does not tell checked code from unchecked.
    if not (numba.config.BOUNDSCHECK or numba.config.DISABLE_JIT):
        keep_on_disk(compiled)
    return compiled


def is_loaded(compiled: Callable) -> bool:
    """Tell whether a kernel can run at once."""
    return bool(getattr(compiled, "overloads", True))


def helper(function: Function) -> Function:
    """Compile a function that only kernels call."""
    return register_jitable(**_HELPER_OPTIONS)(function)


def inline(function: Function) -> Function:
    """Compile a helper into its callers, so that vectors stay in registers."""
    return register_jitable(forceinline=True, **_HELPER_OPTIONS)(function)
