"""The feature cache."""

import os
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeAlias

from skentropy._cache.claims import Claim
from skentropy._cache.database import IN_STORE, Database
from skentropy._cache.store import FORMAT_1_ROWS, Entries, Judge, Store
from skentropy._checks import check_integer

#: Takes some keys, the entries that fall short, and a function to store new ones.
Maker: TypeAlias = Callable[[list[bytes], Entries, Callable[[Entries], None]], None]
_WAIT_SECONDS = 0.02


class FeatureCache:
    """Remembers features and decompositions, so that a search computes each once.

    Pass it as `cache` to any number of estimators. A feature is keyed on the samples of
    its own channels, on its scale, on every parameter and fitted value that affects it,
    and on the version of the results. So settings that differ in `scales` or `channels`
    share features, and all measures share the decompositions of EMD and MEMD.

    The cache is thread-safe, and `clone` keeps it shared. Pickling keeps the path and
    the bound but no contents, so processes share these only by a path.

    Parameters
    ----------
    path : str or path-like, default=None
        A SQLite file, created on first use and shared by processes and later runs. A
        file that is not a feature cache is refused and left untouched. A damaged one
        is moved aside, and one that is full or read-only is still read; each brings a
        warning. With None, all is kept in memory.
    max_bytes : int, default=2**28
        The bound on the size, past which decompositions are dropped, and then the
        oldest features. A window takes 9 bytes a feature and about 80 for each channel
        or group, and a decomposition 8 bytes a sample and mode. The empty database
        takes about 9,000.

    Attributes
    ----------
    hits : int
        The distinct windows of each call that were found whole, by this object.
    misses : int
        Those of which some features had to be computed.

    Examples
    --------
    >>> from skentropy import FeatureCache, MultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(8, n_times=1000, random_state=0)
    >>> cache = FeatureCache()
    >>> mse = MultiscaleEntropy(scales=3, cache=cache).fit(X)
    >>> first, second = mse.transform(X[:6]), mse.transform(X[2:])
    >>> cache.hits, cache.misses
    (4, 8)
    """

    def __init__(
        self, path: str | os.PathLike[str] | None = None, max_bytes: int = 2**28
    ) -> None:
        if not (path is None or isinstance(path, str | os.PathLike)):
            raise ValueError(f"path must be a file's path or None, got {path!r}.")
        # Absolute, since workers and later runs may have another working directory.
        self.path = None if path is None else Path(path).expanduser().absolute()
        self.max_bytes = check_integer("max_bytes", max_bytes)
        self.hits = self.misses = 0
        self._database = Database(self.path)

    def __repr__(self) -> str:
        path = self.path and str(self.path)
        return f"FeatureCache(path={path!r}, max_bytes={self.max_bytes})"

    def __sklearn_clone__(self) -> "FeatureCache":
        return self

    def __deepcopy__(self, memo: dict[int, Any]) -> "FeatureCache":
        return self

    def __getstate__(self) -> dict[str, Any]:
        return {"path": self.path and str(self.path), "max_bytes": self.max_bytes}

    def __setstate__(self, state: dict[str, Any]) -> None:
        FeatureCache.__init__(self, **state)

    def _count(self, hits: int = 0, misses: int = 0) -> None:
        with IN_STORE:
            self.hits += hits
            self.misses += misses

    def _has_format_1_rows(self) -> bool:
        return bool(self.path and self._database.attempt(Store.has_format_1_rows))

    def _format_1_rows(self, keys: list[bytes]) -> Entries:
        return (
            self._database.attempt(lambda store: store.fetch(FORMAT_1_ROWS, keys)) or {}
        )

    def _obtain(
        self,
        table: str,
        keys: Iterable[bytes],
        suffices: Judge,
        make: Maker,
    ) -> Entries:
        """Give each key's entry: a stored one, another's, or else a new one."""
        pending, entries = list(dict.fromkeys(keys)), {}
        claim = Claim(self._database, table)

        def put(made: Entries) -> None:
            entries.update(made)
            if claim.is_held:
                self._database.attempt(
                    lambda store: store.put(table, made, self.max_bytes)
                )

        try:
            while pending:
                found, missing = claim.take(pending, suffices)
                entries |= {
                    key: entry for key, entry in found.items() if suffices(key, entry)
                }
                if missing:
                    make(missing, found, put)
                claim.end()
                pending = [key for key in pending if key not in entries]
                if pending and not missing:  # others are computing the rest
                    time.sleep(_WAIT_SECONDS)
        finally:
            claim.end()  # again, as Ctrl-C may have cut the other short
        return entries
