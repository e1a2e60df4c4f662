"""What the examples share: a module for each kind of recording, and a command line.

Each of `cwru`, `eeg` and `rr` finds and reads the files in a folder. `studies` gives
the gallery those files, or simulates some.
"""

from recordings.command import expected_warning, has_matplotlib
from recordings.dataset import Dataset, InputError

__all__ = [
    "Dataset",
    "InputError",
    "expected_warning",
    "has_matplotlib",
]
