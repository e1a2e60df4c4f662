"""Refusing a copy that would not fit, before the system kills the process for it."""

import math
import os
import re
from contextlib import suppress
from pathlib import Path

# The limit of a container, under versions 2 and 1 of Linux's control groups.
_CONTAINER_LIMITS = (
    "/sys/fs/cgroup/memory.max",
    "/sys/fs/cgroup/memory/memory.limit_in_bytes",
)


class TooLargeError(ValueError, MemoryError):
    """A refusal like that of any other limit, which is also what NumPy would raise."""


def free_bytes() -> float:
    """Give the least of the bounds on new memory that this system tells of."""
    bounds = [math.inf]
    with suppress(AttributeError, OSError, ValueError):
        bounds.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    with suppress(OSError):
        found = re.findall(r"MemAvailable: *(\d+)", Path("/proc/meminfo").read_text())
        bounds.extend(1024 * int(kilobytes) for kilobytes in found)
    for path in _CONTAINER_LIMITS:
        with suppress(OSError, ValueError):
            bounds.append(int(Path(path).read_text()))
    return min(bound for bound in bounds if bound > 0)
