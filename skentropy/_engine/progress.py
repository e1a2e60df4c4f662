"""The progress bar."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeAlias

Progress: TypeAlias = Callable[[int], object]


@contextmanager
def progress_bar(label: str | None, n_windows: int) -> Iterator[Progress]:
    """Give a function to call with the windows just done; silent without a label."""
    if label is None:
        yield lambda n_done: None
        return
    from tqdm import tqdm

    with tqdm(total=n_windows, desc=label, unit="window") as bar:
        yield bar.update
