"""Peak memory of a call, including what compiled code allocates."""

import ctypes
import re
from collections.abc import Callable
from pathlib import Path


def _status_megabytes(field: str) -> float:
    status = Path("/proc/self/status").read_text()
    return int(re.findall(rf"{field}:\s*(\d+) kB", status)[0]) * 1024 / 1e6


def peak_megabytes(call: Callable[[], object]) -> float:
    """Give how far resident memory rises during a call. This needs Linux."""
    # Freed memory that the process still holds would hide the rise.
    getattr(ctypes.CDLL(None), "malloc_trim", lambda keep: None)(0)
    Path("/proc/self/clear_refs").write_text("5")  # resets the high-water mark
    before = _status_megabytes("VmRSS")
    call()
    return _status_megabytes("VmHWM") - before
