"""What a search hands to the entropy steps, in the place of X and of their cache."""

import os
import pickle
import re
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path
from typing import Any

import numpy as np

from skentropy._base.batch import SearchCache
from skentropy._cache import FeatureCache
from skentropy._engine.passes import Features
from skentropy._engine.plan import Plan
from skentropy._input.readers import as_windows
from skentropy._input.selection import Selection
from skentropy._input.windows import Windows
from skentropy._model_selection.table import Table, key_of, look_up
from skentropy._typing import Array, Floats, Ints
from skentropy._warnings import RECEIVER, warn

# The words by which a warning is told from the others end here.
_END_OF_TITLE = re.compile(r"[:.]| in \d")


class Fold(Windows):
    """Some windows of X, or all, which scikit-learn can index without copying them."""

    def __init__(self, X: Any, table: Table, indices: Ints | None = None) -> None:
        self._X, self.table, self._all = X, table, as_windows(X)
        vars(self).update(vars(self._all))
        self.indices, self.is_whole = np.arange(len(self)), True
        if indices is not None:
            self._keep(indices)

    def _keep(self, indices: Ints) -> None:
        header, lengths = self._all.header, self._all.lengths[indices]
        self.indices, self.is_whole, self.lengths = indices, False, lengths
        self.shortest, self.longest = int(lengths.min()), int(lengths.max())
        self.n_times_in_all = int(lengths.sum())
        if header.bads is not None:
            self.header = header._replace(bads=header.bads[indices])

    def __reduce__(self) -> tuple[Any, ...]:
        return Fold, (self._X, self.table, None if self.is_whole else self.indices)

    def __sizeof__(self) -> int:
        """Tell dask that this is worth sending to each worker only once."""
        return 8 * self.n_channels * self.n_times_in_all

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape that X would have."""
        return len(self), *[self.n_channels] * (not self.is_table), self.longest

    def __getitem__(self, key: Any) -> Any:
        if not len(indices := self.indices[key]):
            return []  # which a step refuses as it would no windows of X
        part = object.__new__(Fold)
        vars(part).update(vars(self))
        part._keep(indices)
        return part

    def window(self, index: int) -> Array:
        return self._all.window(int(self.indices[index]))

    def floats(self, indices: Ints | None, channels: Ints | None) -> Floats:
        own = self.indices if indices is None else self.indices[indices]
        return self._all.floats(own, channels)


class LentCache(SearchCache):
    """Stands in for a step's own cache, `replaced`, until the search is over.

    The threads and processes of a search meet in the folder of its `spare` cache.
    """

    def __init__(self, replaced: Any, spare: FeatureCache) -> None:
        self.replaced, self.spare = replaced, spare
        own = self.users_cache or spare
        self.path, self.max_bytes = own.path, own.max_bytes

    def __reduce__(self) -> tuple[Any, ...]:
        return LentCache, (self.replaced, self.spare)

    @property
    def users_cache(self) -> FeatureCache | None:
        """The cache that the step had before any search."""
        own = self.replaced
        return own.users_cache if isinstance(own, LentCache) else own

    def in_reach(self) -> FeatureCache | None:
        return self.users_cache or (self.spare if self._folder.is_dir() else None)

    @property
    def _folder(self) -> Path:
        return Path(str(self.spare.path)).parent

    def _is_first(self, kind: str, key: Any, note: Any = None) -> bool | None:
        """Leave a note, unless one has this key; None on another machine."""
        name = f"{sha256(repr(key).encode()).hexdigest()[:20]}.{kind}"
        try:
            with open(self._folder / name, "xb") as file:
                pickle.dump(note, file)
        except OSError as error:
            return False if isinstance(error, FileExistsError) else None
        return True

    def _hold_back(self, message: str, category: type[Warning]) -> bool:
        kind = category.__name__, _END_OF_TITLE.split(message)[0]
        return self._is_first("warning", kind, (message, category)) is not None

    @contextmanager
    def holding_warnings(self) -> Iterator[None]:
        token = RECEIVER.set(self._hold_back)
        try:
            yield
        finally:
            RECEIVER.reset(token)

    def release_warnings(self) -> None:
        """Give the first warning of each kind."""
        for path in sorted(self._folder.glob("*.warning"), key=os.path.getmtime):
            warn(*pickle.loads(path.read_bytes()))

    def look_up(self, plan: Plan, selection: Selection) -> Features | None:
        fold = selection.windows
        if not isinstance(fold, Fold):
            return None
        entry = fold.table.get(key_of(plan, selection))
        if entry is None or (isinstance(entry[0], Path) and not entry[0].exists()):
            return None
        return look_up(entry, fold.indices)

    def skips_checks(
        self, plan: Plan, selection: Selection, did_fit: bool | None
    ) -> bool:
        fold = selection.windows
        if not isinstance(fold, Fold):
            return False
        if fold.is_whole or key_of(plan, selection) not in fold.table:
            return False
        if did_fit is not None:
            return not did_fit
        # All windows were checked for all settings. What is left is to compare a fold's
        # test windows with its training windows, which few settings do differently.
        own = plan.assumptions
        way = (
            own.has_units,
            bool(own.same_units),
            own.independent.tolist(),
            selection.omit,
        )
        key = plan.channels, way, fold.indices.tobytes()
        return self._is_first("checked", key) is False
